/**
 * Colours the tokens in view. CodeMirror's own highlighter walks over every earlier argument of a
 * list, at each key; `iterate` passes over them by halves.
 */

import { syntaxTree } from "@codemirror/language";
import { Prec, RangeSetBuilder } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { getStyleTags, tagHighlighter, tags } from "@lezer/highlight";

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "editor-form" },
  { tag: tags.standard(tags.variableName), class: "editor-builtin" },
  { tag: [tags.number, tags.bool], class: "editor-number" },
  { tag: tags.string, class: "editor-string" },
  { tag: tags.comment, class: "editor-comment" },
  { tag: tags.punctuation, class: "editor-punctuation" },
]);

function coloursIn({ state, visibleRanges }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const { from, to } of visibleRanges) {
    syntaxTree(state).iterate({
      from,
      to,
      enter(node) {
        const style = highlighter.style(getStyleTags(node)?.tags ?? []);
        const [start, end] = [Math.max(from, node.from), Math.min(to, node.to)];
        if (!style || start >= end) return;
        // Browsers would break a line between a sign, such as `+`, and its `(`.
        const followsSign =
          node.name === "(" && /\W/.test(state.sliceDoc(Math.max(0, start - 1), start));
        marks.add(
          start,
          end,
          Decoration.mark({ class: followsSign ? `${style} editor-joined` : style }),
        );
      },
    });
  }
  return marks.finish();
}

class Colours {
  marks: DecorationSet;

  constructor(view: EditorView) {
    this.marks = coloursIn(view);
  }

  update({ view, state, startState, changes, viewportChanged }: ViewUpdate): void {
    const tree = syntaxTree(state);
    // Until the parser has caught up, the old colours are better than none.
    if (tree.length < view.viewport.to && !changes.empty) this.marks = this.marks.map(changes);
    else if (viewportChanged || tree !== syntaxTree(startState)) this.marks = coloursIn(view);
  }
}

export const colours = Prec.high(ViewPlugin.fromClass(Colours, { decorations: (it) => it.marks }));
