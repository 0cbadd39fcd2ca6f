/** The cells of a Markdown or `.egg` file, as a page would have them. */

import "../locales/every-library-text.js";
import { dirname, join } from "node:path";
import type { Cell, RunResult } from "../index.js";
import { readBlock, readCell } from "../library/cells/cell.js";
import { firstOtherOffset } from "../library/cells/grade.js";
import { isMarkdownName, readFences } from "../library/cells/markdown.js";
import { UsageError } from "./request.js";
import { readSource, type SourceFile } from "./source.js";

export interface LessonCell {
  cell: Cell;
  /** The line of the file on which the cell's text starts. */
  line: number;
  /** Why its `src` was not read: a problem, or "" for an address that only the site can resolve. */
  unread?: string;
}

async function withSrc(own: LessonCell, lesson: string, locale?: string): Promise<LessonCell> {
  const { src } = own.cell.options;
  if (src === undefined) return own;
  if (/^(\/|[a-z][a-z\d+.-]*:)/i.test(src)) return { ...own, unread: "" };
  try {
    const path = join(dirname(lesson), decodeURIComponent(src.replace(/[?#].*/s, "")));
    const { header, source } = (await readSource(path, locale)).cell;
    const both = [header, own.cell.header].map((it) => it.trim() && `${it.trim()}\n`).join("");
    return { ...own, cell: { ...readCell(both), source } };
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof URIError)) throw error;
    return { ...own, unread: error.message };
  }
}

export async function readLesson(file: SourceFile, locale?: string): Promise<LessonCell[]> {
  const isMarkdown = file.isStandardInput ? /```|~~~/.test(file.text) : isMarkdownName(file.name);
  if (!isMarkdown) return [{ cell: file.cell, line: 1 }];
  const cells: LessonCell[] = [];
  for (const { text, line } of readFences(file.text, file.name)) {
    cells.push(await withSrc({ cell: readBlock(text), line }, file.name, locale));
  }
  return cells;
}

/** The line of the file for one of the cell's. Those of a cell with `src` are in another file. */
export function lineIn({ cell, line }: LessonCell, lineOfCell = 1): number {
  return cell.options.src === undefined ? line + lineOfCell - 1 : line;
}

/** What each session's cells have been so far, for the cells below them to run first. */
export class Sessions {
  private readonly texts = new Map<string, string[]>();

  above({ options: { session } }: Cell): string[] {
    return (session && this.texts.get(session)) || [];
  }

  add(cell: Cell, program: string, extras = false): void {
    const { session } = cell.options;
    // The blank line keeps a program's own comments from being options.
    const text = `${cell.header}${extras ? "#| extras\n" : ""}\n${program}`;
    if (session) this.texts.set(session, [...this.above(cell), text]);
  }
}

export interface Cause {
  message: string;
  /** The line of the program, if it is the program that failed there. */
  programLine?: number;
  /** The place of the check in the cell's `checks`, if it is one that failed. */
  check?: number;
}

const LONGEST_SHOWN = 200;

function shown(text: string): string {
  const short = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return short.replaceAll("\n", "↵") || "nothing";
}

/** Why a result is no success: the program's own end, or else each check that failed. */
export function causesOf({ status, error, reason, checks = [] }: RunResult, cell: Cell): Cause[] {
  if (status === "stopped") return [{ message: "it was stopped at its time limit" }];
  if (reason !== undefined) return [{ message: reason }];
  if (error) {
    const place = [error, ...error.calls].find(({ from }) => from < firstOtherOffset);
    return [{ message: `${error.name}: ${error.message}`, programLine: place?.line }];
  }
  return checks.flatMap(({ passed, hidden, actual }, check) => {
    const { expression = "the output", expected = "" } = cell.checks[check] ?? {};
    const found = hidden ? "" : `, not ${shown(actual)}`;
    const message = `${shown(expression)} should be ${shown(expected)}${found}`;
    return passed ? [] : { message, check };
  });
}
