/**
 * The one grader. It evaluates nothing itself: it yields each evaluation and is given the outcome,
 * so that `egg.grade` can answer at once, and a page when its worker does.
 */

import { libraryText } from "../../locales/library-text.js";
import type { Locale } from "../../locales/locale.js";
import type { ErrorData } from "../error.js";
import { type Output, RecentLines } from "./recent-lines.js";
import type { Cell, CellMistake, Check, CheckResult, RunResult } from "./types.js";

/** For an evaluation that the reader did not write here, and would not know to stop. */
export const unattendedSeconds = 5;

/** All of one grading are evaluated in one session, in order. */
export interface Evaluation {
  source: string;
  /** What a setup or a hidden check prints is not for the reader to see. */
  role: "setup" | "program" | "check" | "hidden-check";
  /** To be told what it prints. */
  onOutput?(output: Output): void;
}

export type Ending =
  /** The value is as a job shows it, cut at `maxLineLength`. */
  | { kind: "value"; value: string }
  /** `isCutShort`: by a limit on steps or time, which is no error that a check can expect. */
  | { kind: "error"; error: ErrorData; isCutShort?: boolean }
  | { kind: "stopped"; outOfTime?: true }
  | { kind: "failed"; reason: string };

export type Gradable = Pick<Cell, "setup" | "checks" | "mistakes">;

export function resultOf(ending: Ending, output: string[] = []): RunResult {
  const result: RunResult = { status: ending.kind, output };
  if (ending.kind === "value") result.value = ending.value;
  if (ending.kind === "error") result.error = ending.error;
  if (ending.kind === "failed") result.reason = ending.reason;
  return result;
}

/** Space at the end of a line, or of the text, cannot be seen in the markup or the console. */
function looksSame(a: string, b: string): boolean {
  const visible = (text: string) => {
    const lines = text.split("\n").map((line) => line.trimEnd());
    return lines.join("\n").trimEnd();
  };
  return visible(a) === visible(b);
}

/** Why an evaluation has no value, or undefined if it was ended from outside. */
function excuseOf(ending: Ending, locale: Locale): string | undefined {
  if (ending.kind === "error") return `${ending.error.name}: ${ending.error.message}`;
  const isOutOfTime = ending.kind === "stopped" && ending.outOfTime;
  return isOutOfTime ? libraryText(locale).cells.unfinished(unattendedSeconds) : undefined;
}

function judge(check: Check, ending: Ending, locale: Locale): CheckResult | undefined {
  const { expression, expected, hidden } = check;
  const hasValue = ending.kind === "value";
  const actual = hasValue ? ending.value : excuseOf(ending, locale);
  if (actual === undefined) return undefined;
  const passed = hasValue
    ? looksSame(actual, expected)
    : ending.kind === "error" && !ending.isCutShort && ending.error.name === expected;
  if (hidden) return { expected: "", actual: "", hidden, passed };
  return {
    ...(expression !== undefined && { expression }),
    expected,
    actual,
    ...(!hasValue && { noValue: true }),
    passed,
  };
}

/** A check may be lost with such a line, so the exercise cannot be passed. */
const spoilsExercise = ({ code }: CellMistake) => code === "badCheck" || code === "repeatedPart";

/** Runs the cell's setup, the answer, and then the checks in the scope that those leave. */
export function* grading(
  { setup, checks, mistakes }: Gradable,
  answer: string,
  locale: Locale,
  bail = false,
): Generator<Evaluation, RunResult, Ending> {
  for (const source of setup) {
    const ending = yield { source, role: "setup" };
    if (ending.kind === "value") continue;
    const excuse = excuseOf(ending, locale);
    if (excuse === undefined) return resultOf(ending);
    return resultOf({ kind: "failed", reason: libraryText(locale).cells.setupFailed(excuse) });
  }

  const printed = new RecentLines();
  const onOutput = (output: Output) => printed.addOutput(output);
  const ending = yield { source: answer, role: "program", onOutput };
  const { lines, dropped } = printed.take();
  const output = lines.map((line) => line.text);
  const result = resultOf(ending, output);
  if (checks.length === 0 || (ending.kind !== "value" && ending.kind !== "error")) return result;

  const results: CheckResult[] = [];
  for (const check of checks) {
    if (bail && (ending.kind === "error" || results.at(-1)?.passed === false)) break;
    const actual: Ending =
      check.expression === undefined
        ? { kind: "value", value: (dropped > 0 ? "…\n" : "") + output.join("\n") }
        : yield { source: check.expression, role: check.hidden ? "hidden-check" : "check" };
    const judged = judge(check, actual, locale);
    if (!judged) return resultOf(actual, output);
    results.push(judged);
  }
  const isSound = ending.kind === "value" && !mistakes.some(spoilsExercise);
  return { ...result, passed: isSound && results.every((it) => it.passed), checks: results };
}

/** What a reader was asked to predict, and whether they did. An error is predicted by its name. */
export function judgePrediction(
  subject: "output" | "value",
  prediction: string,
  { output, value, error }: RunResult,
): { actual: string; passed: boolean } {
  const actual = subject === "output" ? output.join("\n") : (value ?? error?.name ?? "");
  return { actual, passed: looksSame(actual.trim(), prediction.trim()) };
}
