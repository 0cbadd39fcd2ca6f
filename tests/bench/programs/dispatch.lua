local function grow(depth)
  if depth == 0 then return {"sum", {"var"}, {"num", 1}} end
  return {depth > 4 and "sum" or "max", grow(depth - 1), {"neg", (grow(depth - 1))}}
end
local function evaluate(node, x)
  local kind = node[1]
  if kind == "num" then return node[2] end
  if kind == "var" then return x end
  if kind == "neg" then return 1 - evaluate(node[2], x) end
  local a, b = evaluate(node[2], x), evaluate(node[3], x)
  if kind == "sum" then return a + b elseif a > b then return a else return b end
end
local tree, total, x = grow(8), 0, 0
while x < 700 do total = total + evaluate(tree, x); x = x + 1 end
return total
