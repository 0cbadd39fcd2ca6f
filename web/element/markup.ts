/** Programs as authors write them in HTML, and as highlighters dress them up. */

import { dedent } from "../../wasm/library/cells/header.js";
import { nestingOf } from "../../wasm/library/scanner.js";

export const tagName = "egg-playground";
export const exerciseParts = "egg-check,egg-output,egg-hint,egg-solution";

const lineElements = "div,p,tr,li,.line,.code-line,.token-line";

/** The editor has no other line end. */
export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, "\n");

export const hasText = (node: Node) => !(node instanceof Comment) && !!node.textContent?.trim();

function isLineNumbers(node: Element): boolean {
  if (node.matches("pre td:not(:last-child)")) return true;
  if (node.matches("code,.line,.code-line") || !/^\s*\d[\d\s]*$/.test(node.textContent ?? "")) {
    return false;
  }
  const looks = ` ${node.className} ${node.getAttribute("style")}`;
  return /line-?n|gutter| lnt? |select: ?none/i.test(looks) || node.matches("td:has(+td pre)");
}

/** What a host adds to a block: numbers, buttons, callouts, and a copy of the code for each highlight. */
export function isFurniture(node: Element): boolean {
  return (
    node.matches("button,aside,script,style,link,svg,[aria-hidden=true],pre>code[class]~code") ||
    node.matches(".conum,.conum:empty+b,.code-annotation-anchor") ||
    isLineNumbers(node)
  );
}

/** The blocks of code in an element. A column of line numbers is often a `<pre>` too. */
export function blocksIn(holder: Element): HTMLElement[] {
  return [...holder.querySelectorAll("pre")].filter((block) => {
    for (let node: Element = block; node !== holder; node = node.parentElement ?? holder) {
      const isOther = node !== block && node.matches(`pre,${exerciseParts}`);
      if (isOther || (node.closest("td,.gutter") && isLineNumbers(node))) return false;
    }
    return true;
  });
}

/** Whether a tag inside a string is part of it, as in `"<b>"`, and not a highlight. */
function wasTyped(node: Element): boolean {
  if (node.matches("span,[class],[style]")) return false;
  if (!node.matches("mark")) return true;
  const searched = [...new URLSearchParams(location.search).values()].join().toLowerCase();
  const isSearched = searched.includes(`${node.textContent}`.toLowerCase());
  return !(isSearched || node.hasAttributes() || node.closest("code"));
}

/** Whether each child is a line, with no line feed of its own to say so. */
function holdsLines(parent: Element): boolean {
  const isLine = (node: Node) =>
    node instanceof Element && (node.matches(lineElements) || isFurniture(node));
  return (
    [...parent.children].some((child) => child.matches(lineElements)) &&
    [...parent.childNodes].every((node) => isLine(node) || !hasText(node))
  );
}

function appendLines(text: string, parent: Element): string {
  for (const line of parent.children) {
    if (line.matches(exerciseParts) || isFurniture(line)) continue;
    const added = appendText(text, line, !line.matches("p")).slice(text.length);
    // An empty line is often propped open with a space.
    text += added.replace(/^\s$|\n$/, "") + (line.matches("p") ? "\n\n" : "\n");
  }
  return text;
}

/** Appends the text of an element's children. In a highlighter's line, no tag is the author's. */
function appendText(text: string, parent: Element, isInLine = false): string {
  if (holdsLines(parent)) return appendLines(text, parent);
  const isInString = () => nestingOf(text).inside === "string";
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data;
    if (!(node instanceof Element) || node.matches(exerciseParts)) continue;
    if (!isInLine && wasTyped(node) && isInString()) {
      const tags = (node.cloneNode() as Element).outerHTML;
      const [open = "", close = ""] = tags.split(/(?=<\/[^<]*$)/);
      text = appendText(text + open, node);
      if (isInString()) text += close;
    } else if (node.matches("br")) text += "\n";
    // The space and the comment mark that set a callout off go with it.
    else if (node.matches(".conum")) text = text.replace(/ *(# )?$/, "");
    else if (!isFurniture(node)) text = appendText(text, node, isInLine || node.matches("span"));
  }
  return text;
}

export function textOf(block: Element): string {
  return withLineFeeds(appendText("", block));
}

export const hasBareText = (holder: Element) =>
  [...holder.childNodes].some((node) => node instanceof Text && hasText(node));

/** What holds an element's code: its script, its `<pre>`, or else the element itself. */
export function codeHolder(holder: Element): Element {
  const direct = holder.querySelector(':scope>pre,:scope>script[type="text/egg"]');
  const [block] = blocksIn(holder);
  // A `<pre>` in the middle of bare text is a tag in one of its strings.
  return direct ?? (hasBareText(holder) ? holder : (block ?? holder));
}

/** What translators leave in a text, if they ignore `translate="no"`: Chrome's, Edge's, Yandex's. */
const translatorMarks = "font:not([color],[face],[size]),[_msttexthash],ya-tr-span";

const untranslated = new WeakMap<Element, string>();

/** A translation is no new program, which would have another place for the reader's edit. */
export function readCode(holder: Element): string {
  const code = codeHolder(holder);
  const isTranslated = code.matches(translatorMarks) || code.querySelector(translatorMarks);
  if (!isTranslated) untranslated.set(holder, textOf(code));
  const text = untranslated.get(holder) ?? textOf(code);
  return holder.closest(`${tagName}[verbatim]`) ? text : dedent(text);
}
