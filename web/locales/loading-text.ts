import type { LoadingText } from "../../wasm/locales/en/loading.js";
import type { Locale } from "../../wasm/locales/locale.js";

/** What a cell can say before the rest has been downloaded. The bundler takes in every folder that matches. */
export function loadingText(locale: Locale): LoadingText {
  return require(`../../wasm/locales/${locale}/loading.ts`).loading;
}
