import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { EditorView, GutterMarker, keymap, lineNumberMarkers, lineNumbers } from "@codemirror/view";
import type { Span } from "../../../wasm/library/types.js";

class Breakpoint extends GutterMarker {
  override elementClass = "editor-breakpoint";
}

const breakpoint = new Breakpoint();

/** Holds the start of a line. */
const toggle = StateEffect.define<number>();

function linesOf(markers: RangeSet<GutterMarker>, { doc }: Pick<EditorState, "doc">): Span[] {
  const lines: Span[] = [];
  for (const cursor = markers.iter(); cursor.value; cursor.next()) {
    const { from, to } = doc.lineAt(cursor.from);
    if (lines.at(-1)?.from !== from) lines.push({ from, to });
  }
  return lines;
}

const field = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(markers, transaction) {
    const toggled = transaction.effects.find((effect) => effect.is(toggle))?.value;
    if (!transaction.docChanged && toggled === undefined) return markers;
    // An edit can leave a marker inside a line, where the gutter would not show it.
    const lines = linesOf(markers.map(transaction.changes), { doc: transaction.newDoc });
    const starts = new Set(lines.map((line) => line.from));
    if (toggled !== undefined && !starts.delete(toggled)) starts.add(toggled);
    return RangeSet.of(
      [...starts].map((start) => breakpoint.range(start)),
      true,
    );
  },
  provide: (self) => lineNumberMarkers.from(self),
});

function toggleAt(view: EditorView, offset: number): boolean {
  const line = view.state.doc.lineAt(offset);
  const isSet = breakpointLines(view.state).some(({ from }) => from === line.from);
  const news = view.state.phrase(isSet ? "breakpointRemoved" : "breakpointSet", line.number);
  view.dispatch({ effects: [toggle.of(line.from), EditorView.announce.of(news)] });
  return true;
}

export function breakpointLines(state: EditorState): Span[] {
  return linesOf(state.field(field, false) ?? RangeSet.empty, state);
}

/** A click on a line's number, or F9, sets or clears a breakpoint. */
export const breakpoints: Extension = [
  field,
  EditorView.editorAttributes.of({ class: "editor-with-breakpoints" }),
  lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) } }),
  keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];
