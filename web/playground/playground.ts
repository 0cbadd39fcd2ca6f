import { type Locale, languages, matchLocale } from "../../wasm/locales/locale.js";
import { element, setAttributes } from "../dom/element.js";
import { type ExampleName, examples } from "../examples/examples.js";
import { pageText } from "../locales/page-text.js";
import { reasonOf } from "../runner/protocol.js";
import { Drafts } from "../storage/drafts.js";
import { type Preferences, readPreferences, savePreferences } from "../storage/preferences.js";
import { isSameProgram, type Program } from "../storage/program.js";
import { type StorageProblem, Store } from "../storage/store.js";
import { Notices } from "../workbench/notices.js";
import { Workbench } from "../workbench/workbench.js";
import { Autosave } from "./autosave.js";
import { createRunner, loadEgg } from "./engine.js";
import { Files } from "./files.js";
import { Header } from "./header.js";
import { showHistory } from "./history-dialog.js";
import { Layout } from "./layout.js";
import { Sharing } from "./sharing.js";
import { Switches } from "./switches.js";

function exampleNamed(program: Program): ExampleName | undefined {
  const names = Object.keys(examples) as ExampleName[];
  return names.find((name) => isSameProgram(examples[name], program));
}

/** The playground page: a workbench, with drafts, files, links and settings around it. */
export class Playground {
  readonly #store = new Store();
  readonly #drafts = new Drafts(this.#store, new Store("sessionStorage"));
  readonly #autosave = new Autosave(
    this.#drafts,
    () => this.#program,
    (problem) => this.#showStorageProblem(problem),
  );
  readonly #sharing = new Sharing({
    program: () => this.#program,
    text: () => this.#text,
    open: (program, news) => this.#open(program, news),
    notify: (notice) => this.#notices.show(notice),
  });
  readonly #header: Header;
  readonly #switches: Switches;
  readonly #layout: Layout;
  readonly #notices: Notices;
  readonly #files: Files;
  readonly #workbench: Workbench;
  #locale: Locale;
  #isOpening = false;
  #dismissStorageProblem: (() => void) | undefined;

  constructor() {
    const preferences = readPreferences(this.#store);
    const program = this.#drafts.resume() ?? examples.welcome;
    this.#locale = preferences.locale ?? matchLocale(...navigator.languages);
    this.#header = this.#makeHeader(preferences);
    this.#switches = new Switches(
      preferences.engine,
      (engine) => {
        savePreferences(this.#store, { engine });
        this.#workbench.configure({ engine });
      },
      (extras) => this.#switchExtras(extras),
    );
    this.#switches.extras = program.extras;
    this.#layout = new Layout(this.#switches.root, preferences, (changed) =>
      savePreferences(this.#store, changed),
    );
    const noticesPane = element("div", { class: "playground-notices" });
    this.#layout.main.append(noticesPane);
    document.body.replaceChildren(this.#header.root, this.#layout.main, this.#layout.footer);
    this.#notices = new Notices(noticesPane, this.#locale);
    this.#files = new Files((file) => this.#openFile(file));
    this.#showTheme(preferences.theme);
    this.#showLocale();
    this.#workbench = this.#makeWorkbench(program, preferences);
    addEventListener("keydown", (event) => this.#keyDown(event));
    this.#sharing.openLink();
  }

  get #text() {
    return pageText(this.#locale).playground;
  }

  get #program(): Program {
    return { source: this.#workbench.source, extras: this.#switches.extras };
  }

  #makeHeader({ theme }: Preferences): Header {
    return new Header({
      locale: this.#locale,
      theme,
      commands: {
        open: () => this.#files.pick(),
        save: () => this.#save(),
        history: () => this.#showHistory(),
        embed: () => this.#sharing.copyEmbedCode(),
        share: () => this.#sharing.share(),
      },
      onExample: (name) => this.#open(examples[name], this.#text.opened(this.#text.examples[name])),
      onLocale: (locale) => {
        savePreferences(this.#store, { locale });
        this.#locale = locale;
        this.#showLocale();
        this.#workbench.configure({ locale });
      },
      onTheme: (chosen) => {
        savePreferences(this.#store, { theme: chosen });
        this.#showTheme(chosen);
      },
    });
  }

  #makeWorkbench({ source, extras }: Program, { engine }: Preferences): Workbench {
    return new Workbench({
      panes: this.#layout.panes,
      views: ["tree", "bytecode", "javascript"],
      prompt: true,
      source,
      settings: { locale: this.#locale, extras, engine, readOnly: false },
      runner: createRunner(),
      loadEgg,
      enableExtras: () => this.#switchExtras(true),
      onChange: () => this.#edited(),
      onNeedsPane: (pane) => this.#layout.tabs.choose(pane),
      onNotice: (notice) => this.#notices.show(notice),
    });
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

  #edited(): void {
    if (this.#isOpening) return;
    this.#autosave.edited(this.#workbench.length);
    this.#sharing.forgetLink();
    this.#header.showExample(undefined);
  }

  #switchExtras(extras: boolean): void {
    this.#switches.extras = extras;
    this.#workbench.configure({ extras });
    this.#edited();
  }

  /** Shows another program. The last one stays in the history, and the news offers it back. */
  #open(program: Program, news: string, fileName?: string): void {
    const previous = this.#program;
    this.#autosave.begin(program);
    this.#sharing.forgetLink();
    this.#files.setName(fileName);
    this.#layout.tabs.choose("editor");
    this.#switches.extras = program.extras;
    this.#header.showExample(exampleNamed(program));

    const back = { label: this.#text.goBack, act: () => this.#open(previous, this.#text.restored) };
    // An example is always to be had again, so leaving one needs no word.
    const isSafe = exampleNamed(previous) !== undefined;
    if (!isSafe) this.#notices.show({ text: `${news} ${this.#text.previousIsKept}`, action: back });
    else if (fileName || !exampleNamed(program)) this.#notices.show({ text: news });

    this.#isOpening = true;
    this.#workbench.configure({ extras: program.extras });
    this.#workbench.setSource(program.source);
    this.#isOpening = false;
  }

  async #openFile(file: File): Promise<void> {
    try {
      const { text, notice } = await this.#files.read(file, this.#locale);
      const program = { source: text, extras: this.#switches.extras };
      this.#open(program, [this.#text.opened(file.name), notice].join(" ").trim(), file.name);
    } catch (fault) {
      const text = `${this.#text.notOpened(file.name)} ${reasonOf(fault)}`;
      this.#notices.show({ text, problem: true });
    }
  }

  #save(): void {
    this.#files.save(this.#workbench.source);
  }

  #showHistory(): void {
    this.#autosave.flush();
    showHistory({
      locale: this.#locale,
      drafts: this.#drafts.list(),
      current: this.#program,
      onChoose: (draft) => this.#open(draft, this.#text.restored),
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

  #showTheme(theme: Preferences["theme"]): void {
    document.documentElement.dataset.theme = theme;
  }

  #showLocale(): void {
    setAttributes(document.documentElement, {
      lang: this.#locale,
      dir: languages[this.#locale].direction,
    });
    for (const part of [this.#header, this.#switches, this.#layout]) part.setText(this.#text);
    this.#notices.setLocale(this.#locale);
  }
}
