// Keys, through the editor's own extensions but with no browser. playground-typing.test.js has one.

import assert from "node:assert/strict";
import { test } from "node:test";
import { loadEgg } from "../../dist/lib/index.js";
import { importSource } from "../../web/build/bundle.js";
import { awkwardStrings, layouts, withoutLeadingSpaces } from "../support/layouts.js";
import { randomProgram } from "../support/random-programs.js";
import { examplesIn, locales, solutionsIn } from "../support/teaching.js";

const egg = await loadEgg();
const { Keyboard } = await importSource("tests/support/keyboard.js");
const { needsMoreLines } = await importSource("web/panes/console/prompt.ts");

const everyLayout = Object.entries(layouts);
const oneLayout = (seed) => [everyLayout[seed % everyLayout.length]];

function assertTypes({ source, extras }, seed, chosen = everyLayout) {
  const tree = egg.parse(source, { extras });
  for (const [name, layout] of chosen) {
    const text = layout(source, seed);
    for (const keys of new Set([text, withoutLeadingSpaces(text)])) {
      const typed = new Keyboard("|", extras).type(keys).text;
      assert.equal(typed.replace(/\s/g, ""), keys.replace(/\s/g, ""), `${name}:\n${typed}`);
      assert.deepEqual(egg.parse(typed, { extras }), tree, `${name}:\n${typed}`);
    }
  }
}

for (const locale of locales) {
  test(`every example and solution in ${locale} can be typed`, () => {
    [...examplesIn(locale), ...solutionsIn(locale)].forEach((program, seed) => {
      // Translations differ only in their words, so they take the layouts in turn.
      assertTypes(program, seed, locale === "en" ? everyLayout : oneLayout(seed));
    });
  });
}

test("random programs and awkward strings can be typed, in any layout", () => {
  for (let seed = 0; seed < 15; seed++) {
    assertTypes(randomProgram(seed), seed, oneLayout(seed));
    assertTypes({ source: awkwardStrings }, seed);
  }
});

test("whoever types the leading spaces gets exactly their text", () => {
  for (const { source, extras } of [...examplesIn("en"), ...solutionsIn("en")]) {
    assert.equal(new Keyboard("|", extras).type(source).text, source);
  }
});

/** The text before, the keys, and the text after. `|` is the cursor, ⌫ Backspace, ↶ Undo. */
const cases = {
  "closes a bracket and a string": ["|", 'f("a', 'f("a|")'],
  "types over a closer on a later line": ["|", "do(\nx,\ny\n)", "do(\n  x,\n  y\n)|"],
  "brings that closer up": ["|", "do(\nx)", "do(\n  x)|"],
  "aligns with the first argument": ["|", "do(define(x, 1),\n", "do(define(x, 1),\n   |)"],
  "aligns with the innermost": ["|", "do(1,\nif( a,\n", "do(1,\n   if( a,\n       |))"],
  "aligns in a finished list": ["do(1,|)", "\n", "do(1,\n   |)"],
  "aligns in an unclosed list": ["print(1,|", "\n", "print(1,\n      |"],
  "indents after a trailing bracket": ["|", "do(1,\nf(\n", "do(1,\n   f(\n     |\n   ))"],
  "indents after a bracket and a comment": ["|", "do( # a\n", "do( # a\n  |\n)"],
  "closes nothing in a comment": ["|", '# (a "', '# (a "|'],
  "keeps its closers out of a comment": ["|", "f(g(1 # :)", "f(g(1 # :)|\n))"],
  "adds nothing to a string": ["|", 'f(\n"(\n#', 'f(\n  "(\n#|"\n)'],
  "wraps an argument": ["|", "f(x←g(→)", "f(g(x)|)"],
  "never types over the user's own bracket": ["f(x|)", ")", "f(x)|)"],
  "nor over one that was written past": ["|", "f(x→(1)←←←←)", "f(x)|)(1)"],
  "lets a lost bracket find its closer": ["do|\n  1)", "(", "do(|\n  1)"],
  "lets a lost quote find its closer": ['f(| a")', '"', 'f("| a")'],
  "takes a closer away with its opener": ["|", 'f(g("⌫⌫⌫\n⌫⌫⌫⌫', "f|"],
  "closes a string again": ["|", 'f("a"⌫b")', 'f("ab")|'],
  "still knows its closer after Undo": ["|", "f(1←→)↶)", "f(1)|"],
};

for (const [name, [before, keys, after]] of Object.entries(cases)) {
  test(name, () => assert.equal(new Keyboard(before).type(keys).shown, after));
}

test("closers that come several at once, as from a dead key or a paste, leave no strays", () => {
  assert.equal(new Keyboard("|").type('do(\nf("a').type(['"))']).shown, 'do(\n  f("a"))|');
  assert.equal(new Keyboard("|").type("f(g(").type(["h(1))"]).shown, "f(g(h(1))|)");
});

test("a key replaces the selection", () => {
  assert.equal(new Keyboard("old|").selectAll().type('"new"').shown, '"new"|');
});

test("the prompt waits for what is open, and for nothing else", () => {
  for (const text of ["do(", 'f("a)', "f(1 # )", "# first"]) assert.ok(needsMoreLines(text), text);
  for (const text of ["1", '"("', "1 # (", "f())(", "f(1 2)"])
    assert.ok(!needsMoreLines(text), text);
});
