import { type Item, isOperator, type Layout, rowHeight } from "./layout.js";
import { firstIndex, type SyntaxNode } from "./node-at.js";
import { plainCode, shorten } from "./plain-text.js";

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A piece of text in a box, with the room that it takes. */
export interface Cell {
  text: string;
  width: number;
}

/** An item's label and its place from left to right. */
export interface Box {
  x: number;
  /** Of the label and the result together. */
  width: number;
  label: Cell;
  result: Cell | undefined;
}

export type Kind = "form" | "application" | "builtin" | "name" | "number" | "string";

export const boxHeight = 22;
/** The room after a box for its fold button, and for the dots that stand for folded children. */
export const foldRoom = 15;
const dotsRoom = 22;
const padding = 8;
const gap = 22;
const namedEdgeGap = 76;
const maxLabelLength = 28;

export function kindOf(node: SyntaxNode): Kind {
  if (node.type === "value") return typeof node.value === "string" ? "string" : "number";
  if (node.form) return "form";
  if (node.type === "apply") return "application";
  return node.builtin ? "builtin" : "name";
}

function labelOf(node: SyntaxNode, layout: Layout): string {
  if (node.type === "word") return shorten(node.name, maxLabelLength);
  if (node.type === "value") {
    const { value } = node;
    return typeof value === "string" ? `"${shorten(value, maxLabelLength)}"` : String(value);
  }
  if (layout.drawing === "literal" || node.operator.type !== "word") return "apply";
  return labelOf(node.operator, layout);
}

/** Measures and places the items of a layout, each when it is first needed. */
export class Boxes {
  readonly #boxes = new Map<Item, Box>();

  constructor(
    readonly layout: Layout,
    private readonly measure: (label: string) => number,
    /** While stepping: the values of the finished items. */
    readonly results: ReadonlyMap<Item, string> = new Map(),
  ) {}

  of(item: Item): Box {
    let box = this.#boxes.get(item);
    if (!box) {
      const label = this.#cell(labelOf(item.node, this.layout));
      // A literal is its own value.
      const value = item.node.type === "value" ? undefined : this.results.get(item);
      const result = value === undefined ? undefined : this.#cell(shorten(value, maxLabelLength));
      const x = item.parent ? this.#childrenStart(item.parent) : 0;
      box = { x, width: label.width + (result?.width ?? 0), label, result };
      this.#boxes.set(item, box);
    }
    return box;
  }

  areaOf(item: Item): Area {
    const { x, width } = this.of(item);
    const extra = (item.foldable ? foldRoom : 0) + (item.folded ? dotsRoom : 0);
    const top = item.y - rowHeight / 2;
    return { left: x, right: x + width + extra, top, bottom: top + rowHeight };
  }

  /** In order, the items whose box or link may reach into an area. */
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

  /** The part of an area that the tree takes. */
  bounds(area: Area): Area {
    const right = this.within(area).reduce((x, item) => Math.max(x, this.areaOf(item).right), 0);
    return {
      left: Math.max(0, area.left),
      top: Math.max(0, area.top),
      right: Math.min(right, area.right),
      bottom: Math.min(this.layout.root.bottom, area.bottom),
    };
  }

  #cell(code: string): Cell {
    const text = plainCode(code);
    return { text, width: Math.max(this.measure(text) + 2 * padding, boxHeight + 2) };
  }

  #childrenStart(parent: Item): number {
    const { x, width } = this.of(parent);
    const named = isOperator(parent.children[0] as Item);
    return x + width + foldRoom + (named ? namedEdgeGap : gap);
  }
}
