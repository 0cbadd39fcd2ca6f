import type { ChangeDesc } from "@codemirror/state";
import { resultOf } from "../../wasm/library/cells/grader.js";
import type { RunResult } from "../../wasm/library/cells/types.js";
import type { ErrorData } from "../../wasm/library/error.js";
import { blankOut } from "../../wasm/library/scanner.js";
import type { Egg, Span } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import type { ErrorActions } from "../panes/console/error-view.js";
import type { Editor } from "../panes/editor/editor.js";
import type { StepMode } from "../panes/stepper/course.js";
import { isInProgram, type Outcome, type Output } from "../runner/protocol.js";
import type { StepRequest, WorkbenchOptions } from "./options.js";
import { Recorder } from "./recorder.js";
import { Session, type SessionParts } from "./session.js";
import type { Stepping } from "./stepping.js";

/** Finds the first `undefined` or `NaN` that a program shows, unless it has that word in its text. */
class StrangeValues {
  readonly #words: string[];
  #lineCount = 0;
  #first: { word: string; cause: StepRequest["cause"] } | undefined;

  constructor(program: string) {
    const code = blankOut(program, "comment");
    this.#words = ["undefined", "NaN"].filter((word) => !code.includes(word));
  }

  search({ dropped, lines }: Output): void {
    this.#lineCount += dropped;
    for (const { text } of lines) this.#first ??= this.#find(text, { line: this.#lineCount++ });
  }

  first(value: string) {
    return this.#first ?? this.#find(value, "value");
  }

  #find(shown: string, cause: StepRequest["cause"]) {
    const word = this.#words.find((it) => shown.includes(it));
    return word === undefined ? undefined : { word, cause };
  }
}

interface Parts extends SessionParts {
  editor: Editor;
  stepping: Stepping;
  stepModes(): readonly StepMode[];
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
  readonly #session: Session;
  readonly #recorder: Recorder;
  /** Stands for the latest activity, so that one it has replaced reports nothing. */
  #current: symbol | undefined;
  #isTracing = false;
  /** Presses of Step that came while the trace was being recorded. */
  #earlySteps = 0;
  /** The edits made since the text was run, which move the places in the console. */
  #edits: ChangeDesc | undefined;

  constructor(options: WorkbenchOptions, parts: Parts) {
    this.#options = options;
    this.#parts = parts;
    this.#session = new Session(options, parts);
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
    this.#session.open();
    const earlier = await this.#session.runEarlier();
    if (activity !== this.#current) return resultOf({ kind: "stopped" });
    const strange = new StrangeValues(source);
    const onPrint = (output: Output) => {
      if (activity === this.#current) console.print(output);
      strange.search(output);
    };
    const { outcome, result, checksOutput } = Array.isArray(earlier)
      ? await this.#session.grade(source, onPrint)
      : { outcome: earlier, result: resultOf(earlier), checksOutput: [] };
    if (!this.#finish(activity)) return result;

    const isSilent = outcome.kind === "value" && result.output.length === 0;
    if (isSilent && !this.#options.embedded) console.note("printedNothing");
    if (outcome.kind === "error" && cell().options.error) {
      console.remark((locale) => pageText(locale).exercise.meantToFail);
    }
    this.#report(outcome, () => this.run());
    if (!this.#edits) this.#offerCause(outcome, strange);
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
    const stopped = await this.#session.renew();
    if (activity !== this.#current) return;
    console.echo(source);
    const onOutput = (output: Output) => activity === this.#current && console.print(output);
    const outcome = stopped ?? (await this.#session.evaluate(source, { onOutput }));
    if (this.#finish(activity)) this.#report(outcome, () => this.evaluate(source));
  }

  /** Starts stepping, or goes one step on. */
  async step(request: StepRequest = {}): Promise<void> {
    const { editor, stepping, runOptions } = this.#parts;
    const { expression } = request;
    const isSwitch = request.mode !== undefined && request.mode !== stepping.mode;
    const isAnew = isSwitch || (expression ?? request.at ?? request.cause) !== undefined;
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
        const earlier = await this.#session.runEarlier();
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

  runForPaper(egg: Egg): void {
    const { editor, console } = this.#parts;
    const { outcome, output } = this.#session.runForPaper(egg, editor.source);
    console.clear();
    console.print(output);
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
    this.#session.open();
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

  /** Offers the step that explains an error, or else the first `undefined` or `NaN`. */
  #offerCause(outcome: Outcome, strange: StrangeValues): void {
    const { console, stepModes, doesParse, step } = this.#parts;
    const found = outcome.kind === "value" ? strange.first(outcome.value) : undefined;
    const cause = outcome.kind === "error" ? "error" : found?.cause;
    if (!cause || !stepModes().includes("evaluate") || !doesParse()) return;
    const label = (locale: Locale) => {
      const { whereFrom, stepToError } = pageText(locale).workbench;
      return found ? whereFrom(found.word) : stepToError;
    };
    console.offer(label, () => step({ mode: "evaluate", cause }));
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
