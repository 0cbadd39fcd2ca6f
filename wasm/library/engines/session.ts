/** A series of inputs over one set of bindings, on either engine. */

import { aFunction, aString, expect, numberOr } from "../arguments.js";
import type { Core } from "../core/core.js";
import { explainInterruption } from "../core/overflow.js";
import { EggError, misuse } from "../error.js";
import type { Job, PrintedLine, Session, Value } from "../types.js";
import { compiled } from "./compiled.js";
import { interpreter } from "./interpreter.js";

/** A Job that need not guard against being misused. */
interface Run {
  advance(milliseconds: number): boolean;
  value(): Value;
  show(maxLength: number): string;
}

/** An engine's way to start an input. */
export type Runner = (source: string, offset: number, onLine: (line: PrintedLine) => void) => Run;

/** The core counts in 32 bits, and an input's own length is added to its offset. */
const LARGEST_OFFSET = 2_000_000_000;

export function offsetOf(given: unknown): number {
  return Math.min(Math.max(Math.trunc(numberOr(given, 0)), 0), LARGEST_OFFSET);
}

export class CoreSession implements Session {
  private readonly runner: Runner;
  private currentJob: Run | undefined;
  private isBusy = false;
  private isDisposed = false;
  private recoveredFrom: unknown;
  private refusal: EggError | undefined;

  /** Takes over the core, and frees it. */
  constructor(private readonly core: Core) {
    this.recoveredFrom = core.instance.interruption;
    const engine = core.settings.engine === "compiled" ? compiled : interpreter;
    try {
      this.runner = engine(core, () => this.stopIfDisposed());
    } catch (error) {
      core.dispose();
      throw error;
    }
  }

  run(source: string): Value {
    const job = this.start(source);
    job.advance(Infinity);
    return job.value();
  }

  start(source: string, how?: Parameters<Session["start"]>[1]): Job {
    expect("The source", source, aString);
    const { print } = this.core.settings;
    const onLine = how?.onLine || ((line) => print(line.text));
    const job = this.exclusively(() => {
      this.currentJob = undefined;
      return this.runner(source, offsetOf(how?.offset), (line) => {
        expect("The onLine option", onLine, aFunction);
        onLine(line);
        this.stopIfDisposed();
      });
    });
    this.currentJob = job;

    let state: "running" | "done" | "failed" = "running";
    const use = <Result>(wanted: typeof state, action: () => Result) =>
      this.exclusively(() => {
        if (this.currentJob !== job) throw misuse("The session has gone on to another input");
        if (state !== wanted) throw misuse(`This job is ${state}, not ${wanted}`);
        return action();
      });
    const advance = (milliseconds: number) => {
      state = "failed";
      state = job.advance(milliseconds) ? "done" : "running";
      return state === "done";
    };
    return {
      advance(milliseconds) {
        return state === "done" || use("running", () => advance(numberOr(milliseconds, Infinity)));
      },
      value: () => use("done", job.value),
      show(maxLength) {
        const most = numberOr(maxLength, Infinity);
        return use("done", () => job.show(most < 0 ? Infinity : most));
      },
    };
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    if (!this.isBusy) this.core.dispose();
  }

  private stopIfDisposed(): void {
    if (!this.isDisposed) return;
    this.refusal = misuse("This session has been disposed of");
    throw this.refusal;
  }

  private recover(): void {
    const { instance, exports, egg } = this.core;
    if (this.recoveredFrom === instance.interruption) return;
    exports.recover(egg);
    this.recoveredFrom = instance.interruption;
  }

  /** A callback may start other runs, but the session that called it is in the middle of one. */
  private exclusively<Result>(action: () => Result): Result {
    this.stopIfDisposed();
    if (this.isBusy) throw misuse("A session cannot run an input from inside another of its own");
    this.isBusy = true;
    try {
      this.recover();
      return action();
    } catch (error) {
      // An engine blames the binding for a stop that comes as the binding returns.
      if (this.refusal && error instanceof EggError && error.cause === this.refusal)
        throw this.refusal;
      throw explainInterruption(this.core, error);
    } finally {
      this.isBusy = false;
      if (this.isDisposed) this.core.dispose();
    }
  }
}
