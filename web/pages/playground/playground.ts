import type { Locale } from "../../../wasm/locales/locale.js";
import { addTexts, fetchTexts, pageText, type Texts } from "../../locales/page-text.js";
import { loadEngine, wasmOf, workerAt, workerOf } from "../../runner/engine.js";
import type { RunnerOptions } from "../../runner/runner.js";
import { element } from "../../shared/dom/element.js";
import { beside, loadPart, release } from "../../shared/dom/script.js";
import { isShortcut } from "../../shared/dom/shortcuts.js";
import { Drafts } from "../../shared/storage/drafts.js";
import {
  type Preferences,
  readPreferences,
  savePreferences,
  showPreferences,
} from "../../shared/storage/preferences.js";
import { Store } from "../../shared/storage/store.js";
import { Notices, notLoaded } from "../../workbench/notices.js";
import type { Settings } from "../../workbench/options.js";
import { createParts, type Parts } from "../../workbench/parts.js";
import type { Workbench } from "../../workbench/workbench.js";
import { welcome } from "./first-view.js";
import { credit, Header } from "./header.js";
import { Layout } from "./layout.js";
import { Programs } from "./programs.js";
import { RunBar } from "./run-bar.js";

type WorkbenchPart = typeof import("./workbench.js");

const loadWorkbench = () => loadPart<WorkbenchPart>("workbench.js");

export function openPlayground(locale: Locale, texts: Texts): void {
  addTexts(locale, texts);
  // Asked for now, they do not hold up the editor, and come while that is being drawn.
  for (const load of [loadWorkbench, loadEngine]) load().catch(() => {});
  new Playground(locale, texts);
}

const engineOptions: RunnerOptions = {
  wasm: () => loadEngine().then(wasmOf),
  // A host's policy may allow a worker from its own files alone.
  startWorker: () =>
    loadEngine()
      .then(workerOf)
      .catch(() => workerAt(beside(`worker.js?${release}`))),
};

/** The playground page: a workbench, with its layout, settings and commands around it. */
class Playground {
  readonly #store = new Store();
  readonly #header: Header;
  readonly #layout: Layout;
  readonly #footer = element("footer", { class: "playground-footer" });
  readonly #notices: Notices;
  readonly #parts: Parts;
  readonly #runBar: RunBar;
  readonly #programs: Programs;
  /** Until it has come, the editor can be used, and the controls remember what is asked of them. */
  #workbench: Workbench | undefined;
  #addWorkbenchTexts: typeof addTexts | undefined;
  #preferences: Preferences;
  #locale: Locale;
  #texts: Texts;

  constructor(locale: Locale, texts: Texts) {
    this.#preferences = readPreferences(this.#store);
    this.#locale = locale;
    this.#texts = texts;
    this.#header = this.#makeHeader();
    this.#layout = new Layout({
      locale: this.#locale,
      preferences: this.#preferences,
      onResize: (changed) => this.#prefer(changed),
      onView: (name) => this.#workbench?.showView(name),
      onArranged: () => this.#runBar.fit(),
    });
    document.body.replaceChildren(this.#header.root, this.#layout.root, this.#footer);
    this.#notices = new Notices(this.#layout.notices, this.#locale);

    const layout = this.#layout;
    const drafts = new Drafts(this.#store, new Store("sessionStorage"));
    const { source, extras } = drafts.resume() ?? welcome(locale);
    const controls = element("div", { class: "playground-controls" });
    this.#parts = createParts({
      boxes: { editor: layout.panes.editor, controls },
      source,
      settings: this.#settingsWith(extras),
      enableExtras: () => this.#programs.switchExtras(true),
    });
    const { editor } = this.#parts;
    editor.owner = { onChange: () => this.#programs.textChanged() };
    this.#runBar = new RunBar(layout.toolbar, {
      controls,
      maximiser: layout.maximisers.editor,
      engine: this.#preferences.engine,
      extras,
      onEngine: (engine) => this.#prefer({ engine }),
      onExtras: (on) => this.#programs.switchExtras(on),
    });
    const opened = this.#notices.untilLoaded(loadWorkbench).then((it) => this.#openWorkbench(it));
    this.#programs = new Programs({
      drafts,
      header: this.#header,
      runBar: this.#runBar,
      layout,
      notices: this.#notices,
      editor,
      stepper: {
        step: async (position) => (await opened).step({ focus: true, ...position }),
        stepPosition: () => this.#workbench?.stepPosition,
      },
      locale: () => this.#locale,
      setSource: (text) => (this.#workbench ?? editor).setSource(text),
      onExtras: () => this.#configure(),
    });
    this.#showLocale();
    addEventListener("keydown", (event) => this.#keyDown(event));
    this.#programs.sharing.openLink();
  }

  #openWorkbench(part: WorkbenchPart): Workbench {
    const layout = this.#layout;
    this.#addWorkbenchTexts = part.addTexts;
    part.addTexts(this.#locale, this.#texts);
    this.#workbench = new part.Workbench(this.#parts, {
      boxes: layout.panes,
      prompt: true,
      settings: this.#settingsWith(this.#runBar.extras),
      runner: new part.Runner(engineOptions),
      egg: this.#notices.untilLoaded(async () =>
        part.createEgg(await WebAssembly.compile(await engineOptions.wasm())),
      ),
      enableExtras: () => this.#programs.switchExtras(true),
      onChange: () => this.#programs.textChanged(),
      onStepping: (mode) => layout.setStepping(mode),
      onNeedsPane: (pane) => layout.show(pane),
      onNotice: (notice) => this.#notices.show(notice),
    });
    layout.arrange();
    return this.#workbench;
  }

  #settingsWith(extras: boolean): Settings {
    const { engine, textScale } = this.#preferences;
    const stepModes = ["evaluate", "parse"] as const;
    return { locale: this.#locale, extras, engine, textScale, readOnly: false, stepModes };
  }

  #configure(): void {
    const { editor, controls } = this.#parts;
    const settings = this.#settingsWith(this.#runBar.extras);
    this.#addWorkbenchTexts?.(this.#locale, this.#texts);
    for (const part of this.#workbench ? [this.#workbench] : [editor, controls]) {
      part.configure(settings);
    }
  }

  #makeHeader(): Header {
    return new Header({
      locale: this.#locale,
      preferences: this.#preferences,
      commands: {
        new: () => this.#programs.openNew(),
        open: () => this.#programs.pickFile(),
        save: () => this.#programs.saveFile(),
        history: () => this.#programs.showHistory(),
        embed: () => this.#programs.embed(),
        share: () => this.#programs.sharing.share(),
      },
      onExample: (name) => this.#programs.openExample(name),
      onLocale: (locale) => this.#switchLocale(locale),
      onTheme: (theme) => this.#prefer({ theme }),
      onTextScale: (textScale) => this.#prefer({ textScale }),
    });
  }

  #prefer(changed: Partial<Preferences>): void {
    savePreferences(this.#store, changed);
    this.#preferences = { ...this.#preferences, ...changed };
    showPreferences(this.#preferences, this.#locale);
    this.#configure();
  }

  async #switchLocale(locale: Locale): Promise<void> {
    let texts: Texts;
    try {
      texts = await fetchTexts(locale);
    } catch (fault) {
      this.#header.showLanguage(this.#locale);
      const retry = () => {
        this.#header.showLanguage(locale);
        this.#switchLocale(locale);
      };
      this.#notices.show(notLoaded(this.#locale, fault, retry));
      return;
    }
    // Another may have been chosen meanwhile.
    if (this.#header.language !== locale) return;
    addTexts(locale, texts);
    this.#locale = locale;
    this.#texts = texts;
    this.#prefer({ locale });
    this.#showLocale();
    this.#programs.translateExample();
  }

  #keyDown(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]")) return;
    (this.#workbench ?? this.#parts.controls).handleKey(event);
    if (isShortcut(event, "Ctrl+S", "Meta+S")) this.#programs.saveFile();
    else if (isShortcut(event, "Ctrl+O", "Meta+O")) this.#programs.pickFile();
    else return;
    event.preventDefault();
  }

  #showLocale(): void {
    const parts = [this.#header, this.#runBar, this.#layout, this.#notices];
    for (const part of parts) part.setLocale(this.#locale);
    this.#footer.replaceChildren(...credit(pageText(this.#locale).playground));
  }
}
