/** The core's postorder records as the book's trees. */

import { NodeKind } from "../../../build/core-tables.js";
import type { Meaning, Span, Tree } from "../types.js";
import type { OutlineReport } from "./reports.js";

/** The two halves of a double, as a number's record has them. */
export const halves = new Int32Array(2);
export const double = new Float64Array(halves.buffer);

export function readTree(records: Int32Array, source: string, positions: boolean): Tree {
  const stack: Tree[] = [];
  const names: string[] = [];
  for (let at = 0; at < records.length; at += 4) {
    const kind = records[at];
    const from = records[at + 1] as number;
    const to = records[at + 2] as number;
    const detail = records[at + 3] as number;
    // Each shape is written out whole, since adding a key to an object later is far slower.
    if (kind === NodeKind.apply) {
      const args = stack.splice(stack.length - detail);
      const operator = stack.pop() as Tree;
      const type = "apply";
      stack.push(
        positions ? ({ type, operator, args, from, to } as Tree) : { type, operator, args },
      );
    } else if (kind === NodeKind.word) {
      // Only the `do` around several top-level expressions has no text.
      names[detail] ??= source.slice(from, to) || "do";
      const name = names[detail];
      stack.push(positions ? ({ type: "word", name, from, to } as Tree) : { type: "word", name });
    } else {
      let value: string | number;
      if (kind === NodeKind.string) {
        value = source.slice(from + 1, to - 1);
      } else {
        halves[0] = detail;
        halves[1] = records[++at + 3] as number;
        value = double[0] as number;
      }
      stack.push(
        positions ? ({ type: "value", value, from, to } as Tree) : { type: "value", value },
      );
    }
  }
  return stack[0] as Tree;
}

type WordMeaning = Pick<Meaning, "builtin" | "boundAt">;

/** A word may fall through many scopes; a reader needs only the nearest places. */
const MAX_BOUND_AT = 100;

/** Adds what an outline report says to the tree that it describes. */
export function addMeanings(tree: Tree<Span>, report: OutlineReport): Tree<Meaning> {
  const whenUnset = new Map<number, WordMeaning>();

  function meaningOf(number: number, isCertain: boolean): WordMeaning {
    const { builtin, binders = [], outer, isOuterCertain = false } = report.variables[number] ?? {};
    if (isCertain || outer === undefined) return { builtin, boundAt: binders };
    let meaning = whenUnset.get(number);
    if (!meaning) {
      const outward = meaningOf(outer, isOuterCertain);
      const boundAt = [...binders, ...(outward.boundAt ?? [])].slice(0, MAX_BOUND_AT);
      meaning = { builtin: outward.builtin, boundAt };
      whenUnset.set(number, meaning);
    }
    return meaning;
  }

  let next = 0;
  function visit(node: Tree<Meaning>): void {
    if (node.type === "apply") {
      visit(node.operator);
      for (const arg of node.args) visit(arg);
    }
    const entry = report.nodes[next++] ?? null;
    if (typeof entry === "string") {
      node.form = entry;
    } else if (entry !== null) {
      const isCertain = typeof entry === "number";
      const { builtin, boundAt } = meaningOf(isCertain ? entry : entry[0], isCertain);
      if (builtin) node.builtin = builtin;
      node.boundAt = boundAt;
    }
  }

  visit(tree);
  return tree;
}
