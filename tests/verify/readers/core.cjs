// A correct Egg with all three exercises, under names that the checker does not look for.
function read(text) {
  let at = 0;
  const take = (pattern) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const next = (pattern) => take(/(?:\s|#[^\n]*)*/y) && take(pattern);
  const stop = () => {
    throw new SyntaxError(`stuck at ${at}`);
  };
  function node() {
    const string = next(/"[^"]*"/y);
    const number = !string && next(/\d+\b/y);
    let tree;
    if (string) tree = { type: "value", value: string[0].slice(1, -1) };
    else if (number) tree = { type: "value", value: +number[0] };
    else tree = { type: "word", name: (next(/[^\s"#(),]+/y) ?? stop())[0] };
    while (next(/\(/y)) {
      tree = { type: "apply", operator: tree, args: [] };
      while (!next(/\)/y)) {
        tree.args.push(node());
        next(/,|(?=\))/y) ?? stop();
      }
    }
    return tree;
  }
  const tree = node();
  return next(/$/y) ? tree : stop();
}
const need = (ok, Kind) => {
  if (!ok) throw new Kind("refused");
  return true;
};
const target = (a) => need(a.length === 2 && a[0].type === "word", SyntaxError) && a[0].name;
const holder = (s, name) =>
  s && (Object.hasOwn(s, name) ? s : holder(Object.getPrototypeOf(s), name));
const forms = {
  __proto__: null,
  if: (a, s) => need(a.length === 3, SyntaxError) && walk(a[walk(a[0], s) === false ? 2 : 1], s),
  while(a, s) {
    need(a.length === 2, SyntaxError);
    while (walk(a[0], s) !== false) walk(a[1], s);
    return false;
  },
  do: (a, s) => a.reduce((_, it) => walk(it, s), false),
  define: (a, s) => (s[target(a)] = walk(a[1], s)),
  set(a, s) {
    const name = target(a),
      v = walk(a[1], s);
    need(name in s, ReferenceError);
    holder(s, name)[name] = v;
    return v;
  },
  fun(a, s) {
    const names = a.slice(0, -1);
    need(a.length && names.every((it) => it.type === "word"), SyntaxError);
    return (...given) => {
      need(given.length === names.length, TypeError);
      const inner = Object.create(s);
      for (const [i, { name }] of names.entries()) inner[name] = given[i];
      return walk(a.at(-1), inner);
    };
  },
};
function walk(t, s) {
  if (t.type === "value") return t.value;
  if (t.type === "word") return need(t.name in s, ReferenceError) && s[t.name];
  if (t.operator.type === "word" && t.operator.name in forms)
    return forms[t.operator.name](t.args, s);
  const f = walk(t.operator, s);
  need(typeof f === "function", TypeError);
  return f(...t.args.map((it) => walk(it, s)));
}
const builtins = {
  __proto__: null,
  true: true,
  false: false,
  print: (v) => {
    console.log(v);
    return v;
  },
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  // biome-ignore lint/suspicious/noDoubleEquals: Egg's == is the loose one.
  "==": (a, b) => a == b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  array: (...all) => all,
  length: (a) => a.length,
  element: (a, i) => a[i],
};
const go = (text) => walk(read(text), Object.create(builtins));
module.exports = { read, walk, forms, builtins, go, target };
