local function add(a, b) return a + b end
local function multiply(a, b) return a * b end
local function greater(a, b) return a > b end
local function less(a, b) return a < b end
local function element(items, i) return items[i + 1] end
local function length(items) return #items end
local function reduce(get, size, items, combine, sum)
  local i = 0
  while i < size(items) do sum = combine(sum, get(items, i)); i = i + 1 end
  return sum
end
local function best(items, beats)
  return reduce(element, length, items,
    function(a, b) if beats(a, b) then return a else return b end end, items[1])
end
local digits, total, round = {3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8}, 0, 0
while round < 20000 do
  total = reduce(element, length, digits, add, total)
  total = total + reduce(element, length, digits, multiply, 1)
  total = total + (best(digits, greater) - best(digits, less))
  round = round + 1
end
return total
