/**
 * A run that can be looked at at any step. Egg is deterministic, so the run is made once, with
 * checkpoints, and a step is reached by running on from the checkpoint before it.
 */

import { aWholeNumber, expect, expectQuery } from "../arguments.js";
import type { Core } from "../core/core.js";
import type { StepReport } from "../core/reports.js";
import { type Listener, lineOf, type Machine, type Output, Status } from "../engines/machine.js";
import { type EggError, misuse, placelessError } from "../error.js";
import { describe } from "../host/host-failure.js";
import type { PrintedLine, Step, StepQuery, Trace } from "../types.js";
import type { Checkpoints } from "./checkpoints.js";
import { CoreRecording } from "./recording.js";
import { wordStep } from "./sentences.js";

/** What recording.ts keeps of the run. */
export interface Records {
  checkpoints: Checkpoints;
  outputs: (Output & { firstLine: number })[];
  hostResults: unknown[];
}

export function expectStep(step: number, length: number): void {
  if (Number.isInteger(step) && step >= 0 && step < length) return;
  throw placelessError("RangeError", `There is no step ${describe(step)} in a trace of ${length}`);
}

export class ReplayedTrace implements Trace {
  readonly length: number;
  readonly ending: Trace["ending"];

  private readonly core: Core;
  /** How many host calls are behind the machine, or undefined if it must be restored first. */
  private hostCalls: number | undefined;

  /** The machine is where the recording ended. `release` is called on disposal. */
  constructor(
    private readonly machine: Machine,
    private kept: Records | undefined,
    readonly error: EggError | undefined,
    private readonly release: () => void,
  ) {
    this.core = machine.core;
    this.length = this.steps;
    this.ending = !error ? "value" : machine.isAtStepLimit ? "steps" : "error";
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
    const { checkpoints } = this.records;
    if (!query.backwards) return this.search(Math.max(step + 1, 0), this.length, query);
    for (let end = Math.min(step, this.length); end > 0; ) {
      const start = checkpoints.before(end - 1, "steps").steps;
      const found = this.search(start, end, query);
      if (found !== undefined) return found;
      end = start;
    }
    return undefined;
  }

  /** No stretch holds more notable steps than steps, so a leap by those missing never overshoots. */
  findNotable(count: number): number | undefined {
    expect("The count", count, aWholeNumber);
    const { checkpoints } = this.records;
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
    const lines: PrintedLine[] = [];
    for (const output of this.records.outputs) {
      const last = Math.min(end - output.firstLine, output.words.length / 3);
      for (let index = Math.max(start - output.firstLine, 0); index < last; index++) {
        lines.push(lineOf(output, index));
      }
    }
    return lines;
  }

  dispose(): void {
    if (!this.kept) return;
    this.kept = undefined;
    this.release();
  }

  private get steps(): number {
    return this.core.exports.steps(this.core.egg);
  }

  private get notableSteps(): number {
    return this.core.exports.notableSteps(this.core.egg);
  }

  private get records(): Records {
    if (!this.kept) throw misuse("This trace has been disposed of");
    return this.kept;
  }

  private goTo(step: number): void {
    const { checkpoints } = this.records;
    const checkpoint = checkpoints.before(step, "steps");
    if (this.hostCalls === undefined || this.steps > step || this.steps < checkpoint.steps) {
      checkpoints.restore(checkpoint);
      this.hostCalls = checkpoint.hostCalls;
    }
    this.core.exports.stopAt(this.core.egg, step);
    this.replay();
  }

  private replay(): void {
    let hostCalls = this.hostCalls ?? 0;
    this.hostCalls = undefined;
    const listener: Listener = { onHostCall: () => this.records.hostResults[hostCalls++] };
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

/** For egg.ts, until it starts a CoreRecording itself. */
export const CoreTrace = function record(core: Core, source: string, release: () => void) {
  let trace: Trace | undefined;
  const recording = new CoreRecording(core, source, () => trace && release());
  recording.advance();
  trace = recording.stop();
  return trace;
} as unknown as new (
  core: Core,
  source: string,
  release: () => void,
) => Trace;
