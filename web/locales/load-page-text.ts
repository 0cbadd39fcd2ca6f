import type { Locale } from "../../wasm/locales/locale.js";
import { addPageText } from "./page-text.js";

/** Makes `pageText(locale)` usable. The bundler takes in every folder that matches. */
export async function loadPageText(locale: Locale): Promise<void> {
  const { page } = await import(`./${locale}/page.ts`);
  addPageText(locale, page);
}
