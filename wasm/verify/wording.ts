/** The report in words, for the page and the command line alike. */

import type { VerifyText } from "../locales/en/verify.js";
import type { Verdict } from "./examiner.js";
import type { Mishap } from "./javascript/protocol.js";
import { type Ending, type Outcome, type Place, showTree, type Thrown } from "./outcome.js";
import type { Way } from "./subject.js";

/** Our words, then perhaps the reader's own text. */
export interface Remark {
  words: string;
  code?: string;
  place?: Place;
}

const MAX_SHOWN_LINES = 12;
const marks: Record<string, string> = { "\t": "⇥", "\r": "␍", "\u00a0": "⍽", " ": "␣" };

/** The white space that a case is about must be seen. */
export function showProgram(program: string, text: VerifyText): string {
  const shown = program.replace(/[\t\r\u00a0]|^ | $/g, (space) => marks[space] as string);
  return shown.replace(/^\n|\n$/g, "↵\n").trimEnd() || text.emptyProgram;
}

export function wordPlace({ line, file }: Place, text: VerifyText): string {
  return text.place(line, file);
}

function showThrown({ name, message }: Thrown): string {
  return [name, message].filter(Boolean).join(": ");
}

function wordEnding(ending: Ending, text: VerifyText): Remark {
  const words = text.endings[ending.kind];
  switch (ending.kind) {
    case "tree":
      return { words, code: showTree(ending.tree) };
    case "value":
      return { words, code: ending.shown };
    case "error":
      return { words, code: showThrown(ending), place: ending.place };
    case "failed":
      return { words, code: ending.message };
    default:
      return { words };
  }
}

export function wordOutcomes({ expected, actual }: Verdict, text: VerifyText) {
  const isAboutOutput = expected.printed.length + actual.printed.length > 0;
  function word({ printed, ending }: Outcome): Remark[] {
    const lines = printed.slice(0, MAX_SHOWN_LINES).map((line) => line.slice(0, 200) || '""');
    if (printed.length > lines.length) lines.push("…");
    const output =
      lines.length > 0
        ? { words: text.prints, code: lines.join("\n") }
        : { words: text.printsNothing };
    return [...(isAboutOutput ? [output] : []), wordEnding(ending, text)];
  }
  return { expected: word(expected), actual: word(actual) };
}

function wordMishap(mishap: Mishap, isFatal: boolean, text: VerifyText): Remark {
  if (mishap.kind === "noInterpreter") return { words: text.noInterpreter };
  const { place } = mishap;
  const at = wordPlace(place, text);
  if (mishap.kind === "syntax") return { words: text.syntax(at), code: mishap.message, place };
  if (mishap.kind !== "threw")
    return { words: (isFatal ? text.hung : text.exampleHung)(at), place };
  const code = showThrown(mishap.error);
  if (!isFatal) return { words: text.exampleThrew(at), code, place };
  const origin = mishap.error.place ?? place;
  return { words: text.threw(wordPlace(origin, text)), code, place: origin };
}

/** What there is to say of a file before its sections. If it did not load, the last says why. */
export function wordLoading(ways: Way[], mishaps: Mishap[], text: VerifyText): Remark[] {
  const remarks = mishaps.map((mishap, at) =>
    wordMishap(mishap, ways.length === 0 && at === mishaps.length - 1, text),
  );
  if (ways.join() === "parse") remarks.push({ words: text.onlyParser });
  if (ways.join() === "run") remarks.push({ words: text.noParser });
  return remarks;
}
