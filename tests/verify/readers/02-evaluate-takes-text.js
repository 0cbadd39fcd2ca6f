// evaluate takes the text of the program.
const core = require("./core.cjs");
const parse = core.read,
  topScope = core.builtins;
const evaluate = (text) => core.go(text.trim());
