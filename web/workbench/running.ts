import type { ChangeDesc } from "@codemirror/state";
import type { ErrorData } from "../../wasm/library/error.js";
import type { Span } from "../../wasm/library/types.js";
import { pageText } from "../locales/page-text.js";
import type { ConsoleView } from "../panes/console/console-view.js";
import type { ErrorActions } from "../panes/console/error-view.js";
import type { Editor } from "../panes/editor/editor.js";
import {
  type Interruption,
  isInProgram,
  type Outcome,
  type Output,
  type RunOptions,
} from "../runner/protocol.js";
import { unattendedSeconds } from "../runner/runner.js";
import {
  evaluateProgram,
  type StepMode,
  type StepRequest,
  type WorkbenchOptions,
} from "./options.js";
import { Recorder } from "./recorder.js";
import type { Stepping } from "./stepping.js";

interface Parts {
  editor: Editor;
  console: ConsoleView;
  stepping: Stepping;
  stepModes(): readonly StepMode[];
  runOptions(): RunOptions;
  reveal(span: Span): void;
  /** The error to underline in the text as it stands, or none. */
  onError(error: ErrorData | undefined): void;
  onStoppable(stoppable: boolean): void;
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

  async run(): Promise<Outcome> {
    const { runner, perform = evaluateProgram, onOutcome, onNeedsPane, embedded } = this.#options;
    const { editor, console, runOptions } = this.#parts;
    const activity = this.#beginProgram();
    onNeedsPane?.("console");
    let hasPrinted = false;
    const onOutput = (output: Output) => {
      hasPrinted = true;
      if (activity === this.#current) console.print(output);
    };
    const { source } = editor;
    runner.openSession(runOptions());
    const earlier = await this.#runEarlier();
    if (activity !== this.#current) return { kind: "stopped" };
    const outcome = Array.isArray(earlier) ? await perform({ source, runner, onOutput }) : earlier;
    if (!this.#finish(activity)) return outcome;

    if (outcome.kind === "value" && !hasPrinted && !embedded) console.note("printedNothing");
    this.#report(outcome, () => this.run());
    onOutcome?.(outcome);
    return outcome;
  }

  /** Evaluates an input from the prompt, in the scope of the last run. */
  async evaluate(source: string): Promise<void> {
    const { runner } = this.#options;
    const { console, runOptions } = this.#parts;
    if (runner.busy) await this.stop();
    const activity = this.#begin();
    if (runner.session === "lost") console.note("sessionLost");
    if (runner.session !== "open") runner.openSession(runOptions());
    console.echo(source);
    const onOutput = (output: Output) => activity === this.#current && console.print(output);
    const outcome = await runner.evaluate(source, { onOutput });
    if (this.#finish(activity)) this.#report(outcome, () => this.evaluate(source));
  }

  /** Starts stepping, or goes one step on. */
  async step(request: StepRequest = {}): Promise<void> {
    const { editor, stepping, runOptions } = this.#parts;
    const { expression } = request;
    const isSwitch = request.mode !== undefined && request.mode !== stepping.mode;
    const isAnew = expression !== undefined || isSwitch;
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
        return activity === this.#current ? earlier : { kind: "stopped" };
      },
    });
    if (activity !== this.#current) return;

    this.#isTracing = false;
    if (result.kind === "trace") {
      const onMode = (mode: StepMode) => this.step({ mode });
      stepping.begin(result.trace, { source, modes, onMode }, this.#earlySteps);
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

  stop(): Promise<void> {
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
    this.stop();
    this.#finish(this.#current);
    this.#parts.console.clear();
    this.#options.runner.openSession(this.#parts.runOptions());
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

  /** Runs the earlier programs in silence, and gives those that ended well. */
  async #runEarlier(): Promise<string[] | Interruption> {
    const { runner, earlier } = this.#options;
    const { console } = this.#parts;
    const sound: string[] = [];
    for (const [index, source] of (earlier?.() ?? []).entries()) {
      const outcome = await runner.evaluate(source, { maxSeconds: unattendedSeconds });
      if (outcome.kind === "value") sound.push(source);
      else if (outcome.kind === "error") {
        console.remark((locale) =>
          pageText(locale).earlier.failed(index + 1, outcome.error.message),
        );
      } else if (outcome.kind === "stopped" && outcome.outOfTime) {
        console.remark((locale) =>
          pageText(locale).earlier.unfinished(index + 1, unattendedSeconds),
        );
      } else return outcome;
    }
    return sound;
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
        actions.applyFix = (fix) => {
          this.#options.onNeedsPane?.("editor");
          editor.applyFix(fix, madeFor);
        };
      }
    }
    console.showOutcome(outcome, actions, retry);
  }
}
