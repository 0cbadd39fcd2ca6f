/** What an author can get wrong. The cell says each, with its remedy, and does without. */

import { wordMistake } from "../../../wasm/library/cells/explained.js";
import { blankOut } from "../../../wasm/library/scanner.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { ElementText } from "../../locales/en/page/element.js";
import { pageText } from "../../locales/page-text.js";
import type { Notices } from "../../workbench/notices.js";
import type { CellText } from "../cell-text.js";
import { codeHolder, exerciseParts } from "../markup.js";
import { playgroundAddress } from "./toolbar.js";

type Cell = { host: Element; text: CellText };

/** What Markdown makes of `*`, `#`, and blank or indented lines. */
const markdownTags = "em,strong,h1,h2,h3,h4,h5,h6,ul,ol,blockquote,pre p,pre pre:not(td *)";

function optionMistakes({ cell }: CellText, locale: Locale): string[] {
  const text = pageText(locale).element;
  const mistakes = cell.mistakes.map((mistake) => {
    const { code, name, value, line = 0 } = mistake;
    if (!name.startsWith("<egg-")) return wordMistake(mistake, locale);
    return code === "badCheck" ? text.incompleteCheck(line, value) : text.repeatedPart(name);
  });
  const { playground } = cell.options;
  if (playground && !playgroundAddress(playground)) mistakes.push(text.badAddress(playground));
  return mistakes;
}

function isMangled(host: Element, source: string): boolean {
  const holder = codeHolder(host);
  const isBare = holder === host;
  const isLost = (tag: Element) =>
    !tag.closest(`${exerciseParts},[class]:not(egg-playground) > :is(em,strong)`) &&
    !source.includes(`<${tag.localName}`);
  const hasCurlyQuotes = isBare && /[“”]/.test(blankOut(source, "string", "comment"));
  return hasCurlyQuotes || [...host.querySelectorAll(markdownTags)].some(isLost);
}

function programMistakes({ host, text: given }: Cell, text: ElementText): string[] {
  if (given.options.src !== undefined) return [];
  const { source } = given.original;
  if (!host.hasAttribute("data-egg-block") && isMangled(host, source)) return [text.mangled];
  const isBlankOnPurpose = given.cell.isExercise || given.cell.header !== "";
  return source.trim() || given.current.source || isBlankOnPurpose ? [] : [text.empty];
}

/** Keeps a notice up for each mistake, and repeats it in the browser's console. */
export class Mistakes {
  readonly #cell: Cell;
  readonly #notices: Notices;
  /** Each with the way to take its notice down. */
  readonly #shown = new Map<string, () => void>();

  constructor(cell: Cell, notices: Notices) {
    this.#cell = cell;
    this.#notices = notices;
  }

  /** Says whether there is any. */
  update(locale: Locale): boolean {
    const cell = this.#cell;
    const mistakes = [
      ...programMistakes(cell, pageText(locale).element),
      ...optionMistakes(cell.text, locale),
    ];
    for (const [mistake, dismiss] of this.#shown) {
      if (mistakes.includes(mistake)) continue;
      dismiss();
      this.#shown.delete(mistake);
    }
    for (const mistake of mistakes) {
      if (this.#shown.has(mistake)) continue;
      console.error(`<egg-playground>: ${mistake}`, cell.host);
      this.#shown.set(mistake, this.#notices.show({ text: mistake, problem: true }));
    }
    return mistakes.length > 0;
  }
}
