/** egg-check.js: checks the reader's answer to one of the book's exercises, and shows the result. */

import styles from "egg:text/web/element/book/solution-check.css";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import type { SectionResult } from "../../../wasm/verify/verify.js";
import type { BookText } from "../../locales/en/page/book.js";
import { pageText } from "../../locales/page-text.js";
import { Report } from "../../panes/report/report.js";
import { sendInNewTab } from "../../shared/code-transfer.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { beside } from "../../shared/dom/script.js";
import { schemeBehind } from "../backdrop.js";
import { answerIn, fetchChapter, showLineIn } from "./book-page.js";
import { type Exercise, programsIn } from "./programs.js";

export { addTexts } from "../../locales/page-text.js";

export interface SolutionOptions {
  block: Element;
  exercise: Exercise;
  locale: Locale;
  text: BookText;
  onResult(isSolved: boolean): void;
  onClose(): void;
}

const answerName = "solution.js";

export class SolutionCheck {
  readonly #options: SolutionOptions;
  readonly #host: HTMLElement;
  readonly #root = element("div", { class: "solution" });
  readonly #notice = element("p", { role: "alert" });
  readonly #stop = button(() => this.#report.stop(), "M6 6h12v12H6z");
  readonly #carryOn = button(() => this.#openInterpreterPage());
  readonly #close = iconButton(() => this.#dismiss(), "M6 6l12 12M18 6 6 18");
  readonly #report: Report;
  #chapter: SourceFile[] | undefined;
  #checked = "";

  constructor(host: HTMLElement, options: SolutionOptions) {
    const { block, exercise, locale, text } = options;
    this.#options = options;
    this.#host = host;
    this.#report = new Report({
      context: {
        locale,
        wayTo: ({ file, line }) =>
          file === answerName ? () => showLineIn(block, line) : undefined,
      },
      exercise: { section: exercise, sumUp: (result) => this.#sumUp(result) },
      onBusy: (isBusy) => this.#setBusy(isBusy),
    });
    setLabel(this.#stop, pageText(locale).interpreter.stop);
    setLabel(this.#carryOn, text.carryOn);
    setLabel(this.#close, pageText(locale).workbench.dismiss);
    const footer = element("div", { class: "solution-actions" }, this.#carryOn, this.#stop);
    this.#root.append(this.#close, this.#report.root, footer, this.#notice);

    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    const shadow = host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#root);
    // An editor has taken in a key, a paste or a press of its Revert by the time that these come.
    for (const type of ["keyup", "input", "mouseup"]) {
      addEventListener(type, () => setTimeout(() => this.#noticeEdit()), { capture: true });
    }
  }

  check(): void {
    this.#root.style.colorScheme = schemeBehind(this.#host) ?? "";
    this.#notice.textContent = "";
    this.#checked = answerIn(this.#options.block);
    this.#options.onResult(false);
    this.#report.check(this.#withChapter(this.#checked));
    this.#root.scrollIntoView({ block: "nearest" });
  }

  async #withChapter(answer: string): Promise<SourceFile[]> {
    this.#chapter ??= await fetchChapter();
    this.#carryOn.hidden = false;
    return [...this.#chapter, { name: answerName, text: answer }];
  }

  #sumUp({ state }: SectionResult): string {
    const { block, text, onResult } = this.#options;
    onResult(state === "passed");
    if (state === "passed") return text.solved;
    return this.#checked === block.textContent ? text.notStarted : text.unsolved;
  }

  #setBusy(isBusy: boolean): void {
    this.#carryOn.hidden = !this.#chapter;
    if (!isBusy && this.#stop.matches(":focus")) this.#close.focus({ preventScroll: true });
    this.#stop.hidden = !isBusy;
  }

  #noticeEdit(): void {
    if (answerIn(this.#options.block) !== this.#checked) this.#report.markStale();
  }

  #dismiss(): void {
    this.#report.clear();
    this.#options.onClose();
  }

  #openInterpreterPage(): void {
    const { block, locale, text } = this.#options;
    const answer = answerIn(block);
    const isOpened = sendInNewTab(beside(`interpreter.html?lang=${locale}`), {
      files: [...(this.#chapter ?? []), { name: answerName, text: answer }],
      program: programsIn(answer)[0]?.source.trim(),
    });
    this.#notice.textContent = isOpened ? "" : text.blocked;
  }
}
