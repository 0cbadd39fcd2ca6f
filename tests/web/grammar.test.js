// The editor's grammar and the C parser accept the same texts, with the same shape.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { foldable, getIndentation } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import fc from "fast-check";
import { egg as eggLanguage } from "../../dist/lib/codemirror.js";
import { EggError, loadEgg } from "../../dist/lib/index.js";
import { importSource } from "../../web/build/bundle.js";

const egg = await loadEgg();

/** A node's kind, span and children, on one line. */
const shape = (kind, { from, to }, children = []) => `${kind}@${from}-${to}[${children}]`;

function coreShape(node) {
  if (node.type !== "apply") return shape(node.type === "word" ? "word" : typeof node.value, node);
  return shape("apply", node, [node.operator, ...node.args].map(coreShape));
}

function parseWithCore(text, extras) {
  try {
    const tree = egg.parse(text, { positions: true, extras });
    const isSequence = tree.type === "apply" && tree.operator.from === tree.operator.to;
    return (isSequence ? tree.args : [tree]).map(coreShape);
  } catch (error) {
    if (error instanceof EggError && error.name === "SyntaxError") return "rejected";
    throw error;
  }
}

function expressionsIn(node) {
  const found = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.name === "ArgumentList") found.push(...expressionsIn(child));
    else if (child.name === "Application") found.push(shape("apply", child, expressionsIn(child)));
    else if (child.name.endsWith("Word")) found.push(shape("word", child));
    else if (child.name === "NumberLiteral") found.push(shape("number", child));
    else if (child.name === "StringLiteral") found.push(shape("string", child));
  }
  return found;
}

function parseWithGrammar(text, extras) {
  const tree = eggLanguage({ extras }).language.parser.parse(text);
  for (const cursor = tree.cursor(); cursor.next(); ) {
    if (cursor.type.isError) return "rejected";
  }
  return expressionsIn(tree.topNode);
}

function assertAgreement(text, extras) {
  const expected = parseWithCore(text, extras);
  assert.deepEqual(parseWithGrammar(text, extras), expected, JSON.stringify(text.slice(0, 200)));
  return expected !== "rejected";
}

const gap = fc.constantFrom("", "", " ", "\n", "\u00a0", "\ufeff", "#(,\n", '#"\r', "#\u2028");
const atom = fc.constantFrom(
  ...["x", "do", "print", "true", "+", "-", "1", "007", "2nd", "1_", "-3", "2.5", "-0.5", "a.b"],
  ...['""', '"a,(#\n"', "سلام", "۱۲", "😀", "\ud800", "\0", "\u200b"],
);
const { program } = fc.letrec((tie) => ({
  program: fc
    .tuple(gap, atom, fc.array(tie("list"), { maxLength: 2 }), gap)
    .map((parts) => parts.flat().join("")),
  list: fc.oneof(
    { maxDepth: 3 },
    gap.map((inside) => `(${inside})`),
    fc
      .tuple(gap, fc.array(tie("program"), { maxLength: 3 }), fc.constantFrom("", "", ","))
      .map(([before, args, last]) => `${before}(${args.join(",")}${last})`),
  ),
}));
const scrap = fc.oneof(atom, gap, fc.constantFrom(...'(),"#.-5e_é'));
const soup = fc.array(scrap, { maxLength: 6 }).map((scraps) => scraps.join(""));
const damaged = fc.tuple(program, fc.nat(), fc.nat(2), scrap).map(([text, place, cut, added]) => {
  const at = place % (text.length + 1);
  return text.slice(0, at) + added + text.slice(at + cut);
});

for (const extras of [false, true]) {
  const mode = extras ? "with extras" : "without extras";

  test(`agrees on random texts ${mode}`, () => {
    const numRuns = 15_000;
    let accepted = 0;
    const agrees = (text) => {
      if (assertAgreement(text, extras)) accepted++;
    };
    fc.assert(fc.property(fc.oneof(program, damaged, soup), agrees), { seed: 12, numRuns });
    assert.ok(accepted > numRuns / 5 && accepted < (numRuns * 4) / 5, `${accepted} accepted`);
  });

  test(`agrees on the conformance cases ${mode}`, () => {
    const cases = readFileSync("tests/programs/conformance.jsonl", "utf8").trim().split("\n");
    for (const line of cases) assertAgreement(JSON.parse(line).source, extras);
  });

  test(`agrees on long and deep programs ${mode}`, () => {
    assert.ok(assertAgreement(`f(${"1,".repeat(20_000)})`, extras));
    assert.ok(assertAgreement(`${"f(".repeat(999)}1${")".repeat(999)}`, extras));
    assert.ok(assertAgreement(`${"f(1,".repeat(900)}1${")".repeat(900)}`, extras));
    assert.ok(assertAgreement(`f${"()".repeat(999)}`, extras));
  });
}

test("agrees on what each UTF-16 unit is, after a word and in a comment", () => {
  for (let code = 0; code <= 0xffff; code++) {
    const unit = String.fromCharCode(code);
    assertAgreement(`f(a${unit}, #${unit}1\n)`, false);
  }
});

test("indents under the first argument or one level in, and folds argument lists", () => {
  const doc = "do(\n  if(x,\n1,\n    2\n),\n3\n)";
  const state = EditorState.create({ doc, extensions: eggLanguage() });
  const indents = [2, 3, 5, 6, 7].map((line) => getIndentation(state, state.doc.line(line).from));
  assert.deepEqual(indents, [2, 5, 2, 2, 0]);
  assert.deepEqual(foldable(state, 0, 3), { from: 3, to: doc.length - 1 });
});

test("every word of the language is coloured, and has help", async () => {
  const { vocabulary } = await importSource("build/core-tables.ts");
  const { helpText } = await importSource("web/locales/en/page/help.ts");
  const tokenOf = (word, extras) =>
    eggLanguage({ extras }).language.parser.parse(word).topNode.firstChild.name.toLowerCase();
  for (const { word, meaning, kind, isExtra } of vocabulary) {
    assert.equal(tokenOf(word, true), `${kind}word`, word);
    assert.equal(tokenOf(word, false), isExtra ? "word" : `${kind}word`, word);
    assert.ok(Object.hasOwn(helpText, meaning), `web/locales/en/page/help.ts lacks ${meaning}`);
  }
});
