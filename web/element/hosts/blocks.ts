import { type Attributes, element } from "../../shared/dom/element.js";
import type { cellsFor } from "../book/cells.js";
import { flagNames, settingNames } from "../cell-text.js";
import { isPageOnShow, seenAsPlainText } from "../frame.js";
import { blocksIn, hasBareText, tagName } from "../markup.js";
import { boxOf, captionOf, hide, hideTrimmings } from "./boxes.js";
import { awaitsApp, isInApp } from "./frameworks.js";
import { gatherParts } from "./paragraphs.js";

/**
 * The ways in which generators name a block's language, on its `code`, its `pre` or a wrapper.
 * Some keep the braces of a fence that is written as Quarto's are.
 */
const eggMarks = ["egg", "{egg}", "{.egg}"]
  .flatMap((egg) => [
    ...["language", "lang", "highlight", "highlight-source", "src"].map(
      (prefix) => `[class~="${prefix}-${egg}" i]`,
    ),
    ...["data-language", "data-lang", "data-code-language"].map((name) => `[${name}="${egg}" i]`),
    `pre[lang="${egg}"],:is(pre,code,.highlight,.sourceCode)[class~="${egg}"]`,
  ])
  .join();

/** What a cell holds that is code or output, and would stop working in another language. */
const codeParts = `${tagName} :is(pre,code,egg-output,egg-solution)`;

function keepFromTranslation(code: Element): void {
  if (!code.hasAttribute("translate")) code.setAttribute("translate", "no");
}

const retryMilliseconds = 50;

function checkedSelector(selector: string | undefined): string | undefined {
  try {
    if (selector) document.querySelector(selector);
    return selector;
  } catch {
    console.error(`egg-playground.js: data-selector="${selector}" is not a CSS selector.`);
    return undefined;
  }
}

/** Whether the parser may still add to this element. */
function isOpen(node: Node): boolean {
  if (document.readyState !== "loading" || node.nextSibling) return false;
  return node.parentNode === null || isOpen(node.parentNode);
}

function copyOf(box: HTMLElement): Node {
  const copy = box.cloneNode(true) as HTMLElement;
  copy.style.removeProperty("display");
  return copy;
}

type Root = Document | ShadowRoot;

/** Calls `visit` for the document and each open shadow root: now, and when any of them changes. */
function watchPage(visit: (root: Root) => void): () => void {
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

/** Makes cells of the blocks in a page, now and whenever one is added. */
export class Blocks {
  readonly #script: Element | undefined;
  readonly #selector: string | undefined;
  /** The cells that stand beside their box, because that belongs to a framework. */
  readonly #standIns = new Map<HTMLElement, { cell: HTMLElement; text: string | null }>();
  readonly #firstPath = location.pathname;
  readonly #sweep: () => void;
  #isFirstSweep = true;
  #bookCells: typeof cellsFor | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  /** The script's `data-` options are defaults for every block. */
  constructor(script?: Element) {
    this.#script = script;
    this.#selector = checkedSelector(script?.getAttribute("data-selector") ?? undefined);
    this.#sweep = watchPage((root) => this.#visit(root));
    this.#isFirstSweep = false;
  }

  /** From now on, the book's JavaScript blocks get cells below them. */
  includeBook(cells: typeof cellsFor): void {
    this.#bookCells = cells;
    this.#sweep();
  }

  #visit(root: Root): void {
    this.#followBoxes(root);
    for (const cell of root.querySelectorAll(`p>${tagName}`)) {
      if (this.#isReady(cell.parentElement ?? cell)) gatherParts(cell);
    }
    // reveal.js would spend a press of the clicker on each highlight of a block that is unseen.
    for (const step of root.querySelectorAll(`${tagName} code.fragment`)) {
      step.classList.remove("fragment");
    }
    for (const mark of root.querySelectorAll(eggMarks)) {
      const block = mark.closest("pre");
      for (const each of block ? [block] : blocksIn(mark)) this.#upgrade(each);
    }
    for (const found of this.#selector ? root.querySelectorAll<HTMLElement>(this.#selector) : []) {
      this.#upgrade(found.closest("pre") ?? found);
    }
    for (const block of this.#bookCells ? root.querySelectorAll("pre") : []) this.#accompany(block);
    for (const part of root.querySelectorAll(codeParts)) keepFromTranslation(part);
    for (const cell of root.querySelectorAll(tagName)) {
      if (hasBareText(cell)) keepFromTranslation(cell);
    }
  }

  /** The page may take a block away, move it or rewrite it. */
  #followBoxes(root: Root): void {
    for (const cell of root.querySelectorAll("[data-egg-block]:empty")) cell.remove();
    for (const [box, standIn] of this.#standIns) {
      const { cell, text } = standIn;
      if (!box.isConnected) {
        cell.remove();
        this.#standIns.delete(box);
        continue;
      }
      if (cell.nextSibling !== box) box.before(cell);
      standIn.text = box.textContent;
      if (standIn.text !== text) cell.replaceChildren(copyOf(box));
    }
  }

  #isReady(box: Element): boolean {
    if (!awaitsApp(box)) return !isOpen(box);
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.#sweep(), retryMilliseconds);
    return false;
  }

  #upgrade(block: HTMLElement): void {
    if (!block.isConnected || block.closest(tagName)) return;
    keepFromTranslation(block);
    const box = boxOf(block);
    const hasStandIn = box.style.display === "none" && box.matches("[data-egg-block]+*");
    if (hasStandIn || !this.#isReady(box)) return;
    const cell = element(tagName, {
      caption: captionOf(box),
      ...this.#optionsFor(block),
      "data-egg-block": true,
    });
    const isOwned = isInApp(box);
    const wasThere = isOwned ? location.pathname === this.#firstPath : this.#isFirstSweep;
    if (wasThere && isPageOnShow()) seenAsPlainText.add(cell);
    hideTrimmings(box);
    box.before(cell);
    cell.append(isOwned ? copyOf(box) : box);
    if (!isOwned) return;
    hide(box);
    this.#standIns.set(box, { cell, text: box.textContent });
  }

  #accompany(block: HTMLElement): void {
    if (block.closest(tagName)) return;
    const box = boxOf(block);
    if (box.nextElementSibling?.matches("[data-egg-book]") || !this.#isReady(box)) return;
    box.after(...(this.#bookCells?.(block, this.#optionsFor(block)) ?? []));
  }

  /** The `data-` options of the script, the wrappers and the block. The innermost counts. */
  #optionsFor(block: Element): Attributes {
    const givers: Element[] = [];
    let node: Element | null = block.querySelector("code") ?? block;
    for (; node && node !== document.body; node = node.parentElement) givers.unshift(node);
    const options: Attributes = {};
    for (const giver of this.#script ? [this.#script, ...givers] : givers) {
      for (const name of [...flagNames, ...settingNames]) {
        const value = giver.getAttribute(`data-${name}`);
        // Sites and highlighters have a `data-theme` of their own.
        const isTheirs =
          name === "theme" &&
          (!/^(light|dark|system)$/.test(`${value}`) || giver.querySelector("p"));
        if (value === null || isTheirs) continue;
        options[name] = flagNames.includes(name) ? !/^(false|no|off)$/i.test(value) : value;
      }
    }
    return options;
  }
}
