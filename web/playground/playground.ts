import type { Egg } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { element } from "../dom/element.js";
import { loadPageText } from "../locales/load-page-text.js";
import { pageText } from "../locales/page-text.js";
import { Runner, type RunnerOptions } from "../runner/runner.js";
import { Drafts } from "../storage/drafts.js";
import { type Preferences, readPreferences, savePreferences } from "../storage/preferences.js";
import type { Program } from "../storage/program.js";
import { Store } from "../storage/store.js";
import { Notices, notLoaded } from "../workbench/notices.js";
import { Workbench } from "../workbench/workbench.js";
import { localeFor, showPreferences, welcome } from "./arrival.js";
import { credit } from "./credit.js";
import { Header } from "./header.js";
import { LaterLoader } from "./later-loader.js";
import { Layout } from "./layout.js";
import { Programs } from "./programs.js";
import { RunBar } from "./run-bar.js";

export async function openPlayground(delivery: RunnerOptions): Promise<void> {
  const store = new Store();
  try {
    await loadPageText(localeFor(readPreferences(store)));
  } catch {
    document.querySelector(".playground-unloaded")?.removeAttribute("hidden");
    return;
  }
  new Playground(store, delivery);
}

/** The playground page: a workbench, with its layout, settings and commands around it. */
class Playground {
  readonly #store: Store;
  readonly #later = new LaterLoader((fault, retry) => this.#offerRetry(fault, retry));
  readonly #header: Header;
  readonly #runBar: RunBar;
  readonly #layout: Layout;
  readonly #footer = element("footer", { class: "playground-footer" });
  readonly #notices: Notices;
  readonly #workbench: Workbench;
  readonly #programs: Programs;
  #preferences: Preferences;
  #locale: Locale;

  constructor(store: Store, delivery: RunnerOptions) {
    const preferences = readPreferences(store);
    const locale = localeFor(preferences);
    this.#store = store;
    this.#preferences = preferences;
    this.#locale = locale;
    const drafts = new Drafts(store, new Store("sessionStorage"));
    const program = drafts.resume() ?? welcome(locale);
    this.#header = this.#makeHeader();
    this.#layout = new Layout({
      locale,
      preferences,
      onResize: (changed) => this.#prefer(changed),
      onView: (name) => this.#workbench.showView(name),
      onArranged: () => this.#runBar.fit(),
    });
    document.body.replaceChildren(this.#header.root, this.#layout.root, this.#footer);
    this.#notices = new Notices(this.#layout.notices, locale);
    const controls = element("div", { class: "playground-controls" });
    this.#workbench = this.#makeWorkbench(program, controls, delivery);
    this.#runBar = new RunBar(this.#layout.toolbar, {
      controls,
      maximiser: this.#layout.maximisers.editor,
      engine: preferences.engine,
      extras: program.extras,
      onEngine: (engine) => this.#prefer({ engine }),
      onExtras: (extras) => this.#programs.switchExtras(extras),
    });
    this.#programs = new Programs({
      drafts,
      later: this.#later,
      header: this.#header,
      runBar: this.#runBar,
      layout: this.#layout,
      notices: this.#notices,
      workbench: this.#workbench,
      locale: () => this.#locale,
    });
    this.#showLocale();
    addEventListener("keydown", (event) => this.#keyDown(event));
    this.#programs.sharing.openLink();
  }

  #makeHeader(): Header {
    return new Header({
      locale: this.#locale,
      preferences: this.#preferences,
      commands: {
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

  #makeWorkbench(
    { source, extras }: Program,
    controls: HTMLElement,
    delivery: RunnerOptions,
  ): Workbench {
    const { engine, textScale } = this.#preferences;
    let egg: Egg | undefined;
    return new Workbench({
      panes: { ...this.#layout.panes, controls },
      prompt: true,
      source,
      settings: { locale: this.#locale, extras, engine, textScale, readOnly: false },
      runner: new Runner(delivery),
      loadEgg: async () => {
        // The wasm comes first, as running needs it. The rest comes while there is a network.
        const wasm = await delivery.wasm();
        const { createEgg } = await this.#later.load();
        egg ??= createEgg(await WebAssembly.compile(wasm));
        return egg;
      },
      enableExtras: () => this.#programs.switchExtras(true),
      onChange: () => this.#programs.textChanged(),
      onStepping: (isStepping) => this.#layout.setStepping(isStepping),
      onNeedsPane: (pane) => this.#layout.show(pane),
      onNotice: (notice) => this.#notices.show(notice),
    });
  }

  #offerRetry(fault: unknown, retry: () => void): void {
    this.#notices.show(notLoaded(this.#locale, fault, retry));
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
    this.#programs.translateExample();
  }

  #keyDown(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]")) return;
    const modified = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    this.#workbench.handleKey(event);
    // On a Persian keyboard, the key's place stands for its letter.
    const key = /^[ -~]$/.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
    if (modified && key === "KeyS") this.#programs.saveFile();
    else if (modified && key === "KeyO") this.#programs.pickFile();
    else return;
    event.preventDefault();
  }

  #showLocale(): void {
    const parts = [this.#header, this.#runBar, this.#layout, this.#notices];
    for (const part of parts) part.setLocale(this.#locale);
    this.#footer.replaceChildren(...credit(pageText(this.#locale).playground));
  }
}
