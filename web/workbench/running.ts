import type { ChangeDesc } from "@codemirror/state";
import { grading, resultOf, unattendedSeconds } from "../../wasm/library/cells/grader.js";
import { maxLineLength, RecentLines } from "../../wasm/library/cells/recent-lines.js";
import type { Cell, RunResult } from "../../wasm/library/cells/types.js";
import { EggError, type ErrorData } from "../../wasm/library/error.js";
import { blankOut } from "../../wasm/library/scanner.js";
import type { Egg, Span } from "../../wasm/library/types.js";
import { type Locale, matchLocale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import type { ConsoleView } from "../panes/console/console-view.js";
import type { ErrorActions } from "../panes/console/error-view.js";
import type { Editor } from "../panes/editor/editor.js";
import type { StepMode } from "../panes/stepper/course.js";
import {
  type Interruption,
  isInProgram,
  type Outcome,
  type Output,
  type RunOptions,
} from "../runner/protocol.js";
import type { Evaluation } from "../runner/runner.js";
import type { StepRequest, WorkbenchOptions } from "./options.js";
import { Recorder } from "./recorder.js";
import type { Stepping } from "./stepping.js";

const paperMilliseconds = 100;

/** `undefined` or `NaN` in what is shown, unless the program has that word in a text of its own. */
function strangeWordIn(shown: string, program: string): string | undefined {
  const word = /undefined|NaN/.exec(shown)?.[0];
  return word && !blankOut(program, "comment").includes(word) ? word : undefined;
}

interface Parts {
  editor: Editor;
  console: ConsoleView;
  stepping: Stepping;
  stepModes(): readonly StepMode[];
  runOptions(): RunOptions;
  cell(): Cell;
  doesParse(): boolean;
  step(request: StepRequest): void;
  reveal(span: Span): void;
  /** The error to underline in the text as it stands, or none. */
  onError(error: ErrorData | undefined): void;
  onStoppable(stoppable: boolean): void;
  onRun(result: RunResult, source: string): void;
}

/** Runs, prompt inputs and traces: one at a time, each reported in the console. */
export class Running {
  readonly #options: WorkbenchOptions;
  readonly #parts: Parts;
  readonly #recorder: Recorder;
  /** Stands for the latest activity, so that one it has replaced reports nothing. */
  #current: symbol | undefined;
  #isTracing = false;
  /** Presses of Step that came while the trace was being recorded. */
  #earlySteps = 0;
  /** The edits made since the text was run, which move the places in the console. */
  #edits: ChangeDesc | undefined;
  /** The options that the session was opened with, and all that it has evaluated. */
  #sessionOptions = "";
  #inputs: { source: string; isProgram?: boolean; ending: Outcome["kind"] }[] = [];

  constructor(options: WorkbenchOptions, parts: Parts) {
    this.#options = options;
    this.#parts = parts;
    this.#recorder = new Recorder(options);
    options.runner.onLost = (reason) => {
      if (parts.stepping.mode !== "evaluate") return;
      this.endStepping();
      if (reason !== undefined) this.#report({ kind: "failed", reason }, () => this.step());
    };
  }

  async run(): Promise<RunResult> {
    const { editor, console, cell, onRun } = this.#parts;
    const activity = this.#beginProgram();
    this.#options.onNeedsPane?.("console");
    const { source } = editor;
    this.#openSession();
    const earlier = await this.#runEarlier();
    if (activity !== this.#current) return resultOf({ kind: "stopped" });
    const { outcome, result, checksOutput, strangeLine } = Array.isArray(earlier)
      ? await this.#grade(source, activity)
      : { outcome: earlier, result: resultOf(earlier), checksOutput: [], strangeLine: undefined };
    if (!this.#finish(activity)) return result;

    const isSilent = outcome.kind === "value" && result.output.length === 0;
    if (isSilent && !this.#options.embedded) console.note("printedNothing");
    if (outcome.kind === "error" && cell().options.error) {
      console.remark((locale) => pageText(locale).exercise.meantToFail);
    }
    this.#report(outcome, () => this.run());
    if (!this.#edits) this.#offerCause(outcome, strangeLine);
    for (const { expression, output } of checksOutput) {
      console.remark((locale) => pageText(locale).exercise.whileChecking(expression));
      console.print(output);
      console.flush();
    }
    onRun(result, source);
    return result;
  }

  /** Evaluates an input from the prompt, in the scope of the last run. */
  async evaluate(source: string): Promise<void> {
    const { console } = this.#parts;
    if (this.#options.runner.busy) await this.#options.runner.stop();
    const activity = this.#begin();
    const stopped = await this.#renewSession();
    if (activity !== this.#current) return;
    console.echo(source);
    const onOutput = (output: Output) => activity === this.#current && console.print(output);
    const outcome = stopped ?? (await this.#evaluate(source, { onOutput }));
    if (this.#finish(activity)) this.#report(outcome, () => this.evaluate(source));
  }

  /** Starts stepping, or goes one step on. */
  async step(request: StepRequest = {}): Promise<void> {
    const { editor, stepping, runOptions } = this.#parts;
    const { expression } = request;
    const isSwitch = request.mode !== undefined && request.mode !== stepping.mode;
    const isAnew =
      expression !== undefined ||
      request.at !== undefined ||
      request.cause !== undefined ||
      isSwitch;
    if (stepping.active && !isAnew) return stepping.view.stepForward();
    this.#earlySteps = this.#isTracing && !isAnew ? this.#earlySteps + 1 : 0;
    const modes = this.#parts.stepModes();
    if (modes.length === 0 || this.#earlySteps > 0) return;

    // The stepper stays open through a switch, so that the page holds still and the focus stays.
    const activity = this.#beginProgram(isSwitch && expression === undefined && !this.#isTracing);
    this.#isTracing = true;
    const { source } = editor;
    this.#options.runner.stop();
    const result = await this.#recorder.record(request, {
      source,
      modes,
      options: runOptions(),
      runEarlier: async () => {
        const earlier = await this.#runEarlier();
        if (activity !== this.#current) return { kind: "stopped" };
        return Array.isArray(earlier) ? [...earlier, ...this.#parts.cell().setup] : earlier;
      },
    });
    if (activity !== this.#current) return;

    this.#isTracing = false;
    if (result.kind === "trace") {
      const onMode = (mode: StepMode) => this.step({ mode });
      stepping.begin(
        result.trace,
        { source, modes, onMode, startAt: result.startAt ?? request.at },
        this.#earlySteps,
      );
    } else {
      stepping.end();
      this.#options.onNeedsPane?.("console");
    }
    this.#finish(activity);
    const retry = () => this.step(request);
    if (result.kind !== "trace") this.#report(result, retry);
    else if ("tree" in result.trace && result.trace.error)
      this.#report({ kind: "error", error: result.trace.error.toJSON() }, retry);
  }

  /** Shows what the program prints if it does so at once, for paper, which waits for no worker. */
  runForPaper(egg: Egg): void {
    const { editor, console, cell, runOptions } = this.#parts;
    const printed = new RecentLines();
    const session = egg.session({ ...runOptions(), print: () => {} });
    const silent = [...(this.#options.earlier?.() ?? []).flat(), ...cell().setup];
    let outcome: Outcome = { kind: "stopped" };
    for (const [index, source] of [...silent, editor.source].entries()) {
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
    console.clear();
    console.print(printed.take());
    console.flush();
    this.#report(outcome, () => this.run());
  }

  /** A recording that is stopped is stepped as far as it has come. */
  async stop(): Promise<void> {
    if (this.#options.runner.cutRecording()) return;
    this.endStepping();
    return this.#options.runner.stop();
  }

  endStepping(): void {
    if (this.#isTracing) {
      this.#options.runner.stop();
      this.#finish(this.#current);
    }
    this.#parts.stepping.end();
    this.#showState();
  }

  /** Ends all activity and empties the console, for a text that has nothing to do with the last. */
  reset(): void {
    this.endStepping();
    this.#options.runner.stop();
    this.#finish(this.#current);
    this.#parts.console.clear();
    this.#openSession();
  }

  textChanged(changes: ChangeDesc): void {
    if (!this.#edits) this.#parts.console.withdrawFixes();
    this.#edits = this.#edits?.composeDesc(changes) ?? changes;
    this.endStepping();
  }

  /** Where a span of the text that was run is now. */
  spanNow({ from, to }: Span): Span {
    const edits = this.#edits;
    if (!edits || to > edits.length) return { from, to };
    return { from: edits.mapPos(from, 1), to: edits.mapPos(to, -1) };
  }

  #openSession(): void {
    const options = this.#parts.runOptions();
    this.#options.runner.openSession(options);
    this.#sessionOptions = JSON.stringify(options);
    this.#inputs = [];
  }

  async #evaluate(source: string, how: Evaluation): Promise<Outcome> {
    const inputs = this.#inputs;
    const outcome = await this.#options.runner.evaluate(source, how);
    inputs.push({ source, isProgram: how.isProgram, ending: outcome.kind });
    return outcome;
  }

  /**
   * A session keeps the options that it was opened with. If they have changed, a new one is brought
   * to the same bindings by the same inputs, in silence. Says if the user stopped that.
   */
  async #renewSession(): Promise<Interruption | undefined> {
    const { console, runOptions } = this.#parts;
    const { session } = this.#options.runner;
    if (session === "open" && JSON.stringify(runOptions()) === this.#sessionOptions) return;
    const inputs = session === "open" ? this.#inputs : [];
    this.#openSession();
    if (session === "lost" || inputs.some(({ ending }) => ending === "stopped")) {
      return void console.note("sessionLost");
    }
    for (const { source, isProgram, ending } of inputs) {
      const outcome = await this.#evaluate(source, { isProgram, maxSeconds: unattendedSeconds });
      if (outcome.kind === "stopped" && !outcome.outOfTime) return outcome;
      if (ending === "value" && outcome.kind !== "value") return void console.note("sessionLost");
    }
  }

  /** Runs the earlier cells in silence, and gives their programs. */
  async #runEarlier(): Promise<string[] | Interruption> {
    const { console } = this.#parts;
    const text = (locale: Locale) => pageText(locale).workbench.earlier;
    const cells = this.#options.earlier?.() ?? [];
    for (const [index, programs] of cells.entries()) {
      for (const source of programs) {
        const outcome = await this.#evaluate(source, { maxSeconds: unattendedSeconds });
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
  async #grade(program: string, activity: symbol) {
    const { console, cell, runOptions } = this.#parts;
    const grader = grading(cell(), program, matchLocale(runOptions().locale));
    const checksOutput: { expression: string; output: Output }[] = [];
    let outcome: Outcome = { kind: "stopped" };
    let lineCount = 0;
    let strangeLine: { line: number; word: string } | undefined;
    let next = grader.next();
    while (!next.done) {
      const { source, role, onOutput } = next.value;
      const isProgram = role === "program";
      const printed = new RecentLines();
      const ending = await this.#evaluate(source, {
        isProgram,
        maxSeconds: isProgram ? undefined : unattendedSeconds,
        onOutput: (output) => {
          onOutput?.(output);
          if (role === "check") printed.addOutput(output);
          if (!isProgram || activity !== this.#current) return;
          console.print(output);
          lineCount += output.dropped;
          for (const { text } of output.lines) {
            const word = strangeLine ? undefined : strangeWordIn(text, program);
            if (word) strangeLine = { line: lineCount, word };
            lineCount++;
          }
        },
      });
      const output = printed.take();
      if (output.lines.length > 0) checksOutput.push({ expression: source, output });
      next = grader.next(ending);
      if (isProgram || (next.done && next.value.status === "stopped")) outcome = ending;
    }
    const result = next.value;
    if (result.reason !== undefined) outcome = { kind: "failed", reason: result.reason };
    return { outcome, result, checksOutput, strangeLine };
  }

  /** Offers the step that explains an error, or else the first `undefined` or `NaN`. */
  #offerCause(outcome: Outcome, strangeLine?: { line: number; word: string }): void {
    const { console, editor, stepModes, doesParse, step } = this.#parts;
    if (!stepModes().includes("evaluate") || !doesParse()) return;
    const text = (locale: Locale) => pageText(locale).workbench;
    const word =
      strangeLine?.word ??
      (outcome.kind === "value" && strangeWordIn(outcome.value, editor.source));
    if (outcome.kind === "error") {
      console.offer(
        (locale) => text(locale).stepToError,
        () => step({ mode: "evaluate", cause: "error" }),
      );
    } else if (word) {
      const cause = strangeLine ? { line: strangeLine.line } : "value";
      console.offer(
        (locale) => text(locale).whereFrom(word),
        () => step({ mode: "evaluate", cause }),
      );
    }
  }

  #begin(keepsStepper = false): symbol {
    if (!keepsStepper) this.endStepping();
    this.#current = Symbol();
    this.#showState();
    return this.#current;
  }

  #beginProgram(keepsStepper = false): symbol {
    this.#edits = undefined;
    this.#parts.console.clear();
    this.#parts.onError(undefined);
    return this.#begin(keepsStepper);
  }

  /** Says whether the activity was still the latest. */
  #finish(activity: symbol | undefined): boolean {
    if (activity !== this.#current) return false;
    this.#current = undefined;
    this.#isTracing = false;
    this.#showState();
    return true;
  }

  #showState(): void {
    const { console, stepping, onStoppable } = this.#parts;
    console.setBusy(this.#current !== undefined);
    console.setStepping(stepping.active);
    onStoppable(this.#current !== undefined || stepping.active);
  }

  #report(outcome: Outcome, retry: () => void): void {
    const { console, editor, reveal, onError } = this.#parts;
    const actions: ErrorActions = {
      reveal: (span) => reveal(this.spanNow(span)),
      enableExtras: this.#options.enableExtras,
    };
    if (outcome.kind === "error" && isInProgram(outcome.error) && !this.#edits) {
      onError(outcome.error);
      if (!editor.readOnly) {
        const madeFor = editor.source;
        actions.madeFor = madeFor;
        actions.applyFix = (fix) => {
          this.#options.onNeedsPane?.("editor");
          editor.applyFix(fix, madeFor);
        };
      }
    }
    if (outcome.kind === "stopped" && outcome.linesLost) {
      console.remark((locale) => pageText(locale).workbench.linesLost);
    }
    console.showOutcome(outcome, actions, retry);
  }
}
