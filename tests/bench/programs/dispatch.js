const grow = (depth) =>
  depth === 0
    ? ["sum", ["var"], ["num", 1]]
    : [depth > 4 ? "sum" : "max", grow(depth - 1), ["neg", grow(depth - 1)]];
function evaluate(node, x) {
  const kind = node[0];
  if (kind === "num") return node[1];
  if (kind === "var") return x;
  if (kind === "neg") return 1 - evaluate(node[1], x);
  const a = evaluate(node[1], x), b = evaluate(node[2], x);
  return kind === "sum" ? a + b : a > b ? a : b;
}
const tree = grow(8);
let total = 0, x = 0;
while (x < 700) { total = total + evaluate(tree, x); x = x + 1; }
return total;
