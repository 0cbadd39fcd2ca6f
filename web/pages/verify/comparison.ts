/** Whether a run on the reader's interpreter went as on ours. */

import type { RecentLines } from "../../../wasm/library/cells/recent-lines.js";
import type { Ending } from "../../../wasm/verify/outcome.js";
import type { Outcome, Output } from "../../runner/protocol.js";

/** Neither side passes on more of a line or of a string. */
const comparedLength = 1000;

function linesOf({ lines }: Output): string[] {
  return lines.flatMap(({ text }) => text.split(/\r?\n/)).map((it) => it.slice(0, comparedLength));
}

/** Of a flood, only the number of lines and the last of them are known. */
export function printsAlike(theirs: RecentLines, ours: RecentLines): boolean {
  const [a, b] = [theirs.peek(), ours.peek()];
  const [linesA, linesB] = [linesOf(a), linesOf(b)];
  if (a.dropped + linesA.length !== b.dropped + linesB.length) return false;
  const known = Math.min(linesA.length, linesB.length);
  return linesA.slice(-known).every((line, at) => line === linesB[linesB.length - known + at]);
}

/** The wording of errors is open, and so is how arrays and functions are held. */
export function endsAlike(theirs: Ending, ours: Outcome, showsValues: boolean): boolean {
  if (ours.kind === "error") {
    return theirs.kind === "error" && theirs.name === ours.error.name && !theirs.isSlip;
  }
  if (ours.kind !== "value" || theirs.kind !== "value") return false;
  if (!showsValues || /^[[<]/.test(ours.value)) return true;
  // The checker escapes a string, and Egg has no escapes.
  const shown = theirs.shown.startsWith('"') ? `"${JSON.parse(theirs.shown)}"` : theirs.shown;
  return [shown, theirs.shown].some(
    (it) => it.slice(0, comparedLength) === ours.value.slice(0, comparedLength),
  );
}
