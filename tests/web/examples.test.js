import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { loadEgg } from "../../dist/lib/index.js";
import { importSource } from "../../web/build/bundle.js";

const egg = await loadEgg();
const { example, exampleNamed, exampleNames } = await importSource(
  "web/pages/playground/examples.ts",
);
const { locales } = await importSource("wasm/locales/locale.ts");

/** Sierpinski's triangle by another road: the odd entries of Pascal's. */
function pascalRow(_, row) {
  const cells = Array.from({ length: row + 1 }, (_, k) => ((row & k) === k ? "/\\" : "  "));
  const margin = " ".repeat(15 - row);
  return margin + cells.join("") + margin;
}

const outputs = {
  welcome: ["Hello, Egg", "Hello, world"],
  firstPrint: ["Good morning!"],
  arithmetic: ["Eggs: 84", "Omelettes: 28", "-5", "2.5"],
  countdown: [
    "4 minutes to go",
    "3 minutes to go",
    "2 minutes to go",
    "1 minute to go",
    "The egg is ready.",
  ],
  recursion: [
    "left to right",
    "left to middle",
    "right to middle",
    "left to right",
    "middle to left",
    "middle to right",
    "left to right",
    "7 moves",
  ],
  closures: ["Hens: 3", "Ducks: 1"],
  arrays: ["[3, 1, 4, 2]", "10", "24", "4"],
  sorting: ["4 5 9 15 26 31", "auk emu hen wren"],
  fractal: Array.from({ length: 16 }, pascalRow),
  evaluator: ["144"],
  speed: ["2178309"],
  primes: ["[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]"],
};

function linesOf({ source, extras }, engine) {
  const lines = [];
  egg.run(source, { engine, extras, print: (line) => lines.push(line) });
  return lines;
}

/** A tree without its names and strings, which are all that a translation may change. */
function shapeOf(node) {
  if (node.type === "apply") return [node.operator, ...node.args].map(shapeOf);
  return typeof node.value === "number" ? node.value : node.type;
}

const commentsOf = ({ source }) => source.match(/#.*[a-z]{3}.*/g);
const numbersIn = (line) => line.match(/[\d.]*\d/g);

test("every example file is offered, and has its expected output here", () => {
  assert.deepEqual(exampleNames, Object.keys(outputs));
  for (const locale of locales) {
    assert.equal(readdirSync(`web/locales/${locale}/examples`).length, exampleNames.length);
  }
});

test("an example is known in any language, until it is edited", () => {
  for (const locale of locales) {
    const program = example("closures", locale);
    assert.equal(exampleNamed(program), "closures");
    assert.equal(exampleNamed({ ...program, extras: true }), undefined);
    assert.equal(exampleNamed({ ...program, source: `${program.source} ` }), undefined);
  }
});

for (const name of exampleNames) {
  const english = example(name, "en");

  test(`the example ${name} prints what it should on both engines`, () => {
    assert.deepEqual(linesOf(english, "interpreter"), outputs[name]);
    assert.deepEqual(linesOf(english, "compiled"), outputs[name]);
  });

  test(`the example ${name} opens with nothing underlined`, () => {
    for (const { source, extras } of locales.map((locale) => example(name, locale))) {
      assert.deepEqual(egg.check(source, { extras }), [], source);
    }
  });

  test(`the example ${name} is one program in every language, with no English left`, () => {
    const shape = ({ source, extras }) => shapeOf(egg.parse(source, { extras }));
    for (const locale of locales.filter((other) => other !== "en")) {
      const translated = example(name, locale);
      const lines = linesOf(translated);
      assert.deepEqual(shape(translated), shape(english), locale);
      assert.deepEqual(lines.map(numbersIn), outputs[name].map(numbersIn), locale);
      for (const comment of commentsOf(english)) assert.ok(!translated.source.includes(comment));
      for (const line of lines)
        assert.ok(!/[a-z]/.test(line) || !outputs[name].includes(line), line);
    }
  });
}
