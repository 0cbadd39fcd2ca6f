/** The extensions that every Egg editor has. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { syntaxHighlighting } from "@codemirror/language";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { matchingBrackets } from "./brackets.js";
import { marks } from "./marks.js";
import { typing } from "./typing.js";
import { wrapping } from "./wrapping.js";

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
  wrapping,
  history(),
  matchingBrackets,
  typing,
  syntaxHighlighting(highlighter),
  marks,
  keymap.of([
    ...defaultKeymap,
    ...historyKeymap,
    { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
  ]),
];
