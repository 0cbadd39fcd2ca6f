/** The messages between a Runner and its worker. */

import { firstOtherOffset } from "../../wasm/library/cells/grade.js";
import type { Output } from "../../wasm/library/cells/recent-lines.js";
import type { ErrorData } from "../../wasm/library/error.js";
import type { Options, Span, Step, StepQuery, Trace } from "../../wasm/library/types.js";

export { firstOtherOffset, type Output };

export type RunOptions = Pick<Options, "engine" | "extras" | "locale" | "limits">;

export function isInProgram(span: Span): boolean {
  return span.from < firstOtherOffset;
}

/** Why there is no result: the program's error, the user's Stop, or a fault outside the program. */
export type Interruption =
  | { kind: "error"; error: ErrorData }
  | { kind: "stopped"; outOfTime?: true; linesLost?: true }
  | { kind: "failed"; reason: string };

export type Outcome = { kind: "value"; value: string; milliseconds: number } | Interruption;

/** What to trace: a program, or an expression in the scope that the program leaves. */
export interface TraceSubject {
  /** The programs that run first, in the same scope. */
  earlier: string[];
  source: string;
  /** The expressions that are evaluated between the program and `expression`. */
  preceding?: string[];
  expression?: string;
}

export interface TraceSummary {
  kind: "trace";
  length: number;
  /** The notable steps before the last step. */
  notableBeforeLast: number;
  ending: Trace["ending"];
  error: ErrorData | undefined;
}

/** What a worker can be asked to do. */
export interface Service {
  load(wasm: BufferSource): Promise<void>;
  openSession(options: RunOptions): void;
  evaluate(source: string, offset: number, maxSeconds: number): Promise<Outcome>;
  stop(): void;
  /** After `stop`, it gives the trace as far as it has come. */
  openTrace(subject: TraceSubject, options: RunOptions): Promise<TraceSummary | Interruption>;
  stepAt(step: number): Step;
  findStep(step: number, query: StepQuery): number | undefined;
  findNotableStep(count: number): number | undefined;
  findOrigin(of: { step: number } | { line: number }): number | undefined;
  traceOutput(start: number, end: number): Output;
  closeTrace(): void;
  /** Frees all that it holds, in a worker that goes on serving others. */
  close(): void;
}

export type Method = keyof Service;

export interface Request {
  id: number;
  method: Method;
  args: unknown[];
}

export type Reply =
  | { kind: "result"; id: number; result: unknown }
  | { kind: "output"; output: Output }
  | { kind: "crash"; reason: string };

export function reasonOf(fault: unknown): string {
  return fault instanceof Error ? fault.message : String(fault);
}
