// A tree-walking Egg with the chapter's interface, for the checker's tests to plant faults in.

function gapLength(text) {
  return /^(?:\s|#[^\n]*)*/.exec(text)[0].length;
}

function parse(source) {
  let rest = source;
  const peek = () => {
    rest = rest.slice(gapLength(rest));
    return rest[0];
  };
  const take = (pattern) => {
    peek();
    const found = pattern.exec(rest);
    if (found) rest = rest.slice(found[0].length);
    return found;
  };

  function atom() {
    const string = take(/^"([^"]*)"/);
    if (string) return { type: "value", value: string[1] };
    const number = take(/^\d+\b/);
    if (number) return { type: "value", value: Number(number[0]) };
    const word = take(/^[^\s(),#"]+/);
    if (word) return { type: "word", name: word[0] };
    throw new SyntaxError("An expression is due");
  }

  function expression() {
    let node = atom();
    while (take(/^\(/)) {
      const args = [];
      while (!take(/^\)/)) {
        args.push(expression());
        if (!take(/^,/) && peek() !== ")") throw new SyntaxError("A comma is due");
      }
      node = { type: "apply", operator: node, args };
    }
    return node;
  }

  const tree = expression();
  if (peek() !== undefined) throw new SyntaxError("The end is due");
  return tree;
}

const forms = Object.create(null);

function evaluate(node, scope) {
  if (node.type === "value") return node.value;
  if (node.type === "word") {
    if (!(node.name in scope)) throw new ReferenceError(`${node.name} is unbound`);
    return scope[node.name];
  }
  const form = forms[node.operator.name];
  if (form) return form(node.args, scope);
  const callee = evaluate(node.operator, scope);
  if (typeof callee !== "function") throw new TypeError("Not a function");
  const values = node.args.map((arg) => evaluate(arg, scope));
  return callee(...values);
}

function demand(isMet) {
  if (!isMet) throw new SyntaxError("A badly written form");
}

forms.if = (args, scope) => {
  demand(args.length === 3);
  const isTrue = evaluate(args[0], scope) !== false;
  return evaluate(args[isTrue ? 1 : 2], scope);
};

forms.while = (args, scope) => {
  demand(args.length === 2);
  while (evaluate(args[0], scope) !== false) evaluate(args[1], scope);
  return false;
};

forms.do = (args, scope) => args.reduce((_, arg) => evaluate(arg, scope), false);

forms.define = (args, scope) => {
  demand(args.length === 2 && args[0].type === "word");
  const defined = evaluate(args[1], scope);
  scope[args[0].name] = defined;
  return defined;
};

const topScope = Object.create(null);

Object.assign(topScope, {
  true: true,
  false: false,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  // biome-ignore lint/suspicious/noDoubleEquals: Egg's == is the loose one.
  "==": (a, b) => a == b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
});

topScope.print = (printed) => {
  console.log(printed);
  return printed;
};

function run(source) {
  return evaluate(parse(source), Object.create(topScope));
}

forms.fun = (args, scope) => {
  const parameters = args.slice(0, -1);
  demand(args.length > 0 && parameters.every(({ type }) => type === "word"));
  return (...values) => {
    if (values.length !== parameters.length) throw new TypeError("Wrong count");
    const local = Object.create(scope);
    for (const [at, { name }] of parameters.entries()) local[name] = values[at];
    return evaluate(args.at(-1), local);
  };
};

topScope.array = (...items) => items;
topScope.length = (items) => items.length;
topScope.element = (items, at) => items[at];

forms.set = (args, scope) => {
  demand(args[0]?.type === "word" && args.length === 2);
  const [{ name }, source] = args;
  const value = evaluate(source, scope);
  let owner = scope;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  if (!owner) throw new ReferenceError(`${name} cannot be set`);
  owner[name] = value;
  return value;
};

export { evaluate, parse, run, topScope };
