/** `egg check`: reporting mistakes, and mending those that have one clearly best repair. */

import type { Diagnostic, Egg, Options } from "../index.js";
import { locate, printable, reportDiagnostic } from "./report.js";
import type { Request } from "./request.js";
import type { Source, SourceFile } from "./source.js";
import { stderr, stdout } from "./streams.js";
import { rewriteSource } from "./write.js";

const MAX_FIXES = 1000;

/** One fix at a time, since each may move, replace or uncover the others. */
function mend(egg: Egg, source: Source, options: Options): { text: string; news: string } {
  let { text } = source;
  let news = "";
  const seen = new Set<string>();
  while (seen.add(text).size <= MAX_FIXES) {
    const {
      fix,
      from = 0,
      hint,
      message = "",
    } = egg.check(text, options).find((it) => it.fix) ?? {};
    const mended = fix ? text.slice(0, fix.from) + fix.insert + text.slice(fix.to) : text;
    if (seen.has(mended)) break;
    news += `${locate({ ...source, text }, from).place}: fixed: ${printable(hint ?? message)}\n`;
    text = mended;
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
  const diagnostics = egg.check(source.text, options);
  for (const diagnostic of diagnostics) {
    if (json) found.push(withPlace(diagnostic, source));
    else reportDiagnostic(diagnostic, source);
  }
  return diagnostics.every(({ severity }) => severity !== "error");
}
