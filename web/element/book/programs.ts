/** What a block of Eloquent JavaScript holds. Most of its Egg is in strings, inside JavaScript. */

import { blankOut, nestingOf } from "../../../wasm/library/scanner.js";

export interface BookProgram {
  source: string;
  /** The book parses it, and does not run it. */
  isParsed: boolean;
}

/** The sections of the checker that the chapter's coding exercises belong to. */
export type Exercise = "arrays" | "comments" | "set";

const literal = /`(?:\\[\s\S]|[^\\`])*`|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'/g;

/** Comments and other strings are matched too, so that a call inside one is passed over. */
const calls = new RegExp(
  `(?<![\\w$.])(run|parse|analizar)\\(((?:\\s*(?:${literal.source})\\s*[,+]?)+)\\s*\\)|//.*|/\\*[^]*?\\*/|${literal.source}`,
  "g",
);

const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\n": "" };

function stringOf(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([\s\S]))/g, (_, long, short, byte, other) =>
      other === undefined
        ? String.fromCodePoint(Math.min(parseInt(long ?? short ?? byte, 16) || 0, 0x10ffff))
        : (escapes[other] ?? other),
    );
}

/** The second edition, which some translations follow, gives each line as an argument. */
export function programsIn(javascript: string): BookProgram[] {
  return [...javascript.matchAll(calls)].flatMap(([, callee, given]) => {
    // What a template with a placeholder holds is known only when it runs.
    if (!given || /^\s*`[\s\S]*[^\\]\$\{/.test(given)) return [];
    const pieces = given.matchAll(new RegExp(`(${literal.source})\\s*(,?)`, "g"));
    const lines = [...pieces].map(([, piece = "", comma]) => stringOf(piece) + (comma && "\n"));
    return { source: lines.join(""), isParsed: callee !== "run" };
  });
}

/** Whether a plain block is one application of a word of Egg's, and not a grammar or some output. */
export function isEggProgram(text: string): boolean {
  const code = blankOut(text, "comment")
    .replace(/"[^"]*"/g, "s")
    .trim();
  const lacksComma = /[^\s(,]\s+[^\s(),]|\)[^\s(),]/.test(code);
  if (lacksComma || !/^(do|define|if|while|fun|print)\(.*\)$/s.test(code)) return false;
  const { open, hasStray, inside } = nestingOf(code.slice(0, -1));
  return open.length === 1 && !hasStray && inside === "code";
}

const assigns = (word: string) => new RegExp(`(\\.${word}|\\[["']${word}["']\\])\\s*=[^=]`);

/** Headings and their ids are translated, so an exercise is known by its code. */
export function exerciseIn(javascript: string): Exercise | undefined {
  const programs = programsIn(javascript);
  if (programs.length === 0) return undefined;
  if (assigns("array").test(javascript)) return "arrays";
  if (assigns("set").test(javascript)) return "set";
  const parsesComment = programs.some(
    ({ source, isParsed }) => isParsed && blankOut(source, "comment") !== source,
  );
  return parsesComment && /\bfunction\b|=>/.test(javascript) ? "comments" : undefined;
}
