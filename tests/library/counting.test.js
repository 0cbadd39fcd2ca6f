// A run pays for its steps in advance, and leaves small functions' calls out. A trace does neither,
// so it says where a limit must stop a run, and the model says what the bindings then hold.

import assert from "node:assert/strict";
import { test } from "node:test";
import { egg, errorOf } from "../support/egg.js";
import { Model, show } from "../support/model.js";
import { randomProgram } from "../support/random-programs.js";

const SEEDS = Number(process.env.SEEDS ?? 150);

const summary = ({ message, from, to, calls, callDepth }, output) => ({
  message,
  from,
  to,
  calls,
  callDepth,
  output,
});

function compareWithTrace(source, options) {
  const [expected, actual] = [[], []];
  const trace = egg.trace(source, { ...options, print: (line) => expected.push(line) });
  trace.dispose();
  const error = errorOf(() => egg.run(source, { ...options, print: (line) => actual.push(line) }));
  assert.deepEqual(
    { source, options, ...summary(error, actual) },
    { source, options, ...summary(trace.error, expected) },
  );
  return error;
}

const endless = `do(
  define(not, fun(a, if(a, false, true))),
  define(isOutside, fun(n, if(not(>(n, 1)), true, not(<(print(n), +(1, 2)))))),
  define(count, 0),
  define(descend, fun(n, if(==(n, 0), 0, +(1, descend(-(n, 1)))))),
  define(tally, fun(n, while(>(n, 0), do(
    if(isOutside(n), 0, set(count, +(count, 1))),
    set(n, -(n, 1)))))),
  while(true, do(tally(3), set(count, +(count, descend(2))), fun(f, f(count))(print))))`;

test("a run stops at its very step, wherever that falls", () => {
  const places = new Set();
  for (const first of [0, 5000]) {
    for (let steps = first; steps < first + 500; steps++)
      places.add(compareWithTrace(endless, { limits: { steps } }).from);
  }
  assert.ok(places.size > 60, `It stopped at only ${places.size} places`);
});

test("the limit on calls counts those that were inlined", () => {
  const source = `do(
    define(inner, fun(n, print(n))), define(outer, fun(n, inner(print(n)))),
    define(descend, fun(n, do(outer(n), descend(+(n, 1))))),
    descend(0))`;
  for (let callDepth = 1; callDepth < 8; callDepth++)
    assert.match(compareWithTrace(source, { limits: { callDepth } }).message, /call depth/i);
});

test("an error lists the calls that were inlined", () => {
  const source = `do(define(first, fun(a, element(a, 0))), define(firstOfFirst, fun(a, first(first(a)))),
    fun(firstOfFirst(array()))())`;
  assert.doesNotMatch(egg.listing(source, "bytecode").text, /CALL_TOP/);
  assert.equal(compareWithTrace(source, {}).calls.length, 3);
});

test("random programs stop where their traces do", () => {
  let stopped = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { parts, extras } = randomProgram(seed);
    const [first, rest] = [parts.slice(0, 7), parts.slice(7)];
    const loop = `while(true, do(${rest}))`;
    const source = `do(${first}, ${seed % 2 ? loop : `fun(${loop})()`})`;
    for (const steps of [seed % 97, 3000 + seed]) {
      const limits = { steps, callDepth: seed % 3 ? 40 : 1 + (seed % 4), memory: 1e7 };
      const { message } = errorOf(() => egg.run(source, { extras, limits, print() {} }));
      // The two keep different things in memory.
      if (/memory/i.test(message)) continue;
      compareWithTrace(source, { extras, limits });
      stopped += steps >= 3000 && /step/i.test(message);
    }
  }
  assert.ok(stopped > SEEDS / 5, `Only ${stopped} ran for long`);
});

test("a session's bindings are as they were at the step where it stopped", () => {
  const setUp = `do(define(a, 0), define(b, 0), define(c, 0), define(next, fun(n, +(n, 1))),
    define(bump, fun(times, while(>(times, 0), do(set(c, +(c, 1)), set(times, -(times, 1)))))))`;
  const loop =
    "while(true, do(set(a, +(a, 1)), set(b, if(a, next(b), 0)), set(a, next(a)), bump(2)))";
  const states = [];
  const model = new Model({ budget: 3000 });
  model.run(setUp);
  model.onStep = () => states.push(show(["a", "b", "c"].map((name) => model.scope[name])));
  assert.throws(() => model.run(loop));

  for (const first of [100, 2000]) {
    for (let steps = first; steps < first + 200; steps++) {
      const session = egg.session({ limits: { steps } });
      session.run(setUp);
      assert.match(errorOf(() => session.run(loop)).message, /step/i);
      assert.equal(show(session.run("array(a, b, c)")), states[steps], `after ${steps} steps`);
      session.dispose();
    }
  }
});
