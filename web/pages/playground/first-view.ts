/** What a visit starts with. The first paint and the playground proper must agree on it. */

import type { Locale } from "../../../wasm/locales/locale.js";
import type { Program } from "../../shared/storage/program.js";
import {
  decodeFragment,
  type Inflate,
  isProgramFragment,
} from "../../shared/storage/share-link.js";

/** The one example that the first script holds. */
export function welcome(locale: Locale): Program {
  return { source: require(`../../locales/${locale}/examples/welcome.egg`), extras: false };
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
