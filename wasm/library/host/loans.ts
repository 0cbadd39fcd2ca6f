/**
 * Functions that cross between the interpreter and the host, and this side's half of what
 * core/runtime/loans.h describes. The tables here hold only what the core holds; all else hangs on
 * the functions themselves, and so goes when the host drops them.
 */

import { ValueType } from "../../../build/core-tables.js";
import type { Core } from "../core/core.js";
import type { Pointer } from "../core/instance.js";
import type { HostFunction, OpaqueFunction } from "../types.js";
import { makeOpaque, refuseIfOpaque } from "./fold.js";
import { HeldInputs } from "./held-inputs.js";

/** The words before an evicted object's links; see egg_evicted. */
const ENTRY_HEADER = 5;

const NOTHING: unknown[] = [];

/** An object of the core's: on its heap, with a ticket, or else evicted, with an image. */
class Loan {
  image = NOTHING as number[];
  links = NOTHING as (Loan | Borrowed)[];
  /** For a closure: keeps its code. */
  input: object | undefined;
  standIn: OpaqueFunction | undefined;

  constructor(public ticket: number | undefined) {}
}

export interface Borrowed {
  /** The binding that it came through, for messages. */
  name: string;
  call: HostFunction;
  /** What the core knows it by, while the core has it. */
  number: number | undefined;
}

export class Loans {
  private readonly byTicket: (Loan | undefined)[] = [];
  private readonly byNumber: (Borrowed | undefined)[] = [];
  private readonly freeNumbers: number[] = [];
  private readonly byFunction = new WeakMap<object, Borrowed>();
  /** Where a stand-in has its loan. A WeakMap would make lending several times slower. */
  private readonly key = Symbol("loan");
  private readonly inputs: HeldInputs;

  constructor(private readonly core: Core) {
    this.inputs = new HeldInputs(core, () => this.takeEvicted());
  }

  /** The same stand-in for the same Egg function. */
  lend(value: Pointer): OpaqueFunction {
    this.takeEvicted();
    const loan = this.loanOf(this.core.requireHandle(this.core.exports.lend(this.core.egg, value)));
    loan.standIn ??= Object.defineProperty(makeOpaque(), this.key, { value: loan });
    return loan.standIn;
  }

  borrowed(number: number): Borrowed {
    return this.byNumber[number] as Borrowed;
  }

  /** Gives a handle, for a stand-in or for a function of the host's own. */
  write(call: HostFunction, name: string): number {
    const loan: Loan | undefined = Object.getOwnPropertyDescriptor(call, this.key)?.value;
    if (loan) return this.recall(loan);
    let known = this.byFunction.get(call);
    if (!known) {
      refuseIfOpaque(call);
      known = { name, call, number: undefined };
      this.byFunction.set(call, known);
    }
    return this.borrow(known);
  }

  private loanOf(ticket: number): Loan {
    this.byTicket[ticket] ??= new Loan(ticket);
    return this.byTicket[ticket];
  }

  private borrow(borrowed: Borrowed): number {
    this.takeEvicted();
    borrowed.number ??= this.freeNumbers.pop() ?? this.byNumber.length;
    this.byNumber[borrowed.number] = borrowed;
    const { exports, egg } = this.core;
    return this.core.requireHandle(exports.make(egg, ValueType.hostFunction, borrowed.number));
  }

  private recall(root: Loan): number {
    this.takeEvicted();
    const { core } = this;
    const { exports, egg } = core;
    const needed = new Set<Loan | Borrowed>([root]);
    const handles = new Map<Loan | Borrowed, number>();
    const evicted: Loan[] = [];
    // What is still on the heap is taken hold of first, because all the rest may collect.
    for (const part of needed) {
      if (!(part instanceof Loan)) continue;
      if (part.ticket === undefined) evicted.push(part);
      else handles.set(part, core.requireHandle(exports.recall(egg, part.ticket)));
      for (const link of part.links) needed.add(link);
    }
    for (const part of needed) {
      if (handles.has(part)) continue;
      const handle =
        part instanceof Loan
          ? core.withWords(part.image, (...image) => exports.rebuild(egg, ...image))
          : this.borrow(part);
      handles.set(part, core.requireHandle(handle));
    }

    const handleOf = (part: Loan | Borrowed) => handles.get(part) as number;
    const tickets = evicted.map((loan) =>
      core.withWords(loan.links.map(handleOf), (...links) =>
        core.requireHandle(exports.relink(egg, handleOf(loan), ...links)),
      ),
    );
    // Nothing can fail from here on, so the objects are never half here and half there.
    for (const [at, loan] of evicted.entries()) {
      Object.assign(loan, {
        ticket: tickets[at],
        image: NOTHING,
        links: NOTHING,
        input: undefined,
      });
      this.byTicket[tickets[at] as number] = loan;
    }
    return handleOf(root);
  }

  private takeEvicted(): void {
    const { exports, egg, instance } = this.core;
    const pointer = exports.evicted(egg);
    if (!pointer) return;
    const words = instance.viewWords(pointer);
    const partOf = (subject: number) =>
      subject < 0 ? this.borrowed(~subject) : this.loanOf(subject);
    const subjects: number[] = [];
    for (let at = 0; at < words.length; ) {
      const subject = words[at] as number;
      const input = words[at + 1] as number;
      const links = at + ENTRY_HEADER;
      const image = links + (words[at + 3] as number);
      at = image + (words[at + 4] as number);
      subjects.push(subject);
      if (subject < 0) continue;
      const loan = this.loanOf(subject);
      loan.links = copy(words, links, image).map(partOf);
      loan.image = copy(words, image, at);
      loan.input = input ? this.inputs.hold(input) : undefined;
    }

    exports.clearEvicted(egg);
    for (const subject of subjects) {
      const part = partOf(subject);
      if (part instanceof Loan) {
        this.byTicket[subject] = part.ticket = undefined;
      } else {
        this.byNumber[~subject] = part.number = undefined;
        this.freeNumbers.push(~subject);
      }
    }
  }
}

function copy(words: Int32Array, from: number, to: number): number[] {
  const copied = new Array<number>(to - from);
  for (let at = from; at < to; at++) copied[at - from] = words[at] as number;
  return copied;
}
