/** Every page and cell gets a language's texts from one script, made of that language's texts.ts. */

import { addLibraryText } from "../../wasm/locales/library-text.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { loadPart } from "../shared/dom/script.js";
import type { PageText } from "./en/texts.js";

export type Texts = typeof import("./en/texts.js");

const added = new Map<Locale, PageText>();

export const fetchTexts = (locale: Locale) => loadPart<Texts>(`egg-texts-${locale}.js`);

/** For texts that another script has fetched. */
export function addTexts(locale: Locale, { page, library }: Texts): void {
  added.set(locale, page);
  addLibraryText(locale, library);
}

/** Makes `pageText(locale)` usable, and has the library speak that language. */
export async function loadTexts(locale: Locale): Promise<PageText> {
  addTexts(locale, await fetchTexts(locale));
  return pageText(locale);
}

export function pageText(locale: Locale): PageText {
  const text = added.get(locale);
  if (!text) throw new Error(`The texts for "${locale}" have not been loaded.`);
  return text;
}
