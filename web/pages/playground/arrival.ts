/** What a visit starts with. The first paint and the playground proper must agree on it. */

import { type Locale, languages, matchLocale } from "../../../wasm/locales/locale.js";
import type { Preferences } from "../../shared/storage/preferences.js";
import type { Program } from "../../shared/storage/program.js";

export function localeFor(preferences: Preferences): Locale {
  return preferences.locale ?? matchLocale(...navigator.languages);
}

/** The one example that cannot wait for the others to load. */
export function welcome(locale: Locale): Program {
  return { source: require(`../../locales/${locale}/examples/welcome.egg`), extras: false };
}

export function showPreferences({ theme, textScale }: Preferences, locale: Locale): void {
  const root = document.documentElement;
  root.dataset.theme = theme;
  root.style.setProperty("--egg-text-scale", String(textScale));
  root.lang = locale;
  root.dir = languages[locale].direction;
}
