/** Completion and hover help. What a name means at a place is the library's to say. */

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Meaning, VisibleName } from "../../wasm/library/types.js";
import { codeText, prose } from "../dom/code-text.js";
import { element } from "../dom/element.js";
import type { EditorText } from "../locales/editor.js";
import { type HelpText, parameters } from "../locales/help.js";

export interface Knowledge {
  namesAt(offset: number): VisibleName[];
  /** The word that holds this offset, while the text parses. */
  wordAt(offset: number): (Meaning & { name: string }) | undefined;
}

const completionTypes = {
  form: "keyword",
  builtin: "function",
  parameter: "variable",
  binding: "variable",
};

/** The help for a form or built-in, under the name that the program uses for it. */
function helpView(name: string, meaning: string | undefined, text: EditorText) {
  if (meaning === undefined || !Object.hasOwn(text.help, meaning)) return undefined;
  const topic = meaning as keyof HelpText;
  return element(
    "div",
    { class: "editor-help", dir: text.direction },
    codeText(parameters[topic] ? `${name}(${parameters[topic]})` : name),
    element("p", {}, prose(text.help[topic])),
  );
}

function complete(
  context: CompletionContext,
  knowledge: Knowledge,
  text: EditorText,
): CompletionResult | null {
  const token = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (/Literal|Comment/.test(token.name)) return null;
  const inWord = token.name.endsWith("Word");
  if (!inWord && !context.explicit) return null;

  const from = inWord ? token.from : context.pos;
  const names = knowledge.namesAt(from);
  // A name typed in full needs no list, which would take the Enter that follows it.
  const typed = context.state.sliceDoc(from, context.pos);
  if (!context.explicit && names.some(({ name }) => name === typed)) return null;

  const options = names.map(
    ({ name, kind, meaning }): Completion => ({
      label: name,
      type: completionTypes[kind],
      detail: text.kinds[kind],
      // The program's own names first; a Spanish word after its English twin.
      boost: meaning === undefined ? 1 : meaning === name ? 0 : -1,
      info: meaning === undefined ? undefined : () => helpView(name, meaning, text) ?? null,
    }),
  );
  return { from, options };
}

function hover(offset: number, knowledge: Knowledge, text: EditorText): Tooltip | null {
  const word = knowledge.wordAt(offset);
  const builtin = word?.boundAt?.length ? undefined : word?.builtin;
  const dom = word && helpView(word.name, word.form ?? builtin, text);
  return dom ? { pos: word.from, end: word.to, above: true, create: () => ({ dom }) } : null;
}

export function help(knowledge: Knowledge, text: EditorText): Extension {
  return [
    autocompletion({ icons: false, override: [(context) => complete(context, knowledge, text)] }),
    hoverTooltip((_view, offset, side) => hover(side < 0 ? offset - 1 : offset, knowledge, text)),
  ];
}
