/** What a visit starts with. The first paint and the playground proper must agree on it. */

import { type Locale, languages, matchLocale } from "../../../wasm/locales/locale.js";
import type { Preferences } from "../../shared/storage/preferences.js";
import type { Program } from "../../shared/storage/program.js";
import {
  decodeFragment,
  type Inflate,
  isProgramFragment,
} from "../../shared/storage/share-link.js";

/** A link's `?lang=` counts until the user has chosen a language. */
export function localeFor(preferences: Preferences): Locale {
  const asked = new URLSearchParams(location.search).get("lang");
  return preferences.locale ?? matchLocale(asked, ...navigator.languages);
}

/** The one example that the first script holds. */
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

/** Shows a program as plain text, until the editor takes over. */
export function preview(source: string, maxLength: number): void {
  const place = document.querySelector(".playground-preview");
  if (place) place.textContent = source.slice(0, maxLength);
}

/** Shows the program in the address instead, if there is one and it is sound. */
export async function previewLink(maxLength: number, unpack?: Inflate): Promise<void> {
  if (!isProgramFragment(location.hash)) return;
  const program = await decodeFragment(location.hash, unpack);
  if (typeof program !== "string") preview(program.source, maxLength);
}
