/** The "Your interpreter" page. */

import { type Locale, languages, locales, matchLocale } from "../../../wasm/locales/locale.js";
import { loadTexts, pageText } from "../../locales/page-text.js";
import { loadEngine } from "../../runner/engine.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { download } from "../../shared/dom/download.js";
import { element } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { readPreferences, savePreferences } from "../../shared/storage/preferences.js";
import type { Program } from "../../shared/storage/program.js";
import { Store } from "../../shared/storage/store.js";
import { notLoaded } from "../../workbench/notices.js";
import { Autosave } from "../playground/autosave.js";
import { Files, readFile } from "../playground/files.js";
import { localeFor, showPreferences } from "../playground/first-view.js";
import { showHistory } from "../playground/history-dialog.js";
import { interpreterDrafts } from "./drafts.js";
import type { Context } from "./failure-view.js";
import { JavaScriptEditor } from "./javascript-editor.js";
import { Results } from "./results.js";

export class InterpreterPage {
  readonly #store = new Store();
  readonly #drafts = interpreterDrafts();
  readonly #context: Context = { locale: "en", showLine: (line) => this.#editor.showLine(line) };
  readonly #editor: JavaScriptEditor = new JavaScriptEditor({
    onEdit: (length) => {
      this.#autosave.edited(length);
      this.#results.markStale();
    },
    onCheck: () => this.#check(),
  });
  readonly #autosave: Autosave = new Autosave(
    this.#drafts,
    () => this.#program,
    (problem) => {
      this.#unkept.hidden = !problem;
    },
  );
  readonly #files = new Files((file) => this.#openFile(file), ".js,.mjs,.cjs,.txt");
  readonly #buttons = {
    check: button(() => this.#check(), "m4 12 5 5L20 6"),
    stop: button(() => this.#results.stop(), "M6 6h12v12H6z"),
    open: button(() => this.#files.pick()),
    save: button(() => download(this.#fileName, new Blob([this.#editor.text]))),
    earlier: button(() => this.#showDrafts()),
  };
  readonly #toolbar = new Toolbar(Object.values(this.#buttons), [
    this.#buttons.earlier,
    this.#buttons.save,
    this.#buttons.open,
  ]);
  readonly #results: Results = new Results(this.#context, (isBusy) => {
    const { check, stop } = this.#buttons;
    if (!isBusy && document.activeElement === stop) check.focus();
    stop.disabled = !isBusy;
  });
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
  #fileName = "egg.js";

  async start(): Promise<void> {
    this.#editor.open(this.#drafts.resume()?.source ?? "");
    this.#buttons.check.classList.add("primary");
    this.#buttons.stop.disabled = true;
    this.#language.append(
      ...locales.map((tag) => element("option", { value: tag, lang: tag }, languages[tag].name)),
    );
    this.#language.addEventListener("change", () => {
      const locale = matchLocale(this.#language.value);
      savePreferences(this.#store, { locale });
      history.replaceState(null, "", location.pathname);
      this.#setLocale(locale).catch((fault) => {
        this.#language.value = this.#context.locale;
        this.#notice.textContent = notLoaded(this.#context.locale, fault).text;
      });
    });
    const asked = new URLSearchParams(location.search).get("lang");
    await this.#setLocale(matchLocale(asked, localeFor(readPreferences(this.#store))));
    document.querySelector(".interpreter-unloaded")?.replaceWith(...this.#layOut());
    // It comes while there is a network. A failure comes again, and is shown, at Check.
    loadEngine().catch(() => {});
  }

  get #program(): Program {
    return { source: this.#editor.text, extras: false };
  }

  #layOut(): HTMLElement[] {
    const { title, introduction, privacy, translation, results, tutorial } = this.#texts;
    const icon = element("img", { src: "icon.svg", alt: "", width: 24, height: 24 });
    const home = element("a", { href: "index.html" }, icon, "Egg Playground");
    const code = element(
      "div",
      { class: "interpreter-code" },
      this.#toolbar.root,
      this.#notice,
      this.#unkept,
      this.#editor.root,
    );
    const report = element("div", { class: "interpreter-report" }, results, this.#results.root);
    return [
      element("header", {}, home, tutorial, this.#language),
      element("main", {}, element("div", {}, title, introduction), code, report),
      element("footer", {}, privacy, " ", translation),
    ];
  }

  async #setLocale(locale: Locale): Promise<void> {
    await loadTexts(locale);
    const text = pageText(locale).verify.page;
    this.#context.locale = locale;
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
    this.#notice.textContent = "";
    this.#editor.setLabels(text.editor, text.placeholder);
    this.#toolbar.setLocale(locale);
    this.#results.draw();
  }

  #check(): void {
    this.#autosave.flush();
    this.#notice.textContent = "";
    this.#results.check(this.#editor.text);
    this.#results.root.scrollIntoView({ block: "nearest" });
  }

  #open(source: string): void {
    this.#autosave.begin({ source, extras: false });
    this.#editor.open(source);
    this.#results.clear();
  }

  async #openFile(file: File): Promise<void> {
    const { locale } = this.#context;
    const text = pageText(locale).verify.page;
    try {
      const { text: source, notice = "" } = await readFile(file, locale);
      const kept = this.#editor.text.trim() && this.#editor.text !== source ? text.kept : "";
      this.#open(source);
      this.#fileName = file.name;
      this.#notice.textContent = [text.opened(file.name), kept, notice].join(" ").trim();
    } catch (error) {
      this.#notice.textContent = text.unreadable(file.name, (error as Error).message);
    }
  }

  #showDrafts(): void {
    this.#autosave.flush();
    showHistory({
      locale: this.#context.locale,
      drafts: this.#drafts.list(),
      current: this.#program,
      onChoose: ({ source }) => this.#open(source),
      onName: (draft, name) => this.#autosave.name(draft, name),
      onDelete: (draft) => {
        this.#drafts.remove(draft);
        this.#autosave.retry();
      },
    });
  }
}
