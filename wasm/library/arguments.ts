/**
 * Checks of what callers pass to the public functions. An argument that can give no right result is
 * a TypeError that names it. Any other is taken as JavaScript would take it, since callers rely on that.
 */

import { misuse } from "./error.js";
import { describe } from "./host/host-failure.js";
import type { StepQuery } from "./types.js";

export interface Kind {
  /** Completes "must be …". */
  description: string;
  includes(value: unknown): boolean;
}

function ofType(type: string): Kind {
  return { description: `a ${type}`, includes: (value) => typeof value === type };
}

export const aString = ofType("string");
export const aFunction = ofType("function");
export const anArray: Kind = { description: "an array", includes: Array.isArray };

/** Not an array or a Map, whose entries would be passed over in silence. */
export const anObject: Kind = {
  description: "an object",
  includes: (value) => typeof value === "object" && value !== null && !(Symbol.iterator in value),
};

export const anAmount: Kind = {
  description: "a number that is not negative",
  includes: (value) => typeof value === "number" && value >= 0,
};

/** Infinity will do, for "the end". */
export const aWholeNumber: Kind = {
  description: "a whole number",
  includes: (value) => typeof value === "number" && Math.floor(value) === value,
};

export function oneOf(...choices: string[]): Kind {
  return {
    description: choices.map((choice) => `"${choice}"`).join(" or "),
    includes: (value) => choices.includes(value as string),
  };
}

/** `name` starts the message, as in "The source". */
export function expect(name: string, value: unknown, kind: Kind): void {
  if (kind.includes(value)) return;
  throw misuse(`${name} must be ${kind.description}, not ${describe(value)}`);
}

export function expectIfGiven(name: string, value: unknown, kind: Kind): void {
  if (value !== undefined && value !== null) expect(name, value, kind);
}

/** "3" is 3. What is missing, or is no number, is `otherwise`. */
export function numberOr(value: unknown, otherwise: number): number {
  try {
    const number = Number(value ?? otherwise);
    return Number.isNaN(number) ? otherwise : number;
  } catch {
    return otherwise;
  }
}

export function expectQuery(query: StepQuery): void {
  if (query === undefined || query === null) expect("The query", query, anObject);
  const { breakpoints } = query;
  if (breakpoints === undefined || breakpoints === null) return;
  if (!(Symbol.iterator in Object(breakpoints))) expect("query.breakpoints", breakpoints, anArray);
  [...breakpoints].forEach((span, at) => {
    if (span === undefined || span === null) expect(`query.breakpoints[${at}]`, span, anObject);
  });
}
