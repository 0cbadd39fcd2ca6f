/** The interpreter under test, wherever it runs. */

import type { Outcome } from "./outcome.js";

/**
 * "parse" gives a tree. "evaluate" runs a program in a scope of our making, which lends it the
 * chapter's built-ins. "run" leaves all to the interpreter.
 */
export type Way = "parse" | "evaluate" | "run";

export interface Subject {
  ways: Way[];
  /** Shows whether it fails but not how, and starts afresh for each program. */
  isCommand: boolean;
  /** If not, a run's value can only be seen by printing it. */
  showsValues: boolean;
  /** Gives the programs in turn to one fresh copy of the interpreter, and tells of the last. */
  attempt(way: Way, programs: string[]): Promise<Outcome>;
}

const MARGIN = 5;

/** Patient until something has proved endless; from then on, a few times the slowest answer. */
export class TimeLimit {
  readonly #patience: number;
  #slowest = 0;
  #hasRunOut = false;

  constructor(milliseconds: number) {
    this.#patience = milliseconds;
  }

  async race<Result>(work: Promise<Result>): Promise<Result | "timeout"> {
    const shortened = Math.max(this.#patience / MARGIN, MARGIN * this.#slowest);
    const limit = this.#hasRunOut ? Math.min(shortened, this.#patience) : this.#patience;
    const start = performance.now();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<"timeout">((resolve) => {
      // A timer fires before waiting messages are read, so after a stall they get one more turn.
      timer = setTimeout(() => setTimeout(resolve, 20, "timeout"), limit);
    });
    const result = await Promise.race([work, timeout]).finally(() => clearTimeout(timer));
    if (result === "timeout") this.#hasRunOut = true;
    else this.#slowest = Math.max(this.#slowest, performance.now() - start);
    return result;
  }
}
