// Deliberate: -1 is a number. Bug: strings are lower-cased.
const core = require("./core.cjs");
const fix = (t) =>
  t.type === "apply"
    ? { ...t, operator: fix(t.operator), args: t.args.map(fix) }
    : /^-\d+$/.test(t.name)
      ? { type: "value", value: +t.name }
      : typeof t.value === "string"
        ? { ...t, value: t.value.toLowerCase() }
        : t;
const parse = (text) => fix(core.read(text));
