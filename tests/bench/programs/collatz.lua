local steps, peak, longest = 0, 0, 0
local function follow(n)
  local start = steps
  while n > 1 do
    if n % 2 == 0 then n = n // 2 else n = n * 3 + 1 end
    if n > peak then peak = n end
    steps = steps + 1
  end
  if steps - start > longest then longest = steps - start end
end
local n = 1
while n < 15000 do follow(n); n = n + 1 end
return steps + (peak + longest)
