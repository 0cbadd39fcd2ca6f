import type { PlaygroundText } from "../../locales/en/page/playground.js";
import { element } from "../../shared/dom/element.js";

const book = "https://eloquentjavascript.net/12_language.html";

/** Whose language this is, and whose software. */
export function credit(text: PlaygroundText): HTMLElement[] {
  const [before, after] = text.credit;
  const title = element(
    "a",
    { href: book, lang: "en" },
    element("cite", {}, "Eloquent JavaScript"),
  );
  return [
    element("p", {}, before, title, after),
    element("a", { href: "NOTICES.txt" }, text.licences),
  ];
}
