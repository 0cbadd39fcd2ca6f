/** What a cell's `#|` lines mean. It needs no wasm, and is small: the page's loader carries it. */

import { blankOut } from "../scanner.js";
import { dedent, type OptionLine, splitCell } from "./header.js";
import type { Cell, CellMistake, CellOptions, Check, PaneName } from "./types.js";

export const paneNames: PaneName[] = ["editor", "console", "tree", "stepper", "parser"];
export const scaleRange = [0.5, 4] as const;

/** Gives an option's value, or undefined. It tells `refuse` of what is wrong, and what is right. */
type Reader<Value> = (
  text: string,
  refuse: (wrong: string, known: string) => undefined,
) => Value | undefined;

const anyText: Reader<string> = (text) => text;

const flag: Reader<boolean> = (text, refuse) => {
  if (/^(false|no|off)$/i.test(text)) return false;
  return /^(true|yes|on|)$/i.test(text) || refuse(text, "true, false");
};

function someOf<Word extends string>(...known: Word[]): Reader<Word[]> {
  return (text, refuse) => {
    const words = ((text.match(/[^\s,[\]"]+/g) ?? []) as Word[]).filter(
      (word) => known.includes(word) || refuse(word, known.join(", ")),
    );
    return words.length > 0 ? words : undefined;
  };
}

function oneOf<Word extends string>(...known: Word[]): Reader<Word> {
  return (text, refuse) => {
    const [word, second] = someOf(...known)(text, refuse) ?? [];
    return second ? refuse(text, known.join(", ")) : word;
  };
}

const readers: { [Name in keyof CellOptions]-?: Reader<CellOptions[Name]> } = {
  panes: someOf(...paneNames),
  session: anyText,
  theme: oneOf("system", "light", "dark"),
  playground: anyText,
  caption: anyText,
  "text-scale"(text, refuse) {
    if (!text) return undefined;
    const scale = Number(text);
    const isInRange = scale >= scaleRange[0] && scale <= scaleRange[1];
    return isInRange ? scale : refuse(text, scaleRange.join("–"));
  },
  readonly: flag,
  autorun: flag,
  extras: flag,
  error: flag,
  verbatim: flag,
  tree: someOf("compact", "literal", "sideways", "top-down"),
  step(text, refuse) {
    const match = /^(parse[\s:-]*)?(\d{1,15})?$/.exec(text);
    if (!match) return refuse(text, "12, parse, parse 12");
    return { mode: match[1] ? "parse" : "evaluate", ...(match[2] && { at: Number(match[2]) }) };
  },
  predict: oneOf("output", "value"),
  id: anyText,
  src: anyText,
  lang: anyText,
};

const exerciseNames = ["check", "hidden-check", "output", "hint", "solution"];
const optionNames = [...Object.keys(readers), "setup", ...exerciseNames];

/** Splits `expression => value` at the first arrow outside a string, preferring one between spaces. */
function splitCheck(text: string): Check | undefined {
  const code = blankOut(text, "string", "unclosed string");
  const spaced = code.search(/\s=>\s/);
  const arrow = spaced < 0 ? code.indexOf("=>") : spaced + 1;
  const expression = text.slice(0, Math.max(arrow, 0)).trim();
  const expected = text.slice(arrow + 2).trim();
  return expression && expected ? { expression, expected } : undefined;
}

/** The first line of each run of `#|` lines that reads like an option, but stands in the program. */
function misplacedLines(source: string, firstLine: number): CellMistake[] {
  const found: CellMistake[] = [];
  if (!source.includes("#|")) return found;
  const code = blankOut(source, "string", "unclosed string");
  let offset = 0;
  let isInRun = false;
  for (const [index, text] of source.split("\n").entries()) {
    const marked = /^\s*#\|\s*([\w-]*)\s*(:?)/.exec(code.slice(offset, offset + text.length));
    const [opening = "", name = "", colon] = marked ?? [];
    const isOption = name && (colon || (opening === text && optionNames.includes(name)));
    if (isOption && !isInRun) {
      found.push({ code: "misplacedOption", name, value: "", line: firstLine + index });
    }
    isInRun = !!marked && (isInRun || !!isOption);
    offset += text.length + 1;
  }
  return found;
}

function withSpans(mistakes: CellMistake[], text: string): CellMistake[] {
  const lines = mistakes.length > 0 ? [...text.matchAll(/[^\n]*\n?/g)] : [];
  return mistakes.map((mistake) => {
    const line = lines[(mistake.line ?? 0) - 1];
    if (!line) return mistake;
    return { ...mistake, from: line.index, to: line.index + line[0].trimEnd().length };
  });
}

/** `inherited` holds options from elsewhere, such as attributes. The text's own lines beat them. */
export function readCell(text: string, inherited: readonly OptionLine[] = []): Cell {
  const { header, source, lines: own } = splitCell(text);
  const lines = [...inherited, ...own];
  const sourceLine = header.split("\n").length;
  const options: Record<string, unknown> = {};
  const checks: Check[] = [];
  const mistakes: CellMistake[] = [];
  const all = (name: string) => lines.filter((it) => it.name === name);
  const [output] = all("output");
  const [solution] = all("solution");
  if (output) checks.push({ expected: output.value, line: output.line });

  for (const given of lines) {
    const { name, value, line } = given;
    const note = (code: CellMistake["code"], details?: Partial<CellMistake>): undefined => {
      mistakes.push({ code, ...given, ...details });
    };
    if (!optionNames.includes(name)) note("unknownOption", { known: optionNames.join(", ") });
    else if (name in readers) {
      const read = readers[name as keyof CellOptions];
      const meaning = read(value, (wrong, known) => note("unknownValue", { value: wrong, known }));
      if (meaning !== undefined) options[name] = meaning;
    } else if (name.endsWith("check")) {
      const check = splitCheck(value);
      if (check) checks.push({ ...check, line, ...(name !== "check" && { hidden: true }) });
      else note("badCheck");
    } else if (name === "output" ? given !== output : name === "solution" && given !== solution) {
      note("repeatedPart");
    }
  }
  return {
    header,
    source,
    sourceLine,
    lines,
    options,
    setup: all("setup").map(({ value }) => value),
    checks,
    hints: all("hint").map(({ value }) => value),
    solution: solution?.value,
    isExercise: lines.some(({ name }) => exerciseNames.includes(name)),
    mistakes: withSpans([...mistakes, ...misplacedLines(source, sourceLine)], text),
  };
}

/** A cell in a page or a fence, where the space around the program is the document's. */
export function readBlock(text: string, inherited?: readonly OptionLine[]): Cell {
  const cell = readCell(text, inherited);
  if (cell.options.verbatim) return cell;
  const blankLines = (/^\s*\n/.exec(cell.source)?.[0] ?? "").split("\n").length - 1;
  return { ...cell, source: dedent(cell.source), sourceLine: cell.sourceLine + blankLines };
}
