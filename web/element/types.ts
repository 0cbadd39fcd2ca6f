/** The public interface of `<egg-playground>`. */

import type { CheckResult, RunResult } from "../../wasm/library/cells/types.js";

export type { CheckResult, RunResult };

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
