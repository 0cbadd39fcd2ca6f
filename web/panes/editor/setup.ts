/** The extensions that every Egg editor has. */

import { history } from "@codemirror/commands";
import { countColumn, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  lineNumbers,
} from "@codemirror/view";
import { matchingBrackets } from "./brackets.js";
import { colours } from "./colours.js";
import { folding } from "./folding.js";
import { editingKeys } from "./input.js";
import { marks } from "./marks.js";
import { typing } from "./typing.js";

/** In columns. A deeper indentation would leave a phone no room for the rest of the line. */
const deepestKept = 20;

const hangingIndents = EditorView.decorations.of(({ state, viewportLineBlocks }) => {
  const lines = viewportLineBlocks.flatMap(({ from }) => {
    const indentation = /^[ \t]*/.exec(state.sliceDoc(from, from + deepestKept))?.[0] ?? "";
    const columns = Math.min(countColumn(indentation, state.tabSize), deepestKept);
    const attributes = { style: `--editor-indent: ${columns}ch` };
    return columns > 0 ? [Decoration.line({ attributes }).range(from)] : [];
  });
  return Decoration.set(lines);
});

/** A long line wraps, and goes on under its own first word. */
const wrapping: Extension = [EditorView.lineWrapping, hangingIndents];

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
  folding,
  editingKeys,
  // The style sheet keeps up to three lines in view.
  EditorView.editorAttributes.compute(["doc"], ({ doc }) => ({
    style: `--editor-least-lines: ${Math.min(doc.lines, 3)}`,
    translate: "no",
  })),
];
