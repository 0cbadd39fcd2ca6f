import type { PageText } from "../../wasm/locales/en/page.js";
import type { Locale } from "../../wasm/locales/locale.js";

const added = new Map<Locale, PageText>();

export function addPageText(locale: Locale, text: PageText): void {
  added.set(locale, text);
}

/** The texts of the page's parts. The bundler takes in every folder that matches. */
export function pageText(locale: Locale): PageText {
  return added.get(locale) ?? require(`../../wasm/locales/${locale}/page.ts`).page;
}
