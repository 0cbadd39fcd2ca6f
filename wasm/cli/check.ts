/** `egg check`: reporting mistakes, and mending those that have one clearly best repair. */

import { type Diagnostic, type Egg, type Options, readCell } from "../index.js";
import { locate, printable, reportDiagnostic } from "./report.js";
import type { Request } from "./request.js";
import type { Source, SourceFile } from "./source.js";
import { stderr, stdout } from "./streams.js";
import { rewriteSource } from "./write.js";

/** A cell's options, which are no part of the program. */
const optionLines = (text: string) => text.match(/^[ \t]*#\|.*/gm)?.join("\n");

/** The first fix that may be made unasked, and the text after it. */
function firstSafeFix(text: string, diagnostics: Diagnostic[]) {
  for (const diagnostic of diagnostics) {
    const { fix } = diagnostic;
    if (!fix || diagnostic.isFixUnsafe) continue;
    const mended = text.slice(0, fix.from) + fix.insert + text.slice(fix.to);
    if (optionLines(mended) === optionLines(text)) return { diagnostic, mended };
  }
  return undefined;
}

/**
 * One fix at a time, since each may move, replace or uncover the others. The rounds are few, because
 * a fix mends all mistakes of its kind where there are many.
 */
function mend(egg: Egg, source: Source, options: Options): { text: string; news: string } {
  let { text } = source;
  let news = "";
  const seen = new Set<string>();
  // No text has more mistakes than characters.
  while (seen.add(text).size <= source.text.length) {
    const found = firstSafeFix(text, egg.check(text, options));
    if (!found || seen.has(found.mended)) break;
    const { from, hint, message } = found.diagnostic;
    news += `${locate({ ...source, text }, from).place}: fixed: ${printable(hint ?? message)}\n`;
    text = found.mended;
  }
  return { text, news };
}

function withPlace(diagnostic: Diagnostic, source: Source): object {
  const { line, column } = locate(source, diagnostic.from);
  const end = locate(source, diagnostic.to);
  return {
    file: source.name,
    line,
    column,
    endLine: end.line,
    endColumn: end.column,
    ...diagnostic,
  };
}

/** With `--json`, the diagnostics go to `found` instead of standard error. */
export function check(egg: Egg, file: SourceFile, request: Request, found: object[]): boolean {
  const { options, fix, json } = request;
  let source = file;
  if (fix) {
    const { text, news } = mend(egg, file, options);
    if (file.isStandardInput) stdout.write(text);
    else if (text !== file.text) rewriteSource(file, text);
    stderr.write(news);
    source = { ...file, text };
  }
  const inOptions = readCell(source.text, options).mistakes.map(
    ({ from = 0, to = 0, message }): Diagnostic => ({ severity: "warning", message, from, to }),
  );
  const diagnostics = [...inOptions, ...egg.check(source.text, options)];
  for (const diagnostic of diagnostics) {
    if (json) found.push(withPlace(diagnostic, source));
    else reportDiagnostic(diagnostic, source);
  }
  return diagnostics.every(({ severity }) => severity !== "error");
}
