// The error class does not exist, so JavaScript itself throws a ReferenceError.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
const plain = core.forms.set;
core.forms.set = (args, scope) => {
  if (!(core.target(args) in scope)) throw new NoSuchBinding(args[0].name);
  return plain(args, scope);
};
