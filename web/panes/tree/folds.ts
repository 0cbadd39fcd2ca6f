import { nodesAround, type SyntaxNode } from "../../../wasm/figures/spans.js";
import type { Span } from "../../../wasm/library/types.js";

/** Whether two trees differ only in their positions. Calls `onPair` for matching applications. */
export function sameProgram(
  a: SyntaxNode,
  b: SyntaxNode,
  onPair?: (a: SyntaxNode, b: SyntaxNode) => void,
): boolean {
  if (a.type === "word") return b.type === "word" && a.name === b.name;
  if (a.type === "value") return b.type === "value" && a.value === b.value;
  if (b.type !== "apply" || a.args.length !== b.args.length) return false;
  onPair?.(a, b);
  return (
    sameProgram(a.operator, b.operator, onPair) &&
    a.args.every((arg, index) => sameProgram(arg, b.args[index] as SyntaxNode, onPair))
  );
}

/** An edit may have moved either end of an application, so the other end is enough to find it. */
function applicationAt(tree: SyntaxNode, { from, to }: Span): SyntaxNode | undefined {
  return (
    nodesAround(tree, to).find((node) => node.type === "apply" && node.to === to) ??
    nodesAround(tree, from).findLast((node) => node.type === "apply" && node.from === from)
  );
}

/** The folded applications, which keep their folds as the text around and inside them changes. */
export class Folds {
  /** Where each node's text is now. A node that a comment hides for a while stays in here. */
  #spans = new Map<SyntaxNode, Span>();
  #tree: SyntaxNode | undefined;

  get nodes(): ReadonlySet<SyntaxNode> {
    return new Set(this.#spans.keys());
  }

  add(node: SyntaxNode, { from, to }: Span): void {
    this.#spans.set(node, { from, to });
  }

  delete(node: SyntaxNode): void {
    this.#spans.delete(node);
  }

  clear(): void {
    this.#spans.clear();
  }

  mapPositions(map: (offset: number) => number): void {
    for (const [node, { from, to }] of this.#spans)
      this.add(node, { from: map(from), to: map(to) });
  }

  /** Moves the folds to the nodes of the next tree on show: an edited one, or the parser's. */
  moveTo(next: SyntaxNode, spanNow: (node: Span) => Span): void {
    const previous = this.#tree;
    this.#tree = next;
    if (!previous || previous === next || this.#spans.size === 0) return;
    // Formatting replaces the text, so that positions tell nothing, but keeps the tree.
    const twins = new Map<SyntaxNode, SyntaxNode>();
    const same = sameProgram(previous, next, (a, b) => this.#spans.has(a) && twins.set(a, b));
    const spans = this.#spans;
    this.#spans = new Map();
    for (const [node, span] of spans) {
      const deleted = span.from >= span.to;
      const twin = same ? twins.get(node) : undefined;
      const heir = twin ?? (deleted ? undefined : applicationAt(next, span));
      if (heir) this.add(heir, spanNow(heir));
      else if (!deleted) this.add(node, span);
    }
  }
}
