import type { EmbedText } from "../../wasm/locales/en/embed.js";
import type { Locale } from "../../wasm/locales/locale.js";

/** For embed.html, the embed dialog and the book. The bundler takes in every folder that matches. */
export function embedText(locale: Locale): EmbedText {
  return require(`../../wasm/locales/${locale}/embed.ts`).embed;
}
