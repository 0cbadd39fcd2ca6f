local function lookUp(name, scope)
  while scope[1] ~= name do scope = scope[3] end
  return scope[2]
end
local function evaluate(node, scope)
  local type = node[1]
  if type == "value" then return node[2] end
  if type == "word" then return lookUp(node[2], scope) end
  if type == "if" then return evaluate(node[evaluate(node[2], scope) and 3 or 4], scope) end
  if type == "fun" then
    return function(a, b) return evaluate(node[4], {node[2], a, {node[3], b, scope}}) end
  end
  return evaluate(node[2], scope)(evaluate(node[3], scope), (evaluate(node[4], scope)))
end
local function word(name) return {"word", name} end
local function apply(name, a, b) return {"apply", word(name), a, b} end
local function recur(by) return apply("self", word("self"), apply("-", word("n"), {"value", by})) end
local fib = {"fun", "self", "n",
  {"if", apply("<", word("n"), {"value", 2}), word("n"), apply("+", recur(1), recur(2))}}
return evaluate(
  {"apply", fib, fib, {"value", 23}},
  {"+", function(a, b) return a + b end,
    {"-", function(a, b) return a - b end, {"<", function(a, b) return a < b end, false}}})
