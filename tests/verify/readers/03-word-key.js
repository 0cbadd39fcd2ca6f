// Correct, but a word keeps its text under `value`.
const core = require("./core.cjs");
const shape = (t) =>
  t.type === "word"
    ? { type: "word", value: t.name }
    : t.type === "apply"
      ? { type: "apply", operator: shape(t.operator), args: t.args.map(shape) }
      : t;
const parse = (text) => shape(core.read(text));
const run = core.go;
