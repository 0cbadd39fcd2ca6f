import type { Drawing, Item, Layout } from "./layout.js";
import type { Marking, TreeMark } from "./marks.js";
import type { Area, Point } from "./picture.js";
import { plainCode, shorten } from "./plain-text.js";
import type { SyntaxNode } from "./spans.js";

/** A piece of text in a box, with the room that it takes. */
export interface Cell {
  text: string;
  width: number;
}

/** Where an item stands, by the middle of its left side, and what it has beside its label. */
export interface Placement extends Point {
  width: number;
  result: Cell | undefined;
}

export interface Box extends Placement {
  /** The item's own node, or its operator while that is all that the parser has read of it. */
  node: SyntaxNode;
  label: Cell;
  mark: TreeMark | undefined;
  /** The parser has read its `(`, but not its `)`. */
  isOpen: boolean;
  /** The step is about it. */
  isCurrent: boolean;
  /** It has given its value, which has not been used yet. */
  isFinished: boolean;
  hasFoldButton: boolean;
  /** A token that hangs on its corner. */
  badge: Cell | undefined;
}

type Kind = "form" | "application" | "builtin" | "name" | "number" | "string";

export const boxHeight = 22;
/** The room beside a box for its fold button. */
export const foldRoom = 15;
export const padding = 8;
const maxLabelLength = 28;
const maxBadgeLength = 8;

export function kindOf(node: SyntaxNode): Kind {
  if (node.type === "value") return typeof node.value === "string" ? "string" : "number";
  if (node.form) return "form";
  if (node.type === "apply") return "application";
  return node.builtin ? "builtin" : "name";
}

export function labelOf(node: SyntaxNode, drawing: Drawing, maxLength = maxLabelLength): string {
  if (node.type === "word") return shorten(node.name, maxLength);
  if (node.type === "value") {
    const { value } = node;
    return typeof value === "string" ? `"${shorten(value, maxLength)}"` : String(value);
  }
  if (drawing === "literal" || node.operator.type !== "word") return "apply";
  return labelOf(node.operator, drawing, maxLength);
}

/** Measures the items of a layout, each when it is first needed. A subclass says where they go. */
export abstract class Boxes {
  readonly #boxes = new Map<Item, Box>();
  abstract readonly isTopDown: boolean;

  constructor(
    readonly layout: Layout,
    protected readonly measure: (label: string) => number,
    readonly marking: Marking,
  ) {}

  /** The room that an item takes, with all that hangs on it. */
  abstract areaOf(item: Item): Area;

  /** The items whose box or link may reach into an area. */
  abstract within(area: Area): Item[];

  /** The part of an area that the tree takes. */
  abstract bounds(area: Area): Area;

  /** The path of the link from a parent to an item, while they may be on their way to their places. */
  abstract link(item: Item, parent: Item, placeOf: (item: Item) => Point): string;

  protected abstract place(item: Item, label: Cell): Placement;

  wholeBounds(): Area {
    return this.bounds({ left: 0, top: 0, right: Infinity, bottom: Infinity });
  }

  of(item: Item): Box {
    let box = this.#boxes.get(item);
    if (!box) {
      box = this.#make(item);
      this.#boxes.set(item, box);
    }
    return box;
  }

  protected labelCell({ node }: Item): Cell {
    return this.#cell(labelOf(node, this.layout.drawing));
  }

  protected resultCell(item: Item, maxLength = maxLabelLength): Cell | undefined {
    // A literal is its own value.
    const value = item.node.type === "value" ? undefined : this.marking.results.get(item);
    return value === undefined
      ? undefined
      : this.#cell(shorten(value, Math.min(maxLength, maxLabelLength)));
  }

  #make(item: Item): Box {
    const growth = this.marking.growthOf(item);
    const label = this.labelCell(item);
    const mark = this.marking.marks.get(item);
    const isWord = growth === "operator";
    const { x, y, width, result } = this.place(item, label);
    return {
      x,
      y,
      width,
      result,
      node: isWord && item.node.type === "apply" ? item.node.operator : item.node,
      label,
      mark,
      isOpen: growth === "open",
      isCurrent: item === this.marking.current,
      isFinished: this.marking.results.has(item),
      hasFoldButton: item.foldable && !isWord,
      badge: mark?.token ? this.#cell(shorten(mark.token, maxBadgeLength)) : undefined,
    };
  }

  #cell(code: string): Cell {
    const text = plainCode(code);
    return { text, width: Math.max(this.measure(text) + 2 * padding, boxHeight + 2) };
  }
}
