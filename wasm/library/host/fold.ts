/** Rebuilding nested arrays, which may be millions deep and may share their parts. */

import type { OpaqueFunction } from "../types.js";
import { describe, Unfit } from "./host-failure.js";

interface Opened<Item> {
  /** What makes it that array and no other. */
  identity: unknown;
  length: number;
  at(index: number): Item;
}

interface Frame<Item, Result> {
  array: Opened<Item>;
  results: Result[];
  count: number;
  outer: Frame<Item, Result> | undefined;
}

export interface Folder<Item, Result> {
  /** Undefined for anything but an array. */
  open(item: Item): Opened<Item> | undefined;
  leaf(item: Item): Result;
  array(items: Result[]): Result;
}

const UNFINISHED = Symbol();

/** Works from the leaves up without recursion, and makes each shared array once. */
export function fold<Item, Result>(root: Item, folder: Folder<Item, Result>): Result {
  const made = new Map<unknown, Result | typeof UNFINISHED>();
  const begin = (array: Opened<Item>, outer?: Frame<Item, Result>) => {
    made.set(array.identity, UNFINISHED);
    return { array, results: new Array<Result>(array.length), count: 0, outer };
  };
  const first = folder.open(root);
  if (!first) return folder.leaf(root);
  for (let frame: Frame<Item, Result> = begin(first); ; ) {
    if (frame.count === frame.array.length) {
      const result = folder.array(frame.results);
      if (!frame.outer) return result;
      made.set(frame.array.identity, result);
      frame = frame.outer;
      frame.results[frame.count++] = result;
      continue;
    }
    const item = frame.array.at(frame.count);
    const inner = folder.open(item);
    const known = inner && made.get(inner.identity);
    if (known === UNFINISHED) throw new Unfit("unfitValue", "a cyclic array");
    if (inner && known === undefined) frame = begin(inner, frame);
    else frame.results[frame.count++] = known ?? folder.leaf(item);
  }
}

// biome-ignore lint/complexity/noBannedTypes: any function at all.
type AnyFunction = Function;
export type Primitive = number | string | boolean | undefined;

/** Folds a JavaScript value, and throws Unfit at anything in it that Egg cannot hold. */
export function foldValue<Result>(
  value: unknown,
  leaf: (value: Primitive | AnyFunction) => Result,
  array: (items: Result[]) => Result,
): Result {
  return fold(value, {
    open: (item) =>
      Array.isArray(item)
        ? { identity: item, length: item.length, at: (index) => item[index] }
        : undefined,
    leaf(item) {
      if (typeof item === "object" || typeof item === "symbol" || typeof item === "bigint") {
        throw new Unfit("unfitValue", describe(item));
      }
      return leaf(item as Primitive | AnyFunction);
    },
    array,
  });
}

/** A copy that shares no array with the original, with each function replaced. */
export function copyValue(value: unknown, replace: (fn: AnyFunction) => unknown): unknown {
  return foldValue<unknown>(
    value,
    (leaf) => (typeof leaf === "function" ? replace(leaf) : leaf),
    (items) => items,
  );
}

function opaqueText(): string {
  return "<function>";
}

export function makeOpaque(): OpaqueFunction {
  const opaque = () => {
    throw new TypeError("An Egg function can be called only from Egg");
  };
  opaque.toString = opaqueText;
  return opaque;
}

/** Turns down a function that a run was handed, if it came out of some other run. */
export function refuseIfOpaque(fn: AnyFunction): void {
  if (fn.toString === opaqueText) throw new Unfit("unfitValue", "a function of another run");
}
