/**
 * A run that can be looked at at any step. Egg is deterministic, so the run is made once, with
 * checkpoints, and a step is reached by running on from the checkpoint before it.
 */

import { libraryText } from "../../locales/library-text.js";
import { aWholeNumber, expect, expectQuery } from "../arguments.js";
import type { Core } from "../core/core.js";
import type { StepReport } from "../core/reports.js";
import {
  forEachLine,
  type Listener,
  lineOf,
  Machine,
  type Output,
  Status,
} from "../engines/machine.js";
import { EggError, misuse, placelessError } from "../error.js";
import { copyValue } from "../host/fold.js";
import { describe } from "../host/host-failure.js";
import type { PrintedLine, Step, StepQuery, Trace } from "../types.js";
import { type Checkpoint, Checkpoints } from "./checkpoints.js";
import { wordStep } from "./sentences.js";

/** For what a replay cannot make again or is not asked to: host results, and the output. */
const RECORD_BUDGET_BYTES = 128 * 1024 * 1024;
const BYTES_PER_HOST_RESULT = 16;

export function expectStep(step: number, length: number): void {
  if (Number.isInteger(step) && step >= 0 && step < length) return;
  throw placelessError("RangeError", `There is no step ${describe(step)} in a trace of ${length}`);
}

export class CoreTrace implements Trace {
  readonly length: number;
  readonly ending: Trace["ending"];
  readonly error: EggError | undefined;

  private readonly machine: Machine;
  private checkpoints: Checkpoints | undefined;
  private outputs: (Output & { firstLine: number })[] = [];
  private lineCount = 0;
  private hostResults: unknown[] = [];
  private recordedBytes = 0;
  /** How many host calls are behind the machine, or undefined if its run has ended. */
  private hostCalls: number | undefined;

  /** The core has its instance to itself. `release` is called when the trace is disposed of. */
  constructor(
    private readonly core: Core,
    source: string,
    private readonly release: () => void,
  ) {
    this.machine = new Machine(core);
    this.machine.start(source);
    this.checkpoints = new Checkpoints(core.instance);
    this.error = this.record(this.checkpoints);
    this.length = this.steps;
    this.ending = !this.error ? "value" : this.machine.isAtStepLimit ? "steps" : "error";
  }

  at(step: number): Step {
    expectStep(step, this.length);
    this.goTo(step);
    const { exports, egg, settings } = this.core;
    return wordStep(this.core.report<StepReport>(exports.inspect(egg)), settings.locale);
  }

  find(step: number, query: StepQuery): number | undefined {
    expect("The step", step, aWholeNumber);
    expectQuery(query);
    this.refuseIfDisposed();
    if (!query.backwards) return this.search(Math.max(step + 1, 0), this.length, query);
    for (let end = Math.min(step, this.length); end > 0; ) {
      const start = this.checkpointBefore(end - 1).steps;
      const found = this.search(start, end, query);
      if (found !== undefined) return found;
      end = start;
    }
    return undefined;
  }

  /** No stretch holds more notable steps than steps, so a leap by those missing never overshoots. */
  findNotable(count: number): number | undefined {
    expect("The count", count, aWholeNumber);
    const checkpoints = this.refuseIfDisposed();
    if (count < 0) return undefined;
    for (let start = checkpoints.before(count, "notableSteps").steps; ; ) {
      const step = this.search(start, this.length, { notable: true });
      if (step === undefined || this.notableSteps === count) return step;
      start = step + count - this.notableSteps;
    }
  }

  lines(start: number, end: number): PrintedLine[] {
    expect("The start", start, aWholeNumber);
    expect("The end", end, aWholeNumber);
    this.refuseIfDisposed();
    const lines: PrintedLine[] = [];
    for (const output of this.outputs) {
      const last = Math.min(end - output.firstLine, output.words.length / 3);
      for (let index = Math.max(start - output.firstLine, 0); index < last; index++) {
        lines.push(lineOf(output, index));
      }
    }
    return lines;
  }

  dispose(): void {
    if (!this.checkpoints) return;
    this.checkpoints = undefined;
    this.outputs = [];
    this.hostResults = [];
    this.release();
  }

  private get steps(): number {
    return this.core.exports.steps(this.core.egg);
  }

  private get notableSteps(): number {
    return this.core.exports.notableSteps(this.core.egg);
  }

  /** Runs the program to its end, and gives the error that ended it, if one did. */
  private record(checkpoints: Checkpoints): EggError | undefined {
    let printFailure: { cause: unknown } | undefined;
    const listener: Listener = {
      onOutput: (output) => {
        this.outputs.push({ ...output, firstLine: this.lineCount });
        this.lineCount += output.words.length / 3;
        this.recordedBytes += output.text.length * 2 + output.words.byteLength;
        try {
          forEachLine(output, (line) => this.core.settings.print(line.text));
        } catch (cause) {
          printFailure = { cause };
          throw cause;
        }
      },
      onHostCall: (call) => {
        const result = copyValue(call(), (fn) => fn);
        this.hostResults.push(result);
        const size = typeof result === "string" || Array.isArray(result) ? result.length : 0;
        this.recordedBytes += BYTES_PER_HOST_RESULT * (1 + size);
        return result;
      },
    };
    try {
      do {
        if (checkpoints.isDue) {
          const { steps, notableSteps } = this;
          checkpoints.add({ steps, notableSteps, hostCalls: this.hostResults.length });
        }
        if (this.recordedBytes > RECORD_BUDGET_BYTES) {
          const message = libraryText(this.core.settings.locale).failures.recordLimit(
            RECORD_BUDGET_BYTES,
          );
          return placelessError("RangeError", message);
        }
      } while (this.machine.runSlice(listener) !== Status.done);
      return undefined;
    } catch (error) {
      if (printFailure || !(error instanceof EggError)) throw error;
      return error;
    }
  }

  private refuseIfDisposed(): Checkpoints {
    if (!this.checkpoints) throw misuse("This trace has been disposed of");
    return this.checkpoints;
  }

  private checkpointBefore(step: number): Checkpoint {
    return this.refuseIfDisposed().before(step, "steps");
  }

  private goTo(step: number): void {
    const checkpoint = this.checkpointBefore(step);
    if (this.hostCalls === undefined || this.steps > step || this.steps < checkpoint.steps) {
      this.checkpoints?.restore(checkpoint);
      this.hostCalls = checkpoint.hostCalls;
    }
    this.core.exports.stopAt(this.core.egg, step);
    this.replay();
  }

  private replay(): void {
    let hostCalls = this.hostCalls ?? 0;
    this.hostCalls = undefined;
    const listener: Listener = { onHostCall: () => this.hostResults[hostCalls++] };
    while (this.machine.runSlice(listener) !== Status.atStep);
    this.hostCalls = hostCalls;
  }

  /** The first match from `start` up to `end`, or going backwards the last. */
  private search(start: number, end: number, query: StepQuery): number | undefined {
    if (start >= end) return undefined;
    this.goTo(start);
    const { exports, egg } = this.core;
    const { phase, node, breakpoints } = query;
    const spans = [...(node ? [node] : []), ...(breakpoints ?? [])];
    const words = spans.flatMap((span) => [span.from, span.to]);
    return this.core.withWords(words, (pointer, count) => {
      exports.search(
        egg,
        pointer,
        count,
        end - 1,
        phase !== "leave",
        phase !== "enter",
        query.notable ?? false,
        !query.backwards,
        Math.min(query.maxCallDepth ?? Infinity, 2 ** 31 - 1),
        node !== undefined,
        breakpoints !== undefined,
      );
      this.replay();
      const found = exports.foundStep(egg);
      return found < 0 || (query.maxCallDepth ?? 0) < 0 ? undefined : found;
    });
  }
}
