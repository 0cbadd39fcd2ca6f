import { element } from "../dom/element.js";
import { tagName } from "./markup.js";

/** As Markdown tools mark a fenced block: on its `code`, its `pre` or a box around that. */
const markdownBlocks = "pre>code.language-egg,pre.language-egg,.language-egg pre";

/** The attributes that a block can ask for, as `data-panes` and so on. */
const options = ["panes", "readonly", "autorun", "theme", "session", "extras", "playground"];

function selectorFor(others: string | undefined): string {
  const selector = others ? `${markdownBlocks},${others}` : markdownBlocks;
  try {
    document.querySelector(selector);
    return selector;
  } catch {
    console.error(`egg-playground.js: data-selector="${others}" is not a CSS selector.`);
    return markdownBlocks;
  }
}

/** Wraps each code block in a cell, now and whenever one is added. `defaults` are the script's. */
export function upgradeBlocks(defaults: DOMStringMap = {}): void {
  const selector = selectorFor(defaults.selector);

  function wrap(found: Element): void {
    const block = found.closest("pre") ?? (found as HTMLElement);
    if (!block.isConnected || block.closest(tagName)) return;
    const asked = { ...defaults, ...block.dataset, ...(found as HTMLElement).dataset };
    const cell = element(tagName, Object.fromEntries(options.map((name) => [name, asked[name]])));
    cell.dataset.eggBlock = "";
    block.replaceWith(cell);
    cell.append(block);
  }

  const wrapAll = () => document.querySelectorAll(selector).forEach(wrap);
  new MutationObserver((records) => {
    for (const { target } of records) {
      // The page has taken its block away, or moved it.
      if ((target as Element).matches?.("[data-egg-block]:empty")) (target as Element).remove();
    }
    if (records.some(({ addedNodes }) => addedNodes.length > 0)) wrapAll();
  }).observe(document, { subtree: true, childList: true });
  wrapAll();
}
