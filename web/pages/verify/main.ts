/** The "Your interpreter" page. */

import { type Locale, languages, locales, matchLocale } from "../../../wasm/locales/locale.js";
import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import { readOwnCases } from "../../../wasm/verify/own-cases.js";
import { loadTexts, pageText } from "../../locales/page-text.js";
import type { Context } from "../../panes/report/finding-view.js";
import { Report } from "../../panes/report/report.js";
import { receive, type Transfer } from "../../shared/code-transfer.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { download } from "../../shared/dom/download.js";
import { element } from "../../shared/dom/element.js";
import { keepFocusIn } from "../../shared/dom/focus.js";
import { isShortcut } from "../../shared/dom/shortcuts.js";
import { isSupportedBrowser } from "../../shared/dom/support.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { Autosave } from "../../shared/storage/autosave.js";
import { Files, readFile } from "../../shared/storage/files.js";
import { showHistory } from "../../shared/storage/history-dialog.js";
import {
  localeFor,
  readPreferences,
  savePreferences,
  showPreferences,
} from "../../shared/storage/preferences.js";
import { isRewrite, type Program } from "../../shared/storage/program.js";
import { Store } from "../../shared/storage/store.js";
import { notLoaded } from "../../workbench/notices.js";
import { interpreterDrafts, joinFiles, splitFiles } from "./drafts.js";
import { holdsCases } from "./file-editor.js";
import { FilesPane } from "./files-pane.js";
import { RunPane } from "./run-pane.js";

const fileTypes = ".js,.mjs,.cjs,.ts,.mts,.cts,.html,.htm,.txt,.egg,.md,.markdown,.qmd";

/** What the program in the Egg editor is called, where it holds cases. */
const programName = "Egg";

class InterpreterPage {
  readonly #store = new Store();
  readonly #drafts = interpreterDrafts();
  readonly #context: Context;
  readonly #files: FilesPane = new FilesPane({
    onBeforeLoss: () => this.#autosave.flush(),
    onChange: (isLoss) => this.#changed(isLoss),
    onCheck: () => this.#check(),
  });
  readonly #autosave: Autosave = new Autosave(
    this.#drafts,
    () => this.#draft,
    (problem) => {
      this.#unkept.hidden = !problem;
    },
  );
  readonly #picker = new Files((...files) => this.#openFiles(files), fileTypes, true);
  readonly #buttons = {
    check: button(() => this.#check(), "m4 12 5 5L20 6"),
    stop: button(() => this.#stop(), "M6 6h12v12H6z"),
    open: button(() => this.#picker.pick()),
    add: button(() => this.#picker.pick((...files) => this.#openFiles(files, true))),
    save: button(() => download(this.#files.shown.name, new Blob([this.#files.shown.text]))),
    earlier: button(() => this.#showDrafts()),
  };
  readonly #toolbar = new Toolbar(Object.values(this.#buttons), [
    this.#buttons.earlier,
    this.#buttons.save,
    this.#buttons.add,
    this.#buttons.open,
  ]);
  readonly #report: Report;
  readonly #runs: RunPane;
  readonly #busy = new Set<"check" | "run">();
  readonly #texts = {
    title: element("h1"),
    introduction: element("p"),
    privacy: element("span"),
    translation: element("span"),
    results: element("h2"),
    tutorial: element("a"),
  };
  readonly #language = element("select", { class: "egg-select" });
  readonly #notice = element("p", { class: "interpreter-notice", role: "status" });
  readonly #unkept = element("p", { class: "interpreter-notice", role: "alert", hidden: true });
  /** The Egg program before its last change. */
  #program = "";

  /** The texts of `locale` must be loaded. */
  constructor(locale: Locale) {
    this.#context = {
      locale,
      wayTo: (place) =>
        place.file === programName
          ? () => this.#runs.showLine(place.line)
          : this.#files.wayTo(place),
    };
    const context = this.#context;
    this.#report = new Report({ context, onBusy: (isBusy) => this.#setBusy("check", isBusy) });
    this.#runs = new RunPane(this.#layOut(), {
      context,
      onChange: () => this.#programChanged(),
      onRun: () => this.#run(),
      onStop: () => this.#stop(),
      onBusy: (isBusy) => this.#setBusy("run", isBusy),
    });
    this.#show(splitFiles(this.#drafts.resume()?.source ?? ""));
    this.#setLocale(locale);
    this.#listen();
    receive(
      (transfer) => this.#replace(transfer, [this.#openedNotice(transfer.files)]),
      () => this.#notify(this.#text.notReceived),
    );
  }

  get #text() {
    return pageText(this.#context.locale).interpreter;
  }

  get #draft(): Program {
    const source = joinFiles({ files: this.#files.files, program: this.#runs.ownProgram });
    return { source, extras: false };
  }

  #layOut(): HTMLElement {
    const { title, introduction, privacy, translation, results, tutorial } = this.#texts;
    const icon = element("img", { src: "icon.svg", alt: "", width: 24, height: 24 });
    const home = element("a", { href: "index.html" }, icon, "Egg Playground");
    const code = element(
      "div",
      { class: "interpreter-code" },
      this.#toolbar.root,
      this.#notice,
      this.#unkept,
      this.#files.root,
    );
    const report = element("div", { class: "interpreter-report" }, results, this.#report.root);
    const main = element("main", {}, element("div", {}, title, introduction), code, report);
    this.#buttons.check.classList.add("primary");
    this.#language.append(
      ...locales.map((tag) => element("option", { value: tag, lang: tag }, languages[tag].name)),
    );
    document
      .querySelector(".interpreter-unloaded")
      ?.replaceWith(
        element("header", {}, home, tutorial, this.#language),
        main,
        element("footer", {}, privacy, " ", translation),
      );
    return main;
  }

  #listen(): void {
    keepFocusIn(document.body);
    addEventListener("keydown", (event) => {
      if (isShortcut(event, "Mod+.")) this.#stop();
    });
    this.#language.addEventListener("change", async () => {
      const locale = matchLocale(this.#language.value);
      savePreferences(this.#store, { locale });
      history.replaceState(null, "", location.pathname);
      try {
        await loadTexts(locale);
        if (locale === this.#language.value) this.#setLocale(locale);
      } catch (fault) {
        this.#language.value = this.#context.locale;
        this.#notify(notLoaded(this.#context.locale, fault).text);
      }
    });
  }

  #setLocale(locale: Locale): void {
    this.#context.locale = locale;
    const text = this.#text;
    showPreferences(readPreferences(this.#store), locale);
    document.title = `${text.title} – Egg Playground`;
    for (const [name, target] of Object.entries(this.#texts)) {
      target.textContent = text[name as "title"];
    }
    for (const [name, target] of Object.entries(this.#buttons)) {
      setLabel(target, text[name as "check"], name === "check" ? "Ctrl+Enter" : undefined);
    }
    this.#texts.tutorial.href = `tutorial/${locale === "en" ? "index" : locale}.html`;
    this.#language.value = locale;
    this.#language.setAttribute("aria-label", text.language);
    this.#unkept.textContent = text.notKept;
    this.#notify();
    this.#files.setLocale(locale);
    this.#toolbar.setLocale(locale);
    this.#report.draw();
    this.#runs.setLocale();
  }

  #notify(...sentences: string[]): void {
    this.#notice.textContent = sentences.join(" ").trim();
  }

  /** Either Stop ends all of the reader's code that is running. */
  #setBusy(work: "check" | "run", isBusy: boolean): void {
    if (isBusy) this.#busy.add(work);
    else this.#busy.delete(work);
    for (const stop of [this.#buttons.stop, this.#runs.stopButton]) {
      const starter = stop.previousElementSibling as HTMLElement;
      if (this.#busy.size === 0 && document.activeElement === stop) starter.focus();
      stop.disabled = this.#busy.size === 0;
    }
  }

  #stop(): void {
    this.#report.stop();
    this.#runs.stop();
  }

  /** Copies, so that what is typed meanwhile does not reach a worker that is started again. */
  #codeToRun(): SourceFile[] {
    this.#autosave.flush();
    this.#notify();
    return structuredClone(this.#files.code);
  }

  #check(): void {
    const read = (files: SourceFile[]) => readOwnCases(files, this.#context.locale);
    const program = { name: programName, text: this.#runs.source };
    const written = read([program]).cases.length > 0 ? [program] : [];
    this.#report.check(this.#codeToRun(), read([...this.#files.cases, ...written]));
    this.#report.root.scrollIntoView({ block: "nearest" });
  }

  #run(): void {
    this.#runs.run(this.#codeToRun());
  }

  #changed(isLoss: boolean): void {
    this.#save(isLoss);
    this.#report.markStale();
  }

  #programChanged(): void {
    const { source, ownProgram = "" } = this.#runs;
    this.#save(isRewrite(this.#program, source));
    this.#program = ownProgram;
    if (source.includes("#|")) this.#report.markStale();
  }

  /** A draft notices when most of it is replaced, but not when one of its files is. */
  #save(isLoss: boolean): void {
    const draft = this.#draft;
    if (isLoss) this.#autosave.begin(draft);
    this.#autosave.edited(draft.source.length);
  }

  #show({ files, program }: Transfer, shown?: SourceFile): void {
    this.#files.open(files, shown);
    this.#runs.open(program);
    this.#program = program ?? "";
    this.#report.clear();
  }

  /** What was on show stays as a draft. */
  #replace(transfer: Transfer, news: string[] = [], shown?: SourceFile): void {
    const before = this.#files.files;
    this.#autosave.flush();
    this.#show(transfer, shown);
    this.#autosave.begin(this.#draft);
    const isHere = ({ text }: SourceFile) =>
      !text.trim() || this.#files.files.some((file) => file.text === text);
    this.#notify(...news, news[0] && !before.every(isHere) ? this.#text.kept : "");
  }

  #openedNotice(files: SourceFile[]): string {
    const { locale } = this.#context;
    const isolate = (name: string) =>
      languages[locale].direction === "rtl" ? `\u2066${name}\u2069` : name;
    const names = files.map(({ name }) => isolate(name));
    return this.#text.opened(new Intl.ListFormat(locale).format(names));
  }

  /** Code takes the place of the code that is there, unless it is added. Cases are always added. */
  async #openFiles(chosen: File[], isAdding = false): Promise<void> {
    const opened: SourceFile[] = [];
    const notices: string[] = [];
    for (const file of chosen) {
      try {
        const { text, notice = "" } = await readFile(file, this.#context.locale);
        opened.push({ name: file.name.replace(/[\n\f]/g, " "), text });
        notices.push(notice);
      } catch (error) {
        this.#notify(this.#text.unreadable(file.name, (error as Error).message));
        return;
      }
    }
    const keepsCode = isAdding || opened.every(holdsCases);
    const { code, cases } = this.#files;
    const kept = [...code.filter(({ text }) => keepsCode && text.trim()), ...cases];
    const transfer = { files: [...kept, ...opened], program: this.#runs.ownProgram };
    const shown = opened.findLast((file) => !holdsCases(file)) ?? opened.at(-1);
    this.#replace(transfer, [this.#openedNotice(opened), ...notices], shown);
  }

  #showDrafts(): void {
    this.#autosave.flush();
    showHistory({
      locale: this.#context.locale,
      drafts: this.#drafts.list(),
      current: this.#draft,
      onChoose: ({ source }) => this.#replace(splitFiles(source)),
      onName: (draft, name) => this.#autosave.name(draft, name),
      onDelete: (draft) => {
        this.#drafts.remove(draft);
        this.#autosave.retry();
      },
    });
  }
}

if (isSupportedBrowser()) {
  const asked = new URLSearchParams(location.search).get("lang");
  const locale = matchLocale(asked, localeFor(readPreferences(new Store())));
  loadTexts(locale).then(() => new InterpreterPage(locale));
}
