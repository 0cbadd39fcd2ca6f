// The examples and the tutorial, in each language.

import { readFileSync } from "node:fs";
import { importSource } from "../../web/build/bundle.js";

const { example, exampleNames } = await importSource("web/pages/playground/examples.ts");
const { readBlock } = await importSource("wasm/library/cells/cell.ts");
const { readFences } = await importSource("wasm/library/cells/markdown.ts");

export const { locales } = await importSource("wasm/locales/locale.ts");

export const tutorialPath = (locale) => `web/locales/${locale}/tutorial.md`;

export const examplesIn = (locale) => exampleNames.map((name) => example(name, locale));

/** The tutorial's cells, read as the element reads them. */
export function cellsIn(locale) {
  return readFences(readFileSync(tutorialPath(locale), "utf8")).map(({ text }) => {
    const cell = readBlock(text);
    return { ...cell, id: cell.options.id, session: cell.options.session };
  });
}

export function solutionsIn(locale) {
  return cellsIn(locale).flatMap(({ solution }) => (solution ? [{ source: solution }] : []));
}
