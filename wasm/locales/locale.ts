/**
 * A language is a line here and a folder beside this file. Its name is in that language, so that
 * it can be found from any other. Code runs left to right whatever the direction.
 */
export const languages = {
  en: { name: "English", direction: "ltr" },
  es: { name: "Español", direction: "ltr" },
  pt: { name: "Português", direction: "ltr" },
  fa: { name: "فارسی", direction: "rtl" },
} as const;

export type Locale = keyof typeof languages;

export const locales = Object.keys(languages) as Locale[];

/** The translation for the first of these language tags that has one; English if none has. */
export function matchLocale(...tags: (string | null | undefined)[]): Locale {
  for (const tag of tags) {
    const language = tag?.toLowerCase().split(/[-_]/)[0];
    const match = locales.find((locale) => locale === language);
    if (match) return match;
  }
  return "en";
}
