import { grading, unattendedSeconds } from "../../wasm/library/cells/grader.js";
import { maxLineLength, RecentLines } from "../../wasm/library/cells/recent-lines.js";
import type { Cell } from "../../wasm/library/cells/types.js";
import { EggError } from "../../wasm/library/error.js";
import type { Egg } from "../../wasm/library/types.js";
import { type Locale, matchLocale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import type { ConsoleView } from "../panes/console/console-view.js";
import type { Interruption, Outcome, Output, RunOptions } from "../runner/protocol.js";
import type { Evaluation } from "../runner/runner.js";
import type { WorkbenchOptions } from "./options.js";

const paperMilliseconds = 100;

export interface SessionParts {
  console: ConsoleView;
  runOptions(): RunOptions;
  cell(): Cell;
}

/** All that is evaluated in one scope: the cells above, the program, its checks, the prompt's inputs. */
export class Session {
  readonly #options: WorkbenchOptions;
  readonly #parts: SessionParts;
  /** The options that the session was opened with, and all that it has evaluated. */
  #sessionOptions = "";
  #inputs: { source: string; isProgram?: boolean; ending: Outcome["kind"] }[] = [];

  constructor(options: WorkbenchOptions, parts: SessionParts) {
    this.#options = options;
    this.#parts = parts;
  }

  open(): void {
    const options = this.#parts.runOptions();
    this.#options.runner.openSession(options);
    this.#sessionOptions = JSON.stringify(options);
    this.#inputs = [];
  }

  async evaluate(source: string, how: Evaluation): Promise<Outcome> {
    const inputs = this.#inputs;
    const outcome = await this.#options.runner.evaluate(source, how);
    inputs.push({ source, isProgram: how.isProgram, ending: outcome.kind });
    return outcome;
  }

  /**
   * A session keeps the options that it was opened with. If they have changed, a new one is brought
   * to the same bindings by the same inputs, in silence. Says if the user stopped that.
   */
  async renew(): Promise<Interruption | undefined> {
    const { console, runOptions } = this.#parts;
    const { session } = this.#options.runner;
    if (session === "open" && JSON.stringify(runOptions()) === this.#sessionOptions) return;
    const inputs = session === "open" ? this.#inputs : [];
    this.open();
    if (session === "lost" || inputs.some(({ ending }) => ending === "stopped")) {
      console.note("sessionLost");
      return;
    }
    for (const { source, isProgram, ending } of inputs) {
      const outcome = await this.evaluate(source, { isProgram, maxSeconds: unattendedSeconds });
      if (outcome.kind === "stopped" && !outcome.outOfTime) return outcome;
      if (ending === "value" && outcome.kind !== "value") {
        console.note("sessionLost");
        return;
      }
    }
  }

  /** Runs the earlier cells in silence, and gives their programs. */
  async runEarlier(): Promise<string[] | Interruption> {
    const { console } = this.#parts;
    const text = (locale: Locale) => pageText(locale).workbench.earlier;
    const cells = this.#options.earlier?.() ?? [];
    for (const [index, programs] of cells.entries()) {
      for (const source of programs) {
        const outcome = await this.evaluate(source, { maxSeconds: unattendedSeconds });
        if (outcome.kind === "error") {
          console.remark((locale) => text(locale).failed(index + 1, outcome.error.message));
        } else if (outcome.kind === "stopped" && outcome.outOfTime) {
          console.remark((locale) => text(locale).unfinished(index + 1, unattendedSeconds));
        } else if (outcome.kind !== "value") return outcome;
      }
    }
    return cells.flat();
  }

  /** Evaluates what the library's grader asks for: the cell's setup, the program, its checks. */
  async grade(program: string, onPrint: (output: Output) => void) {
    const { cell, runOptions } = this.#parts;
    const grader = grading(cell(), program, matchLocale(runOptions().locale));
    const checksOutput: { expression: string; output: Output }[] = [];
    let outcome: Outcome = { kind: "stopped" };
    let next = grader.next();
    while (!next.done) {
      const { source, role, onOutput } = next.value;
      const isProgram = role === "program";
      const printed = new RecentLines();
      const ending = await this.evaluate(source, {
        isProgram,
        maxSeconds: isProgram ? undefined : unattendedSeconds,
        onOutput: (output) => {
          onOutput?.(output);
          if (role === "check") printed.addOutput(output);
          if (isProgram) onPrint(output);
        },
      });
      const output = printed.take();
      if (output.lines.length > 0) checksOutput.push({ expression: source, output });
      next = grader.next(ending);
      if (isProgram || (next.done && next.value.status === "stopped")) outcome = ending;
    }
    const result = next.value;
    if (result.reason !== undefined) outcome = { kind: "failed", reason: result.reason };
    return { outcome, result, checksOutput };
  }

  /** Runs the program on this thread, for a moment at most. Paper waits for no worker. */
  runForPaper(egg: Egg, program: string): { outcome: Outcome; output: Output } {
    const { cell, runOptions } = this.#parts;
    const printed = new RecentLines();
    const session = egg.session({ ...runOptions(), print: () => {} });
    const silent = [...(this.#options.earlier?.() ?? []).flat(), ...cell().setup];
    let outcome: Outcome = { kind: "stopped" };
    for (const [index, source] of [...silent, program].entries()) {
      const onLine = index < silent.length ? undefined : printed.add.bind(printed);
      try {
        const job = session.start(source, { onLine });
        const hasEnded = job.advance(paperMilliseconds);
        outcome = hasEnded
          ? { kind: "value", value: job.show(maxLineLength), milliseconds: 0 }
          : { kind: "stopped" };
      } catch (error) {
        if (!(error instanceof EggError)) throw error;
        outcome = { kind: "error", error: error.toJSON() };
      }
    }
    session.dispose();
    return { outcome, output: printed.take() };
  }
}
