import type { ChangeDesc } from "@codemirror/state";
import { readCell } from "../../wasm/library/cells/cell.js";
import { wordMistake } from "../../wasm/library/cells/explained.js";
import type { RunResult } from "../../wasm/library/cells/types.js";
import type { ErrorData } from "../../wasm/library/error.js";
import type { Diagnostic, Egg, Fix, Meaning, Span, Tree } from "../../wasm/library/types.js";
import { pageText } from "../locales/page-text.js";
import { ConsoleView } from "../panes/console/console-view.js";
import { describeFix } from "../panes/editor/advice-view.js";
import type { Editor } from "../panes/editor/editor.js";
import { type Exercise, ExerciseView } from "../panes/exercise/exercise-view.js";
import type { StepMode } from "../panes/stepper/course.js";
import type { Remarks } from "../panes/tree/tree-view.js";
import { isInProgram } from "../runner/protocol.js";
import { Analysis, maxAnalysedLength } from "./analysis.js";
import type { Controls } from "./controls.js";
import type { Settings, StepRequest, WorkbenchOptions } from "./options.js";
import type { ViewName } from "./panes.js";
import type { Parts } from "./parts.js";
import { Running } from "./running.js";
import { Stepping } from "./stepping.js";
import { Views } from "./views.js";

/** The editor, the views, the console and the stepper, wired together. A shell lays them out. */
export class Workbench {
  readonly #options: WorkbenchOptions;
  readonly #analysis: Analysis;
  readonly #editor: Editor;
  readonly #console: ConsoleView;
  readonly #exercise: ExerciseView;
  readonly #controls: Controls;
  readonly #running: Running;
  readonly #views: Views;
  readonly #stepping: Stepping;
  #settings: Settings;
  /** As the text's own `#|` lines have it, once they have been read. */
  #ownCell: Exercise | undefined;
  #asksForExtras = false;
  #problems: Diagnostic[] = [];
  #doesParse = false;
  #runError: ErrorData | undefined;
  #stepMode: StepMode | undefined;
  #isSteppingCheck = false;
  #isTooLong = false;
  #isDestroyed = false;

  constructor({ editor, controls, createText, repairedTree }: Parts, options: WorkbenchOptions) {
    const { boxes, settings } = options;
    this.#options = options;
    this.#settings = settings;
    this.#editor = editor;
    this.#controls = controls;
    this.#analysis = new Analysis({
      source: () => this.source,
      options: () => ({ locale: this.#settings.locale, extras: this.#settings.extras }),
      earlier: () => [...(options.earlier?.() ?? []).flat(), ...this.#cell.setup],
      repairedTree,
      fixAction: (fix) => this.#fixAction(fix),
      onTree: (tree, remarks) => this.#showTree(tree, remarks),
      onProblems: (problems, doesParse) => {
        this.#problems = problems;
        this.#doesParse = doesParse;
        this.showCell();
        this.#showProblems();
      },
    });
    this.#views = this.#makeViews(boxes.views, createText);
    this.#console = this.#makeConsole(boxes.console);
    this.#stepping = this.#makeStepping(boxes.stepper);
    this.#exercise = this.#makeExercise(boxes.exercise);
    this.#running = this.#makeRunning();
    this.#exercise.update(this.#cell, settings);
    options.egg.then((egg) => this.#isDestroyed || this.#analysis.start(egg));
    editor.owner = {
      knowledge: this.#analysis,
      takesPageKeys: () => this.#stepMode !== undefined,
      onChange: (changes) => this.#textChanged(changes),
      onCursor: (offset) => {
        editor.mark("selected", []);
        this.#followCursor(offset);
      },
    };
    controls.connect({
      run: () => this.#isPredicted() && this.run(),
      stop: () => this.stop(),
      step: () => this.#isPredicted() && this.step({ focus: true }),
      format: () => this.format(),
    });
  }

  get source(): string {
    return this.#editor.source;
  }

  /** Where the stepper is in the program, as `step` takes it. */
  get stepPosition(): { mode: StepMode; at: number } | undefined {
    const [mode, at] = [this.#stepMode, this.#stepping.view.stepNumber];
    return mode && at !== undefined && !this.#isSteppingCheck ? { mode, at } : undefined;
  }

  /** Puts another program in the editor, as one step that Undo takes back. */
  setSource(source: string): void {
    this.#running.reset();
    this.#editor.setSource(source);
    this.#exercise.showResult(undefined);
    this.#analysis.refresh();
  }

  configure(changed: Partial<Settings>): void {
    const before = this.#settings;
    const settings = { ...before, ...changed };
    const names = Object.keys(settings) as (keyof Settings)[];
    if (names.every((name) => `${settings[name]}` === `${before[name]}`)) return;
    this.#settings = settings;
    this.#editor.configure(settings);
    this.#controls.configure(settings);
    this.#exercise.update(this.#cell, settings);
    if (settings.textScale !== before.textScale) this.#views.tree.setTextScale(this.#textScale);
    if (settings.locale === before.locale && settings.extras === before.extras) return;

    for (const part of [this.#views, this.#console, this.#stepping.view]) {
      part.setLocale(settings.locale);
    }
    this.#running.endStepping();
    this.#runError = undefined;
    this.#analysis.refresh();
  }

  /** Follows what the cell asks, after a change to that. */
  showCell(): void {
    const cell = this.#cell;
    const asksForExtras = cell === this.#ownCell && cell.options.extras === true;
    const isNewlyAsked = asksForExtras && !this.#asksForExtras;
    this.#asksForExtras = asksForExtras;
    this.#exercise.update(cell, this.#settings);
    this.#views.setDrawing(cell.options.tree);
    if (isNewlyAsked && !this.#settings.extras) this.#options.enableExtras?.();
  }

  clearConsole(): void {
    this.#console.clear();
  }

  /** Checks the text again after a pause, because the earlier programs have changed. */
  earlierChanged(): void {
    this.#analysis.textChanged();
  }

  /** Chooses what the views' box shows. While that is nothing, as at first, nothing is drawn. */
  showView(name: ViewName | undefined): void {
    this.#views.show(name);
  }

  focus(): void {
    this.#editor.focus();
  }

  run(): Promise<RunResult> {
    this.showCell();
    return this.#running.run();
  }

  runForPaper(egg: Egg): void {
    this.#running.runForPaper(egg);
  }

  stop(): Promise<void> {
    return this.#running.stop();
  }

  /** Starts stepping, or goes one step on. With `focus`, the stepper's keys work at once. */
  async step({ focus = false, ...request }: StepRequest & { focus?: boolean } = {}): Promise<void> {
    const goesOn = this.#stepping.active && !request.mode && request.expression === undefined;
    if (!goesOn) this.#isSteppingCheck = request.expression !== undefined;
    this.#analysis.catchUp();
    await this.#running.step(request);
    if (focus && !goesOn && this.#stepping.active) this.#stepping.view.focus();
  }

  format(): void {
    if (this.#settings.readOnly) return;
    const formatted = this.#analysis.formatted();
    const { tooLong, cannotFormat } = this.#text;
    if (formatted !== undefined) this.#editor.setLayout(formatted);
    else this.#options.onNotice({ text: this.#isTooLong ? tooLong : cannotFormat });
  }

  /** A shell passes on its key presses, for the keys of Run, Stop, Step and Format. */
  handleKey(event: KeyboardEvent): void {
    this.#controls.handleKey(event);
    if (!this.#stepping.active || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // These are what a presentation clicker sends, wherever the focus is.
    if (event.key === "PageDown") this.#stepping.view.stepForward();
    else if (event.key === "PageUp") this.#stepping.view.stepBack();
    else return;
    event.preventDefault();
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#running.reset();
    this.#options.runner.release();
    this.#analysis.cancel();
    const parts = [this.#controls, this.#stepping.view, this.#console, this.#exercise, this.#views];
    for (const part of [...parts, this.#editor]) part.destroy();
  }

  get #cell(): Exercise {
    if (this.#options.exercise) return this.#options.exercise();
    this.#ownCell ??= readCell(this.source);
    return this.#ownCell;
  }

  /** Where the cell asks for a prediction, the reader makes it before they may see the answer. */
  #isPredicted(): boolean {
    this.showCell();
    if (this.#cell.options.predict && !this.#stepMode) this.#options.onNeedsPane?.("console");
    return this.#exercise.insistOnPrediction();
  }

  get #text() {
    return pageText(this.#settings.locale).workbench;
  }

  get #textScale(): number {
    return this.#settings.textScale ?? 1;
  }

  #fixAction(fix: Fix) {
    const { locale, readOnly } = this.#settings;
    const [text, madeFor] = [pageText(locale).editor, this.source];
    if (readOnly) return undefined;
    const description = describeFix(fix, madeFor, text);
    return { label: text.fix, description, act: () => this.#editor.applyFix(fix, madeFor) };
  }

  #makeViews(pane: HTMLElement, createText: Parts["createText"]): Views {
    const views = new Views(pane, {
      createText,
      locale: this.#settings.locale,
      embedded: this.#options.embedded,
      figure: this.#options.figure,
      menu: this.#options.boxes.menu,
      listing: (target) => this.#analysis.listing(target),
      // Until an edit is analysed the tree is that of an older text, so its places mean nothing.
      onHover: (span) => this.#editor.mark("hovered", span && this.#analysis.tree ? [span] : []),
      onSelect: (node) => {
        if (!this.#analysis.tree) return;
        // An application starts where its operator does, so only its end is its own.
        this.#editor.setCursor(node.type === "apply" ? node.to : node.from);
        this.#editor.mark("selected", [node]);
        this.#editor.scrollTo(node.from);
      },
      onNotice: (text) => this.#options.onNotice({ text }),
    });
    views.tree.setTextScale(this.#textScale);
    return views;
  }

  #makeConsole(pane: HTMLElement): ConsoleView {
    return new ConsoleView(pane, {
      locale: this.#settings.locale,
      onInput: this.#options.prompt ? (source) => this.#running.evaluate(source) : undefined,
      onHover: (span) => this.#editor.mark("hovered", span ? [this.#running.spanNow(span)] : []),
      onReveal: (span) => this.#reveal(this.#running.spanNow(span)),
    });
  }

  #makeExercise(pane: HTMLElement): ExerciseView {
    const { solved, useSolution } = this.#options;
    return new ExerciseView(pane, this.#cell, {
      locale: this.#settings.locale,
      solved: () => solved?.(),
      onUse: useSolution ?? ((solution) => this.setSource(this.#cell.header + solution)),
      onStep: (expression, preceding) => this.step({ focus: true, expression, preceding }),
      onHint: () => this.#showProblems(),
    });
  }

  #makeStepping(pane: HTMLElement): Stepping {
    return new Stepping(pane, {
      scopes: this.#options.boxes.scopes,
      menu: this.#options.boxes.menu,
      locale: this.#settings.locale,
      editor: this.#editor,
      tree: this.#views.tree,
      console: this.#console,
      nodeAtCursor: () => this.#analysis.evaluatedAt(this.#editor.cursor),
      onReveal: (span) => this.#reveal(span),
      onClose: () => this.#running.endStepping(),
    });
  }

  #makeRunning(): Running {
    return new Running(this.#options, {
      editor: this.#editor,
      console: this.#console,
      stepping: this.#stepping,
      stepModes: () => this.#settings.stepModes,
      runOptions: () => {
        const { engine, extras, locale } = this.#settings;
        return { engine, extras, locale };
      },
      cell: () => this.#cell,
      doesParse: () => {
        this.#analysis.catchUp();
        return this.#doesParse;
      },
      step: (request) => this.step({ ...request, focus: true }),
      onRun: (result, source) => {
        this.#options.onRun?.(result, source);
        this.#exercise.showResult(result);
        if (source !== this.source) this.#exercise.outdate();
      },
      reveal: (span) => this.#reveal(span),
      onError: (error) => {
        if (error === this.#runError) return;
        this.#runError = error;
        this.#analysis.catchUp();
        this.#showProblems();
      },
      onStoppable: (stoppable) => {
        this.#controls.setStoppable(stoppable);
        this.#noteStepping();
      },
    });
  }

  #noteStepping(): void {
    const mode = this.#stepping.active ? this.#stepping.mode : undefined;
    if (mode === this.#stepMode) return;
    this.#stepMode = mode;
    // Stepping can end with an edit, while the editor takes nothing new.
    queueMicrotask(() => this.#isDestroyed || this.#showProblems());
    this.#options.onStepping?.(mode);
  }

  #textChanged(changes: ChangeDesc): void {
    this.#runError = this.#ownCell = undefined;
    this.#problems = [];
    this.#analysis.textChanged();
    this.#running.textChanged(changes);
    this.#views.tree.mapPositions((offset) => changes.mapPos(Math.min(offset, changes.length)));
    if (this.#editor.hasFocus) this.#views.setCursor(this.#editor.cursor);
    this.#options.onChange?.();
    this.#exercise.outdate();
  }

  #showTree(tree: Tree<Meaning> | undefined, remarks?: Remarks): void {
    this.#views.setTree(tree, remarks);
    const isTooLong = this.#editor.length > maxAnalysedLength;
    if (isTooLong && !this.#isTooLong) this.#options.onNotice({ text: this.#text.tooLong });
    this.#isTooLong = isTooLong;
  }

  #followCursor(offset: number): void {
    this.#views.setCursor(offset);
    this.#editor.mark("binding", this.#analysis.wordAt(offset)?.boundAt ?? []);
  }

  #showProblems(): void {
    const error = this.#runError;
    const isKnown = ({ from, severity }: Diagnostic) =>
      severity === "error" && from === error?.from;
    const isNew = error && !this.#problems.some(isKnown);
    this.#editor.setProblems([
      ...(isNew ? [{ ...error, severity: "error" as const }] : []),
      ...this.#problems.filter((problem) => this.#isWorthSaying(problem)),
      ...this.#mistakesInOptions(),
    ]);
  }

  #isWorthSaying({ severity }: Diagnostic): boolean {
    // The parser knows no bindings, and no more of forms than of any other word.
    if ((this.#stepMode ?? this.#settings.stepModes[0]) === "parse") return !this.#doesParse;
    // A note could give an exercise away before its author's first hint does.
    return severity !== "info" || !this.#exercise.isUnaided;
  }

  #mistakesInOptions(): Diagnostic[] {
    const { mistakes = [] } = this.#ownCell ?? {};
    return mistakes.map((mistake) => {
      const { from = 0, to = 0 } = mistake;
      return {
        from,
        to,
        severity: "warning",
        message: wordMistake(mistake, this.#settings.locale),
      };
    });
  }

  #reveal(span: Span): void {
    if (!isInProgram(span)) return;
    this.#options.onNeedsPane?.("editor");
    this.#editor.select(span);
  }
}
