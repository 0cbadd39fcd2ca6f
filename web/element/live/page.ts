/** A cell's dealings with the page around it. */

import type { Cell } from "../cell.js";
import { tagName } from "../markup.js";
import type { EggPlaygroundEvents } from "../types.js";

/** The cells of this one's session, in the page's order. It is one of them. */
export function sessionOf(cell: Cell): Cell[] {
  const { host, site } = cell;
  const name = host.getAttribute("session");
  if (!name || !host.isConnected) return [cell];
  return [...(host.getRootNode() as ParentNode).querySelectorAll(tagName)]
    .filter((other) => other.getAttribute("session") === name)
    .flatMap((other) => site.cells.get(other)?.upToDate() ?? []);
}

export function emit<Type extends keyof EggPlaygroundEvents>(
  host: Element,
  type: Type,
  detail: EggPlaygroundEvents[Type]["detail"],
): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
