/** The one real run of a traced program, which keeps what a replay needs and can be stopped. */

import type { FailureCode } from "../../locales/en/failures.js";
import { libraryText } from "../../locales/library-text.js";
import { anArray, aString, expect, numberOr } from "../arguments.js";
import { type Core, Purpose } from "../core/core.js";
import { explainInterruption } from "../core/overflow.js";
import { forEachLine, type Listener, Machine } from "../engines/machine.js";
import { offsetOf } from "../engines/session.js";
import { EggError, misuse, placelessError } from "../error.js";
import { copyValue } from "../host/fold.js";
import type { Recording, Trace, TraceOptions } from "../types.js";
import { Checkpoints } from "./checkpoints.js";
import { type Records, ReplayedTrace } from "./trace.js";

/** For what a replay cannot make again or is not asked to: host results, and the output. */
const RECORD_BUDGET_BYTES = 128 * 1024 * 1024;
const BYTES_PER_HOST_RESULT = 16;

interface Input {
  source: string;
  offset?: number;
}

/** What a core must be made for, to record a trace. */
export function purposeFor(earlier: TraceOptions["earlier"]): Purpose {
  return earlier?.length ? Purpose.tracedSession : Purpose.trace;
}

export class CoreRecording implements Recording {
  private readonly machine: Machine;
  /** The inputs that have not ended, the traced one first, so that the last is the one at hand. */
  private readonly inputs: Input[];
  private hasStartedInput = false;
  private records: Records | undefined;
  private lineCount = 0;
  private recordedBytes = 0;
  private isBusy = false;
  private hasPrintFailed = false;
  private error: EggError | undefined;
  private trace: Trace | undefined;

  /** The core has its instance to itself. `release` is called when nothing needs it any more. */
  constructor(
    private readonly core: Core,
    source: string,
    private readonly release: () => void,
    { offset, earlier }: Pick<TraceOptions, "offset" | "earlier">,
  ) {
    try {
      expect("The earlier option", earlier ?? [], anArray);
      this.inputs = [...(earlier ?? []), { source, offset }].reverse();
      for (const input of this.inputs) expect("The source", input?.source, aString);
      this.machine = new Machine(core);
      // The traced input's syntax error is thrown at once, though its turn may come later.
      if (this.isAtTracedInput) this.startInput();
      else core.parse(source, offsetOf(offset));
      const checkpoints = new Checkpoints(core.instance);
      this.records = { checkpoints, outputs: [], hostResults: [] };
    } catch (error) {
      throw this.abandon(error);
    }
  }

  advance(milliseconds?: number): boolean {
    if (this.trace) return true;
    const records = this.idleRecords();
    const deadline = performance.now() + numberOr(milliseconds, Infinity);
    while (this.advanceInput(records, deadline - performance.now())) {
      if (this.isAtTracedInput) {
        this.finish(this.error, this.machine.failureCode);
        return true;
      }
      this.inputs.pop();
      this.hasStartedInput = false;
      if (performance.now() >= deadline) break;
    }
    return false;
  }

  stop(): Trace {
    return this.trace ?? this.finish(placelessError("RangeError", this.failures.stopped()));
  }

  private get failures() {
    return libraryText(this.core.settings.locale).failures;
  }

  private idleRecords(): Records {
    if (this.isBusy) throw misuse("A recording cannot be used from inside its own program");
    if (!this.records) throw misuse("This recording has failed");
    return this.records;
  }

  private get isAtTracedInput(): boolean {
    return this.inputs.length === 1;
  }

  private startInput(): void {
    const { source, offset } = this.inputs.at(-1) as Input;
    this.machine.start(source, offsetOf(offset));
    this.hasStartedInput = true;
  }

  /** Says whether the input at hand has ended. */
  private advanceInput(records: Records, milliseconds: number): boolean {
    const listener: Listener = this.isAtTracedInput
      ? this.listenerFor(records)
      : { onHostCall: (call) => call() };
    this.isBusy = true;
    try {
      if (!this.hasStartedInput) this.startInput();
      return this.machine.advance(milliseconds, listener);
    } catch (error) {
      if (this.hasPrintFailed || !(error instanceof EggError)) throw this.abandon(error);
      if (this.isAtTracedInput) this.error = error;
      return true;
    } finally {
      this.isBusy = false;
    }
  }

  private finish(error: EggError | undefined, code?: FailureCode): Trace {
    const records = this.idleRecords();
    const { exports, egg } = this.core;
    const length = this.isAtTracedInput && this.hasStartedInput ? exports.steps(egg) : 0;
    this.records = undefined;
    this.trace = new ReplayedTrace(this.machine, records, { length, error, code }, this.release);
    return this.trace;
  }

  /** Gives what to throw for an exception that is not the program's. */
  private abandon(error: unknown): unknown {
    this.records = undefined;
    this.release();
    return explainInterruption(this.core, error);
  }

  private listenerFor({ checkpoints, outputs, hostResults }: Records): Listener {
    const { exports, egg, settings } = this.core;
    return {
      onPause: () => {
        if (checkpoints.isDue) {
          checkpoints.add({
            steps: exports.steps(egg),
            notableSteps: exports.notableSteps(egg),
            hostCalls: hostResults.length,
          });
        }
        if (this.recordedBytes > RECORD_BUDGET_BYTES)
          throw placelessError("RangeError", this.failures.recordLimit(RECORD_BUDGET_BYTES));
      },
      onOutput: (output) => {
        outputs.push({ ...output, firstLine: this.lineCount });
        this.lineCount += output.words.length / 3;
        this.recordedBytes += output.text.length * 2 + output.words.byteLength;
        try {
          forEachLine(output, (line) => settings.print(line.text));
        } catch (cause) {
          this.hasPrintFailed = true;
          throw cause;
        }
      },
      onHostCall: (call) => {
        const result = copyValue(call(), (fn) => fn);
        hostResults.push(result);
        const size = typeof result === "string" || Array.isArray(result) ? result.length : 0;
        this.recordedBytes += BYTES_PER_HOST_RESULT * (1 + size);
        return result;
      },
    };
  }
}
