local function negate(a) return not a end
local function both(a, b) return a and b end
local function remainder(n, divisor)
  while negate(n < divisor) do
    local chunk = divisor
    while negate(chunk * 2 > n) do chunk = chunk * 2 end
    n = n - chunk
  end
  return n
end
local function isPrime(n)
  local divisor, isOpen = 2, true
  while both(isOpen, negate(divisor * divisor > n)) do
    if remainder(n, divisor) == 0 then isOpen = false else divisor = divisor + 1 end
  end
  return isOpen
end
local count, n = 0, 2
while n < 5000 do
  if isPrime(n) then count = count + 1 end
  n = n + 1
end
return count
