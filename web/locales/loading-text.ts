import type { Locale } from "../../wasm/locales/locale.js";
import type { LoadingText } from "./en/loading.js";

/** What a cell can say before the rest has been downloaded. The bundler takes in every folder that matches. */
export function loadingText(locale: Locale): LoadingText {
  return require(`./${locale}/loading.ts`).loading;
}
