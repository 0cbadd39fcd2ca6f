import { type DecodedSource, decodeSource } from "../../../wasm/library/decode.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";

/** The longest source that Egg takes, in its widest encoding. */
const maxFileBytes = 3 * 2 ** 24;

/** Throws an Error whose message tells the user why the file cannot be read. */
export async function readFile(file: File, locale: Locale): Promise<DecodedSource> {
  if (file.size > maxFileBytes) throw new Error(pageText(locale).playground.fileTooLarge);
  return decodeSource(new Uint8Array(await file.arrayBuffer()), locale);
}
