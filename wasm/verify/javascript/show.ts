/** A reader's values and trees as plain data of a bounded size. They may be anything at all. */

import { englishKeys, spanishKeys } from "../../locales/tree-keys.js";
import { type FoundTree, showPrimitive } from "../outcome.js";

const MAX_ITEMS = 6;
const MAX_LENGTH = 2000;
const MAX_NODES = 1000;

export function showValue(value: unknown, depth = 2): string {
  if (typeof value === "function") return "<function>";
  if (typeof value !== "object" || value === null) {
    return showPrimitive(typeof value === "string" ? value.slice(0, MAX_LENGTH) : value);
  }
  const isArray = Array.isArray(value);
  const keys = Object.keys(isArray ? value.slice(0, MAX_ITEMS + 1) : value);
  const items = keys.slice(0, depth > 0 ? MAX_ITEMS : 0).map((key) => {
    const item = showValue((value as Record<string, unknown>)[key], depth - 1);
    return isArray ? item : `${key}: ${item}`;
  });
  if (items.length < keys.length) items.push("…");
  return isArray ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
}

/** Keys that the book's nodes lack, such as positions, are passed over. */
export function readTree(root: unknown): FoundTree {
  let room = MAX_NODES;

  function read(found: unknown): FoundTree {
    const node = Object(found) as Record<string, unknown>;
    for (const keys of room-- > 0 ? [englishKeys, spanishKeys] : []) {
      const [type, value, name, args] = [keys.type, keys.value, keys.name, keys.args].map(
        (key) => node[key],
      );
      if (type === keys.value && (typeof value === "number" || typeof value === "string")) {
        return { type: "value", value };
      }
      if (type === keys.word && typeof name === "string") return { type: "word", name };
      if (type === keys.apply && Array.isArray(args)) {
        const operator = read(node[keys.operator]);
        return {
          type: "apply",
          operator,
          args: Array.from(args.slice(0, Math.max(room, 0)), read),
        };
      }
    }
    return { type: "word", name: showValue(found, 1), isStray: true };
  }

  return read(root);
}
