import type { Locale } from "../../wasm/locales/locale.js";
import type { LoadingText } from "./en/loading.js";

/** A page's first script holds these in every language. The bundler takes in every folder that matches. */
export function loadingText(locale: Locale): LoadingText {
  return require(`./${locale}/loading.ts`).loading;
}
