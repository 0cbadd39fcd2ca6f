/** All that is shown on a tree besides the tree: remarks on nodes, and where a stepper stands. */

import type { Span, Step } from "../library/types.js";
import { type Item, itemAround, type Layout } from "./layout.js";
import { firstIndex, type SyntaxNode } from "./spans.js";

export interface TreeMark extends Span {
  kind: "assumed" | "surplus" | "different";
  /** The text at the span, if that is no node. It hangs on the node that it follows or closes. */
  token?: string;
}

/** How far the parser has come with a tree, whose later nodes have their places but are unseen. */
export interface Reading {
  tree: SyntaxNode;
  offset: number;
  current: Span | undefined;
}

export interface Overlay {
  marks?: readonly TreeMark[];
  step?: Step;
  reading?: Reading;
}

/** "operator": of an application that is labelled with its word, only that word has been read. */
export type Growth = "unread" | "operator" | "open" | "finished";

function itemBefore({ items, root }: Layout, offset: number): Item {
  let item = items[firstIndex(items, ({ node }) => node.from >= offset) - 1] ?? root;
  while (item.parent && item.parent.node.to <= offset) item = item.parent;
  return item;
}

/** An overlay, as it falls on the items of one layout. */
export class Marking {
  readonly current: Item | undefined;
  readonly results = new Map<Item, string>();
  readonly marks = new Map<Item, TreeMark>();
  readonly #offset: number;

  constructor(
    private readonly layout: Layout,
    { marks = [], step, reading }: Overlay = {},
  ) {
    const current = step ?? reading?.current;
    this.current = current && itemAround(layout, current);
    this.#offset = reading?.offset ?? Infinity;
    for (const mark of marks) this.#addMark(mark);
    for (const { from, to, value, label = value } of step ? [...step.operands, step] : []) {
      const item = itemAround(layout, { from, to });
      // The value of a hidden node is not the value of the item that hides it.
      const shown = item?.node.from === from && item.node.to === to;
      if (shown && label !== undefined) this.results.set(item, label);
    }
  }

  growthOf({ node }: Item): Growth {
    if (node.to <= this.#offset) return "finished";
    if (node.type !== "apply" || this.#offset < node.operator.to) return "unread";
    if (this.#offset > node.operator.to) return "open";
    const showsWord = this.layout.drawing === "compact" && node.operator.type === "word";
    return showsWord ? "operator" : "unread";
  }

  isSeen(item: Item): boolean {
    return this.growthOf(item) !== "unread";
  }

  /** The parser finishes an operator before it can know that it is one. */
  isLinked(item: Item): boolean {
    return item.parent !== undefined && this.isSeen(item) && this.isSeen(item.parent);
  }

  #addMark(mark: TreeMark): void {
    const { layout } = this;
    const item = mark.token ? itemBefore(layout, mark.from) : itemAround(layout, mark);
    if (!item) return;
    const token = (this.marks.get(item)?.token ?? "") + (mark.token ?? "");
    this.marks.set(item, { ...mark, token: token || undefined });
  }
}

/** The items at which the word of an item may be bound. In a compact drawing, that is its operator. */
export function bindersOf(layout: Layout, item: Item | undefined): Set<Item | undefined> {
  const node = item?.node;
  const word = node?.type === "apply" && layout.drawing === "compact" ? node.operator : node;
  return new Set(word?.boundAt?.map((span) => itemAround(layout, span)));
}
