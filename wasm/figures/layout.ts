/**
 * The nodes that a drawing shows, in the order of the source. Each leaf has a row of its own, and a
 * node stands within the rows of its leaves. That is all that the sideways drawing needs to know of
 * the nodes that are out of view.
 */

import type { Span } from "../library/types.js";
import { covers, firstIndex, type SyntaxNode } from "./spans.js";

export type Drawing = "compact" | "literal";

export const rowHeight = 28;

/** A parent stays this near its first leaf, so that a long program opens with its root in view. */
const maxDrop = 4 * rowHeight;

/** A node as it appears in a drawing. */
export interface Item {
  node: SyntaxNode;
  parent: Item | undefined;
  /** None while it is folded. */
  children: Item[];
  foldable: boolean;
  folded: boolean;
  /** Its place among its siblings, and among all items from top to bottom. */
  index: number;
  order: number;
  depth: number;
  /** The middle of its label, and the end of the rows that its leaves take. */
  y: number;
  bottom: number;
}

export interface Layout {
  drawing: Drawing;
  root: Item;
  items: Item[];
}

const none: never[] = [];

function branches(node: SyntaxNode, drawing: Drawing): SyntaxNode[] {
  if (node.type !== "apply") return none;
  if (drawing === "compact" && node.operator.type === "word") return node.args;
  return [node.operator, ...node.args];
}

export function layOut(tree: SyntaxNode, drawing: Drawing, folds: ReadonlySet<SyntaxNode>): Layout {
  const items: Item[] = [];
  let top = 0;

  function place(node: SyntaxNode, parent: Item | undefined, index: number): Item {
    const below = branches(node, drawing);
    const foldable = below.length > 0;
    const item: Item = {
      node,
      parent,
      children: none,
      foldable,
      folded: foldable && folds.has(node),
      index,
      order: items.length,
      depth: parent ? parent.depth + 1 : 0,
      y: top + rowHeight / 2,
      bottom: 0,
    };
    items.push(item);
    if (foldable && !item.folded) {
      item.children = below.map((child, position) => place(child, item, position));
      const first = item.children[0] as Item;
      const last = item.children.at(-1) as Item;
      const middle = Math.min((first.y + last.y) / 2, item.y + maxDrop);
      // A link that is almost level would look like a kink.
      item.y = item.children.find(({ y }) => Math.abs(y - middle) < rowHeight / 2)?.y ?? middle;
    } else {
      top += rowHeight;
    }
    item.bottom = top;
    return item;
  }

  return { drawing, root: place(tree, undefined, 0), items };
}

/** The innermost item that covers a span. For a hidden node, that is the item that hides it. */
export function itemAround({ root }: Layout, span: Span): Item | undefined {
  let found: Item | undefined;
  let item: Item | undefined = root;
  while (item && covers(item.node, span)) {
    found = item;
    item = found.children[firstIndex(found.children, (child) => child.node.to >= span.to)];
  }
  return found;
}

export function isOperator({ node, parent }: Item): boolean {
  return parent?.node.type === "apply" && parent.node.operator === node;
}

/** The book's name for the edge that leads to an item that has a parent. */
export function edgeName(item: Item, drawing: Drawing): string {
  if (isOperator(item)) return "operator";
  return drawing === "literal" ? `args[${item.index - 1}]` : "";
}
