// Callbacks that throw, dispose of their session or use up the stack.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EggError } from "egg-playground";
import { egg, engines, errorOf } from "../support/egg.js";
import { fromTheEndOfTheStack } from "../support/memory.js";

const nested = (inner, levels = 900) => "+(1,".repeat(levels) + inner + ")".repeat(levels);
const throwing = (cause) => () => {
  throw cause;
};
const recurse = () => recurse() + 1;

test("an egg works on after overflows have unwound its wasm", () => {
  const source = nested("again()");
  const bindings = { again: () => egg.run(source, { bindings }) };
  const session = egg.session();
  session.run("define(f, fun(n, +(n, 1)))");
  for (let round = 0; round < 12; round++) {
    assert.match(errorOf(bindings.again).message, /limit of JavaScript's stack$/);
  }
  assert.deepEqual([egg.run(nested("1")), session.run("f(1)")], [901, 2]);
  session.dispose();
});

test("any function may run out of stack at any point, and then be called again", () => {
  const source = nested("1", 300);
  const tools = [egg.run, egg.check, egg.format, egg.compile, (it) => egg.listing(it, "bytecode")];
  for (const tool of tools) {
    assert.deepEqual(
      fromTheEndOfTheStack(() => tool(source)),
      tool(source),
    );
  }
});

test("a trace's ending does not depend on what an error says", () => {
  const { message } = errorOf(() => egg.run("while(true, 0)", { limits: { steps: 3 } }));
  const bindings = { f: throwing(new RangeError(message)) };
  const trace = egg.trace("f()", { bindings, limits: { steps: 3 } });
  assert.equal(trace.ending, "error");
  trace.dispose();
});

for (const engine of engines) {
  test(`${engine}: a session's bindings outlast an overflow in the middle of an input`, () => {
    const session = egg.session({ engine });
    session.run("define(n, 5)");
    const source = `do(if(false, do(define(late, 1), ${"fun(n, ".repeat(120)}n${")(1)".repeat(120)}), 0), n)`;
    assert.equal(
      fromTheEndOfTheStack(() => session.run(source), 5),
      5,
    );
    assert.equal(session.run("fun(+(n, 1))()"), 6);
    assert.equal(errorOf(() => session.run("late")).name, "ReferenceError");
    session.dispose();
  });

  test(`${engine}: what print throws reaches the caller, whatever it looks like`, () => {
    for (const cause of [
      new RangeError("too many lines"),
      new RangeError("Maximum call stack size exceeded"),
      errorOf(() => egg.run("nope")),
      undefined,
    ]) {
      assert.throws(
        () => egg.run("fun(print(1))()", { engine, print: throwing(cause) }),
        (error) => error === cause,
      );
    }
    assert.throws(
      () => egg.run("print(1)", { engine, print: recurse }),
      (error) => error instanceof RangeError,
    );
  });

  test(`${engine}: endless recursion is the program's fault, even inside a callback`, () => {
    const options = { engine, print() {}, bindings: { f: () => {} } };
    if (engine === "interpreter") options.limits = { callDepth: 1000 };
    for (const call of ["print(1)", "f(1)"]) {
      const error = errorOf(() => egg.run(`do(define(r, fun(do(${call}, r(), 0))), r())`, options));
      assert.match(error.message, /^The call depth/);
    }
  });

  test(`${engine}: a print that throws stops the run there`, () => {
    const cause = new Error("enough");
    const session = egg.session({ engine, print: throwing(cause) });
    session.run("do(define(n, 0), define(say, print))");
    for (const source of [
      "do(print(1), set(n, 99))",
      "set(n, print(99))",
      "define(n, print(99))",
      "set(n, say(99))",
      "while(print(true), set(n, 99))",
      "fun(if(print(1), set(n, 99), 0))()",
    ]) {
      assert.throws(() => session.run(source), cause);
      assert.equal(session.run("n"), 0, source);
    }
    session.dispose();
  });

  test(`${engine}: disposing of a session from a callback stops its run there`, () => {
    for (const source of ["while(true, print(1))", "while(true, stop())", "do(stop(), print(1))"]) {
      let calls = 0;
      const stop = () => {
        assert.equal(++calls, 1);
        session.dispose();
      };
      const session = egg.session({ engine, print: stop, bindings: { stop } });
      assert.equal(errorOf(() => session.run(source)).message, "This session has been disposed of");
    }
  });
}

test("an error's data survives being spread, though the engine hides a line of its own", (t) => {
  // As WebKit does.
  class HidingError extends Error {
    constructor(...args) {
      super(...args);
      for (const key of ["line", "column"]) {
        Object.defineProperty(this, key, { value: 0, writable: true, configurable: true });
      }
    }
  }
  Object.setPrototypeOf(EggError, HidingError);
  t.after(() => Object.setPrototypeOf(EggError, Error));
  const { line, column } = errorOf(() => egg.run("\n  nope")).toJSON();
  assert.deepEqual([line, column], [2, 3]);
});
