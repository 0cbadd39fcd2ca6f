import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { marked } from "marked";
import { loadEgg } from "../../dist/lib/index.js";
import { cellsIn, locales, tutorialPath } from "../support/teaching.js";

const egg = await loadEgg();

/** The cells that fail on purpose, by their ids. */
const failures = {
  misspelt: "ReferenceError",
  "two-lists": "ReferenceError",
  "missing-comma": "SyntaxError",
};

function blocksIn(locale) {
  const tokens = marked.lexer(readFileSync(tutorialPath(locale), "utf8"));
  return tokens.filter(({ type }) => type !== "space");
}

/** All that a translation must keep: the kind of each block, and each cell's options. */
function structureOf(locale) {
  const blocks = blocksIn(locale).map(({ type, depth, lang, items, rows }) =>
    [type, depth ?? lang ?? (items ?? rows)?.length].join(" "),
  );
  const isKept = (name) => ["id", "panes", "session"].includes(name);
  const cells = cellsIn(locale).map(({ options }) =>
    options.map(({ name, value }) => (isKept(name) ? `${name}: ${value}` : name)),
  );
  return { blocks, cells };
}

function linesOf(source) {
  const lines = [];
  egg.run(source, { print: (line) => lines.push(line) });
  return lines;
}

function passes(source, { output, checks }) {
  const shown = (expression) => linesOf(`do(${source}\n, print(array(${expression})))`).at(-1);
  const printsIt = output === undefined || linesOf(source).join("\n") === output;
  return (
    printsIt && checks.every(({ expression, expected }) => shown(expression) === `[${expected}]`)
  );
}

for (const locale of locales) {
  const cells = cellsIn(locale);

  test(`${locale}: every cell runs with nothing underlined, or fails as it is meant to`, () => {
    cells.forEach(({ source, id, session, solution }, index) => {
      const earlier = cells.slice(0, index).filter((cell) => session && cell.session === session);
      const program = `do(${[...earlier.map((cell) => cell.source), source].join("\n,")}\n)`;
      if (id) assert.throws(() => linesOf(program), { name: failures[id] }, id);
      else linesOf(program);
      if (!id && !session) assert.deepEqual(egg.check(solution ?? source), [], source);
    });
  });

  test(`${locale}: every solution passes its checks, and every starting program fails them`, () => {
    const exercises = cells.filter(({ checks, output }) => checks.length > 0 || output);
    assert.equal(exercises.length, blocksIn(locale).filter(({ depth }) => depth === 3).length);
    for (const exercise of exercises) {
      assert.ok(passes(exercise.solution, exercise), exercise.solution);
      assert.ok(!passes(exercise.source, exercise), exercise.source);
    }
  });

  if (locale === "en") continue;

  test(`${locale}: has the structure of the English, and none of its sentences`, () => {
    assert.deepEqual(structureOf(locale), structureOf("en"));
    const translation = readFileSync(tutorialPath(locale), "utf8");
    const english = readFileSync(tutorialPath("en"), "utf8").replace(/#\| panes.*/g, "");
    for (const [words] of english.matchAll(/([a-z]+ ){3}[a-z]+/gi)) {
      assert.ok(!translation.includes(words), words);
    }
  });

  test(`${locale}: says which file to correct`, () => {
    const page = readFileSync(`dist/site/tutorial/${locale}.html`, "utf8");
    assert.match(page, /<p class="note">/);
    assert.ok(page.includes(`<code>${tutorialPath(locale)}</code>`));
  });
}

test("the released cells keep their text, by which readers' edits are stored", () => {
  const released = JSON.parse(readFileSync("tests/web/fixtures/tutorial-cells-1.json", "utf8"));
  for (const [locale, sources] of Object.entries(released)) {
    const now = cellsIn(locale).map(({ source }) => source);
    for (const source of sources) assert.ok(now.includes(source), `${locale}: ${source}`);
  }
});
