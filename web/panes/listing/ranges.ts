import type { Listing, Span } from "../../../wasm/library/types.js";
import { covers } from "../tree/node-at.js";

/**
 * The stretches of a listing that came from the innermost expression around a span, and from the
 * expressions inside that one. They are in order, and none touches another.
 */
export function rangesFor({ pieces }: Listing, span: Span): Span[] {
  let innermost: Span | undefined;
  for (const piece of pieces) {
    const tighter = !innermost || piece.to - piece.from < innermost.to - innermost.from;
    if (tighter && covers(piece, span)) innermost = piece;
  }
  const inside = pieces.filter((piece) => innermost && covers(innermost, piece));
  const ranges: Span[] = [];
  for (const { start, end } of inside.sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1);
    if (last && start <= last.to) last.to = Math.max(last.to, end);
    else if (start < end) ranges.push({ from: start, to: end });
  }
  return ranges;
}
