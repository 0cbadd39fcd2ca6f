import { createEgg } from "../../../wasm/library/egg.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { addTexts, loadTexts, pageText, type Texts } from "../../locales/page-text.js";
import { loadEngine, wasmOf, workerAt, workerOf } from "../../runner/engine.js";
import { Runner, type RunnerOptions } from "../../runner/runner.js";
import { element } from "../../shared/dom/element.js";
import { beside, release } from "../../shared/dom/script.js";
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
import { Workbench } from "../../workbench/workbench.js";
import { welcome } from "./first-view.js";
import { credit, Header } from "./header.js";
import { Layout } from "./layout.js";
import { Programs } from "./programs.js";
import { RunBar } from "./run-bar.js";

export function openPlayground(locale: Locale, texts: Texts): void {
  addTexts(locale, texts);
  // Asked for now, it does not hold up the editor, and comes while that is being drawn.
  loadEngine().catch(() => {});
  new Playground(locale);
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
  readonly #workbench: Workbench;
  readonly #runBar: RunBar;
  readonly #programs: Programs;
  #preferences: Preferences;
  #locale: Locale;

  constructor(locale: Locale) {
    this.#preferences = readPreferences(this.#store);
    this.#locale = locale;
    this.#header = this.#makeHeader();
    this.#layout = new Layout({
      locale: this.#locale,
      preferences: this.#preferences,
      onResize: (changed) => this.#prefer(changed),
      onView: (name) => this.#workbench.showView(name),
      onArranged: () => this.#runBar.fit(),
    });
    document.body.replaceChildren(this.#header.root, this.#layout.root, this.#footer);
    this.#notices = new Notices(this.#layout.notices, this.#locale);

    const layout = this.#layout;
    const { engine, textScale } = this.#preferences;
    const drafts = new Drafts(this.#store, new Store("sessionStorage"));
    const { source, extras } = drafts.resume() ?? welcome(this.#locale);
    const controls = element("div", { class: "playground-controls" });
    const workbench = new Workbench({
      boxes: { ...layout.panes, controls },
      prompt: true,
      source,
      settings: {
        locale: this.#locale,
        extras,
        engine,
        textScale,
        readOnly: false,
        stepModes: ["evaluate", "parse"],
      },
      runner: new Runner(engineOptions),
      egg: this.#notices.untilLoaded(async () =>
        createEgg(await WebAssembly.compile(await engineOptions.wasm())),
      ),
      enableExtras: () => programs.switchExtras(true),
      onChange: () => programs.textChanged(),
      onStepping: (mode) => layout.setStepping(mode),
      onNeedsPane: (pane) => layout.show(pane),
      onNotice: (notice) => this.#notices.show(notice),
    });
    const runBar = new RunBar(layout.toolbar, {
      controls,
      maximiser: layout.maximisers.editor,
      engine,
      extras,
      onEngine: (chosen) => this.#prefer({ engine: chosen }),
      onExtras: (on) => programs.switchExtras(on),
    });
    const programs: Programs = new Programs({
      drafts,
      header: this.#header,
      runBar,
      layout,
      notices: this.#notices,
      workbench,
      locale: () => this.#locale,
    });
    this.#workbench = workbench;
    this.#runBar = runBar;
    this.#programs = programs;
    this.#showLocale();
    addEventListener("keydown", (event) => this.#keyDown(event));
    programs.sharing.openLink();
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
    const { engine, textScale } = this.#preferences;
    showPreferences(this.#preferences, this.#locale);
    this.#workbench.configure({ engine, textScale, locale: this.#locale });
  }

  async #switchLocale(locale: Locale): Promise<void> {
    try {
      await loadTexts(locale);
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
    this.#locale = locale;
    this.#prefer({ locale });
    this.#showLocale();
    this.#programs.translateExample();
  }

  #keyDown(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]")) return;
    this.#workbench.handleKey(event);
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
