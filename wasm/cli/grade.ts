/** `egg grade`: a lesson's checks, run again on each answer that was handed in. */

import type { Cell, Egg, GradeOptions } from "../index.js";
import { type AnswerProgram, readAnswers } from "../library/cells/answers.js";
import { wordMistake } from "../library/cells/explained.js";
import { dedent } from "../library/cells/header.js";
import { identify, matchAnswers } from "../library/cells/identity.js";
import { causesOf, type LessonCell, lineIn, readLesson, Sessions } from "./lesson.js";
import { printable } from "./report.js";
import { type Request, UsageError } from "./request.js";
import { fileProblem, readSource } from "./source.js";
import { stderr, stdout } from "./streams.js";

/** Steps, unlike time, give an answer the same mark on every machine. */
const DEFAULT_STEPS = 100_000_000;
const FLOOD = { lines: 100_000, units: 16 * 1024 * 1024 };

interface Mark {
  status: "passed" | "failed" | "unanswered" | "unreadable";
  reason?: string;
}

type Attempt = AnswerProgram & { solved?: AnswerProgram };

class Flood extends Error {}

const isMarked = ({ cell }: LessonCell) => cell.checks.length > 0;

function markAnew(egg: Egg, cell: Cell, source: string, options: GradeOptions): Mark {
  let [lines, units] = [0, 0];
  function print(line: string): void {
    units += line.length;
    if (++lines > FLOOD.lines || units > FLOOD.units) throw new Flood();
  }
  try {
    const result = egg.grade(cell.header, source, { ...options, print, bail: true });
    if (result.passed) return { status: "passed" };
    return { status: "failed", reason: causesOf(result, cell)[0]?.message ?? "a check is broken" };
  } catch (error) {
    if (error instanceof Flood) return { status: "failed", reason: "it prints too much" };
    throw error;
  }
}

class Marker {
  /** Many answers are alike, and the endless ones most of all. */
  private readonly known = new Map<string, Mark>();
  private readonly identities;

  constructor(
    private readonly egg: Egg,
    private readonly cells: LessonCell[],
    private readonly options: GradeOptions,
  ) {
    // A page knows a cell by its program as it shows it, and a `.egg` file has space around that.
    const shown = (cell: Cell) =>
      cell.options.verbatim ? cell : { ...cell, source: dedent(cell.source) };
    this.identities = identify(cells.map(({ cell }) => shown(cell)));
  }

  /** What a file has for each cell. */
  async read(path: string): Promise<(Attempt | undefined)[]> {
    const { name, text, cell } = await readSource(path, this.options.locale);
    const isProgram = /\.egg$/i.test(name) || !(/\.json$/i.test(name) || /^\s*\{/.test(text));
    try {
      if (isProgram) return this.asOnlyAnswer({ source: text, extras: !!cell.options.extras });
      const { answers } = readAnswers(text, this.options.locale);
      const matches = matchAnswers(this.identities, answers);
      const strays = answers.length - matches.filter(Boolean).length;
      const news = `no cell of this lesson fits ${strays} of its ${answers.length} answers`;
      if (strays > 0) stderr.write(`${printable(name)}: ${news}\n`);
      return matches;
    } catch (error) {
      throw fileProblem(name, error);
    }
  }

  /** A mark for each exercise. As on the page, one that was solved stays solved. */
  markAll(attempts: (Attempt | undefined)[]): Mark[] {
    const sessions = new Sessions();
    return this.cells.flatMap((own, index): Mark | [] => {
      const { cell } = own;
      let program: AnswerProgram | undefined = attempts[index];
      let mark: Mark = { status: "unanswered" };
      if (program && isMarked(own)) {
        const solved = attempts[index]?.solved;
        const earlier = sessions.above(cell);
        mark = this.mark(cell, program, earlier);
        if (mark.status !== "passed" && solved) {
          const before = this.mark(cell, solved, earlier);
          if (before.status === "passed") [mark, program] = [before, solved];
        }
      }
      sessions.add(cell, program?.source ?? cell.source, program?.extras);
      return isMarked(own) ? mark : [];
    });
  }

  private mark(cell: Cell, { source, extras }: AnswerProgram, earlier: string[]): Mark {
    const key = JSON.stringify([cell.header, source, extras, earlier]);
    const options = { ...this.options, extras: this.options.extras || extras, earlier };
    const mark = this.known.get(key) ?? markAnew(this.egg, cell, source, options);
    this.known.set(key, mark);
    return mark;
  }

  private asOnlyAnswer(program: Attempt): (Attempt | undefined)[] {
    const count = this.cells.filter(isMarked).length;
    if (count > 1)
      throw new Error(`it holds no saved answers, and the lesson has ${count} exercises`);
    return this.cells.map((own) => (isMarked(own) ? program : undefined));
  }
}

/** A fault of the lesson's would otherwise look like one of every answer. */
function warnOfLesson(marker: Marker, cells: LessonCell[], lesson: string, locale?: string): void {
  const warn = (line: number, message: string) =>
    stderr.write(`${printable(`${lesson}:${line}: ${message}`)}\n`);
  for (const own of cells) {
    for (const it of own.cell.mistakes) warn(lineIn(own, it.line), wordMistake(it, locale));
    if (own.unread !== undefined) warn(own.line, own.unread || "its src is not a file beside it");
  }
  const solutions = cells.map(({ cell: { solution } }) =>
    solution === undefined ? undefined : { source: solution, extras: false },
  );
  const marks = marker.markAll(solutions);
  cells.filter(isMarked).forEach(({ line }, at) => {
    if (marks[at]?.reason) warn(line, `the solution itself fails: ${marks[at].reason}`);
  });
}

function csvField(text: string): string {
  // A spreadsheet takes these for the start of a formula.
  const inert = printable(text).replace(/^(?=\s*[=+\-@＝＋－＠]|\t)/, "'");
  return /[",;\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const writeRow = (fields: string[]) => stdout.write(`${fields.map(csvField).join(",")}\n`);

export async function gradeAnswers(egg: Egg, request: Request): Promise<void> {
  const { files, json, options } = request;
  const [path = "", ...answerFiles] = files;
  const lesson = await readSource(path, options.locale);
  const cells = await readLesson(lesson, options.locale);
  const exercises = cells.filter(isMarked).map(({ cell, line }, _, all) => {
    const { id } = cell.options;
    const isOwn = id && all.filter((other) => other.cell.options.id === id).length === 1;
    return { exercise: isOwn ? id : `line ${line}`, line };
  });
  if (exercises.length === 0) {
    throw new UsageError(`${printable(lesson.name)}: it has no cell with a check or an output`);
  }
  const limits = { steps: DEFAULT_STEPS, ...options.limits };
  const marker = new Marker(egg, cells, { ...options, limits });
  warnOfLesson(marker, cells, lesson.name, options.locale);

  const rows: object[] = [];
  if (!json) writeRow(["file", ...exercises.map(({ exercise }) => exercise)]);
  for (const file of answerFiles) {
    let marks: Mark[];
    try {
      marks = marker.markAll(await marker.read(file));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      stderr.write(`${error.message}\n`);
      marks = exercises.map(() => ({ status: "unreadable", reason: error.message }));
    }
    const marked = marks.map((mark, at) => ({ ...exercises[at], ...mark }));
    if (json) rows.push({ file, exercises: marked });
    else writeRow([file, ...marks.map(({ status }) => status)]);
    stdout.flush();
  }
  if (json) stdout.writeJson(rows);
}
