/** egg-playground.js: small, and a classic script, which any origin and file:// can load. */

import runtimeVersion from "egg:runtime-version";
import type { Locale } from "../../wasm/locales/locale.js";
import { element } from "../dom/element.js";
import { upgradeBlocks } from "./blocks.js";
import type { Runtime } from "./cell.js";
import { defineElement } from "./define.js";

// There is no current script when this one is loaded as a module.
const script = (document.currentScript ??
  document.querySelector('script[src*="egg-playground.js"]')) as HTMLScriptElement | null;
const beside = (file: string) => new URL(file, script?.src || location.href).href;

const runtimes: Partial<Record<Locale, Promise<Runtime>>> = {};

function download(locale: Locale): Promise<Runtime> {
  return new Promise((resolve, reject) => {
    const address = beside(`egg-runtime-${locale}.js`);
    const tag: HTMLScriptElement & { runtime?: Runtime } = element("script");
    tag.nonce = script?.nonce ?? "";
    tag.src = `${address}?${runtimeVersion}`;
    tag.onload = tag.onerror = () => {
      tag.remove();
      if (tag.runtime) return resolve(tag.runtime);
      delete runtimes[locale];
      reject(address);
    };
    document.head.append(tag);
  });
}

defineElement({
  cells: new Map(),
  playground: beside("index.html"),
  loadRuntime(locale) {
    runtimes[locale] ??= download(locale);
    return runtimes[locale];
  },
});
upgradeBlocks(script?.dataset);
