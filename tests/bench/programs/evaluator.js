function lookUp(name, scope) {
  while (scope[0] !== name) scope = scope[2];
  return scope[1];
}
function evaluate(node, scope) {
  const type = node[0];
  if (type === "value") return node[1];
  if (type === "word") return lookUp(node[1], scope);
  if (type === "if") return evaluate(node[evaluate(node[1], scope) ? 2 : 3], scope);
  if (type === "fun") return (a, b) => evaluate(node[3], [node[1], a, [node[2], b, scope]]);
  return evaluate(node[1], scope)(evaluate(node[2], scope), evaluate(node[3], scope));
}
const word = (name) => ["word", name];
const apply = (name, a, b) => ["apply", word(name), a, b];
const recur = (by) => apply("self", word("self"), apply("-", word("n"), ["value", by]));
const fib = ["fun", "self", "n",
  ["if", apply("<", word("n"), ["value", 2]), word("n"), apply("+", recur(1), recur(2))]];
return evaluate(
  ["apply", fib, fib, ["value", 23]],
  ["+", (a, b) => a + b, ["-", (a, b) => a - b, ["<", (a, b) => a < b, false]]]);
