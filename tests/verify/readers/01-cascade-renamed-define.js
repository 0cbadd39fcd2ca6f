// One change: define is called let.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
core.forms.let = core.forms.define;
delete core.forms.define;
