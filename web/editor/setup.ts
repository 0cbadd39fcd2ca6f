/** The extensions that every Egg editor has. */

import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  foldGutter,
  foldKeymap,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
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
import { icon } from "../dom/button.js";
import { element } from "../dom/element.js";
import { marks } from "./marks.js";

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "editor-form" },
  { tag: tags.standard(tags.variableName), class: "editor-builtin" },
  { tag: [tags.number, tags.bool], class: "editor-number" },
  { tag: tags.string, class: "editor-string" },
  { tag: tags.comment, class: "editor-comment" },
  { tag: tags.punctuation, class: "editor-punctuation" },
]);

function foldMarker(open: boolean): HTMLElement {
  const arrow = icon(open ? "m7 10 5 5 5-5" : "m10 7 5 5-5 5");
  return element("span", { class: open ? "editor-fold" : "editor-unfold" }, arrow);
}

export const setup: Extension = [
  lineNumbers(),
  highlightActiveLineGutter(),
  foldGutter({ markerDOM: foldMarker }),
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
    ...foldKeymap,
    { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
    // With no list open, Tab moves the focus as it does everywhere else.
    { key: "Tab", run: acceptCompletion },
  ]),
];
