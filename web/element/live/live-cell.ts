import styles from "egg:styles/web/element/live/live.css";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { ElementText } from "../../locales/en/page/element.js";
import { pageText } from "../../locales/page-text.js";
import { joinPrograms } from "../../runner/joined-program.js";
import type { Outcome } from "../../runner/protocol.js";
import { isSameProgram, type Program } from "../../shared/storage/program.js";
import { Notices, notLoaded } from "../../workbench/notices.js";
import type { Settings } from "../../workbench/options.js";
import { Workbench } from "../../workbench/workbench.js";
import type { Cell } from "../cell.js";
import { styleSheet } from "../frame.js";
import { chooseScale } from "../text-scale.js";
import type { RunResult } from "../types.js";
import { checkedRun, resultOf } from "./checked-run.js";
import { createEngine } from "./engine.js";
import { readExercise } from "./exercise.js";
import { ExerciseView } from "./exercise-view.js";
import { isForPage } from "./keys.js";
import { Mistakes } from "./mistakes.js";
import { emit, playgroundAddress, sessionOf } from "./page.js";
import { watchBackdrop } from "./recolouring.js";
import { Room } from "./room.js";
import { CellToolbar } from "./toolbar.js";
import { ViewChoices } from "./view-choices.js";

let sheet: CSSStyleSheet | undefined;

/** Fills a cell's frame with a workbench, and keeps the two in agreement. */
export class LiveCell {
  /** Its texts are loaded. For another language the cell gets another of these. */
  readonly locale: Locale;
  readonly #cell: Cell;
  readonly #engine: ReturnType<typeof createEngine>;
  readonly #listening = new AbortController();
  readonly #languages = new MutationObserver(() => this.#cell.update());
  readonly #results = new WeakMap<Outcome, RunResult>();
  readonly #toolbar: CellToolbar;
  readonly #room: Room;
  readonly #views: ViewChoices;
  readonly #mistakes: Mistakes;
  readonly #notices: Notices;
  readonly #exerciseView: ExerciseView;
  readonly #workbench: Workbench;
  /** The text in the editor is being set to the cell's, which is no edit. */
  #isLoading = false;
  #hasWarnedOfStorage = false;
  #dismissUndo: (() => void) | undefined;

  /** Makes a cell live, in place of one in another language if need be. Throws if `src` failed. */
  static async enliven(cell: Cell, locale: Locale): Promise<void> {
    // The parser may still be in the middle of this cell.
    if (document.readyState === "loading") {
      await new Promise((resolve) => document.addEventListener("readystatechange", resolve));
    }
    await Promise.all(sessionOf(cell).map(({ text }) => text.loaded));
    const problem = await cell.text.loaded;
    if (problem) throw new Error(problem);
    // If the language has changed meanwhile, this asks for the right runtime.
    cell.update();
    if (cell.locale !== locale || !cell.host.isConnected || cell.live?.locale === locale) return;
    cell.live?.destroy();
    cell.live = new LiveCell(cell);
    cell.live.#start();
  }

  private constructor(cell: Cell) {
    const { frame } = cell;
    this.locale = cell.locale;
    this.#cell = cell;
    this.#engine = createEngine(cell.site, () => this.#text.wasmForbidden);
    sheet ??= styleSheet(styles);
    frame.shadow.adoptedStyleSheets.push(sheet);
    this.#room = new Room(cell, this.#listening.signal, () => this.#showSettings());
    this.#views = new ViewChoices(frame, this.#text, () => this.#showSettings());
    this.#toolbar = new CellToolbar(frame.toolbar, this.#views.controls, {
      reset: () => this.#replace(cell.text.original, "wasReset"),
      toggleMaximised: () => this.#room.maximise(!this.#room.isMaximised),
      setTextScale(scale) {
        chooseScale(scale);
        for (const each of cell.site.cells.values()) each.update();
      },
    });
    this.#notices = new Notices(frame.notices, cell.locale);
    this.#mistakes = new Mistakes(cell, this.#notices);
    this.#exerciseView = new ExerciseView(frame.exercise, this.#exercise, this.#text, {
      use: (source) => this.#replace({ ...cell.text.current, source }, "solutionUsed"),
      step: (expression, preceding) => this.#workbench.step({ focus: true, expression, preceding }),
      solved() {
        const { solvedWith, current } = cell.text;
        return solvedWith && (solvedWith.source === current.source ? "thisText" : "anotherText");
      },
    });
    this.#workbench = this.#makeWorkbench();
  }

  #start(): void {
    const { frame, text } = this.#cell;
    const { root } = frame;
    const { signal } = this.#listening;
    if (frame.code.matches(":focus")) this.#workbench.focus();
    root.classList.add("cell-unused");
    // A failure here comes again, and is dealt with, when the worker is needed.
    const prepare = () => this.#cell.site.loadWorker().catch(() => {});
    for (const type of ["pointerenter", "focusin"]) {
      root.addEventListener(type, prepare, { signal, once: true });
    }
    root.addEventListener("click", () => this.#markUsed(), { signal });
    for (const type of ["keydown", "keypress", "keyup"] as const) {
      root.addEventListener(type, (event) => this.#handleKey(event), { signal });
    }
    watchBackdrop(this.#cell.host, signal, () => this.#cell.followTheme());
    this.#languages.observe(document, { subtree: true, attributeFilter: ["lang"] });
    this.update();
    if (text.flag("autorun")) this.#workbench.run();
    emit(this.#cell.host, "egg-ready", null);
  }

  async run(): Promise<RunResult> {
    this.#markUsed();
    return this.#resultOf(await this.#workbench.run());
  }

  stop(): void {
    this.#workbench.stop();
  }

  /** Follows a change in the markup, the language or the cell's text. */
  update(): void {
    const { frame, text } = this.#cell;
    this.#workbench.showView(frame.panes.includes("tree") ? "tree" : undefined);
    const exercise = this.#exercise;
    this.#exerciseView.update(exercise, this.#settings.readOnly);
    if (text.current.source !== this.#workbench.source) {
      this.#load(text.current);
      this.#tellCellsBelow();
    }
    this.#showSettings();
    this.#mistakes.update(this.#text, exercise.mistakes);
  }

  /** A cell above, in its session, has another program now. */
  earlierChanged(): void {
    this.#showSettings();
    this.#workbench.earlierChanged();
  }

  destroy(): void {
    const { frame } = this.#cell;
    this.#listening.abort();
    this.#languages.disconnect();
    this.#workbench.destroy();
    this.#toolbar.destroy();
    frame.root.classList.remove("cell-unused", "cell-used", "cell-ran");
    frame.shadow.adoptedStyleSheets = frame.shadow.adoptedStyleSheets.filter((it) => it !== sheet);
    for (const name of ["data-side", "data-only"]) frame.root.removeAttribute(name);
    for (const pane of [frame.toolbar, frame.exercise, frame.notices]) pane.replaceChildren();
  }

  get #text(): ElementText {
    return pageText(this.locale).element;
  }

  get #exercise() {
    return readExercise(this.#cell, this.#text);
  }

  get #earlier(): Program[] {
    const session = sessionOf(this.#cell);
    return session.slice(0, session.indexOf(this.#cell)).map(({ text }) => text.current);
  }

  get #settings(): Settings {
    const { frame, text } = this.#cell;
    const has = (pane: string) => frame.panes.includes(pane);
    const steps = has("stepper") || has("parser") || text.isExercise;
    const parsesOnly = has("parser") && !has("stepper");
    const scale = getComputedStyle(frame.root).getPropertyValue("--egg-text-scale");
    return {
      locale: this.locale,
      engine: "interpreter",
      // The earlier programs run with this one, so it needs the extras if any of them does.
      extras: [text.current, ...this.#earlier].some(({ extras }) => extras),
      readOnly: text.flag("readonly"),
      stepModes: parsesOnly ? ["parse"] : steps ? ["evaluate", "parse"] : [],
      textScale: Number(scale) || 1,
    };
  }

  #makeWorkbench(): Workbench {
    const { frame, text } = this.#cell;
    const workbench = new Workbench({
      runner: this.#engine.runner,
      egg: this.#loadEgg(),
      boxes: {
        editor: frame.editor,
        controls: this.#toolbar.controls,
        console: frame.console,
        views: frame.tree,
        stepper: frame.stepper,
      },
      embedded: true,
      source: text.current.source,
      settings: this.#settings,
      earlier: () => this.#earlier.map(({ source }) => source),
      perform: async (run) => {
        const { outcome, result } = await checkedRun(run, this.#exercise, this.#text);
        this.#results.set(outcome, result);
        if (result.passed) text.markSolved({ ...text.current, source: run.source });
        return outcome;
      },
      enableExtras: () => this.#replace({ ...text.current, extras: true }, "extrasOn"),
      onChange: () => {
        if (!this.#isLoading) this.#edited({ ...text.current, source: this.#workbench.source });
      },
      onNeedsPane: (pane) => this.#views.reveal(pane),
      onStepping: (isStepping) => isStepping && this.#views.reveal("stepper"),
      onOutcome: (outcome) => this.#ended(outcome),
      onNotice: (notice) => this.#notices.show(notice),
    });
    this.#toolbar.assemble();
    return workbench;
  }

  async #loadEgg() {
    const egg = this.#engine.loadEgg();
    egg.catch((fault) => this.#notices.show(notLoaded(this.locale, fault)));
    return egg;
  }

  #handleKey(event: KeyboardEvent): void {
    const isDown = event.type === "keydown";
    if (isDown) this.#workbench.handleKey(event);
    if (isForPage(event, !this.#cell.frame.stepper.hidden)) return;
    event.stopPropagation();
    if (!isDown) return;
    if (event.key === "Escape" && !event.defaultPrevented) this.#room.maximise(false);
    this.#markUsed();
  }

  /** Until the reader has used the cell, nothing in it may change its height. */
  #markUsed(): void {
    const { frame } = this.#cell;
    frame.isFitted = false;
    frame.root.classList.replace("cell-unused", "cell-used");
  }

  #resultOf(outcome: Outcome): RunResult {
    return this.#results.get(outcome) ?? resultOf(outcome);
  }

  #ended(outcome: Outcome): void {
    const result = this.#resultOf(outcome);
    // The next run starts afresh, so the worker need keep nothing of this one.
    this.#engine.runner.release();
    this.#cell.host.toggleAttribute("solved", this.#cell.text.solvedWith !== undefined);
    this.#exerciseView.showResult(result);
    this.#cell.frame.root.classList.add("cell-ran");
    emit(this.#cell.host, "egg-run", result);
  }

  #load({ source }: Program): void {
    this.#isLoading = true;
    this.#workbench.setSource(source);
    this.#isLoading = false;
    this.#exerciseView.showResult(undefined);
  }

  /** Puts another program in the reader's place, and offers theirs back. */
  #replace(program: Program, news?: "wasReset" | "solutionUsed" | "extrasOn"): void {
    const previous = this.#cell.text.current;
    this.#load(program);
    this.#edited(program);
    const undo = () => {
      this.#replace(previous);
      this.#workbench.focus();
    };
    const action = { label: this.#text.undo, act: undo };
    this.#dismissUndo =
      news && this.#notices.show({ text: this.#text[news], action, lasting: true });
  }

  #edited(program: Program): void {
    const { text, frame } = this.#cell;
    const problem = text.edit(program);
    if (problem && !this.#hasWarnedOfStorage) {
      this.#notices.show({ text: this.#text.notKept[problem], problem: true });
      this.#hasWarnedOfStorage = true;
    }
    // Undo would now throw away what has been typed since.
    this.#dismissUndo?.();
    this.#markUsed();
    frame.showCode(program.source);
    frame.root.classList.remove("cell-ran");
    this.#exerciseView.outdate();
    // The editor takes no new settings while it reports a change.
    queueMicrotask(() => {
      if (this.#listening.signal.aborted) return;
      this.#showSettings();
      this.#tellCellsBelow();
      emit(this.#cell.host, "egg-change", { value: program.source });
    });
  }

  #tellCellsBelow(): void {
    const session = sessionOf(this.#cell);
    for (const below of session.slice(session.indexOf(this.#cell) + 1))
      below.live?.earlierChanged();
  }

  #showSettings(): void {
    const { host, site, frame, text } = this.#cell;
    const settings = this.#settings;
    const { extras } = settings;
    const isEdited = !isSameProgram(text.current, text.original);
    const sources = [...this.#earlier, text.current].map(({ source }) => source);
    this.#workbench.configure(settings);
    this.#views.update(this.#room.situation);
    this.#toolbar.update({
      locale: settings.locale,
      textScale: settings.textScale ?? 1,
      isMaximised: host.hasAttribute("fill") ? undefined : this.#room.isMaximised,
      isEdited:
        isEdited || (frame.panes.includes("editor") && !settings.readOnly ? false : undefined),
      playground: playgroundAddress(text.option("playground") ?? site.playground ?? ""),
      program: { source: joinPrograms(sources, extras).text, extras },
    });
  }
}
