/** egg-playground.js: small, and a classic script, which any origin and file:// can load. */

import runtimeVersion from "egg:runtime-version";
import type { Locale } from "../../wasm/locales/locale.js";
import { loadScript } from "../dom/script.js";
import { Blocks } from "./blocks.js";
import type { cellsFor } from "./book/cells.js";
import type { Runtime } from "./cell.js";
import { defineElement } from "./define.js";

// There is no current script when this one is loaded as a module.
const script = (document.currentScript ??
  document.querySelector('script[src*="egg-playground.js"]')) as HTMLScriptElement | null;
const beside = (file: string) => new URL(file, script?.src || location.href).href;

function load<Part>(file: string): Promise<Part> {
  return loadScript<Part>(beside(`${file}?${runtimeVersion}`), script?.nonce);
}

const runtimes: Partial<Record<Locale, Promise<Runtime>>> = {};

defineElement({
  cells: new Map(),
  playground: beside("index.html"),
  loadRuntime(locale) {
    runtimes[locale] ??= load<Runtime>(`egg-runtime-${locale}.js`).catch((fault) => {
      delete runtimes[locale];
      throw fault;
    });
    return runtimes[locale];
  },
});

const blocks = new Blocks(script ?? undefined);
if (script?.hasAttribute("data-book")) {
  load<typeof cellsFor>("egg-book.js").then(
    (cells) => blocks.includeBook(cells),
    (address) => console.error(`egg-playground.js: could not load ${address}`),
  );
}
