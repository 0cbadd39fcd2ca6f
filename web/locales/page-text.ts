import type { PageText } from "../../wasm/locales/en/page.js";
import type { Locale } from "../../wasm/locales/locale.js";

/** The texts of the page's parts. The bundler takes in every folder that matches. */
export function pageText(locale: Locale): PageText {
  return require(`../../wasm/locales/${locale}/page.ts`).page;
}
