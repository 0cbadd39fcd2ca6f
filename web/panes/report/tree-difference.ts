/** Two trees, drawn with the nodes marked at which they part. */

import type { Drawing } from "../../../wasm/figures/layout.js";
import type { TreeMark } from "../../../wasm/figures/marks.js";
import type { SyntaxNode } from "../../../wasm/figures/spans.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import {
  childrenOf,
  type FoundTree,
  type Outcome,
  showTree,
} from "../../../wasm/verify/outcome.js";
import { createText } from "../listing/linked-text.js";
import { TreeView } from "../tree/tree-view.js";

export const treeOf = ({ ending }: Outcome) => (ending.kind === "tree" ? ending.tree : undefined);

/** The outermost nodes of `tree` that `other` lacks, or has otherwise. */
function differences(tree: FoundTree, other: FoundTree | undefined): FoundTree[] {
  if (tree.type !== "apply" || other?.type !== "apply") {
    return other && showTree(tree) === showTree(other) ? [] : [tree];
  }
  const others = childrenOf(other);
  const inner = childrenOf(tree).flatMap((child, at) => differences(child, others[at]));
  return inner.length === 0 && tree.args.length < other.args.length ? [tree] : inner;
}

/** Nothing is marked if there is no `other`. */
export function drawTree(
  parent: HTMLElement,
  tree: FoundTree,
  other: FoundTree | undefined,
  locale: Locale,
  drawing: Drawing = "literal",
): TreeView {
  const different = new Set(other && differences(tree, other));
  const marks: TreeMark[] = [];
  // The diagram tells nodes apart by their spans, which need only nest and rise.
  let offset = 0;
  function withSpans(node: FoundTree): SyntaxNode {
    const from = offset++;
    const [operator, ...args] = childrenOf(node).map(withSpans);
    const span = { from, to: offset++ };
    if (different.has(node)) marks.push({ ...span, kind: "different" });
    return { ...node, ...(operator && { operator, args }), ...span } as SyntaxNode;
  }
  const view = new TreeView(parent, { locale, createText, bare: true, embedded: true, drawing });
  view.setTree(withSpans(tree), { marks });
  return view;
}
