import assert from "node:assert/strict";
import { egg, file } from "../cli/support.js";
import { faults } from "./variants.js";

export const sections = Object.keys(faults);

export function report(...args) {
  const { status, stdout, stderr } = egg(["verify", "--json", ...args]);
  const results = JSON.parse(stdout);
  for (const { state, passed, total, failure } of results) {
    assert.deepEqual([passed < total, state !== "passed"], [Boolean(failure), Boolean(failure)]);
  }
  const passing = results.flatMap(({ section, failure }) => (failure ? [] : section));
  assert.equal(status, passing.length === results.length ? 0 : 1);
  const states = results.map(({ state }) => state[0]).join("");
  return { results, states, passing, stderr, failure: results.find((it) => it.failure)?.failure };
}

export const verify = (source, ...flags) => report(file("egg.js", source), ...flags);

export function assertPasses({ passing, failure }, expected = sections) {
  assert.deepEqual({ passing, failure }, { passing: expected, failure: undefined });
}
