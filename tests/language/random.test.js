import assert from "node:assert/strict";
import { test } from "node:test";
import { compareRuns, compareSessions, compareTraces } from "../support/differential.js";
import { randomProgram } from "../support/random-programs.js";

function compareMany(compare, count, make = randomProgram) {
  let compared = 0;
  for (let seed = 0; seed < count; seed++) compared += compare(make(seed));
  assert.ok(compared > count * 0.7, `the model had an answer for only ${compared} of ${count}`);
}

test("random programs give the model's output, value and error", () => {
  compareMany(compareRuns, 10_000);
});

test("so do their parts, run one by one in a session", () => {
  compareMany(compareSessions, 3000);
});

test("so do they with deep operands, around which the compiler writes flat code", () => {
  const deepen = (text) =>
    text.replace(
      /(?<=[( ])\d(?=[,)])/g,
      (digit) => `if(true, ${digit}, ${"do(".repeat(60)}${")".repeat(60)})`,
    );
  const deepProgram = (seed) => {
    const { source, parts, extras } = randomProgram(seed);
    return { source: deepen(source), parts: parts.map(deepen), extras };
  };
  compareMany(compareRuns, 1000, deepProgram);
  compareMany(compareSessions, 300, deepProgram);
});

test("their traces are the model's, step by step and going back", () => {
  compareMany(compareTraces, 400);
});
