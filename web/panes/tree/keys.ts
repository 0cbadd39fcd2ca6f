import type { Item, Layout } from "./layout.js";

const pageLength = 20;

/** Where a key of an ARIA tree leads, if it moves the focus. */
export function itemAfterKey({ items }: Layout, item: Item, key: string): Item | undefined {
  const along = (count: number) =>
    items[Math.max(0, Math.min(item.order + count, items.length - 1))];
  switch (key) {
    case "ArrowDown":
      return along(1);
    case "ArrowUp":
      return along(-1);
    case "PageDown":
      return along(pageLength);
    case "PageUp":
      return along(-pageLength);
    case "Home":
      return items[0];
    case "End":
      return items.at(-1);
    case "ArrowRight":
      return item.children[0] ?? item;
    case "ArrowLeft":
      return item.parent ?? item;
    default:
      return undefined;
  }
}

export function keyTogglesFold(item: Item, key: string): boolean {
  return item.foldable && (key === " " || key === (item.folded ? "ArrowRight" : "ArrowLeft"));
}
