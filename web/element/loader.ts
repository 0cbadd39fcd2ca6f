/** egg-playground.js: finds the cells, and fetches the rest when one is needed. */

import { fetchTexts } from "../locales/page-text.js";
import { loadEngine } from "../runner/engine.js";
import { beside, loadPart, ownScript } from "../shared/dom/script.js";
import { defineElement } from "./define.js";
import { Blocks } from "./hosts/blocks.js";

defineElement({
  playground: beside("index.html"),
  loadEngine,
  async loadRuntime(locale) {
    const [{ LiveCell, addTexts }, texts] = await Promise.all([
      loadPart<typeof import("./live/runtime.js")>("egg-runtime.js"),
      fetchTexts(locale),
      loadEngine(),
    ]);
    addTexts(locale, texts);
    return LiveCell;
  },
});

const blocks = new Blocks(ownScript ?? undefined);
if (ownScript?.hasAttribute("data-book")) {
  loadPart<typeof import("./book/cells.js")>("egg-book.js").then(
    ({ cellsFor }) => blocks.includeBook(cellsFor),
    (address) => console.error(`egg-playground.js: could not load ${address}`),
  );
}
