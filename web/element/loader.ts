/** egg-playground.js: small, and a classic script, which any origin and file:// can load. */

import runtimeVersion from "egg:runtime-version";
import type { Locale } from "../../wasm/locales/locale.js";
import { loadScript } from "../dom/script.js";
import { upgradeBlocks } from "./blocks.js";
import type { Runtime } from "./cell.js";
import { defineElement } from "./define.js";

// There is no current script when this one is loaded as a module.
const script = (document.currentScript ??
  document.querySelector('script[src*="egg-playground.js"]')) as HTMLScriptElement | null;
const beside = (file: string) => new URL(file, script?.src || location.href).href;

const runtimes: Partial<Record<Locale, Promise<Runtime>>> = {};

defineElement({
  cells: new Map(),
  playground: beside("index.html"),
  loadRuntime(locale) {
    const address = beside(`egg-runtime-${locale}.js?${runtimeVersion}`);
    runtimes[locale] ??= loadScript<Runtime>(address, script?.nonce).catch((fault) => {
      delete runtimes[locale];
      throw fault;
    });
    return runtimes[locale];
  },
});
upgradeBlocks(script ?? undefined);
