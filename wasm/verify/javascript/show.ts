/** A reader's values as text of a bounded size. They may be anything at all. */

import { showPrimitive } from "../outcome.js";

const MAX_ITEMS = { array: 100, object: 6 };
const MAX_LENGTH = 2000;

export function showValue(value: unknown, depth = 3): string {
  if (typeof value === "function") return "<function>";
  if (typeof value !== "object" || value === null) {
    return showPrimitive(typeof value === "string" ? value.slice(0, MAX_LENGTH) : value);
  }
  const isArray = Array.isArray(value);
  const keys = Object.keys(isArray ? value.slice(0, MAX_ITEMS.array + 1) : value);
  const items = keys
    .slice(0, depth > 0 ? MAX_ITEMS[isArray ? "array" : "object"] : 0)
    .map((key) => {
      const item = showValue((value as Record<string, unknown>)[key], depth - 1);
      return isArray ? item : `${key}: ${item}`;
    });
  if (items.length < keys.length) items.push("…");
  return isArray ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
}
