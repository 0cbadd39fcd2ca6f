// Passes all 8 sections.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
