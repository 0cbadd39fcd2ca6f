// The time limit, and recordings that can be stopped. The clock here moves only when it is told to.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, errorOf } from "../support/egg.js";

/** Puts a clock in place of the real one. A program moves it with `wait(milliseconds)`. */
function fakeClock(t, perReading = 0) {
  let now = 0;
  t.mock.method(performance, "now", () => (now += perReading));
  return { wait: (milliseconds) => (now += milliseconds) };
}

const waiting =
  "do(define(n, 0), define(f, fun(do(wait(1), print(set(n, +(n, 1)))))), while(true, f()))";

test("a run past its time fails where it is, after what it printed", (t) => {
  const lines = [];
  const options = {
    bindings: fakeClock(t),
    limits: { time: 5 },
    print: (line) => lines.push(line),
  };
  const error = errorOf(() => egg.run(waiting, options));
  assert.deepEqual(
    [error.name, error.message, error.calls.map(({ name }) => name), lines],
    ["RangeError", "The run is past its time limit of 5 ms", ["f"], ["1", "2", "3", "4"]],
  );
  const messages = ["en", "es", "pt", "fa"].map(
    (locale) => errorOf(() => egg.run(waiting, { ...options, locale })).message,
  );
  assert.equal(new Set(messages).size, 4);
});

test("each input has the whole limit, and the time between advances is free", (t) => {
  const clock = fakeClock(t);
  const session = egg.session({ bindings: clock, limits: { time: 10 }, print() {} });
  t.after(() => session.dispose());
  for (const _ of [1, 2]) {
    const job = session.start(waiting);
    for (let turn = 0; turn < 3; turn++) {
      assert.equal(job.advance(3), false);
      clock.wait(1000);
    }
    assert.match(errorOf(() => job.advance(3)).message, /time limit of 10 ms/);
    assert.equal(session.run("n"), 9);
  }
});

test("it is heard in any code, with or without a step limit near", (t) => {
  fakeClock(t, 1);
  const recursion = "do(define(f, fun(n, if(<(n, 2), n, +(f(-(n, 1)), f(-(n, 2)))))), f(90))";
  for (const source of ["while(true, 0)", recursion]) {
    for (const steps of [undefined, 1e9]) {
      assert.match(errorOf(() => egg.run(source, { limits: { time: 3, steps } })).message, /time/);
    }
  }
});

for (const operation of ["-(s, 1)", "<(s, t)", "+(s, t)", "+(array(s), 1)", "print(s)"]) {
  test(`the clock is read after each ${operation} on a long string`, (t) => {
    const bindings = { s: "1".repeat(2e6), t: "1".repeat(2e6) };
    const session = egg.session({ bindings, print() {} });
    t.after(() => session.dispose());
    const job = session.start(`do(define(n, 0), while(true, do(${operation}, set(n, +(n, 1)))))`);
    for (let turn = 0; turn < 5; turn++) job.advance(0);
    assert.ok(session.run("n") <= 5);
  });
}

test("a trace that ran out of time replays to the same end, whatever the clock says", (t) => {
  const options = { bindings: fakeClock(t), print() {} };
  const timed = egg.trace(waiting, { ...options, limits: { time: 40 } });
  const counted = egg.trace(waiting, { ...options, limits: { steps: timed.length } });
  t.after(() => [timed.dispose(), counted.dispose()]);
  assert.deepEqual([timed.ending, counted.ending], ["error", "steps"]);
  assert.match(timed.error.message, /time limit of 40 ms/);
  options.bindings.wait(1e6);
  for (const step of [timed.length - 1, 0, timed.length >> 1, timed.length - 1])
    assert.deepEqual(timed.at(step), counted.at(step));
  assert.equal(timed.lines(0, Infinity).length, 39);
});

test("advance without a time runs to the end", () => {
  const session = egg.session();
  const job = session.start("do(define(n, 0), while(<(n, 1000000), set(n, +(n, 1))), n)");
  assert.deepEqual([job.advance(), job.value()], [true, 1e6]);
  session.dispose();
});

test("a step limit tells a recursion from a loop", () => {
  const hintOf = (source) => errorOf(() => egg.run(source, { limits: { steps: 90_001 } })).hint;
  const fib = "define(fib, fun(n, if(<(n, 2), n, +(fib(-(n, 1)), fib(-(n, 2))))))";
  const [loop, recursion] = [hintOf("while(true, 0)"), hintOf(`do(${fib}, fib(50))`)];
  assert.notEqual(loop, recursion);
  assert.match(recursion, /keeps calling itself/);
  assert.match(hintOf("do(define(f, fun(f())), f())"), /^`f` ends up calling itself every time/);
  assert.match(hintOf("do(define(f, fun(while(true, f()))), f())"), /^`f` calls itself/);
  assert.equal(hintOf(`do(${fib}, while(true, fib(12)))`), loop);
  assert.equal(
    hintOf("do(define(f, fun(n, if(<(n, 9), f(+(n, 1)), while(true, 0)))), f(0))"),
    loop,
  );
});
