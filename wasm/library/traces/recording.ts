/** The one real run of a traced program, which keeps what a replay needs and can be stopped. */

import { libraryText } from "../../locales/library-text.js";
import type { Core } from "../core/core.js";
import { explainInterruption } from "../core/overflow.js";
import { forEachLine, type Listener, Machine } from "../engines/machine.js";
import { millisecondsOf } from "../engines/session.js";
import { EggError, misuse, placelessError } from "../error.js";
import { copyValue } from "../host/fold.js";
import type { Recording, Trace } from "../types.js";
import { Checkpoints } from "./checkpoints.js";
import { type Records, ReplayedTrace } from "./trace.js";

/** For what a replay cannot make again or is not asked to: host results, and the output. */
const RECORD_BUDGET_BYTES = 128 * 1024 * 1024;
const BYTES_PER_HOST_RESULT = 16;

export class CoreRecording implements Recording {
  private readonly machine: Machine;
  private records: Records | undefined;
  private lineCount = 0;
  private recordedBytes = 0;
  private isBusy = false;
  private hasPrintFailed = false;
  private trace: Trace | undefined;

  /** The core has its instance to itself. `release` is called when nothing needs it any more. */
  constructor(
    private readonly core: Core,
    source: string,
    private readonly release: () => void,
  ) {
    try {
      this.machine = new Machine(core);
      this.machine.start(source);
      this.records = { checkpoints: new Checkpoints(core.instance), outputs: [], hostResults: [] };
    } catch (error) {
      throw this.abandon(error);
    }
  }

  advance(milliseconds?: number): boolean {
    if (this.trace) return true;
    const listener = this.listenerFor(this.idleRecords());
    this.isBusy = true;
    let error: EggError | undefined;
    try {
      if (!this.machine.advance(millisecondsOf(milliseconds), listener)) return false;
    } catch (thrown) {
      if (this.hasPrintFailed || !(thrown instanceof EggError)) throw this.abandon(thrown);
      error = thrown;
    } finally {
      this.isBusy = false;
    }
    this.finish(error);
    return true;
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

  private finish(error: EggError | undefined): Trace {
    this.trace = new ReplayedTrace(this.machine, this.idleRecords(), error, this.release);
    this.records = undefined;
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
