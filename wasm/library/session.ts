/** A series of inputs over one set of bindings, on either engine. */

import { compiled } from "./compiled.js";
import type { Core } from "./core.js";
import { interpreter } from "./interpreter.js";
import { misuse } from "./settings.js";
import type { Job, PrintedLine, Session, Value } from "./types.js";

/** An engine's way to start an input. Its job need not guard against being misused. */
export type Runner = (source: string, offset: number, onLine: (line: PrintedLine) => void) => Job;

export class CoreSession implements Session {
  private readonly runner: Runner;
  private currentJob: Job | undefined;
  private isBusy = false;
  private isDisposed = false;

  /** Takes over the core, and frees it. */
  constructor(private readonly core: Core) {
    try {
      this.runner = (core.settings.engine === "compiled" ? compiled : interpreter)(core);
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

  start(source: string, how: Parameters<Session["start"]>[1] = {}): Job {
    const { print } = this.core.settings;
    const { offset = 0, onLine = (line) => print(line.text) } = how;
    const job = this.exclusively(() => {
      this.currentJob = undefined;
      return this.runner(source, offset, onLine);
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
      advance: (milliseconds) => state === "done" || use("running", () => advance(milliseconds)),
      value: () => use("done", job.value),
      show: (maxLength) => use("done", () => job.show(maxLength)),
    };
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    if (!this.isBusy) this.core.dispose();
  }

  /** A callback may start other runs, but the session that called it is in the middle of one. */
  private exclusively<Result>(action: () => Result): Result {
    if (this.isDisposed) throw misuse("This session has been disposed of");
    if (this.isBusy) throw misuse("A session cannot run an input from inside another of its own");
    this.isBusy = true;
    try {
      return action();
    } finally {
      this.isBusy = false;
      if (this.isDisposed) this.core.dispose();
    }
  }
}
