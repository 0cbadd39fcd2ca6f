import { readCell } from "../../../wasm/library/cells/cell.js";
import { withOptions } from "../../../wasm/library/cells/write.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import type { Editor } from "../../panes/editor/editor.js";
import { reasonOf } from "../../runner/protocol.js";
import { download } from "../../shared/dom/download.js";
import { Autosave } from "../../shared/storage/autosave.js";
import type { Drafts } from "../../shared/storage/drafts.js";
import { Files, readFile } from "../../shared/storage/files.js";
import { showHistory } from "../../shared/storage/history-dialog.js";
import { isBlank, type Program } from "../../shared/storage/program.js";
import type { StorageProblem } from "../../shared/storage/store.js";
import type { Notices } from "../../workbench/notices.js";
import { openEmbedDialog } from "./embed-dialog.js";
import { type ExampleName, example, exampleNamed } from "./examples.js";
import type { Header } from "./header.js";
import type { Layout } from "./layout.js";
import type { RunBar } from "./run-bar.js";
import { Sharing, type Stepper } from "./sharing.js";

interface Page {
  drafts: Drafts;
  header: Header;
  runBar: RunBar;
  layout: Layout;
  notices: Notices;
  editor: Editor;
  stepper: Stepper;
  locale(): Locale;
  setSource(source: string): void;
  /** The run bar's switch has been set. */
  onExtras(): void;
}

/** A program with the file that it came from, under whose name it is saved. */
interface Opened extends Program {
  fileName?: string;
}

/** How many openings Undo can cross and still bring back a program's extras and file name. */
const maxExchanged = 20;

const asksForExtras = (source: string) => readCell(source).options.extras;

/** How programs come into the editor and leave it: drafts, examples, files and links. */
export class Programs {
  readonly #page: Page;
  readonly #autosave: Autosave;
  readonly #files = new Files((file) => this.#openFile(file));
  readonly sharing = new Sharing({
    program: () => this.#program,
    text: () => this.#text,
    open: (program, news) => this.#open(program, news),
    step: (position) => this.#page.stepper.step(position),
    stepPosition: () => this.#page.stepper.stepPosition(),
    notify: (notice) => this.#page.notices.show(notice),
  });
  /** The programs that have been opened or replaced, the latest last, for Undo and Redo. */
  #exchanged: Opened[] = [];
  #fileName: string | undefined;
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

  /** The editor's Undo and Redo bring back only a program's text, so the rest follows here. */
  textChanged(): void {
    if (this.#isOpening) return;
    const returned = this.#exchangedOnShow.at(-1);
    // Any program can be cleared, and is still the same file.
    if (returned && !isBlank(returned)) {
      this.#showExtras(returned.extras);
      this.#fileName = returned.fileName;
    }
    this.#edited();
  }

  switchExtras(extras: boolean): void {
    for (const program of this.#exchangedOnShow) program.extras = extras;
    this.#showExtras(extras);
    this.#edited();
  }

  openNew(): void {
    this.#open({ source: "", extras: this.#page.runBar.extras }, this.#text.began);
    this.#page.editor.focus();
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
    const { source, extras } = this.#program;
    const text =
      extras && !asksForExtras(source) ? withOptions(source, { extras: "true" }) : source;
    const name = `${this.#fileName?.replace(/\.(egg|txt)$/i, "") ?? "program"}.egg`;
    download(name, new Blob([text], { type: "application/octet-stream" }));
  }

  embed(): void {
    openEmbedDialog(this.#program, this.sharing.step, this.#page.locale());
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
    return { source: this.#page.editor.source, extras: this.#page.runBar.extras };
  }

  get #exchangedOnShow(): Opened[] {
    const { editor } = this.#page;
    return this.#exchanged.filter(
      ({ source }) => source.length === editor.length && source === editor.source,
    );
  }

  #showExtras(extras: boolean): void {
    this.#page.runBar.extras = extras;
    this.#page.onExtras();
  }

  #edited(): void {
    this.#autosave.edited(this.#page.editor.length);
    this.sharing.forgetLink();
    this.#page.header.showExample(undefined);
  }

  /** Shows another program. The last one stays in the history, and the news offers it back. */
  #open(program: Opened, news: string): void {
    const { header, layout, notices, setSource } = this.#page;
    const previous = { ...this.#program, fileName: this.#fileName };
    const exampleName = exampleNamed(program);
    this.#autosave.begin(program);
    this.sharing.forgetLink();
    this.#fileName = program.fileName;
    this.#exchanged = [...this.#exchanged, previous, { ...program }].slice(-2 * maxExchanged);
    layout.show("editor");
    header.showExample(exampleName);

    const back = { label: this.#text.goBack, act: () => this.#open(previous, this.#text.restored) };
    // An example is always to be had again, so leaving one needs no word.
    if (!exampleNamed(previous) && !isBlank(previous))
      notices.show({ text: `${news} ${this.#text.previousIsKept}`, action: back });
    else if (program.fileName || !exampleName) notices.show({ text: news });

    this.#isOpening = true;
    this.#showExtras(program.extras);
    setSource(program.source);
    this.#isOpening = false;
  }

  async #openFile(file: File): Promise<void> {
    try {
      const { text, notice } = await readFile(file, this.#page.locale());
      const extras = asksForExtras(text) ?? this.#page.runBar.extras;
      const program = { source: text, extras, fileName: file.name };
      this.#open(program, [this.#text.opened(file.name), notice].join(" ").trim());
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
