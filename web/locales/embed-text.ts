import type { Locale } from "../../wasm/locales/locale.js";
import type { EmbedText } from "./en/embed.js";

/** For embed.html, the embed dialog and the book. The bundler takes in every folder that matches. */
export function embedText(locale: Locale): EmbedText {
  return require(`./${locale}/embed.ts`).embed;
}
