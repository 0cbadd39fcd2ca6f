import styles from "egg:text/web/element/live/live.css";
import type { Egg } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { ElementText } from "../../locales/en/page/element.js";
import { pageText } from "../../locales/page-text.js";
import { keepFocusIn } from "../../shared/dom/focus.js";
import { isSameProgram, type Program } from "../../shared/storage/program.js";
import type { StorageProblem } from "../../shared/storage/store.js";
import { Notices } from "../../workbench/notices.js";
import type { Settings } from "../../workbench/options.js";
import { createParts } from "../../workbench/parts.js";
import { Workbench } from "../../workbench/workbench.js";
import type { Site } from "../cell.js";
import type { CellText } from "../cell-text.js";
import { type Frame, styleSheet } from "../frame.js";
import type { RunResult } from "../types.js";
import { Answers } from "./answers.js";
import { createEngine } from "./engine.js";
import { forPlayground } from "./for-playground.js";
import { Mistakes } from "./mistakes.js";
import { Room } from "./room.js";
import { CellToolbar, playgroundAddress } from "./toolbar.js";

/** What a live cell is given to show, and how it reports what the reader does. */
export interface CellContext {
  host: HTMLElement;
  site: Site;
  frame: Frame;
  text: CellText;
  /** Its texts are loaded. For another language the cell gets another live cell. */
  locale: Locale;
  /** Ends the live cell, which leaves the frame as it found it. */
  signal: AbortSignal;
  /** There is more to show than the plain code has room for. */
  onNeedsRoom(): void;
  /** Says why the edit could not be stored, if it could not. */
  onEdit(program: Program): StorageProblem | undefined;
  onRun(result: RunResult, program: Program): void;
  onTextScale(scale: number): void;
}

let sheet: CSSStyleSheet | undefined;

/** Where the arrows do a job of their own. */
const usesArrows = ".cell-editor,.cell-tree,.cell-stepper,[role=log]";

/**
 * Whether the page may hear of a key pressed in a cell. To the page it seems to come from no
 * field, and would be a shortcut. But a presenter's clicker must still turn the slide after Run.
 */
function isForPage(event: KeyboardEvent, isStepping: boolean): boolean {
  const { key, target } = event;
  if (key === "Tab") return true;
  if (key === "PageDown" || key === "PageUp") return !(isStepping && event.defaultPrevented);
  return key.startsWith("Arrow") && !(target as Element).closest(usesArrows);
}

/** Fills a cell's frame with a workbench, and keeps the two in agreement. */
export class LiveCell {
  readonly #locale: Locale;
  readonly #isFigure: boolean;
  readonly #cell: CellContext;
  readonly #engine: ReturnType<typeof createEngine>;
  readonly #toolbar: CellToolbar;
  readonly #room: Room;
  readonly #mistakes: Mistakes;
  readonly #notices: Notices;
  readonly #workbench: Workbench;
  /** The text in the editor is being set to the cell's, which is no edit. */
  #isLoading = false;
  #hasStarted = false;
  #hasWarnedOfStorage = false;
  #dismissUndo: (() => void) | undefined;

  constructor(cell: CellContext) {
    const { frame, text, signal } = cell;
    this.#locale = cell.locale;
    this.#cell = cell;
    this.#engine = createEngine(cell.site, () => this.#text.wasmForbidden);
    sheet ??= styleSheet(styles);
    frame.shadow.adoptedStyleSheets.push(sheet);
    this.#room = new Room(cell, () => this.#toolbar.showRoom(this.#room.fillsWindow));
    this.#toolbar = new CellToolbar(frame.toolbar, cell.locale, this.#room.choices, {
      reset: () => this.#replace(text.original, "wasReset"),
      fillWindow: (isWanted) => this.#room.fillWindow(isWanted),
      setTextScale: cell.onTextScale,
    });
    this.#notices = new Notices(frame.notices, cell.locale);
    this.#mistakes = new Mistakes(cell, this.#notices);
    this.#isFigure = frame.isFigure;
    const egg = this.#notices.untilLoaded(this.#engine.loadEgg);
    this.#workbench = this.#makeWorkbench(egg);
    if (!this.#isFigure) new Answers(cell, this.#toolbar.menu, this.#notices);
    egg.then((loaded) =>
      addEventListener("beforeprint", () => this.#runForPaper(loaded), { signal }),
    );
    if (frame.code.matches(":focus")) this.#workbench.focus();
    frame.root.classList.add("cell-unused");
    this.#listen();
    this.update();
  }

  /** Whether it can show the cell as that now is. If not, the cell needs another. */
  suits(locale: Locale): boolean {
    return locale === this.#locale && this.#cell.frame.isFigure === this.#isFigure;
  }

  /** Does, once, what the author has asked for when the reader comes near. */
  start(): void {
    const { autorun, step, predict } = this.#cell.text.options;
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    // Either would give the answer away.
    if (predict) return;
    if (step) {
      this.#cell.onNeedsRoom();
      this.#workbench.step(step);
    } else if (autorun) this.#workbench.run();
  }

  run(): Promise<RunResult> {
    this.#hasStarted = true;
    this.#markUsed();
    return this.#workbench.run();
  }

  stop(): void {
    this.#workbench.stop();
  }

  /** Follows a change in the markup, the language or the cell's text. */
  update(): void {
    const { frame, text } = this.#cell;
    this.#workbench.showView(frame.panes.includes("tree") ? "tree" : undefined);
    if (text.current.source !== this.#workbench.source) {
      this.#load(text.current);
      this.#dismissUndo?.();
    }
    this.#showSettings();
    this.#workbench.showCell();
    this.#room.fit();
    if (this.#mistakes.update(this.#locale)) this.#cell.onNeedsRoom();
  }

  /** A cell above, in its session, has another program now. */
  earlierChanged(): void {
    this.#showSettings();
    this.#workbench.earlierChanged();
  }

  #listen(): void {
    const { frame, signal } = this.#cell;
    const { root } = frame;
    root.addEventListener("click", () => this.#markUsed(), { signal, capture: true });
    for (const type of ["keydown", "keypress", "keyup"] as const) {
      root.addEventListener(type, (event) => this.#handleKey(event), { signal });
    }
    keepFocusIn(root, signal);
    signal.addEventListener("abort", () => this.#destroy());
  }

  #destroy(): void {
    const { frame } = this.#cell;
    this.#workbench.destroy();
    this.#toolbar.destroy();
    frame.root.classList.remove("cell-unused", "cell-used", "cell-ran");
    frame.shadow.adoptedStyleSheets = frame.shadow.adoptedStyleSheets.filter((it) => it !== sheet);
    for (const pane of [frame.toolbar, frame.notices]) pane.replaceChildren();
  }

  get #text(): ElementText {
    return pageText(this.#locale).element;
  }

  get #isUsed(): boolean {
    return this.#cell.frame.root.classList.contains("cell-used");
  }

  get #settings(): Settings {
    const { frame, text } = this.#cell;
    const has = (pane: string) => frame.panes.includes(pane);
    const steps = has("stepper") || has("parser") || text.cell.isExercise;
    const parsesOnly = has("parser") && !has("stepper");
    const scale = getComputedStyle(frame.root).getPropertyValue("--egg-text-scale");
    return {
      locale: this.#locale,
      engine: "interpreter",
      // The earlier programs run with this one, so it needs the extras if any of them does.
      extras: [text, ...text.page.earlier()].some(({ current }) => current.extras),
      readOnly: text.options.readonly === true,
      stepModes: parsesOnly ? ["parse"] : steps ? ["evaluate", "parse"] : [],
      textScale: Number(scale) || 1,
    };
  }

  #makeWorkbench(egg: Promise<Egg>): Workbench {
    const { frame, text } = this.#cell;
    const settings = this.#settings;
    const enableExtras = () => this.#replace({ ...text.current, extras: true }, "extrasOn");
    const parts = createParts({
      boxes: { editor: frame.editor, controls: this.#toolbar.controls },
      embedded: true,
      source: text.current.source,
      settings,
      enableExtras,
    });
    return new Workbench(parts, {
      runner: this.#engine.runner,
      egg,
      boxes: {
        menu: this.#toolbar.menu,
        console: frame.console,
        exercise: frame.exercise,
        views: frame.tree,
        stepper: frame.stepper,
      },
      embedded: true,
      figure: this.#isFigure,
      settings,
      earlier: () =>
        text.page.earlier().map(({ cell, current }) => [...cell.setup, current.source]),
      exercise: () => text.cell,
      solved: () => text.solved,
      useSolution: (source) => this.#replace({ ...text.current, source }, "solutionUsed"),
      enableExtras,
      onChange: () => {
        if (!this.#isLoading) this.#edited({ ...text.current, source: this.#workbench.source });
      },
      onNeedsPane: (pane) => this.#room.show(pane),
      onStepping: (mode) => this.#room.setStepping(mode, this.#isUsed),
      onRun: (result, source) => this.#ended(result, { ...text.current, source }),
      onNotice: (notice) => this.#notices.show(notice),
    });
  }

  #runForPaper(egg: Egg): void {
    const { autorun, predict } = this.#cell.text.options;
    if (autorun && !predict && !this.#hasStarted) this.#workbench.runForPaper(egg);
  }

  #handleKey(event: KeyboardEvent): void {
    const isDown = event.type === "keydown";
    if (isDown) this.#workbench.handleKey(event);
    if (isForPage(event, !this.#cell.frame.stepper.hidden)) return;
    event.stopPropagation();
    if (!isDown) return;
    if (event.key === "Escape" && !event.defaultPrevented) this.#room.fillWindow(false);
    this.#markUsed();
  }

  /** Until the reader has used the cell, nothing in it may change its height. */
  #markUsed(): void {
    this.#cell.onNeedsRoom();
    this.#cell.frame.root.classList.replace("cell-unused", "cell-used");
  }

  #ended(result: RunResult, program: Program): void {
    // The next run starts afresh, so the worker need keep nothing of this one.
    this.#engine.runner.release();
    this.#cell.frame.root.classList.add("cell-ran");
    this.#cell.onRun(result, program);
  }

  #load({ source }: Program): void {
    this.#isLoading = true;
    this.#workbench.setSource(source);
    this.#isLoading = false;
  }

  /** Puts another program in the reader's place, and offers theirs back. */
  #replace(program: Program, news?: "wasReset" | "solutionUsed" | "extrasOn"): void {
    const previous = this.#cell.text.current;
    this.#load(program);
    this.#edited(program);
    this.#workbench.showCell();
    const undo = () => {
      this.#replace(previous);
      this.#workbench.focus();
    };
    const action = { label: this.#text.undo, act: undo };
    this.#dismissUndo =
      news && this.#notices.show({ text: this.#text[news], action, lasting: true });
  }

  #edited(program: Program): void {
    const { frame, signal } = this.#cell;
    const problem = this.#cell.onEdit(program);
    if (problem && !this.#hasWarnedOfStorage) {
      this.#notices.show({ text: this.#text.notKept[problem], problem: true });
      this.#hasWarnedOfStorage = true;
    }
    // Undo would now throw away what has been typed since.
    this.#dismissUndo?.();
    this.#markUsed();
    frame.root.classList.remove("cell-ran");
    // With no Run to replace it, an error would stay after the text has been mended.
    if (!frame.panes.includes("console")) this.#workbench.clearConsole();
    // The editor takes no new settings while it reports a change.
    queueMicrotask(() => signal.aborted || this.#showSettings());
  }

  #showSettings(): void {
    const { host, site, frame, text } = this.#cell;
    const settings = this.#settings;
    const isEdited = !isSameProgram(text.current, text.original);
    this.#workbench.configure(settings);
    this.#toolbar.update({
      textScale: settings.textScale ?? 1,
      canFillWindow: !host.hasAttribute("fill"),
      isEdited:
        isEdited || (frame.panes.includes("editor") && !settings.readOnly ? false : undefined),
      playground: playgroundAddress(text.options.playground ?? site.playground ?? ""),
      program: forPlayground(text, text.page.earlier(), settings.extras),
    });
  }
}
