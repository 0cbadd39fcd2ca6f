/** The public interface of `<egg-playground>`. */

import type { ErrorData } from "../../wasm/library/error.js";

export interface CheckResult {
  /** Left out for the check of the output. */
  expression?: string;
  expected: string;
  actual: string;
  /** The expression failed or ran out of time, and `actual` says which. */
  noValue?: true;
  passed: boolean;
}

export interface RunResult {
  /** "error" is the program's own; "failed" is a fault outside it, such as a lost download. */
  status: "value" | "error" | "stopped" | "failed";
  /** The printed lines, as many of the last as the console keeps. */
  output: string[];
  /** With "value": the result, as it is shown inside an array. */
  value?: string;
  error?: ErrorData;
  /** With "failed": what went wrong. */
  reason?: string;
  /** In an exercise: whether the program ended well and met every check. */
  passed?: boolean;
  checks?: CheckResult[];
}

export interface EggPlaygroundElement extends HTMLElement {
  /** The text as it stands. Setting it is an edit, which Undo takes back. */
  value: string;
  /** The author's text, which Reset brings back. */
  readonly defaultValue: string;
  /** Whether it has checks, hints or a solution. */
  readonly isExercise: boolean;
  /** Whether the reader has ever passed its checks. The attribute `solved` says the same. */
  readonly solved: boolean;
  /** Loads what the cell needs and runs it. Never rejects. */
  run(): Promise<RunResult>;
  stop(): void;
}

export interface EggPlaygroundEvents {
  "egg-ready": CustomEvent<null>;
  "egg-change": CustomEvent<{ value: string }>;
  "egg-run": CustomEvent<RunResult>;
}

/** What embed.html posts to its parent. */
export type FrameMessage =
  | { type: "egg-height"; version: 1; height: number }
  | { type: "egg-run"; version: 1; result: RunResult };

declare global {
  interface HTMLElementTagNameMap {
    "egg-playground": EggPlaygroundElement;
  }
  interface GlobalEventHandlersEventMap extends EggPlaygroundEvents {}
}
