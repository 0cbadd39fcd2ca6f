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
  test(`${engine}: a session's inputs leave its memory flat, unless they hold functions`, async () => {
    const watched = await loadWatchedEgg();
    const session = watched.egg.session({ engine });
    session.run("define(n, 0)");
    const before = watched.wasmBytes();
    for (let n = 0; n < 20_000; n++) session.run('set(n, +(n, length(array("some text"))))');
    assert.deepEqual([session.run("n"), watched.wasmBytes()], [20_000, before]);
    session.dispose();
  });
}
