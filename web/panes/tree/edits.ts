import type { SyntaxNode } from "../../../wasm/figures/spans.js";
import type { Span } from "../../../wasm/library/types.js";

/** The edits made since the tree was parsed, which tell where the text of its nodes is now. */
export class Edits {
  #maps: ((offset: number) => number)[] = [];

  get pending(): boolean {
    return this.#maps.length > 0;
  }

  add(map: (offset: number) => number): void {
    this.#maps.push(map);
  }

  clear(): void {
    this.#maps = [];
  }

  mapSpan({ from, to }: Span): Span {
    // Text typed just before a node must push it along, so follow the end of its first character.
    const start = Math.max(this.#map(from), this.#map(from + 1) - 1);
    return { from: start, to: Math.max(start, this.#map(to)) };
  }

  mapNode(node: SyntaxNode): SyntaxNode {
    if (!this.pending) return node;
    const boundAt = node.boundAt?.map((span) => this.mapSpan(span));
    return { ...node, ...this.mapSpan(node), boundAt };
  }

  /** Whether nothing is left of the inside of a span. */
  replaced({ from, to }: Span): boolean {
    return this.pending && this.#map(from + 1) >= this.#map(Math.max(from, to - 1));
  }

  #map(offset: number): number {
    return this.#maps.reduce((mapped, map) => map(mapped), offset);
  }
}
