import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { reasonOf } from "../../runner/protocol.js";
import { Autosave } from "../../shared/storage/autosave.js";
import type { Drafts } from "../../shared/storage/drafts.js";
import { Files, readFile } from "../../shared/storage/files.js";
import { showHistory } from "../../shared/storage/history-dialog.js";
import type { Program } from "../../shared/storage/program.js";
import type { StorageProblem } from "../../shared/storage/store.js";
import type { Notices } from "../../workbench/notices.js";
import type { Workbench } from "../../workbench/workbench.js";
import { openEmbedDialog } from "./embed-dialog.js";
import { type ExampleName, example, exampleNamed } from "./examples.js";
import type { Header } from "./header.js";
import type { Layout } from "./layout.js";
import type { RunBar } from "./run-bar.js";
import { Sharing } from "./sharing.js";

interface Page {
  drafts: Drafts;
  header: Header;
  runBar: RunBar;
  layout: Layout;
  notices: Notices;
  workbench: Workbench;
  locale(): Locale;
}

/** How programs come into the editor and leave it: drafts, examples, files and links. */
export class Programs {
  readonly #page: Page;
  readonly #autosave: Autosave;
  readonly #files = new Files((file) => this.#openFile(file));
  readonly sharing = new Sharing({
    program: () => this.#program,
    text: () => this.#text,
    open: (program, news) => this.#open(program, news),
    step: (mode) => this.#page.workbench.step({ focus: true, mode }),
    notify: (notice) => this.#page.notices.show(notice),
  });
  /** The program that the last opening replaced and the one it opened, for Undo and Redo. */
  #exchanged: Program[] = [];
  #isOpening = false;
  #dismissStorageProblem: (() => void) | undefined;

  constructor(page: Page) {
    this.#page = page;
    this.#autosave = new Autosave(
      page.drafts,
      () => this.#program,
      (problem) => this.#showStorageProblem(problem),
    );
  }

  /** The editor's Undo and Redo bring back only a program's text, so its extras follow here. */
  textChanged(): void {
    if (this.#isOpening) return;
    const { workbench } = this.#page;
    const [returned, ...alike] = this.#exchanged.filter(
      ({ source }) => source.length === workbench.length && source === workbench.source,
    );
    if (returned && alike.length === 0) this.#showExtras(returned.extras);
    this.#edited();
  }

  switchExtras(extras: boolean): void {
    this.#exchanged = [];
    this.#showExtras(extras);
    this.#edited();
  }

  openExample(name: ExampleName): void {
    const text = this.#text;
    this.#open(example(name, this.#page.locale()), text.opened(text.examples[name]));
  }

  /** An example that has not been edited follows the page into its new language. */
  translateExample(): void {
    const name = exampleNamed(this.#program);
    if (name) this.openExample(name);
  }

  pickFile(): void {
    this.#files.pick();
  }

  saveFile(): void {
    this.#files.save(this.#page.workbench.source);
  }

  embed(): void {
    openEmbedDialog({ program: this.#program, locale: this.#page.locale() });
  }

  showHistory(): void {
    const { drafts } = this.#page;
    this.#autosave.flush();
    showHistory({
      locale: this.#page.locale(),
      drafts: drafts.list(),
      current: this.#program,
      onChoose: (draft) => this.#open(draft, this.#text.restored),
      onName: (draft, name) => this.#autosave.name(draft, name),
      onDelete: (draft) => {
        drafts.remove(draft);
        this.#autosave.retry();
      },
    });
  }

  get #text() {
    return pageText(this.#page.locale()).playground;
  }

  get #program(): Program {
    return { source: this.#page.workbench.source, extras: this.#page.runBar.extras };
  }

  #showExtras(extras: boolean): void {
    this.#page.runBar.extras = extras;
    this.#page.workbench.configure({ extras });
  }

  #edited(): void {
    this.#autosave.edited(this.#page.workbench.length);
    this.sharing.forgetLink();
    this.#page.header.showExample(undefined);
  }

  /** Shows another program. The last one stays in the history, and the news offers it back. */
  #open(program: Program, news: string, fileName?: string): void {
    const { header, layout, notices, workbench } = this.#page;
    const previous = this.#program;
    const exampleName = exampleNamed(program);
    this.#autosave.begin(program);
    this.sharing.forgetLink();
    this.#files.setName(fileName);
    this.#exchanged = [previous, program];
    layout.show("editor");
    header.showExample(exampleName);

    const back = { label: this.#text.goBack, act: () => this.#open(previous, this.#text.restored) };
    // An example is always to be had again, so leaving one needs no word.
    if (!exampleNamed(previous))
      notices.show({ text: `${news} ${this.#text.previousIsKept}`, action: back });
    else if (fileName || !exampleName) notices.show({ text: news });

    this.#isOpening = true;
    this.#showExtras(program.extras);
    workbench.setSource(program.source);
    this.#isOpening = false;
  }

  async #openFile(file: File): Promise<void> {
    try {
      const { text, notice } = await readFile(file, this.#page.locale());
      const program = { source: text, extras: this.#page.runBar.extras };
      this.#open(program, [this.#text.opened(file.name), notice].join(" ").trim(), file.name);
    } catch (fault) {
      const text = `${this.#text.notOpened(file.name)} ${reasonOf(fault)}`;
      this.#page.notices.show({ text, problem: true });
    }
  }

  #showStorageProblem(problem: StorageProblem | undefined): void {
    this.#dismissStorageProblem?.();
    this.#dismissStorageProblem =
      problem &&
      this.#page.notices.show({
        text: this.#text.storageProblems[problem],
        problem: true,
        action: { label: this.#text.saveFile, act: () => this.saveFile() },
      });
  }
}
