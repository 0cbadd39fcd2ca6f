/**
 * What we add to the book comes after its text may have been read. So until it is used it takes no
 * room: its labels stand in a row, in the gap below the block. The styles are inline, to outweigh
 * the book's, which hide the summary of whatever is open.
 */

import { type Attributes, element } from "../../shared/dom/element.js";

/** The clear border makes a label easier to hit than the gap is high. */
const labelStyle = `box-sizing: border-box; inline-size: fit-content; max-inline-size: 100%;
  margin: -4px 0; padding: 0 0.6em; border: solid transparent; border-width: 4px 0;
  border-radius: 0.65em / calc(0.65em + 4px); background: #8883 padding-box;
  font: inherit; font-size: 0.7em; line-height: 1.25; cursor: pointer; pointer-events: auto;
  white-space: nowrap; overflow: hidden; text-overflow: ellipsis`;
const rowStyle = "display: flex; justify-content: end; align-items: start; gap: 0.4em";
const foldedStyle = "position: absolute; inset-inline: 0; bottom: 0; pointer-events: none";
const unfoldedStyle = "flex-wrap: wrap; margin-block: -0.5em 0.6em";

export function fold(label: string, code: string, ...content: Node[]): HTMLDetailsElement {
  const sample = element("code", { dir: "ltr", translate: "no" }, code);
  sample.style.cssText = "font-size: 0.9em; line-height: 1; padding: 0; background: none";
  const summary = element("summary", {}, `${label}: `, sample);
  summary.style.cssText = `${labelStyle}; display: list-item; margin-inline-start: auto`;
  const details = element("details", {}, summary, ...content);
  details.style.minWidth = "0";
  return details;
}

export function labelButton(label: string): HTMLButtonElement {
  const made = element("button", { type: "button" }, label);
  made.style.cssText = `${labelStyle}; flex: none; margin-inline-end: auto; padding-inline: 0.9em;
    background-color: #f4b223; color: #2b1f04; font-weight: 600`;
  return made;
}

/**
 * A fold that is open, or a `div` that is not hidden, takes a line of its own. The row also takes
 * room while the book has hidden `block` for an editor, which leaves no gap to speak of.
 */
export function shelf(
  block: HTMLElement,
  items: HTMLElement[],
  attributes: Attributes,
): HTMLElement {
  const row = element("div", {}, ...items);
  const isUnfolded = (item: Element) => item.matches("details[open], div:not([hidden])");
  const arrange = () => {
    const isInUse = items.some(isUnfolded) || block.style.display === "none";
    row.style.cssText = `${rowStyle}; ${isInUse ? unfoldedStyle : foldedStyle}`;
    for (const item of items) item.style.flexBasis = isUnfolded(item) ? "100%" : "auto";
  };
  const changes = new MutationObserver(arrange);
  for (const item of items) changes.observe(item, { attributeFilter: ["open", "hidden"] });
  changes.observe(block, { attributeFilter: ["style"] });
  arrange();
  // With nothing in its flow, it lets the margins on either side collapse as they did.
  const anchor = element("div", attributes, row);
  anchor.style.position = "relative";
  return anchor;
}
