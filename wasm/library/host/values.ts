/** Values on their way between the core's heap and JavaScript. Arrays are copied both ways. */

import { ValueType as Type } from "../../../build/core-tables.js";
import type { Core } from "../core/core.js";
import type { Pointer } from "../core/instance.js";
import type { HostFunction, Value } from "../types.js";
import { fold, foldValue, type Primitive } from "./fold.js";
import { Loans } from "./loans.js";

export const VALUE_BYTES = 8;

export class Values {
  readonly loans: Loans;

  constructor(private readonly core: Core) {
    this.loans = new Loans(core);
  }

  read(pointer: Pointer): Value {
    const { exports, egg, instance } = this.core;
    const leaves = new Map<bigint, Value>();
    const memory = () => new DataView(instance.buffer);
    let bytesOfText = 0;
    return fold<Pointer, Value>(pointer, {
      open(item) {
        if (exports.typeOf(item) !== Type.array) return undefined;
        return {
          // Its address, which is the value's low half.
          identity: memory().getUint32(item, true),
          length: exports.lengthOf(item),
          at: (index) => exports.itemOf(item, index),
        };
      },
      leaf: (item) => {
        const type = exports.typeOf(item);
        if (type === Type.number) return exports.numberOf(item);
        if (type === Type.boolean) return exports.numberOf(item) === 1;
        if (type === Type.undefined) return undefined;
        const bits = memory().getBigUint64(item, true);
        let value = leaves.get(bits);
        if (value !== undefined) return value;
        value =
          type === Type.string
            ? this.core.text(exports.stringOf(egg, item))
            : this.readFunction(item, type);
        // Strings that share a buffer in the core can be vastly larger once each is by itself.
        if (typeof value === "string") bytesOfText += value.length * 2;
        if (bytesOfText > this.core.memoryLimit) {
          this.core.raise("memoryLimit");
          throw this.core.failure();
        }
        leaves.set(bits, value);
        return value;
      },
      array: (items) => items,
    });
  }

  /** Gives a handle. Messages call any function in it `name`; `standIn` replaces them all. */
  write(value: unknown, name: string, standIn?: HostFunction): number {
    const { exports, egg } = this.core;
    const strings = new Map<string, number>();
    return foldValue(
      value,
      (leaf) => {
        if (typeof leaf === "function")
          return this.loans.write(standIn ?? (leaf as HostFunction), name);
        if (typeof leaf !== "string") return this.writeSimple(leaf);
        const handle =
          strings.get(leaf) ??
          this.core.withText(leaf, (...text) => exports.makeString(egg, ...text));
        strings.set(leaf, handle);
        return this.core.requireHandle(handle);
      },
      (handles) =>
        this.core.requireHandle(
          this.core.withWords(handles, (...words) => exports.makeArray(egg, ...words)),
        ),
    );
  }

  show(pointer: Pointer, maxLength: number): string {
    const { exports, egg } = this.core;
    return this.core.text(exports.show(egg, pointer, Math.min(maxLength, 2 ** 31 - 1)));
  }

  private readFunction(pointer: Pointer, type: number): Value {
    if (type === Type.function) return this.loans.lend(pointer);
    return this.loans.borrowed(this.core.exports.numberOf(pointer)).call as Value;
  }

  private writeSimple(value: Exclude<Primitive, string>): number {
    const type = Type[typeof value as "undefined" | "boolean" | "number"];
    return this.core.requireHandle(this.core.exports.make(this.core.egg, type, Number(value)));
  }
}
