// run takes a list of lines.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
const run = (lines) => core.go(lines.join("\n"));
