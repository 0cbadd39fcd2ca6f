import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completionKeymap,
  moveCompletionSelection,
  selectedCompletion,
  startCompletion,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { wordsOf } from "../../../wasm/library/scanner.js";
import type { VisibleName } from "../../../wasm/library/types.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import { helpView, type Knowledge } from "./help.js";
import { shortcutKeymap } from "./input.js";

const completionTypes = {
  form: "keyword",
  builtin: "function",
  parameter: "variable",
  binding: "variable",
};

const isSpanish = ({ name, meaning }: VisibleName) => meaning !== undefined && meaning !== name;

/** The Spanish words are for readers of Spanish, and for programs that use them already. */
function worthOffering(names: VisibleName[], source: string, text: EditorText): VisibleName[] {
  if (text.locale === "es") return names;
  const spanish = new Set(names.filter(isSpanish).map(({ name }) => name));
  const usesSpanish = wordsOf(source).some((word) => spanish.has(word));
  return usesSpanish ? names : names.filter((name) => !isSpanish(name));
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
  const names = worthOffering(knowledge.namesAt(from), context.state.doc.toString(), text);
  const needsList = (typed: string) =>
    context.explicit || names.every(({ name }) => name !== typed);
  if (!needsList(context.state.sliceDoc(from, context.pos))) return null;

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
  return { from, options, validFor: (typed) => /^[^\s(),#"]+$/.test(typed) && needsList(typed) };
}

/** With no list open this does nothing, and Tab moves the focus as it does everywhere else. */
function acceptChosenOrFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export function completion(knowledge: Knowledge, text: EditorText): Extension {
  return [
    autocompletion({
      icons: false,
      defaultKeymap: false,
      // Enter starts a new line, until the user has chosen from the list.
      selectOnOpen: false,
      override: [(context) => complete(context, knowledge, text)],
    }),
    // On a Mac with two layouts, Ctrl+Space switches between them.
    Prec.highest(
      shortcutKeymap([...completionKeymap, { mac: "Alt-Escape", run: startCompletion }]),
    ),
    keymap.of([{ key: "Tab", run: acceptChosenOrFirst }]),
  ];
}
