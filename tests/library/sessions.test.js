// What one input leaves for the next.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, engines, errorOf, outcomeOf } from "../support/egg.js";

test("an input that is cut short leaves its later names unbound, even for its own functions", () => {
  const source = "do(define(f, fun(g)), define(a, 0), define(b, 0), define(g, 1))";
  const seen = new Set();
  for (let steps = 8; steps <= 20; steps++) {
    const session = egg.session({ limits: { steps } });
    outcomeOf(() => session.run(source));
    const { value, message } = outcomeOf(() => session.run("f()"));
    seen.add(value ?? message);
    session.dispose();
  }
  assert.deepEqual([...seen], ["Undefined binding: g", "1"]);
});

test("in a long session, a hint knows the names that the input mentions, and the latest others", () => {
  const session = egg.session();
  session.run("do(define(earliest, 1), define(forgotten, 2))");
  for (let at = 0; at < 300; at++) session.run(`define(v${at}, 0)`);
  session.run("define(latest, 3)");
  const failure = (source) => errorOf(() => session.run(source));
  assert.equal(failure("+(earliest, latset)").fix.insert, "latest");
  assert.equal(failure("+(earliest, earlist)").fix.insert, "earliest");
  assert.equal(failure("forgoten").fix, undefined);
  session.dispose();
});

test("the stack that deep recursion took is there for the next input's values", () => {
  const bindings = { text: () => "x".repeat(300_000) };
  const session = egg.session({ bindings, limits: { memory: 1_000_000 } });
  assert.match(errorOf(() => session.run("fun(f, f(f))(fun(f, array(f(f))))")).message, /memory/);
  assert.equal(session.run("length(text())"), 300_000);
  session.dispose();
});

test("what an input left on the stack takes none of the next one's memory", () => {
  const bindings = { text: () => "x".repeat(300_000) };
  for (let before = 0; before < 8; before++) {
    const session = egg.session({ bindings, limits: { memory: 1_000_000 } });
    session.run(`length(array(${"0, ".repeat(before)}text(), 0, 0))`);
    assert.equal(session.run("length(array(array(array(text()))))"), 1);
    session.dispose();
  }
});

for (const engine of engines) {
  test(`${engine}: a Spanish form yields to a name that the host or an earlier input has bound`, () => {
    const session = egg.session({ engine, bindings: { hacer: () => "the host's" } });
    assert.equal(session.run("si(true, hacer(1), 2)"), "the host's");
    session.run('define(si, fun(a, b, c, "ours"))');
    assert.equal(session.run("si(true, 1, 2)"), "ours");
    session.dispose();
  });

  test(`${engine}: lines and errors are placed by the offset of the input that they come from`, () => {
    const session = egg.session({ engine });
    const lines = [];
    const run = (source, offset) =>
      session.start(source, { offset, onLine: (line) => lines.push(line) }).advance(Infinity);
    run("define(f, fun(do(print(1), nope)))", 100);
    const { from, calls } = errorOf(() => run("f()", 200));
    assert.deepEqual([lines, from, calls[0].from], [[{ text: "1", from: 117, to: 125 }], 127, 200]);
    session.dispose();
  });

  test(`${engine}: a built-in's two names mean one function, in whichever input they come`, () => {
    const session = egg.session({ engine });
    session.run("define(say, print)");
    assert.equal(session.run("==(say, imprimir)"), true);
    session.dispose();
  });

  test(`${engine}: a line is placed at its call, however print has come to be called there`, () => {
    const first = "do(define(f, fun(x, x)), define(g, fun(h, do(h(1), f(2)))), g(f))";
    const calls = (inputs) => {
      const session = egg.session({ engine });
      const printers = [];
      const onLine = ({ from, to }) => printers.push(first.slice(from, to));
      session.run(first);
      for (const input of inputs) session.start(input, { offset: 500, onLine }).advance(Infinity);
      session.dispose();
      return printers;
    };
    assert.deepEqual(calls(["g(print)"]), ["h(1)"]);
    assert.deepEqual(calls(["define(say, imprimir)", "g(say)"]), ["h(1)"]);
    assert.deepEqual(calls(["do(define(old, f), set(f, print))", "g(old)"]), ["f(2)"]);
  });

  test(`${engine}: a call by name follows a later rebinding, and a saved function does not`, () => {
    const session = egg.session({ engine });
    session.run(`do(define(f, fun(n, +(n, 1))),
      define(twice, fun(between, array(f(1), between(), f(f(1))))), define(saved, f))`);
    assert.deepEqual(session.run("twice(fun(0))"), [2, 0, 3]);
    assert.equal(errorOf(() => session.run("f(1, 2)")).message, "Wrong number of arguments");
    assert.deepEqual(session.run("twice(fun(do(set(f, fun(n, *(n, 7))), 0)))"), [2, 0, 49]);
    assert.equal(session.run("saved(1)"), 2);
    const errorAfter = (value) => errorOf(() => session.run(`twice(fun(set(f, ${value})))`));
    assert.equal(errorAfter("fun(0)").message, "Wrong number of arguments");
    session.run("set(f, saved)");
    assert.equal(errorAfter("5").message, "Applying a non-function.");
    session.run("do(set(f, saved), set(+, -))");
    assert.deepEqual(session.run("twice(fun(0))"), [0, 0, -1]);
    session.dispose();
  });

  test(`${engine}: a job that has failed goes no further`, () => {
    const cause = new Error("enough");
    const session = egg.session({ engine, print: () => assert.fail(cause) });
    const job = session.start("print(1)");
    assert.throws(() => job.advance(Infinity), cause);
    assert.match(errorOf(() => job.advance(Infinity)).message, /failed, not running/);
    session.dispose();
  });
}
