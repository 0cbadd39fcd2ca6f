import type { Meaning, Span, Tree } from "../../../wasm/library/types.js";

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

function evaluates(parent: SyntaxNode, child: SyntaxNode): boolean {
  if (parent.type !== "apply" || !parent.form) return true;
  if (child === parent.operator) return false;
  if (parent.form === "fun") return child === parent.args.at(-1);
  const binds = parent.form === "define" || parent.form === "set";
  return !binds || child !== parent.args[0];
}

/** The innermost node at an offset; with `evaluated`, the innermost that has steps in a trace. */
export function nodeAt(
  tree: SyntaxNode,
  offset: number,
  { evaluated = false }: { evaluated?: boolean } = {},
): SyntaxNode | undefined {
  let found: SyntaxNode | undefined;
  for (const node of nodesAround(tree, offset)) {
    if (evaluated && found && !evaluates(found, node)) break;
    found = node;
  }
  return found;
}
