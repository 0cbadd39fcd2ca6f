/** Writes a cell's text so that it reads back the same. */

import { dedent, splitCell } from "./header.js";

function writeOption(name: string, value: string): string {
  const lines = value.split("\n").map((line) => (line ? `#|   ${line}\n` : "#|\n"));
  const below = lines.join("");
  const readsBack = (text: string) => splitCell(text).lines[0]?.value === value.trimEnd();
  const plain = lines.length > 1 ? `#| ${name}:\n${below}` : `#| ${name}: ${value}\n`;
  return readsBack(plain) ? plain : `#| ${name}: |2\n${below}`;
}

/**
 * Gives each option its value, in place of any lines that it has; undefined only removes those.
 * All other lines stay as they are written.
 */
export function withOptions(text: string, values: Record<string, string | undefined>): string {
  const { header, source, lines } = splitCell(text);
  const written = header.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const kept = lines.flatMap(({ name, line = 1 }, at) => {
    const next = lines[at + 1]?.line ?? Infinity;
    return Object.hasOwn(values, name) ? [] : written.slice(line - 1, next - 1);
  });
  const added = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : writeOption(name, value),
  );
  return [...added, ...kept, source].join("");
}

/** A Markdown fence. Its program would lose the indentation that its lines share, unless it says so. */
export function writeFence(text: string): string {
  const { source } = splitCell(text);
  const isIndented = dedent(source) !== source.replace(/^\s*\n/, "").trimEnd();
  const body = isIndented ? withOptions(text, { verbatim: "true" }) : text;
  let fence = "```";
  while (body.includes(fence)) fence += "`";
  return `${fence}egg\n${body.trimEnd()}\n${fence}\n`;
}
