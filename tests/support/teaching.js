// The examples and the tutorial, in each language.

import { importSource } from "../../web/build/bundle.js";
import { examplesOf } from "./manual.js";

const { example, exampleNames } = await importSource("web/pages/playground/examples.ts");
const { parseCheck, parseFence, valuesOf } = await importSource("web/element/fence.ts");

export const { locales } = await importSource("wasm/locales/locale.ts");

export const tutorialPath = (locale) => `web/locales/${locale}/tutorial.md`;

export const examplesIn = (locale) => exampleNames.map((name) => example(name, locale));

/** The tutorial's cells, read as the element reads them. */
export function cellsIn(locale) {
  return examplesOf(tutorialPath(locale), "egg").map((text) => {
    const fence = parseFence(text.trimEnd());
    const [id, session, output, solution] = ["id", "session", "output", "solution"].map(
      (name) => valuesOf(fence, name)[0],
    );
    const checks = valuesOf(fence, "check").map(parseCheck);
    return { ...fence, id, session, output, solution, checks };
  });
}

export function solutionsIn(locale) {
  return cellsIn(locale).flatMap(({ solution }) => (solution ? [{ source: solution }] : []));
}
