import assert from "node:assert/strict";
import { test } from "node:test";
import { mistakes } from "../programs/mistakes.js";
import { egg, engines, errorOf, outcomeOf } from "../support/egg.js";
import { loadWatchedEgg } from "../support/memory.js";
import { randomProgram } from "../support/random-programs.js";

test("garbage, cycles included, fits a small limit however much is made", () => {
  const source = `do(define(n, 0), while(<(n, 2000000), do(
    fun(do(define(self, fun(array(self, +("cycle ", n)))), self()))(), set(n, +(n, 1)))), n)`;
  assert.equal(egg.run(source, { limits: { memory: 100_000 } }), 2_000_000);
});

test("each limit can be lowered, and is named", () => {
  const deep = "do(define(f, fun(n, if(<(n, 1), 0, array(f(-(n, 1)), n)))), f(9999), 1)";
  for (const [limits, message] of [
    [{ steps: 100 }, /step limit of 100/],
    [{ callDepth: 9999 }, /limit of 9,999 calls/],
    [{ memory: 50_000 }, /memory limit of 50000 B/],
  ]) {
    assert.match(errorOf(() => egg.run(deep, { limits })).message, message);
  }
  assert.equal(egg.run(deep, { limits: { callDepth: 10_000 } }), 1);
});

test("a limit past what the core can count is the largest that it can", () => {
  const limits = { memory: 2 ** 32, callDepth: 2 ** 32, steps: 1e30 };
  assert.deepEqual(egg.run("fun(array(1))()", { limits }), [1]);
});

test("a run that has filled nine tenths of its limit fails, and does not just collect", () => {
  const source = `do(define(kept, text()), define(n, 0),
    while(<(n, 100000), do(array(n), set(n, +(n, 1)))), n)`;
  const run = (bytes) =>
    egg.run(source, { bindings: { text: () => "x".repeat(bytes / 2) }, limits: { memory: 1e6 } });
  assert.equal(run(850_000), 100_000);
  assert.match(errorOf(() => run(950_000)).message, /memory limit/);
});

const prefixes = `define(text, ""), define(list, 0),
  while(<(length(text), 20000), set(list, array(list, set(text, +(text, "0123456789")))))`;

test("strings that share their units count in full once they leave for JavaScript", () => {
  const run = (last) => egg.run(`do(${prefixes}, ${last})`, { limits: { memory: 1e6 } });
  assert.equal(run("length(text)"), 20_000);
  assert.match(errorOf(() => run("list")).message, /memory limit/);
});

test("a string outlasts the one that it was built on", async () => {
  const watched = await loadWatchedEgg({ collectAlways: true });
  const source = `do(define(text, ""), while(<(length(text), 300), set(text, +(text, "ab"))),
    others(), text)`;
  const others = () => Array.from({ length: 200 }, (_, n) => "-".repeat(n * 4));
  assert.equal(watched.egg.run(source, { bindings: { others } }), "ab".repeat(150));
});

test("100,000 runs, failing ones among them, leave the memory as it was", async () => {
  const watched = await loadWatchedEgg();
  const random = Array.from({ length: 130 }, (_, seed) => randomProgram(seed));
  const programs = [...mistakes, ...random];
  const runAll = (count) => {
    for (let n = 0; n < count; n++) {
      const { source, extras } = programs[n % programs.length];
      outcomeOf((print) =>
        watched.egg.run(source, { extras, print, limits: { steps: 2000, memory: 1e6 } }),
      );
    }
  };
  runAll(2 * programs.length);
  const before = watched.wasmBytes();
  runAll(100_000);
  assert.equal(watched.wasmBytes(), before);
});

for (const engine of engines) {
  test(`${engine}: a session's inputs leave its memory flat`, async () => {
    const watched = await loadWatchedEgg();
    const session = watched.egg.session({ engine });
    session.run("define(n, 0)");
    const before = watched.wasmBytes();
    for (let n = 0; n < 20_000; n++) session.run('set(n, +(n, length(array("some text"))))');
    assert.deepEqual([session.run("n"), watched.wasmBytes()], [20_000, before]);
    session.dispose();
  });
}
