import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../../../wasm/library/types.js";

export type MarkKind =
  "hovered" | "selected" | "binding" | "entering" | "leaving" | "read" | "unread";

/** Replaces all marks of one kind. */
export const setMarks = StateEffect.define<{ kind: MarkKind; spans: readonly Span[] }>();

/** Marked code. An edit clears it all, since the spans were those of the old text. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(previous, transaction) {
    let current = transaction.docChanged ? Decoration.none : previous;
    for (const effect of transaction.effects) {
      if (!effect.is(setMarks)) continue;
      const { kind, spans } = effect.value;
      const mark = Decoration.mark({ class: `editor-${kind}`, kind });
      current = current.update({
        filter: (_from, _to, old) => old.spec.kind !== kind,
        add: spans
          .filter(({ from, to }) => from < to && to <= transaction.newDoc.length)
          .map(({ from, to }) => mark.range(from, to)),
        sort: true,
      });
    }
    return current;
  },
  provide: (field) => EditorView.decorations.from(field),
});
