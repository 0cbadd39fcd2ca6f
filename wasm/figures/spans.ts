import type { Meaning, Span, Tree } from "../library/types.js";

export type SyntaxNode = Tree<Meaning>;

export function covers(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

/** The index of the first item that passes `test`, given that all later ones pass it too. */
export function firstIndex<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The nodes that hold or touch an offset, outermost first. */
export function nodesAround(tree: SyntaxNode, offset: number): SyntaxNode[] {
  const point = { from: offset, to: offset };
  const path: SyntaxNode[] = [];
  let node: SyntaxNode | undefined = tree;
  while (node && covers(node, point)) {
    path.push(node);
    if (node.type !== "apply") break;
    const args: SyntaxNode[] = node.args;
    if (offset <= node.operator.to) node = node.operator;
    else node = args[firstIndex(args, (arg) => arg.to >= offset)];
  }
  return path;
}
