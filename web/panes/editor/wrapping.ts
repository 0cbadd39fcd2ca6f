import { countColumn, type Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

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
export const wrapping: Extension = [EditorView.lineWrapping, hangingIndents];
