import { type Locale, languages, locales, matchLocale } from "../../../wasm/locales/locale.js";
import { type Attributes, element } from "../../dom/element.js";
import { embedText } from "../../locales/embed-text.js";
import { tagName, textOf } from "../markup.js";
import { programsIn } from "./programs.js";

const shownLength = 32;

/** The book's pages declare no language, so it is told by their commonest words. */
function languageOfProse(): Locale {
  const prose = [...document.querySelectorAll("p")].map((paragraph) => paragraph.textContent);
  const words = prose.join(" ").toLowerCase().split(/\s+/, 2000);
  const scores = locales.map((locale) => {
    const common = embedText(locale).commonWords.split(" ");
    return words.filter((word) => common.includes(word)).length;
  });
  return locales[scores.indexOf(Math.max(...scores))] ?? "en";
}

/** A block may hold several programs, so each is named by its first line. */
function summaryOf(program: string, locale: Locale): HTMLElement {
  const [first = ""] = /[^#\s].*/.exec(program.replace(/^\s*#.*/gm, "")) ?? [];
  const start = first.length > shownLength ? `${first.slice(0, shownLength)}…` : first;
  const summary = element(
    "summary",
    {},
    `${embedText(locale).unfold}: `,
    element("code", { dir: "ltr" }, start),
  );
  summary.style.cssText = "cursor: pointer; font-size: 0.85em; padding-block: 0.2em";
  return summary;
}

/** A folded cell for each program in one of the book's JavaScript blocks. */
export function cellsFor(block: Element, options: Attributes): HTMLElement[] {
  // The sandbox of the third edition draws each line that is being edited as a `<pre>`.
  if (block.closest(".CodeMirror")) return [];
  return programsIn(textOf(block)).map((program) => {
    const declared = block.closest("[lang]")?.getAttribute("lang");
    const locale = declared ? matchLocale(declared) : languageOfProse();
    const attributes = { panes: "editor tree console stepper", ...options };
    return element(
      "details",
      { "data-egg-book": true, lang: !declared && locale, dir: languages[locale].direction },
      summaryOf(program, locale),
      element(tagName, attributes, element("pre", {}, program)),
    );
  });
}
