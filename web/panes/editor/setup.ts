/** The extensions that every Egg editor has. */

import { history } from "@codemirror/commands";
import { syntaxTree } from "@codemirror/language";
import { countColumn, type EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  lineNumbers,
} from "@codemirror/view";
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

const matched = Decoration.mark({ class: "editor-matched" });
const unmatched = Decoration.mark({ class: "editor-unmatched" });

function marksAtCursor(state: EditorState): DecorationSet {
  const { head, empty } = state.selection.main;
  const tree = syntaxTree(state);
  const bracket = [tree.resolveInner(head, -1), tree.resolveInner(head, 1)].find(
    ({ name }) => name === "(" || name === ")",
  );
  if (!empty || !bracket) return Decoration.none;
  const [open, close] = [bracket.parent?.firstChild, bracket.parent?.lastChild];
  if (open?.name === "(" && close?.name === ")") {
    return Decoration.set([open, close].map(({ from, to }) => matched.range(from, to)));
  }
  // The partner may be in the part of a long text that is not parsed yet.
  if (tree.length < state.doc.length) return Decoration.none;
  return Decoration.set(unmatched.range(bracket.from, bracket.to));
}

/**
 * Marks the parenthesis at the cursor and its partner. CodeMirror's own matching walks over all that
 * stands between them, at each key; here they are simply the two ends of an argument list.
 */
const matchingBrackets: Extension = EditorView.decorations.of((view) => marksAtCursor(view.state));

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
