// parse, evaluate and topScope are right; run is the command-line entry.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
function run(file) {
  return core.go(require("node:fs").readFileSync(file, "utf8"));
}
