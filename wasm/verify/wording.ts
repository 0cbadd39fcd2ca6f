/** The report in words, for the page and the command line alike. */

import type { VerifyText } from "../locales/en/verify.js";
import type { Verdict } from "./examiner.js";
import type { Loading, Mishap } from "./javascript/protocol.js";
import { type Ending, type Outcome, type Place, showTree, type Thrown } from "./outcome.js";
import type { Section } from "./sections.js";
import type { SectionResult } from "./verify.js";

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
      return {
        words,
        code: showThrown(ending),
        place: ending.place,
      };
    case "failed":
      return { words, code: ending.message };
    default:
      return { words };
  }
}

/** `withOutput` has it say so if nothing was printed. */
export function wordOutcome(outcome: Outcome, text: VerifyText, withOutput = false): Remark[] {
  const { printed, ending } = outcome;
  const lines = printed.slice(0, MAX_SHOWN_LINES).map((line) => line.slice(0, 200) || '""');
  if (printed.length > lines.length) lines.push("…");
  const remarks = [wordEnding(ending, text)];
  if (lines.length > 0) return [{ words: text.prints, code: lines.join("\n") }, ...remarks];
  return withOutput ? [{ words: text.printsNothing }, ...remarks] : remarks;
}

export function wordOutcomes(
  { expected, actual }: Pick<Verdict, "expected" | "actual">,
  text: VerifyText,
) {
  const isAboutOutput = expected.printed.length + actual.printed.length > 0;
  const yours = wordOutcome(actual, text, isAboutOutput);
  const [due, found] = [expected.ending, actual.ending];
  // Without this, the two would seem to agree.
  if (due.kind === "error" && found.kind === "error" && due.name === found.name && found.isSlip) {
    yours.push({ words: text.slips });
  }
  return { expected: wordOutcome(expected, text, isAboutOutput), actual: yours };
}

/** What there is to say of a section, after its findings. `nameOf` names another section. */
export function wordSection(
  { state, waiting, heldBy, refusesEarly }: SectionResult,
  text: VerifyText,
  nameOf = (section: Section) => text.sections[section],
): string[] {
  const holders = [...new Set(heldBy.map(({ section }) => nameOf(section)))];
  return [
    state === "waiting" && text.waitingFor(waiting, holders),
    state === "failed" && waiting > 0 && text.waitingHere(waiting),
    refusesEarly && text.refusesEarly,
  ].filter((sentence) => typeof sentence === "string");
}

function wordMishap(mishap: Mishap, isFatal: boolean, text: VerifyText): Remark {
  if (!("place" in mishap)) return { words: text[mishap.kind] };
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

/** What there is to say of the files before their sections. If they did not load, the last says why. */
export function wordNotes({ ways, mishaps, lessons }: Loading, text: VerifyText): Remark[] {
  const remarks = mishaps.map((mishap, at) =>
    wordMishap(mishap, ways.length === 0 && at === mishaps.length - 1, text),
  );
  remarks.push(...lessons.map(({ kind, code }) => ({ words: text.lessons[kind], code })));
  if (ways.join() === "parse") remarks.push({ words: text.onlyParser });
  const hasParser = ways.includes("parse") || lessons.some(({ kind }) => kind === "otherTrees");
  if (ways.length > 0 && !hasParser) remarks.push({ words: text.noParser });
  return remarks;
}
