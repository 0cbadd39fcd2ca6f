import type { ElementText } from "../../locales/element.js";
import type { Outcome } from "../../runner/protocol.js";
import { RecentLines } from "../../runner/recent-lines.js";
import { unattendedSeconds } from "../../runner/runner.js";
import { evaluateProgram, type Run } from "../../workbench/options.js";
import type { CheckResult, RunResult } from "../types.js";
import type { Exercise } from "./exercise.js";

export function resultOf(outcome: Outcome, output: string[] = []): RunResult {
  const result: RunResult = { status: outcome.kind, output };
  if (outcome.kind === "value") result.value = outcome.value;
  if (outcome.kind === "error") result.error = outcome.error;
  if (outcome.kind === "failed") result.reason = outcome.reason;
  return result;
}

/** Space at the end of a line, or of the text, cannot be seen in the markup or the console. */
function visible(text: string): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  return lines.join("\n").trimEnd();
}

/** What a check's expression gave, or undefined if the run was cut short from outside. */
function answerOf(outcome: Outcome, text: ElementText): string | undefined {
  if (outcome.kind === "value") return outcome.value;
  if (outcome.kind === "error") return `${outcome.error.name}: ${outcome.error.message}`;
  const isOutOfTime = outcome.kind === "stopped" && outcome.outOfTime;
  return isOutOfTime ? text.unfinished(unattendedSeconds) : undefined;
}

/** Runs the program, and then the exercise's checks in the scope that it leaves. */
export async function checkedRun(
  run: Run,
  { checks, mistakes }: Exercise,
  text: ElementText,
): Promise<{ outcome: Outcome; result: RunResult }> {
  const printed = new RecentLines();
  const outcome = await evaluateProgram({
    ...run,
    onOutput(output) {
      printed.addOutput(output);
      run.onOutput(output);
    },
  });
  const { lines, dropped } = printed.take();
  const output = lines.map((line) => line.text);
  const result = resultOf(outcome, output);
  const hasEnded = outcome.kind === "value" || outcome.kind === "error";
  if (checks.length === 0 || !hasEnded) return { outcome, result };

  const results: CheckResult[] = [];
  for (const check of checks) {
    let actual: string | undefined = (dropped > 0 ? "…\n" : "") + output.join("\n");
    if (check.expression !== undefined) {
      const answer = await run.runner.evaluate(check.expression, { maxSeconds: unattendedSeconds });
      actual = answerOf(answer, text);
      if (actual === undefined) return { outcome: answer, result: resultOf(answer, output) };
    }
    results.push({ ...check, actual, passed: visible(actual) === visible(check.expected) });
  }
  const passed =
    outcome.kind === "value" && mistakes.length === 0 && results.every((check) => check.passed);
  return { outcome, result: { ...result, passed, checks: results } };
}
