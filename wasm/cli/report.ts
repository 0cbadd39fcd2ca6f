/** Mistakes as a terminal shows them: the place, the line, a caret and the hint. */

import { type Call, type Diagnostic, EggError } from "../index.js";
import type { Source } from "./source.js";
import { stderr } from "./streams.js";

/** Of a long line, this much is shown on either side of the place. */
const CONTEXT = 60;
const SHOWN_CALLS = 8;
const styles = {
  error: "1;31",
  warning: "1;33",
  info: "1;36",
  success: "1;32",
  bold: "1",
  faint: "2",
};

export function paint(style: keyof typeof styles, text: string, stream = stderr): string {
  return stream.hasColour ? `\x1b[${styles[style]}m${text}\x1b[0m` : text;
}

/** A control character in a program must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** As many blanks as a terminal gives the text columns. */
function blanks(text: string): string {
  return text
    .replace(/[\p{Mn}\p{Cf}]/gu, "")
    .replace(
      /[\p{Emoji_Presentation}\p{Ideographic}\u3040-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu,
      "  ",
    )
    .replace(/[^\t]/gu, " ");
}

export function locate({ name, text, offset }: Source, from: number) {
  const lines = text.slice(0, from - offset).split("\n");
  const before = lines.at(-1) ?? "";
  const after = text.slice(from - offset, from - offset + CONTEXT + 1).replace(/\n.*/s, "");
  return {
    before,
    after,
    line: lines.length,
    column: before.length + 1,
    place: `${printable(name)}:${lines.length}:${before.length + 1}`,
  };
}

function describe(source: Source, kind: string, diagnostic: Diagnostic): string {
  const { severity, message, hint, from, to, needsExtras } = diagnostic;
  const { before, after, line, place } = locate(source, from);
  const left = printable(before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before);
  const right = printable(after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after);
  const caret = "^".repeat(Math.max(blanks(right.slice(0, to - from)).length, 1));
  const margin = " ".repeat(String(line).length);
  const lines = [
    `${paint("bold", `${place}:`)} ${paint(severity, `${kind}:`)} ${printable(message)}`,
    `${paint("faint", ` ${line} |`)} ${left}${right}`,
    `${paint("faint", ` ${margin} |`)} ${blanks(left)}${paint(severity, caret)}`,
  ];
  if (hint) lines.push(`${printable(hint)}${needsExtras ? " [--extras]" : ""}`);
  return `${lines.join("\n")}\n`;
}

export function reportDiagnostic(diagnostic: Diagnostic, source: Source): void {
  stderr.write(describe(source, diagnostic.severity, diagnostic));
}

/** `sources` are a session's inputs so far. Anything but an EggError is thrown on. */
export function reportFailure(error: unknown, sources: Source[]): void {
  if (!(error instanceof EggError)) throw error;
  const sourceAt = (from: number) => sources.findLast(({ offset }) => offset <= from) as Source;
  const describeCall = ({ name, from }: Call) =>
    `  at ${printable(name) || "(…)"} (${locate(sourceAt(from), from).place})\n`;
  const calls = error.calls.slice(0, SHOWN_CALLS).map(describeCall);
  if (error.callDepth > calls.length) calls.push(`  … ${error.callDepth - calls.length} more\n`);
  const diagnostic = { ...error.toJSON(), severity: "error" } as const;
  stderr.write(describe(sourceAt(error.from), error.name, diagnostic) + calls.join(""));
}
