// One change: print adds a label.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
topScope.print = (v) => {
  console.log("egg says", v);
  return v;
};
