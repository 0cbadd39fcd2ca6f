/** `egg.grade`: the grader, driven by a session on this thread. */

import { libraryText } from "../../locales/library-text.js";
import { anArray, aString, expect, expectIfGiven } from "../arguments.js";
import { EggError } from "../error.js";
import { readOptions, type Settings } from "../settings.js";
import type { GradeOptions, PrintedLine, Session } from "../types.js";
import { readCell } from "./cell.js";
import { type Ending, grading, unattendedSeconds } from "./grader.js";
import { maxLineLength } from "./recent-lines.js";
import type { RunResult } from "./types.js";

/** The spans of all inputs but the program start here, past the end of the longest source. */
export const firstOtherOffset = 2 ** 25;

function isCutShort({ message }: EggError, { locale, limits }: Settings): boolean {
  const { stepLimit, timeLimit } = libraryText(locale).failures;
  const { steps, time } = limits;
  if (steps !== undefined && message === stepLimit(steps)) return true;
  return time !== undefined && message === timeLimit(time);
}

export function grade(
  openSession: (settings: Settings) => Session,
  text: string,
  answer: string | undefined,
  options: GradeOptions | undefined,
): RunResult {
  expect("The cell", text, aString);
  expectIfGiven("The answer", answer, aString);
  const settings = readOptions(options);
  expectIfGiven("The earlier option", options?.earlier, anArray);
  const earlier = (options?.earlier ?? []).map((above, at) => {
    expect(`earlier[${at}]`, above, aString);
    return readCell(above);
  });
  const cell = readCell(text);
  settings.extras ||= [...earlier, cell].some((it) => it.options.extras);
  const patience = settings.limits.time === undefined ? unattendedSeconds * 1000 : Infinity;
  const session = openSession(settings);
  let otherOffset = firstOtherOffset;

  function evaluate(source: string, isProgram = false, onLine = (_: PrintedLine) => {}): Ending {
    const offset = isProgram ? 0 : otherOffset;
    if (!isProgram) otherOffset += source.length + 1;
    try {
      const job = session.start(source, { offset, onLine });
      if (!job.advance(patience)) return { kind: "stopped", outOfTime: true };
      return { kind: "value", value: job.show(maxLineLength) };
    } catch (error) {
      if (!(error instanceof EggError)) throw error;
      return { kind: "error", error: error.toJSON(), isCutShort: isCutShort(error, settings) };
    }
  }

  try {
    for (const { setup, source } of earlier) for (const it of [...setup, source]) evaluate(it);
    const grader = grading(cell, answer ?? cell.source, settings.locale, options?.bail);
    let next = grader.next();
    while (!next.done) {
      const { source, role, onOutput } = next.value;
      const ending = evaluate(source, role === "program", (line) => {
        onOutput?.({ dropped: 0, lines: [line] });
        if (role === "program" || role === "check") options?.print?.(line.text);
      });
      next = grader.next(ending);
    }
    return next.value;
  } finally {
    session.dispose();
  }
}
