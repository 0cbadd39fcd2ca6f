import { element } from "./element.js";

/** Browsers read the blob some time after the click. */
const keepMilliseconds = 60_000;

/** Saves a file to the user's downloads. */
export function download(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), keepMilliseconds);
}
