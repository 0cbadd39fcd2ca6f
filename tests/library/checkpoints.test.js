// A trace's checkpoints, over a memory and a clock of the test's own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../../web/build/bundle.js";

const { Checkpoints } = await importSource("wasm/library/traces/checkpoints.ts");

const MEBIBYTE = 1024 * 1024;

function setUp(mebibytes) {
  const memory = new Int32Array((mebibytes * MEBIBYTE) / 4);
  const clock = { time: 0, now: () => clock.time };
  const checkpoints = new Checkpoints(memory, clock);
  /** Changes a word of every 64 KiB, or of the first so many, and takes a checkpoint. */
  const add = (steps, pages = Infinity) => {
    for (let page = 0; page < pages && page * 16384 < memory.length; page++)
      memory[page * 16384] = steps * 10_000 + page;
    checkpoints.add({ steps, notableSteps: steps / 2, hostCalls: 0 });
  };
  const kept = (last) => [
    ...new Set(Array.from({ length: last + 1 }, (_, n) => checkpoints.before(n, "steps").steps)),
  ];
  return { memory, clock, checkpoints, add, kept };
}

test("over the budget every other one goes, never the first, and they come half as often", () => {
  const { memory, clock, checkpoints, add, kept } = setUp(24);
  const dueAfter = (milliseconds) => {
    clock.time += milliseconds;
    return checkpoints.isDue;
  };
  for (let step = 0; step <= 5; step++) add(step);
  assert.deepEqual([kept(5), dueAfter(7), dueAfter(1)], [[0, 1, 2, 3, 4, 5], false, true]);
  add(6);
  assert.deepEqual([kept(6), dueAfter(15), dueAfter(1)], [[0, 2, 4, 6], false, true]);
  for (const step of [0, 5, 6]) {
    checkpoints.restore(checkpoints.before(step, "steps"));
    assert.equal(memory[16384 * 3], (step - (step % 2)) * 10_000 + 3);
  }
  assert.equal(checkpoints.before(2, "notableSteps").steps, 4);
});

test("pages that did not change are shared, and cost nothing", () => {
  const { add, kept } = setUp(8);
  add(0);
  add(1);
  for (let step = 2; step < 30; step++) {
    add(step, 1);
  }
  assert.equal(kept(29).length, 30);
});
