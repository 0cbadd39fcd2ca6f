/** The extensions that every Egg editor has. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { matchingBrackets } from "./brackets.js";
import { colours } from "./colours.js";
import { marks } from "./marks.js";
import { typing } from "./typing.js";
import { wrapping } from "./wrapping.js";

export const setup: Extension = [
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  wrapping,
  history(),
  matchingBrackets,
  typing,
  colours,
  marks,
  keymap.of([
    ...defaultKeymap,
    ...historyKeymap,
    { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
  ]),
];
