/** egg-playground.js: small, and a classic script, which any origin and file:// can load. */

import runtimeVersion from "egg:runtime-version";
import { loadScript } from "../shared/dom/script.js";
import { Blocks } from "./blocks.js";
import type { cellsFor } from "./book/cells.js";
import { defineElement } from "./define.js";

// There is no current script when this one is loaded as a module.
const script = (document.currentScript ??
  document.querySelector('script[src*="egg-playground.js"]')) as HTMLScriptElement | null;
const beside = (file: string) => new URL(file, script?.src || location.href).href;

const parts = new Map<string, Promise<unknown>>();

/** Fetches a part once, or again after a failure. */
function load<Part>(file: string): Promise<Part> {
  const part = parts.get(file) ?? loadScript(beside(`${file}?${runtimeVersion}`), script?.nonce);
  parts.set(file, part);
  part.catch(() => parts.delete(file));
  return part as Promise<Part>;
}

defineElement({
  playground: beside("index.html"),
  loadRuntime: (locale) => load(`egg-runtime-${locale}.js`),
  loadWorker: () => load("egg-worker.js"),
});

const blocks = new Blocks(script ?? undefined);
if (script?.hasAttribute("data-book")) {
  load<typeof cellsFor>("egg-book.js").then(
    (cells) => blocks.includeBook(cells),
    (address) => console.error(`egg-playground.js: could not load ${address}`),
  );
}
