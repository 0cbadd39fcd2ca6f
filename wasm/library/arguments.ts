/** Checks of what callers pass to the public functions. A wrong argument is a TypeError that names it. */

import { misuse } from "./error.js";
import { describe } from "./host/host-failure.js";
import type { Span, StepQuery } from "./types.js";

export interface Kind {
  /** Completes "must be …". */
  description: string;
  includes(value: unknown): boolean;
}

function ofType(type: string): Kind {
  return { description: `a ${type}`, includes: (value) => typeof value === type };
}

export const aString = ofType("string");
export const aBoolean = ofType("boolean");
export const aFunction = ofType("function");
export const anArray: Kind = { description: "an array", includes: Array.isArray };

/** Not an array or a Map, whose entries would be passed over in silence. */
export const anObject: Kind = {
  description: "an object",
  includes: (value) => typeof value === "object" && value !== null && !(Symbol.iterator in value),
};

export const aNumber: Kind = {
  description: "a number",
  includes: (value) => typeof value === "number" && !Number.isNaN(value),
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

/** The core counts in 32 bits, and an input's own length is added to its offset. */
const LARGEST_OFFSET = 2_000_000_000;

export const anOffset: Kind = {
  description: `a whole number from 0 to ${LARGEST_OFFSET}`,
  includes: (value) =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LARGEST_OFFSET,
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

function expectSpan(name: string, span: Span): void {
  expect(name, span, anObject);
  expect(`${name}.from`, span.from, aWholeNumber);
  expect(`${name}.to`, span.to, aWholeNumber);
}

export function expectQuery(query: StepQuery): void {
  expect("The query", query, anObject);
  expectIfGiven("query.backwards", query.backwards, aBoolean);
  expectIfGiven("query.notable", query.notable, aBoolean);
  expectIfGiven("query.phase", query.phase, oneOf("enter", "leave"));
  expectIfGiven("query.maxCallDepth", query.maxCallDepth, aNumber);
  if (query.node !== undefined) expectSpan("query.node", query.node);
  if (query.breakpoints === undefined) return;
  expect("query.breakpoints", query.breakpoints, anArray);
  for (const [at, span] of query.breakpoints.entries())
    expectSpan(`query.breakpoints[${at}]`, span);
}
