/**
 * Marks the parenthesis at the cursor and its partner. CodeMirror's own matching walks over all that
 * stands between them, at each key; here they are simply the two ends of an argument list.
 */

import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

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

export const matchingBrackets: Extension = EditorView.decorations.of((view) =>
  marksAtCursor(view.state),
);
