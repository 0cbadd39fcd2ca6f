import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { loadEgg } from "../../dist/lib/index.js";
import { importSource } from "../../web/build/bundle.js";

const egg = await loadEgg();
const { examples } = await importSource("web/examples/examples.ts");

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

test("every example file is offered, and has its expected output here", () => {
  const files = readdirSync("web/examples").filter((file) => file.endsWith(".egg"));
  assert.equal(Object.keys(examples).length, files.length);
  assert.deepEqual(Object.keys(examples), Object.keys(outputs));
});

for (const [name, { source, extras }] of Object.entries(examples)) {
  test(`the example ${name} prints what it should on both engines`, () => {
    for (const engine of ["interpreter", "compiled"]) {
      const lines = [];
      egg.run(source, { engine, extras, print: (line) => lines.push(line) });
      assert.deepEqual(lines, outputs[name]);
    }
  });

  test(`the example ${name} opens with nothing underlined`, () => {
    assert.deepEqual(egg.check(source, { extras }), []);
  });
}
