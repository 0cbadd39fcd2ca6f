import type { LibraryText } from "./en/library.js";
import type { Locale } from "./locale.js";

/** The library's messages, hints and sentences. The bundler takes in every folder that matches. */
export function libraryText(locale: Locale): LibraryText {
  return require(`./${locale}/library.ts`).library;
}
