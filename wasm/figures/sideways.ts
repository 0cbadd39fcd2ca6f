/**
 * The tree grows to the right, on the rows that its layout gave it. A node stands to the left of
 * its children, so no two can overlap, and only the labels in view are ever measured.
 */

import { Boxes, type Cell, foldRoom, type Placement } from "./boxes.js";
import { type Item, isOperator, rowHeight } from "./layout.js";
import type { Area, Point } from "./picture.js";
import { firstIndex } from "./spans.js";

/** For the dots that stand for folded children. */
const dotsRoom = 22;
const gap = 22;
const namedEdgeGap = 76;
const bend = 7;
/** From the end of a fold button to the line that joins the children. */
const stem = 8;

export class SidewaysBoxes extends Boxes {
  readonly isTopDown = false;

  areaOf(item: Item): Area {
    const { x, width } = this.of(item);
    const extra = (item.foldable ? foldRoom : 0) + (item.folded ? dotsRoom : 0);
    const top = item.y - rowHeight / 2;
    return { left: x, right: x + width + extra, top, bottom: top + rowHeight };
  }

  within(area: Area): Item[] {
    const found: Item[] = [];
    const visit = (item: Item) => {
      const box = this.of(item);
      const { children } = item;
      if (box.x + box.width + foldRoom + dotsRoom >= area.left) found.push(item);
      if (box.x > area.right) return;
      const start = firstIndex(children, (child) => child.bottom >= area.top);
      const end = firstIndex(children, (child) => child.bottom > area.bottom);
      // The link to the next sibling on either side passes through the area.
      const [above, below] = [children[start - 1], children[end + 1]];
      if (above && this.of(above).x >= area.left) found.push(above);
      children.slice(start, end + 1).forEach(visit);
      if (below && this.of(below).x >= area.left) found.push(below);
    };
    visit(this.layout.root);
    return found;
  }

  bounds(area: Area): Area {
    const right = this.within(area).reduce((x, item) => Math.max(x, this.areaOf(item).right), 0);
    return {
      left: Math.max(0, area.left),
      top: Math.max(0, area.top),
      right: Math.min(right, area.right),
      bottom: Math.min(this.layout.root.bottom, area.bottom),
    };
  }

  link(item: Item, parent: Item, placeOf: (item: Item) => Point): string {
    const [from, to] = [placeOf(parent), placeOf(item)];
    const neighbour = this.#linkNeighbour(item, parent);
    const start = from.x + this.of(parent).width;
    const trunk = start + foldRoom + stem;
    const drop = to.y - from.y;
    const radius = Math.min(bend, Math.abs(drop) / 2);
    const turn = Math.sign(drop) * radius;
    const toTrunk =
      neighbour && drop !== 0
        ? `M${trunk} ${placeOf(neighbour).y - turn}`
        : `M${start} ${from.y}H${trunk - radius}q${radius} 0 ${radius} ${turn}`;
    return `${toTrunk}V${to.y - turn}q0 ${turn} ${radius} ${turn}H${to.x}`;
  }

  protected place(item: Item, label: Cell): Placement {
    const result = this.resultCell(item);
    const x = item.parent ? this.#childrenStart(item.parent) : 0;
    return { x, y: item.y, width: label.width + (result?.width ?? 0), result };
  }

  #childrenStart(parent: Item): number {
    const { x, width } = this.of(parent);
    const named = isOperator(parent.children[0] as Item);
    return x + width + foldRoom + (named ? namedEdgeGap : gap);
  }

  /** The sibling that the link to an item continues from, so that no stretch is drawn twice. */
  #linkNeighbour(item: Item, parent: Item): Item | undefined {
    const below = item.y > parent.y;
    const sibling = parent.children[item.index + (below ? -1 : 1)];
    if (!sibling || !this.marking.isLinked(sibling)) return undefined;
    return (below ? sibling.y > parent.y : sibling.y < parent.y) ? sibling : undefined;
  }
}
