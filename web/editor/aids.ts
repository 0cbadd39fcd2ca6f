/** Completion and folding. Cells do without them, for their size: see web/build/trimming.js. */

import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { foldGutter, foldKeymap, syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { EditorText } from "../../wasm/locales/en/page/editor.js";
import { icon } from "../dom/button.js";
import { element } from "../dom/element.js";
import { helpView, type Knowledge } from "./help.js";

const completionTypes = {
  form: "keyword",
  builtin: "function",
  parameter: "variable",
  binding: "variable",
};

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

function foldMarker(open: boolean): HTMLElement {
  const arrow = icon(open ? "m7 10 5 5 5-5" : "m10 7 5 5-5 5");
  return element("span", { class: open ? "editor-fold" : "editor-unfold" }, arrow);
}

const folding = [foldGutter({ markerDOM: foldMarker }), keymap.of(foldKeymap)];

export function aids(knowledge: Knowledge, text: EditorText): Extension {
  return [
    folding,
    autocompletion({ icons: false, override: [(context) => complete(context, knowledge, text)] }),
    // With no list open, Tab moves the focus as it does everywhere else.
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}
