/** A teacher's or a reader's own cases: cells with `#| output:` or `#| check:` lines. */

import { readBlock, readCell } from "../library/cells/cell.js";
import { wordMistake } from "../library/cells/explained.js";
import { isMarkdownName, readFences } from "../library/cells/markdown.js";
import type { Cell, Check } from "../library/cells/types.js";
import { matchLocale } from "../locales/locale.js";
import { verifyText } from "../locales/verify-text.js";
import type { Case, Question } from "./cases.js";
import type { SourceFile } from "./javascript/protocol.js";
import { type Ending, linesOf, showPrimitive } from "./outcome.js";
import type { Subject } from "./subject.js";
import type { Remark } from "./wording.js";

const errorName = /^(Syntax|Reference|Type|Range)?Error$/;
const isBlank = (source: string) => source.split("\n").every((line) => /^\s*(#|$)/.test(line));

/** The chapter's Egg has no sessions, so what must share a scope shares a `do`. */
function sequence(parts: string[]): string {
  const closed = parts.map((part) => (/#.*$/.test(part) ? `${part}\n` : part));
  return parts.length === 1 ? (parts[0] as string) : `do(${closed.join(",\n   ")})`;
}

function askOutput(parts: string[], { expected }: Check, fails: boolean): Question {
  const tidy = (lines: string[]) =>
    linesOf(
      lines
        .map((it) => it.trimEnd())
        .join("\n")
        .trimEnd(),
    );
  const printed = tidy(linesOf(expected));
  return {
    program: sequence(parts),
    expected: { printed, ending: { kind: fails ? "failed" : "finished" } },
    seenIn(outcome) {
      const lines = tidy(outcome.printed);
      // What a setup prints is not the cell's output.
      const extra = parts.length > 1 ? Math.max(lines.length - printed.length, 0) : 0;
      return { ...outcome, printed: lines.slice(extra) };
    },
  };
}

function askValue(parts: string[], { expression = "", expected }: Check, to: Subject): Question {
  const string = /^"(.*)"$/s.exec(expected)?.[1];
  const isError = errorName.test(expected);
  if (!isError && !to.showsValues) {
    const printed = linesOf(`${string ?? expected}\n`);
    return {
      program: sequence([...parts, `print(${expression})`]),
      expected: { printed, ending: { kind: "finished" } },
      seenIn: (outcome) => ({ ...outcome, printed: outcome.printed.slice(-printed.length) }),
    };
  }
  const shown = string === undefined ? expected : showPrimitive(string);
  const error: Ending = to.isCommand
    ? { kind: "failed" }
    : { kind: "error", name: expected, message: "" };
  return {
    program: sequence([...parts, expression]),
    expected: { printed: [], ending: isError ? error : { kind: "value", shown } },
    seenIn: (outcome) => ({ ...outcome, printed: [] }),
  };
}

/** Each with the number of the file's lines before it. */
function cellsIn({ name, text }: SourceFile): [Cell, number][] {
  if (!isMarkdownName(name)) return [[readCell(text), 0]];
  return readFences(text, name).map((fence) => [readBlock(fence.text), fence.line - 1]);
}

/** Each check is a case. An exercise is tried with its solution. A problem says its place. */
export function readOwnCases(files: SourceFile[], locale?: string) {
  const text = verifyText(matchLocale(locale));
  const cases: Case[] = [];
  const problems: Remark[] = [];
  for (const file of files) {
    const sessions = new Map<string | undefined, string[]>();
    const count = cases.length + problems.length;
    for (const [cell, linesBefore] of cellsIn(file)) {
      const placeOf = (line = 1) => ({ file: file.name, line: linesBefore + line });
      for (const mistake of cell.mistakes) {
        problems.push({ words: wordMistake(mistake, locale), place: placeOf(mistake.line) });
      }
      const { session, error = false } = cell.options;
      const own = [...cell.setup, cell.solution ?? cell.source].map((part) => part.trim());
      const parts = [...(sessions.get(session) ?? []), ...own.filter((part) => !isBlank(part))];
      if (session && !error) sessions.set(session, parts);
      for (const check of cell.checks) {
        const putTo = (subject: Subject) =>
          check.expression ? askValue(parts, check, subject) : askOutput(parts, check, error);
        const program = sequence(check.expression ? [...parts, check.expression] : parts);
        cases.push({
          rule: "own",
          programs: [program],
          own: { origin: placeOf(check.line), putTo },
        });
      }
    }
    if (cases.length + problems.length === count) {
      problems.push({ words: text.noCases, place: { file: file.name, line: 1 } });
    }
  }
  return { cases, problems };
}
