import type { Egg } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { loadPageText } from "../../locales/load-page-text.js";
import { pageText } from "../../locales/page-text.js";
import { Runner, type RunnerOptions } from "../../runner/runner.js";
import { element } from "../../shared/dom/element.js";
import { Drafts } from "../../shared/storage/drafts.js";
import {
  type Preferences,
  readPreferences,
  savePreferences,
} from "../../shared/storage/preferences.js";
import { Store } from "../../shared/storage/store.js";
import { type Notice, Notices, notLoaded } from "../../workbench/notices.js";
import type { Workbench } from "../../workbench/workbench.js";
import { localeFor, showPreferences, welcome } from "./arrival.js";
import { credit } from "./credit.js";
import { Header } from "./header.js";
import { LaterLoader } from "./later-loader.js";
import { Layout } from "./layout.js";
import { Programs } from "./programs.js";
import { RunBar } from "./run-bar.js";

export async function openPlayground(delivery: Promise<RunnerOptions>): Promise<void> {
  const store = new Store();
  try {
    await loadPageText(localeFor(readPreferences(store)));
  } catch {
    document.querySelector(".playground-unloaded")?.removeAttribute("hidden");
    return;
  }
  const playground = new Playground(store);
  await playground.loadWorkbench(await delivery);
}

/** The playground page: a workbench, with its layout, settings and commands around it. */
class Playground {
  readonly #store: Store;
  readonly #later = new LaterLoader((fault, retry) => this.#offerRetry(fault, retry));
  readonly #header: Header;
  readonly #layout: Layout;
  readonly #footer = element("footer", { class: "playground-footer" });
  readonly #notices: Notices;
  /** These three come with `loadWorkbench`. */
  #workbench: Workbench | undefined;
  #runBar: RunBar | undefined;
  #programs: Programs | undefined;
  #egg: Egg | undefined;
  #preferences: Preferences;
  #locale: Locale;
  #hasFailedToLoad = false;

  constructor(store: Store) {
    this.#store = store;
    this.#preferences = readPreferences(store);
    this.#locale = localeFor(this.#preferences);
    this.#header = this.#makeHeader();
    this.#header.root.inert = true;
    this.#layout = new Layout({
      locale: this.#locale,
      preferences: this.#preferences,
      onResize: (changed) => this.#prefer(changed),
      onView: (name) => this.#workbench?.showView(name),
      onArranged: () => this.#runBar?.fit(),
    });
    this.#layout.panes.editor.append(...document.querySelectorAll(".playground-preview"));
    document.body.replaceChildren(this.#header.root, this.#layout.root, this.#footer);
    this.#notices = new Notices(this.#layout.notices, this.#locale);
    this.#showLocale();
  }

  async loadWorkbench(delivery: RunnerOptions): Promise<void> {
    const loaded = await import("../../workbench/workbench.js").catch((fault) =>
      this.#offerRetry(fault, () => location.reload()),
    );
    if (!loaded) return;
    const layout = this.#layout;
    const { engine, textScale } = this.#preferences;
    const drafts = new Drafts(this.#store, new Store("sessionStorage"));
    const { source, extras } = drafts.resume() ?? welcome(this.#locale);
    const controls = element("div", { class: "playground-controls" });
    layout.panes.editor.replaceChildren();
    const workbench = new loaded.Workbench({
      panes: { ...layout.panes, controls },
      prompt: true,
      source,
      settings: { locale: this.#locale, extras, engine, textScale, readOnly: false },
      runner: new Runner(delivery),
      loadEgg: () => this.#loadEgg(delivery),
      loadLaterParts: () => this.#later.load(),
      enableExtras: () => programs.switchExtras(true),
      onChange: () => programs.textChanged(),
      onStepping: (mode) => layout.setStepping(mode),
      onNeedsPane: (pane) => layout.show(pane),
      onNotice: (notice) => this.#notify(notice),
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
      later: this.#later,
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
    this.#header.root.inert = false;
    runBar.setLocale(this.#locale);
    workbench.showView(layout.view);
    addEventListener("keydown", (event) => this.#keyDown(event));
    programs.sharing.openLink();
  }

  #makeHeader(): Header {
    return new Header({
      locale: this.#locale,
      preferences: this.#preferences,
      commands: {
        open: () => this.#programs?.pickFile(),
        save: () => this.#programs?.saveFile(),
        history: () => this.#programs?.showHistory(),
        embed: () => this.#programs?.embed(),
        share: () => this.#programs?.sharing.share(),
      },
      onExample: (name) => this.#programs?.openExample(name),
      onLocale: (locale) => this.#switchLocale(locale),
      onTheme: (theme) => this.#prefer({ theme }),
      onTextScale: (textScale) => this.#prefer({ textScale }),
    });
  }

  /** The wasm comes first, as running needs it. The rest comes while there is a network. */
  async #loadEgg(delivery: RunnerOptions): Promise<Egg> {
    const wasm = await delivery.wasm();
    const { createEgg } = await this.#later.load();
    this.#egg ??= createEgg(await WebAssembly.compile(wasm));
    return this.#egg;
  }

  #offerRetry(fault: unknown, retry: () => void): undefined {
    this.#notify(notLoaded(this.#locale, fault, retry));
  }

  /** Some browsers never ask twice for a module that failed, so a second failure offers a reload. */
  #notify(notice: Notice): void {
    const reload = {
      label: pageText(this.#locale).playground.reload,
      act: () => location.reload(),
    };
    const isSecond = notice.isLoadFailure && this.#hasFailedToLoad;
    if (notice.isLoadFailure) this.#hasFailedToLoad = true;
    this.#notices.show(isSecond ? { ...notice, action: reload } : notice);
  }

  #prefer(changed: Partial<Preferences>): void {
    savePreferences(this.#store, changed);
    this.#preferences = { ...this.#preferences, ...changed };
    const { engine, textScale } = this.#preferences;
    showPreferences(this.#preferences, this.#locale);
    this.#workbench?.configure({ engine, textScale, locale: this.#locale });
  }

  async #switchLocale(locale: Locale): Promise<void> {
    try {
      await loadPageText(locale);
    } catch (fault) {
      this.#header.showLanguage(this.#locale);
      return this.#offerRetry(fault, () => {
        this.#header.showLanguage(locale);
        this.#switchLocale(locale);
      });
    }
    // Another may have been chosen meanwhile.
    if (this.#header.language !== locale) return;
    this.#locale = locale;
    this.#prefer({ locale });
    this.#showLocale();
    this.#programs?.translateExample();
  }

  #keyDown(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]")) return;
    const modified = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    this.#workbench?.handleKey(event);
    // On a Persian keyboard, the key's place stands for its letter.
    const key = /^[ -~]$/.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
    if (modified && key === "KeyS") this.#programs?.saveFile();
    else if (modified && key === "KeyO") this.#programs?.pickFile();
    else return;
    event.preventDefault();
  }

  #showLocale(): void {
    const parts = [this.#header, this.#runBar, this.#layout, this.#notices];
    for (const part of parts) part?.setLocale(this.#locale);
    this.#footer.replaceChildren(...credit(pageText(this.#locale).playground));
  }
}
