/**
 * The book's cells come after its text may have been read. So while they are folded they take no
 * room: their labels stand in a row, in the gap below the block.
 */

import { type Attributes, element } from "../../shared/dom/element.js";

const labelStyle = `cursor: pointer; pointer-events: auto; font-size: 0.7em; line-height: 1.25;
  padding-inline: 0.6em; border-radius: 1em; background: #8883;
  white-space: nowrap; overflow: hidden; text-overflow: ellipsis`;
const foldedRowStyle = `position: absolute; inset-inline: 0; bottom: 0;
  display: flex; justify-content: end; gap: 0.4em; pointer-events: none`;

export function fold(label: string, code: string, content: Node): HTMLDetailsElement {
  const sample = element("code", { dir: "ltr" }, code);
  sample.style.cssText = "font-size: 0.9em; padding: 0; background: none";
  const summary = element("summary", {}, `${label}: `, sample);
  summary.style.cssText = labelStyle;
  const details = element("details", {}, summary, content);
  details.style.minWidth = "0";
  return details;
}

export function shelf(folds: HTMLDetailsElement[], attributes: Attributes): HTMLElement {
  const row = element("div", {}, ...folds);
  const arrange = () => {
    row.style.cssText = folds.some(({ open }) => open) ? "" : foldedRowStyle;
  };
  row.addEventListener("toggle", arrange, { capture: true });
  arrange();
  // With nothing in its flow, it lets the margins on either side collapse as they did.
  const anchor = element("div", attributes, row);
  anchor.style.position = "relative";
  return anchor;
}
