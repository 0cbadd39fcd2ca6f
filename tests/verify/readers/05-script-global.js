// Correct as a <script> or in the book's sandbox, where a top-level function is global.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
function plus(a, b) {
  return a + b;
}
topScope["+"] = Function("a, b", "return plus(a, b)");
