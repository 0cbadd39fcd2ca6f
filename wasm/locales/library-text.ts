import type { LibraryText } from "./en/library.js";
import type { Locale } from "./locale.js";

const added = new Map<Locale, LibraryText>();

/** An entry point adds the one language that it needs, or imports every-library-text.ts. */
export function addLibraryText(locale: Locale, text: LibraryText): void {
  added.set(locale, text);
}

/** The library's messages, hints and sentences. A bundle with one language speaks that one. */
export function libraryText(locale: Locale): LibraryText {
  const text = added.get(locale) ?? added.values().next().value;
  if (!text) throw new Error("The library's texts have not been added.");
  return text;
}
