// An unruly host, twice over: around the library, and around the model. Its bindings keep values
// and hand them back, throw, run Egg again and dispose of their session; so does its `print`.

import { EggError } from "egg-playground";
import fc from "fast-check";
import { Model, ModelError, show } from "./model.js";

/** It reads like an engine's own overflow, and is not one. */
const PRINTERS_OWN = new RangeError("too many lines on the stack");
const DISPOSED = "This session has been disposed of";
const nowhere = { from: 0, to: 0 };

const word = (name) => ({ type: "word", name });
const forms = {
  when: (args) => ({ type: "apply", operator: word("if"), args }),
  refuse() {
    throw new SyntaxError("not now");
  },
};

class Host {
  output = [];
  hostCalls = 0;
  #kept = [];

  print = (line) => {
    this.output.push(line);
    if (line === "throw") throw PRINTERS_OWN;
    if (line === "quit") this.dispose();
  };

  bindings = {
    keep: (slot, value) => {
      this.#kept[slot] = value;
      return ++this.hostCalls;
    },
    fetch: (slot) => this.#kept[slot] ?? this.bindings.constant(0),
    same: (a, b) => a === b,
    constant: (value) => () => value,
    nested: (n) => this.double(n),
    intrude: () => this.intrude(),
    quit: () => this.dispose(),
    fail() {
      throw new RangeError("too many");
    },
  };

  /** What `action` printed, and its value as shown or its error. */
  outcomeOf(action) {
    this.output = [];
    try {
      return { output: this.output, value: show(action()) };
    } catch (error) {
      if (error === PRINTERS_OWN) return { output: this.output, error: "print's own" };
      if (!(error instanceof EggError || error instanceof ModelError)) throw error;
      return { output: this.output, error: `${error.name}: ${error.message}` };
    }
  }
}

export class RealHost extends Host {
  constructor(egg, { engine, steps }) {
    super();
    const limits = engine === "compiled" ? {} : { steps, memory: 200_000, callDepth: 200 };
    this.egg = egg;
    this.options = { engine, limits, forms, bindings: this.bindings, print: this.print };
  }

  open() {
    this.session = this.egg.session(this.options);
    return this;
  }

  double(n) {
    return this.egg.run(`fun(n, +(n, n))(${n})`, { engine: this.options.engine });
  }

  intrude() {
    return this.session?.run("define(n, 1000)");
  }

  dispose() {
    this.session?.dispose();
  }
}

export class ModelHost extends Host {
  isOpen = false;
  isDisposed = false;
  /** The steps of the last run. */
  steps = [];
  #outside = new WeakMap();
  #inside = new WeakMap();

  constructor({ engine, steps }) {
    super();
    this.engine = engine;
    this.stepLimit = engine === "compiled" ? undefined : steps;
    this.model = new Model({
      budget: Number.MAX_SAFE_INTEGER,
      onStep: (phase, _node, value) => this.#step(phase, value),
      print: (line) => {
        this.print(line);
        this.#stopIfDisposed();
      },
    });
    for (const [name, call] of Object.entries(this.bindings)) {
      this.model.builtins[name] = this.#letIn(call, name);
    }
    // A form that refuses fails as it is entered, as this word does.
    Object.defineProperty(this.model.builtins, "refuse", {
      get: this.#letIn(forms.refuse, "refuse"),
    });
  }

  open() {
    this.isOpen = true;
    return this;
  }

  run(source) {
    this.#stopIfDisposed();
    this.steps = [];
    return this.model.run(source.replaceAll("when(", "if(").replaceAll("refuse()", "refuse"));
  }

  double(n) {
    return n * 2;
  }

  intrude() {
    if (!this.isOpen) return;
    throw new TypeError("A session cannot run an input from inside another of its own");
  }

  dispose() {
    this.isDisposed = this.isOpen;
  }

  #stopIfDisposed() {
    if (this.isDisposed) throw new ModelError("TypeError", DISPOSED, nowhere);
  }

  #step(phase, value) {
    if (this.steps.length === this.stepLimit) {
      const message = `The run is past its step limit of ${this.stepLimit} steps`;
      throw new ModelError("RangeError", message, nowhere);
    }
    this.steps.push({ phase, value: phase === "leave" ? show(value) : undefined });
  }

  #letOut(value) {
    if (Array.isArray(value)) return value.map((item) => this.#letOut(item));
    if (typeof value !== "function") return value;
    if (!this.#outside.has(value)) this.#pair(value, () => {});
    return this.#outside.get(value);
  }

  #letIn(value, name) {
    if (Array.isArray(value)) return value.map((item) => this.#letIn(item, name));
    if (typeof value !== "function") return value;
    if (!this.#inside.has(value)) this.#pair((...args) => this.#call(value, name, args), value);
    return this.#inside.get(value);
  }

  #pair(inside, outside) {
    this.#outside.set(inside, outside);
    this.#inside.set(outside, inside);
  }

  #call(call, name, args) {
    let result;
    try {
      result = call(...this.#letOut(args));
    } catch (error) {
      throw new ModelError(error.name, `${name} failed: ${error.message}`, nowhere);
    }
    this.#stopIfDisposed();
    return this.#letIn(result, name);
  }
}

/** Every program starts with these. `f` and `g` always hold functions, and `n` a number. */
export const PRELUDE = "do(define(n, 0), define(f, fun(1)), define(g, fun(2)))";

const shaped = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));
const slot = fc.nat(2);
const digit = fc.nat(9);
const variable = fc.constantFrom("f", "g");
const fetched = shaped((at) => `fetch(${at})`, slot);

/** Functions of no arguments that call no other of Egg's, so nothing recurses. */
const { callable } = fc.letrec((tie) => ({
  callable: fc.oneof(
    { maxDepth: 2 },
    shaped((k) => `fun(c, fun(set(c, +(c, 1))))(${k})`, digit),
    variable,
    fetched,
    shaped((k) => `fun(+(n, ${k}))`, digit),
    shaped((k) => `fun(s, fun(set(s, +(s, "${k}"))))("${"long ".repeat(10)}")`, digit),
    shaped((at) => `fun(c, do(keep(${at}, fun(c)), fun(set(c, +(c, 2)))))(0)`, slot),
    fc.constant("fun(do(define(self, fun(self)), self))()"),
    shaped((inner) => `fun(held, fun(held))(${inner})`, tie("callable")),
    shaped((inner) => `fun(held, fun(held))(array(${inner}, "item", 1))`, tie("callable")),
    shaped((inner) => `constant(${inner})`, tie("callable")),
  ),
}));

const often = (arbitrary) => ({ arbitrary, weight: 5 });
const statement = fc.oneof(
  often(shaped((name, value) => `set(${name}, ${value})`, variable, callable)),
  often(shaped((at, value) => `keep(${at}, ${value})`, slot, callable)),
  often(shaped((value) => `print(${value}())`, fc.oneof(variable, fetched))),
  often(shaped((a, b) => `print(array(same(${a}, ${b}), ==(${a}, ${b})))`, fetched, variable)),
  often(shaped((a, b) => `print(==(${a}(), ${b}))`, fetched, fc.oneof(variable, fetched))),
  often(shaped((k) => `set(n, +(n, nested(${k})))`, digit)),
  shaped((a, b) => `when(<(n, 9), ${a}, ${b})`, callable, callable),
  shaped((name) => `define(${name}, fun(print(n)))`, variable),
  fc.constantFrom("array(array(n))", "set(+, *)", "print(n)", "set(length, print)"),
  fc.constantFrom("fail()", "refuse()", "nope", "intrude()", 'set(n, length(print("throw")))'),
  fc.constantFrom('set(f, print("throw"))', 'define(g, print("throw"))', "f(1, 2)"),
);

export const program = fc
  .array(statement, { minLength: 1, maxLength: 5 })
  .map((all) => `do(${all.join(", ")})`);

export const hostOptions = fc.record({
  engine: fc.constantFrom("interpreter", "compiled"),
  steps: fc.oneof(
    fc.constant(undefined),
    fc.constant(undefined),
    fc.integer({ min: 20, max: 120 }),
  ),
});
