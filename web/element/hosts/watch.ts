import { tagName } from "../markup.js";

export type Root = Document | ShadowRoot;

/** Calls `visit` for the document and each open shadow root: now, and when any of them changes. */
export function watchPage(visit: (root: Root) => void): () => void {
  const awaited = new Set<string>();
  const observer = new MutationObserver(sweep);

  function enter(root: Root): void {
    observer.observe(root, { subtree: true, childList: true, characterData: true });
    visit(root);
    for (const { shadowRoot, localName } of root.querySelectorAll("*")) {
      if (shadowRoot && localName !== tagName) enter(shadowRoot);
    }
    // An element gets its shadow root when it is defined, which no observer reports.
    for (const { localName } of root.querySelectorAll(":not(:defined)")) {
      if (awaited.has(localName)) continue;
      awaited.add(localName);
      customElements.whenDefined(localName).then(sweep, () => {});
    }
  }

  function sweep(): void {
    enter(document);
  }

  document.addEventListener("readystatechange", sweep);
  sweep();
  return sweep;
}
