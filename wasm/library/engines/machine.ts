/** Drives the core's virtual machine a slice at a time, and serves what it asks for in between. */

import { Status } from "../../../build/core-tables.js";
import type { Core } from "../core/core.js";
import type { FailureReport } from "../core/reports.js";
import type { EggError } from "../error.js";
import { bindValues } from "../host/bindings.js";
import { Unfit } from "../host/host-failure.js";
import { VALUE_BYTES, Values } from "../host/values.js";
import type { PrintedLine, Value } from "../types.js";

export { Status };

/**
 * About a tenth of a millisecond. V8 moves to optimised wasm only between calls, so even a run
 * that nobody can stop is faster in slices.
 */
const FUEL_PER_SLICE = 10_000;

/** The core takes 32 bits, which is 49 days. */
const LONGEST_TIME_LIMIT = 2 ** 32 - 1;

/** Lines end to end, with three words for each: where it ends, and the span that printed it. */
export interface Output {
  text: string;
  words: Int32Array;
}

export function lineOf({ text, words }: Output, index: number): PrintedLine {
  const at = index * 3;
  return {
    text: text.slice(words[at - 3] ?? 0, words[at]),
    from: words[at + 1] as number,
    to: words[at + 2] as number,
  };
}

export function forEachLine(output: Output, use: (line: PrintedLine) => void): void {
  for (let index = 0; index * 3 < output.words.length; index++) use(lineOf(output, index));
}

export interface Listener {
  /** Absent when the output is not wanted. */
  onOutput?(output: Output): void;
  /** Gives the result of a host function, which `call` would compute. */
  onHostCall(call: () => unknown): unknown;
  /** Called before each slice of `advance`, and may end the run by throwing. */
  onPause?(): void;
}

export class Machine {
  readonly values: Values;
  /** Why the run has failed, if it has. */
  failureCode: FailureReport["code"] | undefined;
  /** The time that this input has spent in `advance`. */
  private spent = 0;

  constructor(readonly core: Core) {
    this.values = new Values(core);
    bindValues(core, this.values);
  }

  start(source: string, offset = 0): void {
    this.spent = 0;
    this.failureCode = undefined;
    this.core.read(source, offset);
    this.core.require(this.core.exports.start(this.core.egg));
  }

  /** Runs for about this long, within the time limit, and says whether the program has ended. */
  advance(milliseconds: number, listener: Listener): boolean {
    const { exports, egg, settings } = this.core;
    const limit = settings.limits.time ?? Infinity;
    // A program may pause at every call of the host's, and the clock is not free.
    const isTimed = Math.min(milliseconds, limit) < Infinity;
    const start = performance.now();
    for (;;) {
      listener.onPause?.();
      if (this.runSlice(listener) === Status.done) return true;
      const elapsed = isTimed ? performance.now() - start : 0;
      if (this.spent + elapsed >= limit) {
        exports.timeOut(egg, Math.min(limit, LONGEST_TIME_LIMIT));
        throw this.noteFailure();
      }
      if (elapsed >= milliseconds) {
        this.spent += elapsed;
        return false;
      }
    }
  }

  /** Gives done, paused or atStep, or throws the run's error after the output that came before it. */
  runSlice(listener: Listener): number {
    const { exports, egg } = this.core;
    const status = exports.run(egg, FUEL_PER_SLICE);
    const failure = status === Status.failed ? this.noteFailure() : undefined;
    this.takeOutput(listener);
    if (failure) throw failure;
    if (status !== Status.hostCall) return status;
    this.callHost(listener);
    return Status.paused;
  }

  private noteFailure(): EggError {
    const { code, error } = this.core.codedFailure();
    this.failureCode = code;
    return error;
  }

  private takeOutput(listener: Listener): void {
    const { exports, egg, instance } = this.core;
    const lines = exports.outputLines(egg);
    if (exports.lastLength() === 0) return;
    const output = listener.onOutput && {
      words: instance.viewWords(lines).slice(),
      text: instance.readText(exports.output(egg)),
    };
    exports.clearOutput(egg);
    if (output) listener.onOutput?.(output);
  }

  private callHost(listener: Listener): void {
    const { exports, egg } = this.core;
    const callee = exports.hostCall(egg);
    const args: Value[] = new Array(exports.lastLength());
    for (let i = 0; i < args.length; i++)
      args[i] = this.values.read(callee + (i + 1) * VALUE_BYTES);
    const { name, call } = this.values.loans.borrowed(exports.numberOf(callee));

    const fail = (cause: unknown) => {
      this.core.hostFailures[0] = { name, cause };
      exports.hostThrow(egg);
      return this.noteFailure();
    };
    let result: unknown;
    try {
      result = listener.onHostCall(() => call(...args));
    } catch (cause) {
      throw fail(cause);
    }
    try {
      exports.hostReturn(egg, this.values.write(result, name));
    } catch (error) {
      throw error instanceof Unfit ? fail(error) : error;
    }
  }
}
