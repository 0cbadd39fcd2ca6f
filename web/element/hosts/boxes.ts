/** The box of a code block: all the wrappers that a site's generator has put around it. */

import { hasText, isFurniture } from "../markup.js";

const captions = "figcaption,.filename,[class*=codeBlockTitle],.code-title";

/** The page shows and hides these by itself, so they must stay its own. */
const tabPanels = "[role=tabpanel],[class*=code-group] .blocks>*";

function isTrimming(node: Node): boolean {
  if (!(node instanceof Element)) return !hasText(node);
  if (isFurniture(node) || node.matches(captions) || /^egg$/i.test(`${node.textContent}`)) {
    return true;
  }
  return node.matches("div,span,a,tr,td") && [...node.childNodes].every(isTrimming);
}

/** The outermost wrapper that is named for code, and holds nothing but the block and trimmings. */
export function boxOf(block: HTMLElement): HTMLElement {
  let box = block;
  for (let inner = block; inner.parentElement; inner = inner.parentElement) {
    const outer = inner.parentElement;
    const holdsMore = [...outer.childNodes].some((node) => node !== inner && !isTrimming(node));
    if (holdsMore || !outer.matches("div,figure,table,tbody,tr,td") || outer.matches(tabPanels)) {
      break;
    }
    const names = `${outer.className} ${Object.keys(outer.dataset)}`;
    if (outer.matches("div,figure,table") && /highlight|code|lang|shiki/i.test(names)) box = outer;
  }
  return box;
}

export function captionOf(box: Element): string | undefined {
  return box.querySelector(captions)?.textContent?.trim() || undefined;
}

export function hide(node: HTMLElement): void {
  node.style.setProperty("display", "none", "important");
}

/** Hides the Copy button and the label that stand beside a block in a tab. */
export function hideTrimmings(box: HTMLElement): void {
  if (!box.parentElement?.matches(tabPanels)) return;
  for (const other of box.parentElement.children) {
    if (other !== box && isTrimming(other)) hide(other as HTMLElement);
  }
}
