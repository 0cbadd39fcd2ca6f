/** Copies of a traced run's whole memory, to go back to. They share the pages that did not change. */

import type { Instance } from "../core/instance.js";

const PAGE_WORDS = 16 * 1024;
const PAGE_BYTES = PAGE_WORDS * 4;
/** For all checkpoints but the first, which is the size of the compiled program. */
const BUDGET_BYTES = 128 * 1024 * 1024;
/** Of running time between checkpoints, until the budget forces them further apart. */
const FIRST_INTERVAL_MILLISECONDS = 8;
/** Recording runs at least this many times as long as it spends on checkpoints. */
const RUN_TO_COPY_RATIO = 2;

/** What was behind the run. */
export interface Progress {
  steps: number;
  notableSteps: number;
  hostCalls: number;
}

export interface Checkpoint extends Progress {
  pages: Int32Array[];
}

function areEqual(left: Int32Array, right: Int32Array): boolean {
  for (let at = 0; at < PAGE_WORDS; at++) if (left[at] !== right[at]) return false;
  return true;
}

export class Checkpoints {
  private list: Checkpoint[] = [];
  private interval = FIRST_INTERVAL_MILLISECONDS;
  private dueAt = 0;

  constructor(
    private readonly instance: Pick<Instance, "buffer">,
    private readonly clock: { now(): number } = performance,
  ) {}

  get isDue(): boolean {
    return this.clock.now() >= this.dueAt;
  }

  add(progress: Progress): void {
    const start = this.clock.now();
    const memory = new Int32Array(this.instance.buffer);
    const previous = this.list.at(-1)?.pages ?? [];
    // Pages are compared before any is copied, so that the budget holds even for a moment.
    const pages: Int32Array[] = [];
    for (let at = 0; at < memory.length; at += PAGE_WORDS) {
      const page = memory.subarray(at, at + PAGE_WORDS);
      const known = previous[pages.length] ?? pages.at(-1);
      pages.push(known && areEqual(known, page) ? known : page);
    }
    if (this.list.length === 0 || this.makeRoomFor(pages)) {
      this.list.push({ ...progress, pages: copyOut(pages, memory.buffer) });
    }
    const now = this.clock.now();
    this.dueAt = now + Math.max(this.interval, (now - start) * RUN_TO_COPY_RATIO);
  }

  /** The last one from which a run can still reach this step, counted in either way. */
  before(step: number, count: "steps" | "notableSteps"): Checkpoint {
    return this.list.findLast((checkpoint) => checkpoint[count] <= step) as Checkpoint;
  }

  restore({ pages }: Checkpoint): void {
    const memory = new Int32Array(this.instance.buffer);
    for (const [index, page] of pages.entries()) memory.set(page, index * PAGE_WORDS);
  }

  /** Drops every other checkpoint until these pages fit too, and says whether they do. */
  private makeRoomFor(pages: Int32Array[]): boolean {
    const firstPages = new Set(this.list[0]?.pages);
    const bytesOf = (all: Int32Array[]) =>
      new Set(all.filter((page) => !firstPages.has(page))).size * PAGE_BYTES;
    if (bytesOf(pages) > BUDGET_BYTES) return false;
    while (bytesOf([...this.list.flatMap((kept) => kept.pages), ...pages]) > BUDGET_BYTES) {
      this.list = this.list.filter((_, index) => index % 2 === 0);
      this.interval *= 2;
    }
    return true;
  }
}

/** Replaces the pages that are still views of the live memory with copies. */
function copyOut(pages: Int32Array[], live: ArrayBufferLike): Int32Array[] {
  const copies = new Map<Int32Array, Int32Array>();
  return pages.map((page) => {
    if (page.buffer !== live) return page;
    const copy = copies.get(page) ?? page.slice();
    copies.set(page, copy);
    return copy;
  });
}
