import type { Step } from "../../wasm/library/types.js";
import type { TreeText } from "../../wasm/locales/en/page/tree.js";
import type { Attributes } from "../dom/element.js";
import { type Box, kindOf } from "./boxes.js";
import { type Item, isOperator, itemAround, type Layout } from "./layout.js";

/** What a step of the evaluation shows in a layout. */
export interface StepMarks {
  current: Item | undefined;
  results: Map<Item, string>;
}

export function stepMarks(layout: Layout, step: Step | undefined): StepMarks {
  const results = new Map<Item, string>();
  if (!step) return { current: undefined, results };
  for (const { from, to, value } of [...step.operands, step]) {
    const item = itemAround(layout, { from, to });
    // The value of a hidden node is not the value of the item that hides it.
    const shown = item?.node.from === from && item.node.to === to;
    if (shown && value !== undefined) results.set(item, value);
  }
  return { current: itemAround(layout, step), results };
}

/** The items at which the word of an item may be bound. In a compact drawing, that is its operator. */
export function bindersOf(layout: Layout, item: Item | undefined): Set<Item | undefined> {
  const node = item?.node;
  const word = node?.type === "apply" && layout.drawing === "compact" ? node.operator : node;
  return new Set(word?.boundAt?.map((span) => itemAround(layout, span)));
}

/** An item's place in the ARIA tree. The elements are not nested, since most are left out. */
export function treeItemAttributes(item: Item, box: Box, text: TreeText): Attributes {
  const name = [
    box.result ? `${box.label.text} → ${box.result.text}` : box.label.text,
    text.kinds[kindOf(item.node)],
    isOperator(item) && text.operator,
  ];
  return {
    "aria-label": name.filter(Boolean).join(", "),
    "aria-level": item.depth + 1,
    "aria-posinset": item.index + 1,
    "aria-setsize": item.parent?.children.length ?? 1,
    "aria-expanded": item.foldable && String(!item.folded),
  };
}
