// Functions that cross between a run and its host, and the memory that they and their inputs hold.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { egg, engines, errorOf } from "../support/egg.js";
import { loadWatchedEgg } from "../support/memory.js";

setFlagsFromString("--expose-gc");
const collectJavaScript = runInNewContext("gc");

const limits = { memory: 1024 * 1024 };
const times = (count, body) => `fun(i, while(<(i, ${count}), do(${body}, set(i, +(i, 1)))))(0)`;
/** Makes enough garbage of every small size for several collections. */
const churn = times(
  30_000,
  'array(array(i), fun(i), +("text ", i), array(i, i), fun(k, fun(k))(i))',
);

function keeper() {
  const kept = [];
  return {
    keep: (value) => kept.push(value) - 1,
    fetch: (at) => kept[at],
    same: (a, b) => a === b,
  };
}

for (const engine of engines) {
  test(`${engine}: a function is itself on both sides`, () => {
    const session = egg.session({ engine, bindings: keeper() });
    session.run("define(f, fun(1))");
    assert.deepEqual(
      session.run(
        "array(same(f, f), same(+, +), same(keep, keep), same(f, fun(1)), ==(fetch(keep(f)), f))",
      ),
      [true, true, true, false, true],
    );
    session.dispose();
    const plain = egg.session({ engine });
    assert.equal(plain.run("define(f, fun(1))"), plain.run(`do(${churn}, f)`));
    plain.dispose();
  });

  test(`${engine}: a function that only the host has kept comes back as it was`, () => {
    const session = egg.session({ engine, bindings: { ...keeper(), adder: (a) => (b) => a + b } });
    session.run(`define(bump, fun(count, list, text, add, do(
      define(self, fun(array(count, list, text, add(1), self))),
      keep(self), keep(fun(list)), fun(set(count, +(count, 1)))))(0, array(1, array(2)), +("a", "bc"), adder(4)))`);
    const step = (source) => session.run(`do(${churn}, ${source})`);
    step("bump()");
    assert.deepEqual(step("fetch(0)()").slice(0, 4), [1, [1, [2]], "abc", 5]);
    step("do(bump(), set(bump, 0))");
    assert.deepEqual(step("fetch(0)()").slice(0, 4), [2, [1, [2]], "abc", 5]);
    assert.deepEqual(
      step(`do(define(list, fetch(1)()), ${churn},
        array(==(list, element(fetch(0)(), 1)), same(fetch(0), element(fetch(0)(), 4))))`),
      [true, true],
    );
    session.dispose();
  });

  test(`${engine}: an input is freed once JavaScript has dropped its functions`, async () => {
    const watched = await loadWatchedEgg();
    const session = watched.egg.session({ engine, bindings: keeper() });
    session.run("keep(fun(nope))");
    const before = watched.wasmBytes();
    for (let round = 0; round < 20; round++) {
      for (let n = 0; n < 20; n++) session.run(`same(fun(x, x)) # ${"padding".repeat(3000)}`);
      // A token lasts until the present task ends, and its release comes in a task of its own.
      await setImmediate();
      collectJavaScript();
      await setImmediate();
    }
    assert.equal(watched.wasmBytes(), before);
    assert.equal(errorOf(() => session.run("fetch(0)()")).column, 10);
    session.dispose();
  });
}

test("functions that the host drops take no room, whatever they have captured", async () => {
  const watched = await loadWatchedEgg();
  const bindings = { on() {}, text: () => "x".repeat(20_000), make: () => () => {} };
  const before = watched.wasmBytes();
  for (const source of [
    times(100_000, "on(fun(1))"),
    times(50_000, "fun(n, do(define(self, fun(array(self, n, i))), on(array(self))))(i)"),
    times(300, "fun(text, on(fun(text)))(text())"),
  ]) {
    assert.equal(watched.egg.run(source, { bindings, limits: { memory: 200_000 } }), false);
  }
  assert.equal(watched.wasmBytes(), before);
});

test("the host's functions that the program drops are let go", async () => {
  let first;
  const make = () => {
    const made = () => {};
    first ??= new WeakRef(made);
    return made;
  };
  const session = egg.session({ bindings: { make } });
  session.run(times(20_000, "make()"));
  await setImmediate();
  collectJavaScript();
  assert.equal(first.deref(), undefined);
  session.dispose();
});

test("strings that share their units cannot leave by the gigabyte", () => {
  const source = `fun(text, list, do(${times(8000, 'set(list, array(list, set(text, +(text, "0123456789"))))')},
    keep(fun(list))))("", 0)`;
  const session = egg.session({ bindings: keeper(), limits: { memory: 2_000_000 } });
  session.run(source);
  session.run(churn);
  assert.equal(session.run("length(element(fetch(0)(), 1))"), 80_000);
  session.dispose();
});

test("a trace keeps what a binding may hand back, and replays it", () => {
  const trace = egg.trace(`do(fun(n, keep(fun(n)))(7), ${churn}, fetch(0)())`, {
    bindings: keeper(),
  });
  for (const step of [trace.length - 1, 3, trace.length - 1]) trace.at(step);
  assert.equal(trace.at(trace.length - 1).value, "7");
  trace.dispose();
});

test("a value on its way in outlasts a collection", async () => {
  const watched = await loadWatchedEgg({ collectAlways: true });
  const value = Array.from({ length: 20 }, (_, n) => [`item ${n}`, [n]]);
  assert.deepEqual(watched.egg.run("give()", { bindings: { give: () => value } }), value);
});

test("inputs whose functions nothing can reach take no room", async () => {
  const watched = await loadWatchedEgg();
  const before = watched.wasmBytes();
  for (const input of [
    () => "fun(x, x)(1)",
    (n) => `define(f, fun(x, +(x, ${n})))`,
    (n) => `fun(name${n}, +(name${n}, "text ${n}"))(1)`,
  ]) {
    const session = watched.egg.session({ limits });
    session.run('define(first, fun(a, fun(+(a, "kept"))))');
    for (let n = 0; n < 25_000; n++) session.run(input(n));
    assert.equal(session.run('first("still ")()'), "still kept");
    session.dispose();
  }
  assert.equal(watched.wasmBytes(), before);
});

test("the other inputs count towards the limit, until they are let go", async () => {
  const watched = await loadWatchedEgg();
  const before = watched.wasmBytes();
  const session = watched.egg.session({ limits });
  session.run("define(list, 0)");
  const { message } = errorOf(() => {
    for (let n = 0; n < 10_000; n++)
      session.run(`set(list, array(list, fun(1))) # ${"-".repeat(5000)}`);
  });
  assert.match(message, /memory limit of 1 MiB/);
  assert.equal(watched.wasmBytes(), before);
  session.run("set(list, 0)");
  assert.equal(session.run("fun(x, x)(1)"), 1);
  session.dispose();
});
