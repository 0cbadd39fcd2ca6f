import {
  decodeFragment,
  type Inflate,
  isProgramFragment,
} from "../../shared/storage/share-link.js";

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
