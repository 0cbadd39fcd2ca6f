/** Hover help. What a name means at a place is the library's to say. */

import type { Extension } from "@codemirror/state";
import { hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Meaning, VisibleName } from "../../../wasm/library/types.js";
import { languages } from "../../../wasm/locales/locale.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import type { HelpText } from "../../locales/en/page/help.js";
import { parameters } from "../../locales/en/page/help.js";
import { pageText } from "../../locales/page-text.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";

export interface Knowledge {
  namesAt(offset: number): VisibleName[];
  /** The word that holds this offset, while the text parses. */
  wordAt(offset: number): (Meaning & { name: string }) | undefined;
}

/** The help for a form or built-in, under the name that the program uses for it. */
export function helpView(name: string, meaning: string | undefined, text: EditorText) {
  if (meaning === undefined || !Object.hasOwn(pageText(text.locale).help, meaning))
    return undefined;
  const topic = meaning as keyof HelpText;
  return element(
    "div",
    { class: "editor-help", dir: languages[text.locale].direction, translate: "yes" },
    codeText(parameters[topic] ? `${name}(${parameters[topic]})` : name),
    element("p", {}, prose(pageText(text.locale).help[topic])),
  );
}

function hover(offset: number, knowledge: Knowledge, text: EditorText): Tooltip | null {
  const word = knowledge.wordAt(offset);
  const builtin = word?.boundAt?.length ? undefined : word?.builtin;
  const dom = word && helpView(word.name, word.form ?? builtin, text);
  return dom ? { pos: word.from, end: word.to, above: true, create: () => ({ dom }) } : null;
}

export function help(knowledge: Knowledge, text: EditorText): Extension {
  return hoverTooltip((_view, offset, side) =>
    hover(side < 0 ? offset - 1 : offset, knowledge, text),
  );
}
