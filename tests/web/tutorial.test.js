import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { marked } from "marked";
import { loadEgg } from "../../dist/lib/index.js";
import { egg as command } from "../cli/support.js";
import { cellsIn, locales, tutorialPath } from "../support/teaching.js";

const egg = await loadEgg();

function blocksIn(locale) {
  const tokens = marked.lexer(readFileSync(tutorialPath(locale), "utf8"));
  return tokens.filter(({ type }) => type !== "space");
}

/** All that a translation must keep: the kind of each block, and each cell's options. */
function structureOf(locale) {
  const blocks = blocksIn(locale).map(({ type, depth, lang, items, rows }) =>
    [type, depth ?? lang ?? (items ?? rows)?.length].join(" "),
  );
  const isKept = (name) => ["id", "panes", "tree", "session", "predict"].includes(name);
  const cells = cellsIn(locale).map(({ lines }) =>
    lines.map(({ name, value }) => (isKept(name) ? `${name}: ${value}` : name)),
  );
  return { blocks, cells };
}

for (const locale of locales) {
  const cells = cellsIn(locale);

  test(`${locale}: passes egg test, and each exercise has checks and a solution`, () => {
    const { status, stdout } = command(["test", resolve(tutorialPath(locale))]);
    assert.equal(status, 0, stdout);
    assert.ok(stdout.endsWith(`: ${cells.length} of ${cells.length} cells pass\n`), stdout);
    const exercises = cells.filter(({ checks, solution }) => checks.length > 0 && solution);
    assert.equal(exercises.length, blocksIn(locale).filter(({ depth }) => depth === 3).length);
  });

  test(`${locale}: nothing is underlined in a cell that stands alone and works`, () => {
    for (const { source, solution, setup, options } of cells) {
      if (options.error || options.session || setup.length > 0) continue;
      // One cell shows on purpose that `define` in a function does not reach an outer binding.
      const found = egg
        .check(solution ?? source)
        .filter(({ hint }) => solution || !/nothing reads/.test(hint));
      assert.deepEqual(found, [], source);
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
