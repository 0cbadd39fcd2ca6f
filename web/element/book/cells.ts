import { type Locale, locales } from "../../../wasm/locales/locale.js";
import { type Attributes, element } from "../../dom/element.js";
import { embedText } from "../../locales/embed-text.js";
import { tagName, textOf } from "../markup.js";
import { programsIn } from "./programs.js";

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

/** A folded cell for each program in one of the book's JavaScript blocks. */
export function cellsFor(block: Element, options: Attributes): HTMLElement[] {
  return programsIn(textOf(block)).map((program) => {
    const lang = block.closest("[lang]") ? undefined : languageOfProse();
    const attributes = { panes: "editor tree console stepper", folded: true, lang, ...options };
    return element(tagName, attributes, element("pre", {}, program));
  });
}
