// The built library, as a user imports it, and what most tests do with it.

import { readFileSync } from "node:fs";
import { EggError, loadEgg } from "egg-playground";
import { ModelError, show } from "./model.js";

export const egg = await loadEgg();
export const engines = ["interpreter", "compiled"];

/** The book's results for 112 programs. */
export const conformance = readFileSync(
  new URL("../programs/conformance.jsonl", import.meta.url),
  "utf8",
)
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** What `run(print)` printed, and its value as shown or its error. */
export function outcomeOf(run) {
  const output = [];
  try {
    return { output, value: show(run((line) => output.push(line))) };
  } catch (error) {
    if (!(error instanceof EggError || error instanceof ModelError)) throw error;
    return { output, error: error.name, message: error.message, from: error.from, to: error.to };
  }
}

export function outcome(source, options) {
  return outcomeOf((print) => egg.run(source, { ...options, print }));
}

/** The EggError that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof EggError) return error;
    throw error;
  }
  throw new Error("Expected an EggError, but nothing was thrown");
}

/** Runs what `egg.compile` gives, with only a console in reach. */
export function standAloneOutcome(source, options) {
  const output = [];
  try {
    const run = new Function("console", "code", "return eval(code)");
    const value = run({ log: (line) => output.push(line) }, egg.compile(source, options));
    return { output, value: show(value) };
  } catch (error) {
    return { output, error: error.name, message: error.message };
  }
}
