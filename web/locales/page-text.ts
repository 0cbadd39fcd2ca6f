import type { Locale } from "../../wasm/locales/locale.js";
import type { PageText } from "./en/page.js";

const added = new Map<Locale, PageText>();

export function addPageText(locale: Locale, text: PageText): void {
  added.set(locale, text);
}

/** The texts of the page's parts, in a language that has been added, as `loadPageText` does. */
export function pageText(locale: Locale): PageText {
  const text = added.get(locale);
  if (!text) throw new Error(`The texts for "${locale}" have not been loaded.`);
  return text;
}
