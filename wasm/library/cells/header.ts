/** The `#|` lines that open a cell's text and set its options. To Egg they are comments. */

export interface OptionLine {
  name: string;
  value: string;
  /** Counted from 1. An option that comes from elsewhere, such as an attribute, has none. */
  line?: number;
}

export interface SplitCell {
  /** The `#|` lines as they are written. With `source` after it, this is the whole text. */
  header: string;
  /** The program, without those lines. */
  source: string;
  lines: OptionLine[];
}

/** Without the blank lines around it, and the indentation that all its lines share. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  let shared = /^[ \t]*/.exec(lines[0] ?? "")?.[0] ?? "";
  for (const line of lines) {
    while (line.trim() && !line.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return lines.map((line) => line.slice(shared.length)).join("\n");
}

/** As in YAML, a bar may announce the lines below, and a digit after it says how far they are indented. */
function valueFrom(first: string, below: string[]): string {
  const width = below.length > 0 && /^\|-?([1-9])-?$/.exec(first)?.[1];
  if (!width) {
    return [first.replace(/^\|-?$/, ""), dedent(below.join("\n"))].filter(Boolean).join("\n");
  }
  const indentation = new RegExp(`^ {0,${width}}`);
  return below
    .map((line) => line.replace(indentation, ""))
    .join("\n")
    .trimEnd();
}

/** An option is `#| name: value`. Its value goes on in the `#|` lines below that are indented. */
export function splitCell(text: string): SplitCell {
  const entries: { opening: string; below: string[]; line: number }[] = [];
  const marked = /[ \t]*#\| ?(.*)(?:\r?\n)?/y;
  marked.lastIndex = text.length - text.trimStart().length;
  let line = text.slice(0, marked.lastIndex).split("\n").length;
  let end = 0;
  for (let match = marked.exec(text); match; match = marked.exec(text), line++) {
    const rest = match[1] as string;
    const last = entries.at(-1);
    if (last && !/^\S/.test(rest)) last.below.push(rest);
    else if (rest.trim()) entries.push({ opening: rest, below: [], line });
    end = marked.lastIndex;
  }
  const lines = entries.map(({ opening, below, line }) => {
    const [name = "", ...first] = opening.split(":");
    return { name: name.trim(), value: valueFrom(first.join(":").trim(), below), line };
  });
  return { header: text.slice(0, end), source: text.slice(end), lines };
}

/** The line on which an option's value starts: its own, or the next. */
export function valueLineOf({ line = 1 }: OptionLine, header: string): number {
  return /^[^:]*:\s*(\|\S*\s*)?$/.test(header.split("\n")[line - 1] ?? "") ? line + 1 : line;
}
