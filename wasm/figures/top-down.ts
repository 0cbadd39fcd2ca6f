/**
 * The tree as on a board: a level for each depth, and each parent above the middle of its children.
 * Subtrees are pushed together until their outlines touch. Values stand above their nodes, on the
 * way up to the parent, so that no step moves a node.
 */

import { Boxes, boxHeight, type Cell, foldRoom, type Placement, padding } from "./boxes.js";
import { edgeName, type Item, type Layout } from "./layout.js";
import type { Area, Point } from "./picture.js";
import { firstIndex } from "./spans.js";

/** Above a box, for its value or the name of its edge. */
export const headRoom = 19;
const levelHeights = { plain: 45, withEdgeNames: 58 };
const gap = 10;
/** A parent stays this near its first child, so that a long program opens with its root in view. */
const maxShift = 700;
/** Of an edge's name to a label of the same text. */
const edgeNameScale = 10 / 13;
/** For the fold button, and the dots that stand for folded children. */
const footRoom = foldRoom + 10;

/** How far a subtree reaches from its root's middle, at each of its levels. */
interface Outline {
  left: number[];
  right: number[];
}

interface Plan {
  /** The middle of each item, by its order. */
  middles: Float64Array;
  levels: Item[][];
  levelHeight: number;
  width: number;
}

/** A plan depends on no step, so it is made once for a layout. */
const plans = new WeakMap<Layout, Plan>();

function makePlan({ root, items, drawing }: Layout, widthOf: (item: Item) => number): Plan {
  // At first each is counted from its parent's middle.
  const middles = new Float64Array(items.length);

  function outlineOf(item: Item): Outline {
    const below: Outline = { left: [], right: [] };
    let last = 0;
    for (const child of item.children) {
      const { left, right } = outlineOf(child);
      const shared = Math.min(left.length, below.right.length);
      for (let level = 0; level < shared; level++)
        last = Math.max(last, (below.right[level] as number) + gap - (left[level] as number));
      for (let level = 0; level < left.length; level++) {
        below.left[level] ??= last + (left[level] as number);
        below.right[level] = last + (right[level] as number);
      }
      middles[child.order] = last;
    }
    const shift = Math.min(last / 2, maxShift);
    for (const { order } of item.children) middles[order] = (middles[order] as number) - shift;
    const half = widthOf(item) / 2;
    return {
      left: [-half, ...below.left.map((x) => x - shift)],
      right: [half, ...below.right.map((x) => x - shift)],
    };
  }

  const { left, right } = outlineOf(root);
  const start = -Math.min(...left);
  const levels: Item[][] = left.map(() => []);
  for (const item of items) {
    const origin = item.parent ? (middles[item.parent.order] as number) : start;
    middles[item.order] = (middles[item.order] as number) + origin;
    levels[item.depth]?.push(item);
  }
  const hasNames = items.some((item) => item.parent && edgeName(item, drawing));
  const levelHeight = hasNames ? levelHeights.withEdgeNames : levelHeights.plain;
  return { middles, levels, levelHeight, width: start + Math.max(...right) };
}

export class TopDownBoxes extends Boxes {
  readonly isTopDown = true;

  areaOf(item: Item): Area {
    const { y, width, result } = this.of(item);
    const half = Math.max(width, result?.width ?? 0) / 2;
    const [middle, top] = [this.#middleOf(item), y - boxHeight / 2 - headRoom];
    const bottom = y + boxHeight / 2 + (item.folded ? footRoom : 0);
    return { left: middle - half, right: middle + half, top, bottom };
  }

  within(area: Area): Item[] {
    const { levels, levelHeight } = this.#plan;
    const first = Math.max(0, Math.floor(area.top / levelHeight));
    return levels.slice(first, Math.ceil(area.bottom / levelHeight) + 1).flatMap((level) => {
      const start = firstIndex(level, (item) => this.#middleOf(item) >= area.left);
      const end = firstIndex(level, (item) => this.#middleOf(item) > area.right);
      // The next one on either side may reach in, or its link pass through.
      return level.slice(Math.max(0, start - 1), end + 1);
    });
  }

  bounds(area: Area): Area {
    const { levels, width } = this.#plan;
    const deepest = levels.at(-1) as Item[];
    const values = [...this.marking.results.keys()].map((item) => this.areaOf(item));
    const lowest = deepest.find(({ folded }) => folded) ?? (deepest[0] as Item);
    return {
      left: area.left > 0 ? area.left : Math.min(0, ...values.map(({ left }) => left)),
      top: Math.max(0, area.top),
      right: Math.min(area.right, Math.max(width, ...values.map(({ right }) => right))),
      bottom: Math.min(area.bottom, this.areaOf(lowest).bottom),
    };
  }

  link(item: Item, parent: Item, placeOf: (item: Item) => Point): string {
    const [from, to] = [placeOf(parent), placeOf(item)];
    const clearance = edgeName(item, this.layout.drawing) ? headRoom - 4 : 0;
    const start = `${from.x + this.of(parent).width / 2} ${from.y + boxHeight / 2}`;
    return `M${start}L${to.x + this.of(item).width / 2} ${to.y - boxHeight / 2 - clearance}`;
  }

  protected place(item: Item, { width }: Cell): Placement {
    const y = headRoom + boxHeight / 2 + item.depth * this.#plan.levelHeight;
    return { x: this.#middleOf(item) - width / 2, y, width, result: this.#fittingResult(item) };
  }

  get #plan(): Plan {
    const plan = plans.get(this.layout) ?? makePlan(this.layout, (item) => this.#roomFor(item));
    plans.set(this.layout, plan);
    return plan;
  }

  #roomFor(item: Item): number {
    const name = item.parent ? edgeName(item, this.layout.drawing) : "";
    return Math.max(this.labelCell(item).width, this.measure(name) * edgeNameScale);
  }

  #middleOf({ order }: Item): number {
    return this.#plan.middles[order] as number;
  }

  /** Cut short where it would run into the next value on its level. */
  #fittingResult(item: Item): Cell | undefined {
    const whole = this.resultCell(item);
    if (!whole) return undefined;
    const distances = [...this.marking.results.keys()]
      .filter((other) => other !== item && other.depth === item.depth && this.resultCell(other))
      .map((other) => Math.abs(this.#middleOf(other) - this.#middleOf(item)));
    const room = Math.min(...distances);
    if (whole.width <= room) return whole;
    return this.resultCell(item, Math.max(1, Math.floor((room - padding) / this.measure("0")) - 1));
  }
}
