import type { Item, Layout } from "./layout.js";
import type { Marking, TreeMark } from "./marks.js";
import { plainCode, shorten } from "./plain-text.js";
import type { SyntaxNode } from "./spans.js";

export interface Point {
  x: number;
  y: number;
}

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
  hasFoldButton: boolean;
  /** A token that hangs on its corner. */
  badge: Cell | undefined;
}

export type Kind = "form" | "application" | "builtin" | "name" | "number" | "string";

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

function labelOf(node: SyntaxNode, layout: Layout): string {
  if (node.type === "word") return shorten(node.name, maxLabelLength);
  if (node.type === "value") {
    const { value } = node;
    return typeof value === "string" ? `"${shorten(value, maxLabelLength)}"` : String(value);
  }
  if (layout.drawing === "literal" || node.operator.type !== "word") return "apply";
  return labelOf(node.operator, layout);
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

  of(item: Item): Box {
    const box = this.#boxes.get(item) ?? this.#make(item);
    this.#boxes.set(item, box);
    return box;
  }

  protected labelCell({ node }: Item): Cell {
    return this.#cell(labelOf(node, this.layout));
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
    return {
      ...this.place(item, label),
      node: isWord && item.node.type === "apply" ? item.node.operator : item.node,
      label,
      mark,
      isOpen: growth === "open",
      hasFoldButton: item.foldable && !isWord,
      badge: mark?.token ? this.#cell(shorten(mark.token, maxBadgeLength)) : undefined,
    };
  }

  #cell(code: string): Cell {
    const text = plainCode(code);
    return { text, width: Math.max(this.measure(text) + 2 * padding, boxHeight + 2) };
  }
}
