/** `egg test`: whether each cell of a lesson does what its author means it to. */

import type { Egg, GradeOptions, RunResult } from "../index.js";
import { wordMistake } from "../library/cells/explained.js";
import { valueLineOf } from "../library/cells/header.js";
import { causesOf, type LessonCell, lineIn, readLesson, Sessions } from "./lesson.js";
import { paint, printable } from "./report.js";
import type { Request } from "./request.js";
import type { SourceFile } from "./source.js";
import { stdout } from "./streams.js";

interface Failure {
  line: number;
  message: string;
}

/** `firstLine` is the line of the cell on which the program that was run starts. */
function failuresOf(
  result: RunResult,
  own: LessonCell,
  firstLine: number,
  opening = "",
): Failure[] {
  return causesOf(result, own.cell).map(({ message, programLine = 1, check }) => {
    const line = check === undefined ? firstLine + programLine - 1 : own.cell.checks[check]?.line;
    return { line: lineIn(own, line), message: opening + message };
  });
}

function isRun({ cell, unread }: LessonCell): boolean {
  if (unread !== undefined) return false;
  const isFigure = cell.options.panes?.every((pane) => pane === "tree");
  const isBlankOnPurpose = cell.lines.length > 0 && !cell.source.trim();
  return cell.isExercise || !(isFigure || isBlankOnPurpose);
}

function testRuns(egg: Egg, own: LessonCell, options: GradeOptions): Failure[] {
  const { header, source, sourceLine, solution, checks, lines, options: given } = own.cell;
  const atStart = (message: string) => [{ line: lineIn(own, sourceLine), message }];
  const start = egg.grade(header, source, options);
  // Where the reader has something to mend, it is no fault of the program to fail.
  const isTask = !given.readonly && (checks.length > 0 || solution !== undefined);
  const failures: Failure[] = [];
  if (start.status === "failed") {
    return failuresOf(start, own, lines.find(({ name }) => name === "setup")?.line ?? 1);
  }
  if (given.error && start.status === "value") {
    failures.push(...atStart("the cell has error: true, but its program does not fail"));
  } else if (isTask && start.passed) {
    failures.push(
      ...atStart("the starting program passes already; an example needs readonly: true"),
    );
  } else if (!isTask && !given.error) {
    failures.push(...failuresOf(start, own, sourceLine));
  }

  const written = lines.find(({ name }) => name === "solution");
  if (written) {
    const result = egg.grade(header, solution, options);
    failures.push(...failuresOf(result, own, valueLineOf(written, header), "the solution fails: "));
  }
  return failures;
}

function testCell(egg: Egg, own: LessonCell, options: GradeOptions): Failure[] {
  const failures = own.cell.mistakes.map((mistake) => ({
    line: lineIn(own, mistake.line),
    message: wordMistake(mistake, options.locale),
  }));
  if (own.unread) failures.push({ line: own.line, message: own.unread });
  return isRun(own) ? [...failures, ...testRuns(egg, own, options)] : failures;
}

/** With `--json`, each cell's result goes to `found` instead of standard output. */
export async function testLesson(egg: Egg, file: SourceFile, request: Request, found: object[]) {
  const { options, json } = request;
  const cells = await readLesson(file, options.locale);
  const name = printable(file.name);
  const sessions = new Sessions();
  let passes = 0;
  for (const own of cells) {
    const { cell, line } = own;
    const failures = testCell(egg, own, { ...options, earlier: sessions.above(cell) });
    // The cells below count on an exercise having been solved.
    sessions.add(cell, cell.solution ?? cell.source);
    const passed = failures.length === 0;
    if (passed) passes++;
    if (json) found.push({ file: file.name, line, ran: isRun(own), passed, failures });
    for (const failure of json ? [] : failures) {
      const place = paint("bold", `${name}:${failure.line}:`, stdout);
      stdout.write(`${place} ${printable(failure.message)}\n`);
    }
    stdout.flush();
  }
  const count = cells.length === 0 ? "no cells" : `${passes} of ${cells.length} cells pass`;
  if (!json) stdout.write(`${name}: ${count}\n`);
  return passes === cells.length;
}
