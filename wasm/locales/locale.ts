export const locales = ["en", "es", "pt", "fa"] as const;

export type Locale = (typeof locales)[number];

/** The translation for the first of these language tags that has one; English if none has. */
export function matchLocale(...tags: (string | null | undefined)[]): Locale {
  for (const tag of tags) {
    const language = tag?.toLowerCase().split(/[-_]/)[0];
    const match = locales.find((locale) => locale === language);
    if (match) return match;
  }
  return "en";
}
