local function range(from, to)
  local list = false
  while to > from do to = to - 1; list = {to, list} end
  return list
end
local function reverse(list)
  local result = false
  while list do result = {list[1], result}; list = list[2] end
  return result
end
local function strike(prime, list)
  local multiple, kept = prime * prime, false
  while list do
    local n = list[1]
    while multiple < n do multiple = multiple + prime end
    if multiple ~= n then kept = {n, kept} end
    list = list[2]
  end
  return reverse(kept)
end
local limit = 60000
local left, sum = range(2, limit), 0
while left do
  local prime = left[1]
  sum = sum + prime
  if prime * prime < limit then left = strike(prime, left[2]) else left = left[2] end
end
return sum
