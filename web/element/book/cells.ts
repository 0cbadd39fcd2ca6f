import { blankOut } from "../../../wasm/library/scanner.js";
import { type Locale, languages, locales, matchLocale } from "../../../wasm/locales/locale.js";
import { loadingText } from "../../locales/loading-text.js";
import { type Attributes, element } from "../../shared/dom/element.js";
import { tagName, textOf } from "../markup.js";
import { fold, shelf } from "./folds.js";
import { programsIn } from "./programs.js";

const shownLength = 20;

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

/** A folded cell for each program in one of the book's JavaScript blocks. */
export function cellsFor(block: Element, options: Attributes): HTMLElement[] {
  // The sandbox of the third edition draws each line that is being edited as a `<pre>`.
  const programs = block.closest(".CodeMirror") ? [] : programsIn(textOf(block));
  if (programs.length === 0) return [];
  const declared = block.closest("[lang]")?.getAttribute("lang");
  const locale = declared ? matchLocale(declared) : languageOfProse();
  const attributes = { panes: "editor tree console stepper", ...options };
  const folds = programs.map((program) =>
    fold(
      loadingText(locale).unfold,
      startOf(program),
      element(tagName, attributes, element("pre", {}, program)),
    ),
  );
  const { direction } = languages[locale];
  return [shelf(folds, { "data-egg-book": true, lang: !declared && locale, dir: direction })];
}
