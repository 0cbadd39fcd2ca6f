/** A cell's dealings with the page around it. */

import type { Cell } from "../cell.js";
import { tagName } from "../markup.js";
import type { EggPlaygroundEvents } from "../types.js";

/** The cells of this one's session, in the page's order. It is one of them. */
export function sessionOf(cell: Cell): Cell[] {
  const { host, site, text } = cell;
  const name = text.option("session");
  if (!name || !host.isConnected) return [cell];
  return [...(host.getRootNode() as ParentNode).querySelectorAll(tagName)]
    .flatMap((other) => site.cells.get(other)?.upToDate() ?? [])
    .filter((other) => other.text.option("session") === name);
}

/** Undefined for anything but the address of a page. */
export function playgroundAddress(given: string): URL | undefined {
  if (!given || !URL.canParse(given, document.baseURI)) return undefined;
  const address = new URL(given, document.baseURI);
  return ["http:", "https:", location.protocol].includes(address.protocol) ? address : undefined;
}

export function emit<Type extends keyof EggPlaygroundEvents>(
  host: Element,
  type: Type,
  detail: EggPlaygroundEvents[Type]["detail"],
): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
