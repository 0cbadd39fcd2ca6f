/**
 * Markdown often puts the element in a `<p>`. Its `<pre>` then closes that paragraph, and the
 * element with it, so that the program and the exercise's parts land after the cell.
 */

import { blocksIn, exerciseParts, hasText } from "../markup.js";

/** What was still open when the paragraph closed: the cell's last part, or the cell itself. */
function unfilled(cell: Element): Element | undefined {
  const last = cell.lastElementChild;
  const open = last?.matches("egg-output,egg-hint,egg-solution") ? last : cell;
  const code = [...open.childNodes].filter((node) => !(node as Element).matches?.(exerciseParts));
  const isFilled = code.some((node) => hasText(node) || node.nodeName === "PRE");
  return isFilled || open.hasAttribute("src") ? undefined : open;
}

function isLoneBlock(node: Element): boolean {
  const isWrapper = node.matches("div,figure") && /highlight|code|lang/i.test(node.className);
  return node.matches("pre") || (isWrapper && blocksIn(node).length === 1);
}

function holdsOnlyParts(paragraph: Element): boolean {
  return [...paragraph.childNodes].every((node) =>
    node instanceof Element ? node.matches(`br,${exerciseParts}`) : !hasText(node),
  );
}

/** Moves back into a cell what the parser took out of it. */
export function gatherParts(cell: Element): void {
  const paragraph = cell.parentElement;
  if (!paragraph?.matches("p") || cell.nextSibling) return;
  for (let next = paragraph.nextElementSibling; next; next = paragraph.nextElementSibling) {
    const open = unfilled(cell);
    if (next.matches(exerciseParts)) cell.append(next);
    else if (open && isLoneBlock(next)) open.append(next);
    else if (next.matches("p") && next.querySelector(exerciseParts) && holdsOnlyParts(next)) {
      cell.append(...next.querySelectorAll(exerciseParts));
      next.remove();
    } else return;
  }
}
