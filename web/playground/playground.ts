import type { Egg } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { element } from "../dom/element.js";
import type { ExampleName } from "../examples/examples.js";
import { loadPageText } from "../locales/load-page-text.js";
import { pageText } from "../locales/page-text.js";
import { reasonOf } from "../runner/protocol.js";
import { Runner, type RunnerOptions } from "../runner/runner.js";
import { Drafts } from "../storage/drafts.js";
import { type Preferences, readPreferences, savePreferences } from "../storage/preferences.js";
import { isSameProgram, type Program } from "../storage/program.js";
import { type StorageProblem, Store } from "../storage/store.js";
import { Notices, notLoaded } from "../workbench/notices.js";
import { Workbench } from "../workbench/workbench.js";
import { localeFor, showPreferences, welcome } from "./arrival.js";
import { Autosave } from "./autosave.js";
import { credit } from "./credit.js";
import { Files } from "./files.js";
import { Header } from "./header.js";
import { Layout } from "./layout.js";
import { RunBar } from "./run-bar.js";
import { Sharing } from "./sharing.js";

type Later = typeof import("./later.js");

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

/** The playground page: a workbench, with drafts, files, links and settings around it. */
class Playground {
  readonly #store: Store;
  readonly #drafts: Drafts;
  readonly #autosave: Autosave;
  readonly #sharing = new Sharing({
    program: () => this.#program,
    text: () => this.#text,
    open: (program, news) => this.#open(program, news),
    step: () => this.#workbench.step({ focus: true }),
    notify: (notice) => this.#notices.show(notice),
  });
  readonly #header: Header;
  readonly #runBar: RunBar;
  readonly #layout: Layout;
  readonly #footer = element("footer", { class: "playground-footer" });
  readonly #notices: Notices;
  readonly #files: Files;
  readonly #workbench: Workbench;
  #preferences: Preferences;
  #locale: Locale;
  #later: Later | undefined;
  /** The program that the last opening replaced and the one it opened, for Undo and Redo. */
  #exchanged: Program[] = [];
  #isOpening = false;
  #dismissStorageProblem: (() => void) | undefined;

  constructor(store: Store, delivery: RunnerOptions) {
    const preferences = readPreferences(store);
    const locale = localeFor(preferences);
    this.#store = store;
    this.#preferences = preferences;
    this.#locale = locale;
    this.#drafts = new Drafts(store, new Store("sessionStorage"));
    this.#autosave = new Autosave(
      this.#drafts,
      () => this.#program,
      (problem) => this.#showStorageProblem(problem),
    );
    const program = this.#drafts.resume() ?? welcome(locale);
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
    this.#files = new Files((file) => this.#openFile(file));
    const controls = element("div", { class: "playground-controls" });
    this.#workbench = this.#makeWorkbench(program, controls, delivery);
    this.#runBar = new RunBar(this.#layout.toolbar, {
      controls,
      maximiser: this.#layout.maximisers.editor,
      engine: preferences.engine,
      extras: program.extras,
      onEngine: (engine) => this.#prefer({ engine }),
      onExtras: (extras) => this.#switchExtras(extras),
    });
    this.#showLocale();
    addEventListener("keydown", (event) => this.#keyDown(event));
    this.#sharing.openLink();
  }

  get #text() {
    return pageText(this.#locale).playground;
  }

  get #program(): Program {
    return { source: this.#workbench.source, extras: this.#runBar.extras };
  }

  #makeHeader(): Header {
    return new Header({
      locale: this.#locale,
      preferences: this.#preferences,
      commands: {
        open: () => this.#files.pick(),
        save: () => this.#save(),
        history: () => this.#showHistory(),
        embed: () => this.#embed(),
        share: () => this.#sharing.share(),
      },
      onExample: (name) => this.#openExample(name),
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
        const { createEgg } = await this.#loadLater();
        egg ??= createEgg(await WebAssembly.compile(wasm));
        return egg;
      },
      enableExtras: () => this.#switchExtras(true),
      onChange: () => this.#textChanged(),
      onStepping: (isStepping) => this.#layout.setStepping(isStepping),
      onNeedsPane: (pane) => this.#layout.show(pane),
      onNotice: (notice) => this.#notices.show(notice),
    });
  }

  async #loadLater(): Promise<Later> {
    this.#later ??= await import("./later.js");
    return this.#later;
  }

  /** Gives undefined, having told the user, if the download fails. */
  #needLater(retry: () => void): Promise<Later | undefined> {
    return this.#loadLater().catch((fault) => this.#offerRetry(fault, retry));
  }

  #offerRetry(fault: unknown, retry: () => void): undefined {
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
      await Promise.all([loadPageText(locale), this.#loadLater()]);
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
    const unedited = this.#later?.exampleNamed(this.#program);
    if (unedited) this.#openExample(unedited);
  }

  #keyDown(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]")) return;
    const modified = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    this.#workbench.handleKey(event);
    // On a Persian keyboard, the key's place stands for its letter.
    const key = /^[ -~]$/.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
    if (modified && key === "KeyS") this.#save();
    else if (modified && key === "KeyO") this.#files.pick();
    else return;
    event.preventDefault();
  }

  /** The editor's Undo and Redo bring back only a program's text, so its extras follow here. */
  #textChanged(): void {
    if (this.#isOpening) return;
    const workbench = this.#workbench;
    const [returned, ...alike] = this.#exchanged.filter(
      ({ source }) => source.length === workbench.length && source === workbench.source,
    );
    if (returned && alike.length === 0) this.#switchExtras(returned.extras);
    else this.#edited();
  }

  #edited(): void {
    this.#autosave.edited(this.#workbench.length);
    this.#sharing.forgetLink();
    this.#header.showExample(undefined);
  }

  #switchExtras(extras: boolean): void {
    this.#runBar.extras = extras;
    this.#workbench.configure({ extras });
    this.#edited();
  }

  /** Shows another program. The last one stays in the history, and the news offers it back. */
  #open(program: Program, news: string, fileName?: string): void {
    const previous = this.#program;
    this.#autosave.begin(program);
    this.#sharing.forgetLink();
    this.#files.setName(fileName);
    this.#layout.show("editor");
    this.#runBar.extras = program.extras;
    this.#exchanged = [previous, program];
    const example = this.#later?.exampleNamed(program);
    this.#header.showExample(example);

    const back = { label: this.#text.goBack, act: () => this.#open(previous, this.#text.restored) };
    // An example is always to be had again, so leaving one needs no word.
    const isSafe =
      this.#later?.exampleNamed(previous) || isSameProgram(previous, welcome(this.#locale));
    if (!isSafe) this.#notices.show({ text: `${news} ${this.#text.previousIsKept}`, action: back });
    else if (fileName || !example) this.#notices.show({ text: news });

    this.#isOpening = true;
    this.#workbench.configure({ extras: program.extras });
    this.#workbench.setSource(program.source);
    this.#isOpening = false;
  }

  async #openExample(name: ExampleName): Promise<void> {
    const later = await this.#needLater(() => this.#openExample(name));
    if (later)
      this.#open(later.example(name, this.#locale), this.#text.opened(this.#text.examples[name]));
  }

  async #openFile(file: File): Promise<void> {
    try {
      const { readFile } = await this.#loadLater();
      const { text, notice } = await readFile(file, this.#locale);
      const program = { source: text, extras: this.#runBar.extras };
      this.#open(program, [this.#text.opened(file.name), notice].join(" ").trim(), file.name);
    } catch (fault) {
      const text = `${this.#text.notOpened(file.name)} ${reasonOf(fault)}`;
      this.#notices.show({ text, problem: true });
    }
  }

  #save(): void {
    this.#files.save(this.#workbench.source);
  }

  async #embed(): Promise<void> {
    const later = await this.#needLater(() => this.#embed());
    later?.openEmbedDialog({ program: this.#program, locale: this.#locale });
  }

  async #showHistory(): Promise<void> {
    const later = await this.#needLater(() => this.#showHistory());
    this.#autosave.flush();
    later?.showHistory({
      locale: this.#locale,
      drafts: this.#drafts.list(),
      current: this.#program,
      onChoose: (draft) => this.#open(draft, this.#text.restored),
      onName: (draft, name) => this.#autosave.name(draft, name),
      onDelete: (draft) => {
        this.#drafts.remove(draft);
        this.#autosave.retry();
      },
    });
  }

  #showStorageProblem(problem: StorageProblem | undefined): void {
    this.#dismissStorageProblem?.();
    this.#dismissStorageProblem =
      problem &&
      this.#notices.show({
        text: this.#text.storageProblems[problem],
        problem: true,
        action: { label: this.#text.saveFile, act: () => this.#save() },
      });
  }

  #showLocale(): void {
    const parts = [this.#header, this.#runBar, this.#layout, this.#notices];
    for (const part of parts) part.setLocale(this.#locale);
    this.#footer.replaceChildren(...credit(this.#text));
  }
}
