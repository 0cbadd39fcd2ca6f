// Correct, with a trace line; the top scope has a name of its own.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  env = core.builtins;
function run(text) {
  console.log("starting");
  return evaluate(parse(text), Object.create(env));
}
