local function range(n)
  local list = false
  while n > 0 do list = {n, list}; n = n - 1 end
  return list
end
local function map(f, list)
  if list then return {f(list[1]), (map(f, list[2]))} else return false end
end
local function filter(keep, list)
  if not list then return false end
  if keep(list[1]) then return {list[1], (filter(keep, list[2]))} end
  return filter(keep, list[2])
end
local function fold(f, sum, list)
  if list then return fold(f, f(sum, list[1]), list[2]) else return sum end
end
local function compose(f, g) return function(x) return f(g(x)) end end
local numbers, total, round = range(250), 0, 0
while round < 1600 do
  local scaled = map(compose(function(x) return x + round end, function(x) return x * 3 end), numbers)
  total = fold(function(a, b) return a + b end, total, filter(function(x) return x > 900 end, scaled))
  round = round + 1
end
return total
