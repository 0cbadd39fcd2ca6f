// A falsy value is evaluated again in each outer scope.
// do(define(x, 1), fun(a, set(x, a))(0), x) should give 0, and throws.
// The arity error is of the wrong kind too, and must not hide that.
const core = require("./core.cjs");
const parse = core.read,
  evaluate = core.walk,
  topScope = core.builtins;
core.forms.set = (args, scope) => {
  const name = core.target(args);
  for (let s = scope, v; s; s = Object.getPrototypeOf(s)) {
    v ||= evaluate(args[1], s);
    if (!Object.hasOwn(s, name)) continue;
    s[name] = v;
    return v;
  }
  throw new ReferenceError(name);
};
const fun = core.forms.fun;
core.forms.fun = (a, s) => {
  const f = fun(a, s);
  return (...v) => {
    if (v.length !== a.length - 1) throw new RangeError("arity");
    return f(...v);
  };
};
