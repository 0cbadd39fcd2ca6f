/** Values on their way between the core's heap and JavaScript. Arrays are copied both ways. */

import { ValueType as Type } from "../../build/core-tables.js";
import type { Core } from "./core.js";
import { fold, foldValue, makeOpaque, type Primitive, refuseIfOpaque } from "./fold.js";
import type { Pointer } from "./instance.js";
import type { HostFunction, Value } from "./types.js";

export const VALUE_BYTES = 8;

export class Values {
  /** The host's functions, by the number that the core knows them by. */
  readonly hostFunctions: { name: string; call: HostFunction }[] = [];
  private readonly hostNumbers = new Map<unknown, number>();
  private readonly tickets = new WeakMap<object, number>();

  constructor(private readonly core: Core) {}

  read(pointer: Pointer): Value {
    const { exports } = this.core;
    const leaves = new Map<bigint, Value>();
    let bytesOfText = 0;
    return fold<Pointer, Value>(pointer, {
      open(item) {
        if (exports.typeOf(item) !== Type.array) return undefined;
        const items = exports.contentsOf(item);
        return {
          identity: items,
          length: exports.lastLength(),
          at: (i) => items + i * VALUE_BYTES,
        };
      },
      leaf: (item) => {
        const type = exports.typeOf(item);
        if (type === Type.number) return exports.numberOf(item);
        if (type === Type.boolean) return exports.numberOf(item) === 1;
        if (type === Type.undefined) return undefined;
        const bits = new DataView(this.core.instance.buffer).getBigUint64(item, true);
        let value = leaves.get(bits);
        if (value !== undefined) return value;
        value =
          type === Type.string
            ? this.core.text(exports.contentsOf(item))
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
          return this.writeFunction(standIn ?? (leaf as HostFunction), name);
        if (typeof leaf !== "string") return this.writeSimple(leaf);
        const handle =
          strings.get(leaf) ??
          this.core.withText(leaf, (...text) => exports.makeString(egg, ...text));
        strings.set(leaf, handle);
        return this.checked(handle);
      },
      (handles) =>
        this.checked(this.core.withWords(handles, (...words) => exports.makeArray(egg, ...words))),
    );
  }

  show(pointer: Pointer, maxLength: number): string {
    const { exports, egg } = this.core;
    return this.core.text(exports.show(egg, pointer, Math.min(maxLength, 2 ** 31 - 1)));
  }

  private readFunction(pointer: Pointer, type: number): Value {
    const { exports, egg } = this.core;
    if (type === Type.hostFunction) {
      return this.hostFunctions[exports.numberOf(pointer)]?.call as Value;
    }
    const opaque = makeOpaque();
    // Only a host function can hand it back, and a kept function is never collected.
    if (this.hostFunctions.length > 0) {
      this.tickets.set(opaque, this.checked(exports.keep(egg, pointer)));
    }
    return opaque;
  }

  private writeSimple(value: Exclude<Primitive, string>): number {
    const type = Type[typeof value as "undefined" | "boolean" | "number"];
    return this.checked(this.core.exports.make(this.core.egg, type, Number(value)));
  }

  private writeFunction(call: HostFunction, name: string): number {
    const { exports, egg } = this.core;
    const ticket = this.tickets.get(call);
    if (ticket !== undefined) return this.checked(exports.recall(egg, ticket));
    refuseIfOpaque(call);
    const number = this.hostNumbers.get(call) ?? this.hostFunctions.push({ name, call }) - 1;
    this.hostNumbers.set(call, number);
    return this.checked(exports.make(egg, Type.hostFunction, number));
  }

  private checked(handle: number): number {
    this.core.require(handle >= 0);
    return handle;
  }
}
