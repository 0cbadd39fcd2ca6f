/** What the stepper's controls move along: a run, or a parse. */

import type { ErrorData } from "../../../wasm/library/error.js";
import type { ParseStep, Span, Step, Trace } from "../../../wasm/library/types.js";

export type StepMode = "evaluate" | "parse";

export type Move =
  | "first"
  | "previousBreakpoint"
  | "back"
  | "forward"
  | "over"
  | "out"
  | "toCursor"
  | "nextBreakpoint"
  | "last";

export function goesBack(move: Move): boolean {
  return move === "first" || move === "previousBreakpoint" || move === "back";
}

export interface Position<Kind = Step | ParseStep> {
  index: number;
  step: Kind;
}

export interface Surroundings {
  /** Leave out the steps that teach nothing. */
  notable: boolean;
  breakpoints: Span[];
  cursor: number;
  /** The innermost evaluated node at the cursor. */
  cursorNode: Span | undefined;
}

/** The steps that Forward and Back stop at are numbered from 0, without gaps. */
export interface Stops<Kind> {
  count: number;
  numberOf(position: Position<Kind>): number;
  indexOf(stop: number): Promise<number>;
}

export interface Course<Kind = Step | ParseStep> {
  readonly mode: StepMode;
  readonly length: number;
  readonly ending: Trace["ending"];
  readonly error: ErrorData | undefined;
  at(index: number): Promise<Kind>;
  stops(notable: boolean): Stops<Kind>;
  /** The stop that a move leads to. Only "toCursor" can lead nowhere: others stop at an end. */
  destination(move: Move, from: Position<Kind>, around: Surroundings): Promise<number | undefined>;
  dispose(): void;
}

export function everyStep(length: number): Stops<unknown> {
  return { count: length, numberOf: ({ index }) => index, indexOf: async (stop) => stop };
}

export function isParseStep(step: Step | ParseStep): step is ParseStep {
  return "offset" in step;
}
