import type { ElementText } from "../../locales/en/page/element.js";
import type { Interruption, Outcome } from "../../runner/protocol.js";
import { RecentLines } from "../../runner/recent-lines.js";
import { unattendedSeconds } from "../../runner/runner.js";
import { evaluateProgram, type Run } from "../../workbench/options.js";
import type { CheckResult, RunResult } from "../types.js";
import type { Check, Exercise } from "./exercise.js";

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

/** Why a check's expression has no value, or undefined if the run was cut short from outside. */
function excuseOf(outcome: Interruption, text: ElementText): string | undefined {
  if (outcome.kind === "error") return `${outcome.error.name}: ${outcome.error.message}`;
  const isOutOfTime = outcome.kind === "stopped" && outcome.outOfTime;
  return isOutOfTime ? text.unfinished(unattendedSeconds) : undefined;
}

function compare(check: Check, actual: string): CheckResult {
  return { ...check, actual, passed: visible(actual) === visible(check.expected) };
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
    if (check.expression === undefined) {
      results.push(compare(check, (dropped > 0 ? "…\n" : "") + output.join("\n")));
      continue;
    }
    const answer = await run.runner.evaluate(check.expression, { maxSeconds: unattendedSeconds });
    if (answer.kind === "value") {
      results.push(compare(check, answer.value));
      continue;
    }
    const actual = excuseOf(answer, text);
    if (actual === undefined) return { outcome: answer, result: resultOf(answer, output) };
    results.push({ ...check, actual, noValue: true, passed: false });
  }
  const passed =
    outcome.kind === "value" && mistakes.length === 0 && results.every((check) => check.passed);
  return { outcome, result: { ...result, passed, checks: results } };
}
