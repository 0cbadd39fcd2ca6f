/** egg-book.js: what stands below a block of the book. */

import { blankOut } from "../../../wasm/library/scanner.js";
import { type Locale, languages, locales, matchLocale } from "../../../wasm/locales/locale.js";
import type { BookText } from "../../locales/en/page/book.js";
import { loadingText } from "../../locales/loading-text.js";
import { fetchTexts } from "../../locales/page-text.js";
import { type Attributes, element } from "../../shared/dom/element.js";
import { loadPart } from "../../shared/dom/script.js";
import { isSupportedBrowser } from "../../shared/dom/support.js";
import { tagName, textOf } from "../markup.js";
import { chapterAddresses } from "./book-page.js";
import { fold, labelButton, shelf } from "./folds.js";
import { type BookProgram, exerciseIn, isEggProgram, programsIn } from "./programs.js";
import type { SolutionCheck, SolutionOptions } from "./solution-check.js";

const shownLength = 20;

/** The bundler takes in every folder that matches. */
function bookText(locale: Locale): BookText {
  return require(`../../locales/${locale}/page/book.ts`).bookText;
}

/** The book's pages declare no language, so it is told by their commonest words. */
function languageOfProse(): Locale {
  const prose = [...document.querySelectorAll("p")].map((paragraph) => paragraph.textContent);
  const words = prose.join(" ").toLowerCase().split(/\s+/, 2000);
  const scores = locales.map((locale) => {
    const common = loadingText(locale).commonWords.split(" ");
    return words.filter((word) => common.includes(word)).length;
  });
  return locales[scores.indexOf(Math.max(...scores))] ?? "en";
}

/** A block may hold several programs, so each is named by its first line. */
function startOf(program: string): string {
  const [first = ""] = program.slice(blankOut(program, "comment").search(/\S|$/)).split("\n");
  return first.length > shownLength ? `${first.slice(0, shownLength)}…` : first;
}

function programsOf(block: Element, code: string): BookProgram[] {
  const isPlain = block.getAttribute("data-language") === "null";
  if (isPlain && isEggProgram(code)) return [{ source: code, isParsed: false }];
  return programsIn(code);
}

function note(sentence: string): HTMLElement {
  const made = element("div", {}, sentence);
  made.style.cssText = "margin-block: 0.5em; font-size: 0.75em";
  return made;
}

/** Check my solution, and the place of its result. The checker is fetched at the first press. */
function checkControls(options: Omit<SolutionOptions, "onClose">): HTMLElement[] {
  const { locale, text } = options;
  const [button, host] = [labelButton(text.check), element("div", { hidden: true })];
  host.style.minWidth = "0";
  const onClose = () => {
    host.hidden = true;
    button.focus();
  };
  const say = (sentence: string) => {
    const status = note(sentence);
    status.role = "status";
    host.replaceChildren(status);
  };
  let solution: SolutionCheck | undefined;
  button.addEventListener("click", async () => {
    host.hidden = false;
    if (!isSupportedBrowser()) return say(loadingText(locale).tooOld);
    try {
      if (!solution) say(text.loading);
      const [checker, texts] = await Promise.all([
        loadPart<typeof import("./solution-check.js")>("egg-check.js"),
        fetchTexts(locale),
      ]);
      checker.addTexts(locale, texts);
      host.replaceChildren();
      solution ??= new checker.SolutionCheck(host, { ...options, onClose });
      solution.check();
    } catch (address) {
      say(`${loadingText(locale).failed} ${address}`);
    }
  });
  return [button, host];
}

/** A folded cell for each program in one of the book's blocks, and a check if it is an exercise. */
export function cellsFor(block: HTMLElement, options: Attributes): HTMLElement[] {
  // The book's editors and their output have `<pre>`s of their own.
  if (block.closest(".CodeMirror, .editor-wrap")) return [];
  const code = textOf(block);
  const programs = programsOf(block, code);
  if (programs.length === 0) return [];
  const declared = block.closest("[lang]")?.getAttribute("lang");
  const locale = declared ? matchLocale(declared) : languageOfProse();
  const text = bookText(locale);
  const exercise = exerciseIn(code);

  const caveats: HTMLElement[] = [];
  const folds = programs.map(({ source, isParsed }) => {
    const attributes = { panes: "editor tree console stepper", ...options };
    const parsing = isParsed && { panes: `${attributes.panes} parser`, step: "parse" };
    const cell = element(tagName, { ...attributes, ...parsing }, element("pre", {}, source));
    const caveat = exercise ? [note(text.shouldBehave)] : [];
    caveats.push(...caveat);
    return fold(loadingText(locale).unfold, startOf(source), ...caveat, cell);
  });
  const onResult = (isSolved: boolean) => {
    for (const caveat of caveats) caveat.hidden = isSolved;
  };
  const isCheckable = exercise && chapterAddresses().length > 0;
  const check = isCheckable ? checkControls({ block, exercise, locale, text, onResult }) : [];
  const { direction } = languages[locale];
  const attributes = { "data-egg-book": true, lang: !declared && locale, dir: direction };
  return [shelf(block, [...check, ...folds], attributes)];
}
