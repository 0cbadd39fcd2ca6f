/** Rebuilding nested arrays, which may be millions deep and may share their parts. */

import { describe, Unfit } from "./host-failure.js";
import type { OpaqueFunction } from "./types.js";

export interface Folder<Item, Result> {
  /** For an array: what makes it that array and no other, and its items. */
  open(item: Item): { identity: unknown; length: number; at(index: number): Item } | undefined;
  leaf(item: Item): Result;
  array(items: Result[]): Result;
}

const UNFINISHED = Symbol();

/** Works from the leaves up without recursion, and makes each shared array once. */
export function fold<Item, Result>(root: Item, folder: Folder<Item, Result>): Result {
  let array = folder.open(root);
  if (!array) return folder.leaf(root);
  const made = new Map<unknown, Result | typeof UNFINISHED>([[array.identity, UNFINISHED]]);
  const waiting: [typeof array, Result[]][] = [];
  let results: Result[] = [];
  for (;;) {
    if (results.length === array.length) {
      const result = folder.array(results);
      const outer = waiting.pop();
      if (!outer) return result;
      made.set(array.identity, result);
      [array, results] = outer;
      results.push(result);
      continue;
    }
    const item = array.at(results.length);
    const inner = folder.open(item);
    const known = inner && made.get(inner.identity);
    if (known === UNFINISHED) throw new Unfit("unfitValue", "a cyclic array");
    if (!inner) {
      results.push(folder.leaf(item));
    } else if (known !== undefined) {
      results.push(known);
    } else {
      made.set(inner.identity, UNFINISHED);
      waiting.push([array, results]);
      [array, results] = [inner, []];
    }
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

const opaqueFunctions = new WeakSet<AnyFunction>();

function opaqueText(): string {
  return "<function>";
}

export function makeOpaque(): OpaqueFunction {
  const opaque = () => {
    throw new TypeError("An Egg function can be called only from Egg");
  };
  opaque.toString = opaqueText;
  opaqueFunctions.add(opaque);
  return opaque;
}

/** Turns down a function that a run was handed, if it came out of some other run. */
export function refuseIfOpaque(fn: AnyFunction): void {
  if (opaqueFunctions.has(fn)) throw new Unfit("unfitValue", "a function of another run");
}
