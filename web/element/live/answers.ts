/** The part of a cell's menu by which answers leave the browser and come back. */

import historyStyles from "egg:text/web/shared/storage/history.css";
import { type Answer, readAnswers, writeAnswers } from "../../../wasm/library/cells/answers.js";
import { matchAnswers } from "../../../wasm/library/cells/identity.js";
import { pageText } from "../../locales/page-text.js";
import { reasonOf } from "../../runner/protocol.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { download } from "../../shared/dom/download.js";
import { element } from "../../shared/dom/element.js";
import type { Draft } from "../../shared/storage/drafts.js";
import { readFile } from "../../shared/storage/files.js";
import { showHistory } from "../../shared/storage/history-dialog.js";
import { isSameProgram, type Program, readProgram } from "../../shared/storage/program.js";
import { isProgramFragment } from "../../shared/storage/share-link.js";
import type { Notices } from "../../workbench/notices.js";
import type { CellText } from "../cell-text.js";
import { styleSheet } from "../frame.js";
import { withLineFeeds } from "../markup.js";
import type { CellContext } from "./live-cell.js";

const icons = {
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
  load: "M12 15V4M7 8l5-5 5 5M5 20h14",
  history: "M4 12a8 8 0 1 0 2.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4l3 2",
};

let historySheet: CSSStyleSheet | undefined;

function answerOf({ edits, current, options }: CellText): Answer | [] {
  const solved = readProgram(edits.solution);
  const isAnswered = !options.readonly && (edits.program || solved);
  return isAnswered ? { cell: edits.identity, ...current, solved } : [];
}

function fileName(): string {
  const [page] = location.pathname.replace(/(index)?\.html?$/, "").match(/[\w-]+(?=\/*$)/) ?? [];
  return `${page ?? "egg"}-answers.json`;
}

export class Answers {
  readonly #cell: CellContext;
  readonly #notices: Notices;
  #dismissNews: (() => void) | undefined;

  constructor(cell: CellContext, menu: HTMLElement, notices: Notices) {
    const { frame, text, signal, locale } = cell;
    const picker = element("input", { type: "file", accept: ".json,.txt", hidden: true });
    const save = button(() => this.#save(), icons.save);
    const load = button(() => picker.click(), icons.load);
    const history = button(() => this.#showHistory(), icons.history);
    const group = element("div", { class: "egg-menu-group" }, save, load, history);
    this.#cell = cell;
    this.#notices = notices;
    setLabel(save, this.#text.saveAnswers);
    setLabel(load, this.#text.loadAnswers);
    setLabel(history, pageText(locale).playground.history);
    picker.addEventListener("change", () => {
      const file = picker.files?.[0];
      // Or choosing the same file again would do nothing.
      picker.value = "";
      if (file) this.#load(file);
    });
    const showCommands = () => {
      group.hidden = !frame.panes.includes("editor") || text.options.readonly === true;
      const drafts = [...this.#drafts(), ...text.edits.strays()];
      history.hidden = drafts.every((draft) => isSameProgram(draft, text.current));
    };
    frame.toolbar.addEventListener("beforetoggle", showCommands, { capture: true, signal });
    frame.toolbar.append(picker);
    menu.append(group);
  }

  get #text() {
    return pageText(this.#cell.locale).element;
  }

  /** All the page's cells, once those with `src` know what they ask. */
  async #cells(): Promise<CellText[]> {
    const { all } = this.#cell.text.page;
    await Promise.all(all().map(({ loaded }) => loaded));
    return all();
  }

  async #save(): Promise<void> {
    const answers = (await this.#cells()).flatMap(answerOf);
    const content = writeAnswers({ page: location.origin + location.pathname, answers });
    if (answers.length > 0) download(fileName(), new Blob([content], { type: "application/json" }));
    else this.#notices.show({ text: this.#text.noAnswers, lasting: true });
  }

  async #load(file: File): Promise<void> {
    const { locale } = this.#cell;
    this.#dismissNews?.();
    try {
      // What cannot be decoded is no answers file either, which says more.
      const { text } = await readFile(file, locale).catch(() => ({ text: "" }));
      const { answers } = readAnswers(text, locale);
      this.#apply(answers, await this.#cells());
    } catch (fault) {
      const text = `${pageText(locale).playground.notOpened(file.name)} ${reasonOf(fault)}`;
      this.#dismissNews = this.#notices.show({ text, problem: true });
    }
  }

  #apply(answers: Answer[], cells: CellText[]): void {
    const identities = cells.map(({ edits }) => edits.identity);
    const matches = matchAnswers(identities, answers, isProgramFragment(location.hash));
    const undoings = cells.flatMap((cell, index) => {
      const answer = matches[index];
      return answer && !cell.options.readonly ? this.#give(cell, answer) : [];
    });
    const text = this.#text;
    const { length } = undoings;
    const undo = () => {
      for (const undoing of undoings) undoing();
    };
    this.#dismissNews = this.#notices.show(
      length > 0
        ? {
            text: text.loaded(length, answers.length),
            action: { label: text.undo, act: undo },
            lasting: true,
          }
        : { text: text.noneLoaded, problem: true },
    );
  }

  /** Gives what takes it back. */
  #give(cell: CellText, { source, extras, solved }: Answer): () => void {
    const { current, edits } = cell;
    const isNewlySolved = solved && !edits.solution;
    if (isNewlySolved) edits.writeSolution(solved);
    this.#replace(cell, { source: withLineFeeds(source), extras });
    return () => {
      if (isNewlySolved && !cell.edits.solution?.passed) edits.writeSolution(undefined);
      this.#replace(cell, current);
    };
  }

  /** What the cell held stays in its history. */
  #replace(cell: CellText, program: Program): void {
    const problem = cell.edit(program, true);
    cell.page.onChange();
    if (problem) this.#notices.show({ text: this.#text.notKept[problem], problem: true });
  }

  #drafts(): Draft[] {
    return this.#cell.text.edits.drafts?.list() ?? [];
  }

  #showHistory(): void {
    const { frame, text, locale } = this.#cell;
    historySheet ??= styleSheet(historyStyles);
    const sheets = frame.shadow.adoptedStyleSheets;
    if (!sheets.includes(historySheet)) sheets.push(historySheet);
    showHistory({
      parent: frame.root,
      locale,
      drafts: this.#drafts(),
      others: text.edits.strays(),
      current: text.current,
      onChoose: ({ source, extras }) => this.#replace(text, { source, extras }),
      onName: (draft, name) => text.edits.drafts?.name(draft, name),
      onDelete: (draft) => text.edits.drafts?.remove(draft),
    });
  }
}
