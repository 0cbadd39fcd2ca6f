/** What an author can get wrong. The cell says each, with its remedy, and does without. */

import type { ElementText } from "../../locales/en/page/element.js";
import { blankOut } from "../../shared/scanner.js";
import { themes } from "../../shared/storage/preferences.js";
import type { Notices } from "../../workbench/notices.js";
import type { CellText } from "../cell-text.js";
import { exerciseNames, flagNames, isOff, settingNames } from "../fence.js";
import { paneNames, scaleOf, scaleRange } from "../frame.js";
import { codeHolder, exerciseParts } from "../markup.js";
import { playgroundAddress } from "./toolbar.js";

type Cell = { host: Element; text: CellText };

const optionNames = [...settingNames, ...flagNames, "id", "src", "lang", ...exerciseNames];

/** What Markdown makes of `*`, `#`, and blank or indented lines. */
const markdownTags = "em,strong,h1,h2,h3,h4,h5,h6,ul,ol,blockquote,pre p,pre pre:not(td *)";

function optionMistakes(given: CellText, text: ElementText): string[] {
  const allowed: Record<string, readonly string[]> = { panes: paneNames, theme: themes };
  const mistakes = Object.entries(allowed).flatMap(([name, values]) =>
    given
      .words(name)
      .filter((word) => !values.includes(word))
      .map((word) => text.unknownValue(name, word, values.join(", "))),
  );
  for (const { name, value } of given.options) {
    if (!optionNames.includes(name))
      mistakes.push(text.unknownOption(name, optionNames.join(", ")));
    if (flagNames.includes(name) && !isOff(value) && !/^(true|yes|on|)$/i.test(value)) {
      mistakes.push(text.unknownValue(name, value, "true, false"));
    }
  }
  const scale = given.option("text-scale");
  if (scale && !scaleOf(scale)) {
    mistakes.push(text.unknownValue("text-scale", scale, scaleRange.join("–")));
  }
  const playground = given.option("playground");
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
  if (given.option("src") !== undefined) return [];
  const { source } = given.original;
  if (!host.hasAttribute("data-egg-block") && isMangled(host, source)) return [text.mangled];
  const isBlankOnPurpose = given.isExercise || given.options.length > 0;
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
  update(text: ElementText, inExercise: string[]): boolean {
    const cell = this.#cell;
    const mistakes = [
      ...programMistakes(cell, text),
      ...optionMistakes(cell.text, text),
      ...inExercise,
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
