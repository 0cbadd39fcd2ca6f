// Working programs in many layouts, the slips that can be made in them, and what `check` makes of
// each.

import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { egg } from "./egg.js";

export const applyFix = (source, { from, to, insert }) =>
  source.slice(0, from) + insert + source.slice(to);

/** Takes the first fix again and again, and gives each text on the way. */
export function mendings(source, options) {
  const texts = [source];
  for (;;) {
    const fix = egg.check(texts.at(-1), options).find((found) => found.fix)?.fix;
    if (!fix || texts.length > 50) return texts;
    texts.push(applyFix(texts.at(-1), fix));
  }
}

/** The .egg files of a folder that `check` has nothing against. */
export function programsIn(folder) {
  const url = new URL(`../../${folder}/`, import.meta.url);
  return readdirSync(url)
    .filter((name) => name.endsWith(".egg"))
    .sort()
    .map((name) => readFileSync(new URL(name, url), "utf8"))
    .filter((source) => egg.check(source).every(({ severity }) => severity === "info"));
}

const atom = (node) => (typeof node.value === "string" ? `"${node.value}"` : node.value);

function flat(node, comma = ", ") {
  if (node.type !== "apply") return `${node.name ?? atom(node)}`;
  return `${flat(node.operator, comma)}(${node.args.map((arg) => flat(arg, comma)).join(comma)})`;
}

const fits = (node) => node.type !== "apply" || flat(node).length <= 36;

function aligned(node, column = 0) {
  if (fits(node)) return flat(node);
  const head = `${flat(node.operator)}(`;
  const inner = column + head.length;
  return `${head}${node.args.map((arg) => aligned(arg, inner)).join(`,\n${" ".repeat(inner)}`)})`;
}

function dropped(node, indent = "") {
  if (fits(node)) return flat(node);
  const args = node.args.map((arg) => `${indent}  ${dropped(arg, `${indent}  `)}`);
  return `${flat(node.operator)}(\n${args.join(",\n")}\n${indent})`;
}

export const layouts = {
  "as written": (source) => source,
  aligned: (source) => `${aligned(egg.parse(source))}\n`,
  "closers on their own lines": (source) => `${dropped(egg.parse(source))}\n`,
  "no indentation": (source) => source.replace(/^[ \t]+/gm, ""),
  "ragged indentation": (source) =>
    source.replace(/^[ \t]+/gm, (_indent, offset) => " ".repeat(2 * (1 + (offset % 3)))),
  "one line": (source) => flat(egg.parse(source)),
  "one line, no spaces": (source) => flat(egg.parse(source), ","),
};

function tokensOf(source) {
  return [...source.matchAll(/"[^"]*"|#.*|[(),]|[^\s(),#"]+/g)]
    .filter(([text]) => text[0] !== "#")
    .map(({ 0: text, index }) => ({ text, from: index, to: index + text.length }));
}

function misspelt(word, random) {
  const at = random.below(word.length - 1);
  const letter = random.pick("abcdefghijklmnopqrstuvwxyz");
  return random.pick([
    word.slice(0, at + 1) + word.slice(at + 2),
    word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
    word.slice(0, at + 1) + word.slice(at),
    word.slice(0, at) + letter + word.slice(at + 1),
  ]);
}

const cut = (from) => ({ from, to: from + 1, insert: "" });
const deleting = (mark) => (tokens) =>
  tokens.filter(({ text }) => text === mark).map(({ from }) => cut(from));
/** Half the time the key is hit twice, and otherwise after any token. */
const adding = (mark) => (tokens, random) =>
  tokens
    .filter(({ text }) => text === mark)
    .map((token) => (random.chance(50) ? token : random.pick(tokens)))
    .map(({ to }) => ({ from: to, to, insert: mark }));

const kinds = {
  "delete )": deleting(")"),
  "add )": adding(")"),
  "delete (": deleting("("),
  "delete ,": deleting(","),
  "add ,": adding(","),
  'delete "': (tokens) =>
    tokens
      .filter(({ text }) => text[0] === '"')
      .flatMap(({ from, to }) => [cut(from), cut(to - 1)]),
  misspell: (tokens, random) =>
    tokens
      .filter(({ text }) => /^[a-z]\w{2,}/i.test(text))
      .map(({ text, from, to }) => ({ from, to, insert: misspelt(text, random) })),
};

export const slipKinds = Object.keys(kinds);

/** Up to `count` slips of a kind, as edits. */
export function slipsIn(source, kind, count, random) {
  const all = kinds[kind](tokensOf(source), random);
  const take = () => all.splice(random.below(all.length), 1)[0];
  return Array.from({ length: Math.min(count, all.length) }, take);
}

export function isSameProgram(one, other) {
  try {
    return isDeepStrictEqual(egg.parse(one), egg.parse(other));
  } catch {
    return false;
  }
}

const lineOf = (text, offset) => text.slice(0, offset).split("\n").length;

/**
 * "restored" if the first fix gives back the very same tree, "wrong" if it gives any other,
 * "no fix", or "unseen" if the slip leaves a program with no mistake to find.
 */
export function outcomeOfSlip(source, slip) {
  const broken = applyFix(source, slip);
  const found = egg.check(broken).filter(({ severity }) => severity !== "info");
  if (found.length === 0) return { result: "unseen", broken };
  const first = found.find(({ fix }) => fix) ?? found[0];
  const mended = first.fix && applyFix(broken, first.fix);
  const result = !mended ? "no fix" : isSameProgram(mended, source) ? "restored" : "wrong";
  return {
    result,
    broken,
    first,
    isOnLine: lineOf(broken, first.from) === lineOf(broken, slip.from),
  };
}

/** The outcomes of `count` slips of each kind, in each layout of each program. */
export function study(programs, count, random) {
  return Object.entries(layouts).flatMap(([layout, layOut]) =>
    programs
      .map((program) => layOut(program))
      .flatMap((source) =>
        slipKinds.flatMap((kind) =>
          slipsIn(source, kind, count, random).map((slip) => ({
            layout,
            kind,
            slip,
            ...outcomeOfSlip(source, slip),
          })),
        ),
      ),
  );
}

/** Of the slips that can be seen: how many, and the percentages. */
export function tally(outcomes) {
  const seen = outcomes.filter(({ result }) => result !== "unseen");
  const share = (holds) => (100 * seen.filter(holds).length) / seen.length;
  return {
    slips: seen.length,
    restored: share(({ result }) => result === "restored"),
    wrong: share(({ result }) => result === "wrong"),
    onLine: share(({ isOnLine }) => isOnLine),
  };
}
