/** The extensions that every Egg editor has. */

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { marks } from "./marks.js";

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "editor-form" },
  { tag: tags.standard(tags.variableName), class: "editor-builtin" },
  { tag: [tags.number, tags.bool], class: "editor-number" },
  { tag: tags.string, class: "editor-string" },
  { tag: tags.comment, class: "editor-comment" },
  { tag: tags.punctuation, class: "editor-punctuation" },
]);

export const setup: Extension = [
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  syntaxHighlighting(highlighter),
  marks,
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
  ]),
];
