import type { Engine } from "../../../wasm/library/types.js";
import { type Locale, locales } from "../../../wasm/locales/locale.js";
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
