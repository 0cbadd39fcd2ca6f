import type { ElementText } from "../../../wasm/locales/en/page/element.js";
import { themes } from "../../storage/preferences.js";
import { paneNames, wordsOf } from "../frame.js";

/** What is wrong with a cell's attributes. The cell does without each value that is named. */
export function attributeMistakes(host: Element, text: ElementText): string[] {
  const allowed: Record<string, readonly string[]> = { panes: paneNames, theme: themes };
  const mistakes = Object.entries(allowed).flatMap(([attribute, values]) =>
    wordsOf(host, attribute)
      .filter((word) => !values.includes(word))
      .map((word) => text.unknownValue(attribute, word, values.join(", "))),
  );
  const playground = host.getAttribute("playground");
  if (playground && !playgroundAddress(playground)) mistakes.push(text.badAddress(playground));
  return mistakes;
}

/** Undefined for anything but the address of a page. */
export function playgroundAddress(given: string): URL | undefined {
  if (!given || !URL.canParse(given, document.baseURI)) return undefined;
  const address = new URL(given, document.baseURI);
  return ["http:", "https:", location.protocol].includes(address.protocol) ? address : undefined;
}
