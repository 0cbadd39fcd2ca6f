import type { TreeText } from "../../locales/en/page/tree.js";
import type { Attributes } from "../../shared/dom/element.js";
import { type Boxes, kindOf } from "./boxes.js";
import { type Item, isOperator } from "./layout.js";

/** An item's place in the ARIA tree. The elements are not nested, since most are left out. */
export function treeItemAttributes(item: Item, boxes: Boxes, text: TreeText): Attributes {
  const { node, label, result, mark, isOpen, hasFoldButton } = boxes.of(item);
  const name = [
    result ? `${label.text} → ${result.text}` : label.text,
    text.kinds[kindOf(node)],
    isOperator(item) && boxes.marking.isLinked(item) && text.operator,
    isOpen && text.open,
    mark && `${mark.token ?? ""} ${text.marks[mark.kind]}`.trim(),
  ];
  return {
    "aria-label": name.filter(Boolean).join(", "),
    "aria-level": item.depth + 1,
    "aria-posinset": item.index + 1,
    "aria-setsize": item.parent?.children.length ?? 1,
    "aria-expanded": hasFoldButton && String(!item.folded),
  };
}
