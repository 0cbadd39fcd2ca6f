// Strings, arrays and sessions that grow step by step: the same values, for work in proportion.

import assert from "node:assert/strict";
import { test } from "node:test";
import { compareRuns } from "../support/differential.js";
import { egg, errorOf } from "../support/egg.js";
import { growingProgram } from "../support/growing-programs.js";
import { Model } from "../support/model.js";

const extras = true;
const times = (count, body) =>
  `do(define(i, 0), while(<(i, ${count}), do(${body}, set(i, +(i, 1)))))`;

test("values that share their contents are the model's, printed or handed back", () => {
  const programs = Array.from({ length: 200 }, (_, seed) => growingProgram(seed));
  assert.ok(programs.filter(compareRuns).length > 150);
});

/** A slice ends after a fixed amount of work, copying included, so slices count it without a clock. */
function slicesOf(source) {
  const session = egg.session({ extras });
  const job = session.start(source);
  let slices = 1;
  while (!job.advance(0)) slices++;
  session.dispose();
  return slices;
}

for (const [first, step] of [
  ["array()", "set(it, append(it, i))"],
  ["array()", "append(it, 0), set(it, append(it, i)), element(it, 0)"],
  ['""', 'element(+(it, "ab"), i), set(it, +(it, "ab"))'],
  ['""', 'length(+(it, "?")), set(it, +(it, "ab")), ==(it, "stop")'],
  ['""', '+("?", it), set(it, +("ab", it))'],
  ['""', "define(next, +(it, i)), if(==(%(i, 3), 0), 0, set(it, next))"],
  ['""', 'define(t, +(it, i)), if(==(element(t, -(length(t), 1)), "3"), 0, set(it, t))'],
  ['"end"', 'set(it, array(it, i)), ==(it, "end"), element("ab", it)'],
]) {
  test(`ten times the work for ten times the passes: ${step}`, () => {
    const slices = (count) => slicesOf(`do(define(it, ${first}), ${times(count, step)})`);
    const [few, many] = [slices(10_000), slices(100_000)];
    assert.ok(many < 25 * few, `${few} slices, then ${many}`);
  });
}

test("a string that is always added to after a trial still takes memory by its length", () => {
  const source = `do(define(s, ""), ${times(200_000, '+(s, "?"), set(s, +(s, "a"))')}, s)`;
  assert.equal(egg.run(source, { limits: { memory: 4e6 } }), "a".repeat(200_000));
});

test("two arrays with the same store and the same items are still two", () => {
  const source = `do(define(a, array()), ${times(40, "set(a, append(a, i))")},
    array(append(a, 1), append(a, 1), a, a))`;
  const [one, other, same, again] = egg.run(source, { extras });
  assert.deepEqual([one, one === other, same === again], [other, false, true]);
});

test("shared values come back from the host as they were, and can grow on", () => {
  const churn = times(60_000, "array(i, i)");
  for (let seed = 0; seed < 10; seed++) {
    const { parts } = growingProgram(seed);
    const grow = seed % 2 ? "append" : "+";
    const keeping = `keep(fun(do(${parts.slice(0, -2)}, fun(array(a, b, c, ${grow}(a, 5)))))())`;
    const print = () => {};
    const expected = new Model({ extras, print }).run(`${keeping.slice("keep".length + 1, -1)}()`);
    const kept = [];
    const bindings = { keep: (it) => kept.push(it), fetch: () => kept[0] };
    const session = egg.session({ extras, print, bindings, limits: { memory: 1e6 } });
    session.run(keeping);
    assert.deepEqual(session.run(`do(${churn}, fetch()())`), expected);
    session.dispose();
  }
});

test("a redefinition reaches every earlier input that counted on the old value", () => {
  const session = egg.session();
  const names = Array.from({ length: 30 }, (_, at) => at);
  session.run(`do(${names.map((n) => `define(f${n}, fun(${n})), define(k${n}, ${n})`)},
    define(all, fun(array(${names.map((n) => `f${n}(), k${n}`)}))))`);
  for (const n of names) session.run(`define(g${n}, fun(+(f${n}(), k0)))`);
  for (const n of names) {
    session.run(`do(define(f${n}, fun(100)), set(k${n}, 200))`);
    assert.deepEqual(
      session.run("all()"),
      names.flatMap((other) => (other <= n ? [100, 200] : [other, other])),
    );
    assert.equal(session.run(`g${n}()`), 300);
  }
  session.run("set(+, -)");
  assert.deepEqual(session.run("array(g0(), g29())"), [-100, -100]);
  session.dispose();
});

test("so does one in an input that had no room to start", () => {
  const session = egg.session({ limits: { memory: 100_000, steps: 2000 } });
  session.run(
    "do(define(k, 1), define(all, 0), define(spin, fun(n, while(true, do(+(k, k), n)))))",
  );
  const place = () => errorOf(() => session.run("spin(0)")).from;
  const before = place();
  const fill = () => session.run("set(all, array(all, fun(0)))");
  session.run("0");
  assert.throws(() => Array.from({ length: 1000 }, fill), /memory limit/);
  assert.throws(() => session.run("fun(set(k, 2))"), /memory limit/);
  session.run("set(all, 0)");
  assert.equal(place(), before);
  session.dispose();
});
