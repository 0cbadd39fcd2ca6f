/**
 * A run that can be looked at at any step. Egg is deterministic, so the run is made once, with
 * checkpoints, and a step is reached by running on from the checkpoint before it.
 */

import type { FailureCode } from "../../locales/en/failures.js";
import { aWholeNumber, expect, expectQuery, numberOr } from "../arguments.js";
import type { Core } from "../core/core.js";
import type { StepReport } from "../core/reports.js";
import { type Listener, lineOf, type Machine, type Output, Status } from "../engines/machine.js";
import { type EggError, misuse, placelessError } from "../error.js";
import { describe } from "../host/host-failure.js";
import type { PrintedLine, Step, StepQuery, Trace } from "../types.js";
import type { Checkpoints } from "./checkpoints.js";
import { wordStep } from "./sentences.js";

/** What recording.ts keeps of the run. */
export interface Records {
  checkpoints: Checkpoints;
  outputs: (Output & { firstLine: number })[];
  hostResults: unknown[];
}

interface End {
  /** The number of steps. */
  length: number;
  error: EggError | undefined;
  /** The core's code for that error, if the core raised it. */
  code: FailureCode | undefined;
}

export function expectStep(step: number, length: number): void {
  if (Number.isInteger(step) && step >= 0 && step < length) return;
  throw placelessError("RangeError", `There is no step ${describe(step)} in a trace of ${length}`);
}

/** The step that a search starts beside. Without one, it takes in the whole trace. */
export function startOfSearch(step: unknown, { backwards }: Pick<StepQuery, "backwards">): number {
  return Math.floor(step === null ? 0 : numberOr(step, backwards ? Infinity : -1));
}

/** The first index that passes a test which all later ones pass too, or else `count`. */
function firstWhere(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export class ReplayedTrace implements Trace {
  readonly length: number;
  readonly ending: Trace["ending"];
  readonly error: EggError | undefined;

  private readonly core: Core;
  /** What follows the last step has failed, as against the run's being cut short. */
  private readonly endsInFault: boolean;
  /** How many host calls are behind the machine, or undefined if it must be restored first. */
  private hostCalls: number | undefined;

  /** `release` is called when the trace is disposed of. */
  constructor(
    private readonly machine: Machine,
    private kept: Records | undefined,
    { length, error, code }: End,
    private readonly release: () => void,
  ) {
    this.core = machine.core;
    this.length = length;
    this.error = error;
    this.ending = !this.error ? "value" : code === "stepLimit" ? "steps" : "error";
    this.endsInFault = code !== undefined && code !== "stepLimit" && code !== "timeLimit";
  }

  at(step: number): Step {
    expectStep(step, this.length);
    const fault = this.endsInFault && step === this.length - 1 ? this.error : undefined;
    return wordStep(this.inspect(step), this.core.settings.locale, fault);
  }

  find(step: number, query: StepQuery): number | undefined {
    expectQuery(query);
    const { checkpoints } = this.records;
    const from = startOfSearch(step, query);
    if (!query.backwards) return this.search(Math.max(from + 1, 0), this.length, query);
    for (let end = Math.min(from, this.length); end > 0; ) {
      const start = checkpoints.before(end - 1, "steps").steps;
      const found = this.search(start, end, query);
      if (found !== undefined) return found;
      end = start;
    }
    return undefined;
  }

  findOrigin(of: { step: number } | { line: number }): number | undefined {
    const { step, line } = { ...of } as { step?: number; line?: number };
    if (line !== undefined) expect("The line", line, aWholeNumber);
    else expectStep(step as number, this.length);
    const seen = line === undefined ? step : this.stepThatPrinted(line);
    if (seen === undefined) return undefined;
    this.goTo(seen);
    const origin = this.core.exports.origin(this.core.egg);
    return origin < 0 ? undefined : origin;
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
    const [first, after] = [Math.trunc(numberOr(start, 0)), numberOr(end, Infinity)];
    const { outputs } = this.records;
    const later = firstWhere(outputs.length, (at) => (outputs[at]?.firstLine ?? 0) > first);
    const lines: PrintedLine[] = [];
    for (let at = Math.max(later - 1, 0); ; at++) {
      const output = outputs[at];
      if (!output || output.firstLine >= after) return lines;
      const last = Math.min(after - output.firstLine, output.words.length / 3);
      for (let index = Math.max(first - output.firstLine, 0); index < last; index++) {
        lines.push(lineOf(output, index));
      }
    }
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

  private inspect(step: number): StepReport {
    this.goTo(step);
    return this.core.report<StepReport>(this.core.exports.inspect(this.core.egg));
  }

  /** The step that leaves the `print` of a line. */
  private stepThatPrinted(line: number): number | undefined {
    const step = firstWhere(this.length, (at) => this.inspect(at).printed > line);
    return line >= 0 && step < this.length ? step : undefined;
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
    const words = spans.flatMap((span) => [numberOr(span.from, 0), numberOr(span.to, 0)]);
    const maxCallDepth = numberOr(query.maxCallDepth, Infinity);
    return this.core.withWords(words, (pointer, count) => {
      exports.search(
        egg,
        pointer,
        count,
        end - 1,
        phase !== "leave",
        phase !== "enter",
        Boolean(query.notable),
        !query.backwards,
        Math.min(maxCallDepth, 2 ** 31 - 1),
        Boolean(node),
        Boolean(breakpoints),
      );
      this.replay();
      const found = exports.foundStep(egg);
      return found < 0 || maxCallDepth < 0 ? undefined : found;
    });
  }
}
