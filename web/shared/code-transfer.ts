/**
 * Carries a reader's code from the book to "Your interpreter", which may have another origin. No
 * address holds any of it: the new tab asks the page that opened it, and runs nothing.
 */

import type { SourceFile } from "../../wasm/verify/javascript/protocol.js";

export interface Transfer {
  files: SourceFile[];
  /** In Egg, to try on them. */
  program?: string;
}

/** A fragment, since some hosts' redirects drop a query. */
const fragment = "#from-book";
const patienceMilliseconds = 8000;

/** Says whether the browser opened a tab. */
export function sendInNewTab(address: string, transfer: Transfer): boolean {
  const tab = open(address + fragment);
  if (!tab) return false;
  addEventListener("message", function answer({ source, origin, data }) {
    if (source !== tab || data?.type !== "egg-ask-for-code") return;
    // Files on a disk, and sandboxed pages, have no origin to name.
    const isOpaque = origin === "null" || origin === "file://";
    if (!isOpaque && origin !== new URL(address).origin) return;
    removeEventListener("message", answer);
    tab.postMessage({ type: "egg-code", version: 1, ...transfer }, isOpaque ? "*" : origin);
  });
  return true;
}

const isFile = (file?: Partial<SourceFile>) =>
  typeof file?.name === "string" && typeof file.text === "string";

/** Does nothing unless `sendInNewTab` opened this page. Code may still come after `onMissing`. */
export function receive(onTransfer: (transfer: Transfer) => void, onMissing: () => void): void {
  if (location.hash !== fragment) return;
  history.replaceState(null, "", location.pathname + location.search);
  const timer = setTimeout(onMissing, opener ? patienceMilliseconds : 0);
  addEventListener("message", function take({ source, data }) {
    if (!source || source !== opener || data?.type !== "egg-code" || data.version !== 1) return;
    const { files, program } = data;
    if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) return;
    removeEventListener("message", take);
    clearTimeout(timer);
    onTransfer({ files, program: typeof program === "string" ? program : undefined });
  });
  opener?.postMessage({ type: "egg-ask-for-code", version: 1 }, "*");
}
