import type { EmbedText } from "../../../wasm/locales/en/embed.js";
import type { Locale } from "../../../wasm/locales/locale.js";

/** The texts of embed.html and of the embed dialog. The bundler takes in every folder that matches. */
export function embedText(locale: Locale): EmbedText {
  return require(`../../../wasm/locales/${locale}/embed.ts`).embed;
}
