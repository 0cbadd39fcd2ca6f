// A plain tree-walking Egg, written from the language's definition, to compare the engines with.
// It is meant to be obviously right, not fast. Scopes are prototype chains.

export class ModelError extends Error {
  constructor(name, message, node) {
    super(message);
    this.name = name;
    this.from = node.from;
    this.to = node.to;
  }
}

/** Thrown when a program has had its share of steps, calls or text. */
export class GaveUp extends Error {}

const GAP = /(?:\s|#[^\n\r\u2028\u2029]*)*/y;
const ATOM = /"([^"]*)"|(\d+\b)|([^\s(),#"]+)/y;
const ATOM_WITH_EXTRAS = /"([^"]*)"|(-?\d+(?:\.\d+)?\b)|([^\s(),#"]+)/y;

export function parse(source, { extras = false } = {}) {
  let at = 0;
  const match = (pattern) => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const peek = () => match(GAP) && source[at];
  const fail = (message) => new ModelError("SyntaxError", message, { from: at });

  function atom() {
    peek();
    const from = at;
    const [, string, number, name] = match(extras ? ATOM_WITH_EXTRAS : ATOM) ?? [];
    if (at === from) throw fail("Unexpected syntax: ");
    if (name !== undefined) return { type: "word", name, from, to: at };
    return { type: "value", value: string ?? Number(number), from, to: at };
  }

  function expression() {
    let node = atom();
    while (peek() === "(") {
      at++;
      const args = [];
      while (peek() !== ")") {
        args.push(expression());
        if (peek() === ",") at++;
        else if (peek() !== ")") throw fail("Expected ',' or ')'");
      }
      node = { type: "apply", operator: node, args, from: node.from, to: ++at };
    }
    return node;
  }

  const args = [expression()];
  while (extras && peek() !== undefined && /^(?:"[^"]*"|[^(),"])/.test(source.slice(at))) {
    args.push(expression());
  }
  if (peek() !== undefined) throw fail("Unexpected text after program");
  if (args.length === 1) return args[0];
  const { from } = args[0];
  const operator = { type: "word", name: "do", from, to: from };
  return { type: "apply", operator, args, from, to: args.at(-1).to };
}

export function show(value) {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "function") return "<function>";
  return Array.isArray(value) ? `[${value.map(show).join(", ")}]` : String(value);
}

const isWord = (node) => node.type === "word";
const hasElements = (value) => typeof value === "string" || Array.isArray(value);

/** The names that are bound by `fun` and by the given spellings of `define`. */
function boundNames(node, defines, names = new Set()) {
  if (node.type !== "apply") return names;
  const binders = node.args.slice(0, -1);
  const isDefine = defines.includes(node.operator.name) && binders.length === 1;
  if ((isDefine || node.operator.name === "fun") && binders.every(isWord)) {
    for (const binder of binders) names.add(binder.name);
  }
  for (const part of [node.operator, ...node.args]) boundNames(part, defines, names);
  return names;
}

function formSpellings(tree, extras) {
  let bound = boundNames(tree, ["define"]);
  if (!bound.has("definir")) bound = boundNames(tree, ["define", "definir"]);
  const yielding = { hacer: "do", definir: "define", si: "if" };
  if (extras) Object.assign(yielding, { and: "and", or: "or" });
  return new Map([
    ...["if", "while", "do", "define", "set", "fun"].map((name) => [name, name]),
    ...Object.entries(yielding).filter(([word]) => !bound.has(word)),
  ]);
}

export class Model {
  steps = 0;
  /** The text of a function is unspecified, so engines may differ once this is set. */
  madeTextOfFunction = false;
  #depth = 0;
  #forms;
  #application;

  /** `onStep(phase, node, value, scope)` is told of each step. */
  constructor({ print = () => {}, extras = false, budget, onStep } = {}) {
    Object.assign(this, { extras, budget, onStep });
    this.builtins = Object.assign(Object.create(null), this.#makeBuiltins(print));
    this.scope = Object.create(this.builtins);
  }

  /** Bindings last from one run to the next. */
  run(source) {
    const tree = parse(source, this);
    this.#forms = formSpellings(tree, this.extras);
    this.#depth = 0;
    return this.#evaluate(tree, this.scope);
  }

  #makeBuiltins(print) {
    const refuse = (message) => {
      throw new ModelError("TypeError", message, this.#application);
    };
    const functions = {
      "+": (a, b) => a + b,
      "-": (a, b) => a - b,
      "*": (a, b) => a * b,
      "/": (a, b) => a / b,
      // biome-ignore lint/suspicious/noDoubleEquals: Egg's == is the loose one.
      "==": (a, b) => a == b,
      "<": (a, b) => a < b,
      ">": (a, b) => a > b,
      print(value) {
        print(typeof value === "string" ? value : show(value));
        return value;
      },
      array: (...items) => items,
      length(value) {
        if (value === undefined) refuse("Cannot take the length of undefined");
        return hasElements(value) ? value.length : undefined;
      },
      element(value, key) {
        if (value === undefined) refuse("Cannot take an element of undefined");
        return hasElements(value) && /^(0|[1-9]\d*)$/.test(key) ? value[key] : undefined;
      },
    };
    const extras = {
      "%": (a, b) => a % b,
      "<=": (a, b) => a <= b,
      ">=": (a, b) => a >= b,
      // biome-ignore lint/suspicious/noDoubleEquals: as above.
      "!=": (a, b) => a != b,
      not: (value) => value === false,
      floor: (value) => Math.floor(value),
      append: (array, item) =>
        Array.isArray(array) ? [...array, item] : refuse("Can only append to an array"),
    };
    Object.assign(functions, this.extras && extras);
    for (const builtin of Object.values(functions)) this.#watchText(builtin);
    return { true: true, false: false, imprimir: functions.print, ...functions };
  }

  #watchText(fn) {
    fn.toString = () => {
      this.madeTextOfFunction = true;
      return "<function>";
    };
    return fn;
  }

  #evaluate(node, scope) {
    if (!this.budget) return this.#valueOf(node, scope);
    if (this.steps > this.budget) throw new GaveUp();
    this.steps++;
    this.onStep?.("enter", node, undefined, scope);
    const value = this.#valueOf(node, scope);
    if (hasElements(value) && show(value).length > this.budget) throw new GaveUp();
    this.steps++;
    this.onStep?.("leave", node, value, scope);
    return value;
  }

  #valueOf(node, scope) {
    if (node.type === "value") return node.value;
    if (isWord(node)) {
      if (node.name in scope) return scope[node.name];
      throw new ModelError("ReferenceError", `Undefined binding: ${node.name}`, node);
    }
    const form = this.#forms.get(node.operator.name);
    if (form) return this.#applyForm(form, node, scope);

    const callee = this.#evaluate(node.operator, scope);
    if (typeof callee !== "function") {
      throw new ModelError("TypeError", "Applying a non-function.", node.operator);
    }
    const args = node.args.map((arg) => this.#evaluate(arg, scope));
    this.#application = node;
    return callee(...args);
  }

  #applyForm(form, node, scope) {
    const { args } = node;
    const evaluate = (arg) => this.#evaluate(arg, scope);
    const expect = (isRight, message) => {
      if (!isRight) throw new ModelError("SyntaxError", `${message} ${node.operator.name}`, node);
    };
    if (form === "if") {
      expect(args.length === 3, "Wrong number of args to");
      return evaluate(evaluate(args[0]) === false ? args[2] : args[1]);
    }
    if (form === "while") {
      expect(args.length === 2, "Wrong number of args to");
      while (evaluate(args[0]) !== false) evaluate(args[1]);
      return false;
    }
    if (form === "define" || form === "set") {
      expect(
        args.length === 2 && isWord(args[0]),
        form === "set" ? "Bad use of" : "Incorrect use of",
      );
      const value = evaluate(args[1]);
      const owner = form === "set" ? this.#ownerOf(args[0], scope) : scope;
      owner[args[0].name] = value;
      return value;
    }
    if (form === "fun") return this.#makeFunction(node, scope);

    let value = form === "and";
    for (const arg of args) {
      value = evaluate(arg);
      if (form !== "do" && (value === false) === (form === "and")) break;
    }
    return value;
  }

  #ownerOf(word, scope) {
    for (let owner = scope; owner; owner = Object.getPrototypeOf(owner)) {
      if (Object.hasOwn(owner, word.name)) return owner;
    }
    throw new ModelError("ReferenceError", `Setting undefined variable ${word.name}`, word);
  }

  #makeFunction(node, outer) {
    if (node.args.length === 0) throw new ModelError("SyntaxError", "Functions need a body", node);
    const parameters = node.args.slice(0, -1);
    const wrong = parameters.find((parameter) => !isWord(parameter));
    if (wrong) throw new ModelError("SyntaxError", "Parameter names must be words", wrong);
    const closure = (...args) => {
      if (args.length !== parameters.length) {
        throw new ModelError("TypeError", "Wrong number of arguments", this.#application);
      }
      if (++this.#depth > 50 && this.budget) throw new GaveUp();
      const scope = Object.create(outer);
      for (let i = 0; i < args.length; i++) scope[parameters[i].name] = args[i];
      const value = this.#evaluate(node.args.at(-1), scope);
      this.#depth--;
      return value;
    };
    return this.budget ? this.#watchText(closure) : closure;
  }
}
