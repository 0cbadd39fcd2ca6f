import type { Engine } from "../../../wasm/library/types.js";
import { type Locale, languages, locales, matchLocale } from "../../../wasm/locales/locale.js";
import type { Store } from "./store.js";

export const themes = ["system", "light", "dark"] as const;
export const engines = ["interpreter", "compiled"] as const;
export const textScales = [0.85, 1, 1.15, 1.3, 1.5, 1.75, 2];

export interface Preferences {
  theme: (typeof themes)[number];
  /** Undefined until the user chooses: the browser's language is used. */
  locale: Locale | undefined;
  engine: Engine;
  textScale: number;
  /** The editor's share of the page, in percent. */
  editorWidth: number;
  editorHeight: number;
}

const key = "preferences";

export function readPreferences(store: Store): Preferences {
  const { theme, locale, engine, textScale, editorWidth, editorHeight } = store.read(key) ?? {};
  return {
    theme: themes.find((known) => known === theme) ?? "system",
    locale: locales.find((known) => known === locale),
    engine: engines.find((known) => known === engine) ?? "interpreter",
    textScale: textScales.find((known) => known === textScale) ?? 1,
    editorWidth: Number(editorWidth) || 48,
    editorHeight: Number(editorHeight) || 62,
  };
}

export function savePreferences(store: Store, changed: Partial<Preferences>): void {
  store.write(key, { ...store.read(key), ...changed });
}

/** A link's `?lang=` counts until the user has chosen a language. */
export function localeFor(preferences: Preferences): Locale {
  const asked = new URLSearchParams(location.search).get("lang");
  return preferences.locale ?? matchLocale(asked, ...navigator.languages);
}

export function showPreferences({ theme, textScale }: Preferences, locale: Locale): void {
  const root = document.documentElement;
  root.dataset.theme = theme;
  root.style.setProperty("--egg-text-scale", String(textScale));
  root.lang = locale;
  root.dir = languages[locale].direction;
}
