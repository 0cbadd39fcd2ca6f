/** Folds argument lists, and the `#|` lines that open a text, which may give a solution away. */

import {
  codeFolding,
  foldEffect,
  foldedRanges,
  foldGutter,
  foldKeymap,
  foldService,
  unfoldEffect,
} from "@codemirror/language";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { splitCell } from "../../../wasm/library/cells/header.js";
import type { Span } from "../../../wasm/library/types.js";
import { icon } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { shortcutKeymap } from "./input.js";

/** The `#|` lines without their last line break. No other fold starts at 0. */
function headerOf(doc: Text): Span | null {
  // This is asked at each key, and most texts need not be copied to answer.
  if (!/^\s*(#\||$)/.test(doc.sliceString(0, 100))) return null;
  const { header } = splitCell(doc.toString());
  return header ? { from: 0, to: header.replace(/\n$/, "").length } : null;
}

export function isHeaderFolded(state: EditorState): boolean {
  const first = foldedRanges(state).iter();
  return first.value !== null && first.from === 0;
}

/** Folds the `#|` lines, and moves the cursor out of them. */
export function foldHeader(view: EditorView): void {
  const { doc, selection } = view.state;
  const header = headerOf(doc);
  if (!header) return;
  const anchor = Math.max(selection.main.head, Math.min(header.to + 1, doc.length));
  view.dispatch({ effects: foldEffect.of(header), selection: { anchor } });
}

/** An edit at the folded lines opens them, and Backspace or Delete then does no more than that. */
const unfoldAtEdit = EditorState.transactionFilter.of((transaction) => {
  const { startState, changes } = transaction;
  const fold = foldedRanges(startState).iter();
  if (!isHeaderFolded(startState) || !changes.touchesRange(0, fold.to)) return transaction;
  if (transaction.isUserEvent("delete") && startState.selection.main.empty) {
    return { effects: unfoldEffect.of({ from: 0, to: fold.to }) };
  }
  const { value, from, to } = foldedRanges(startState).map(changes).iter();
  return value
    ? [transaction, { effects: unfoldEffect.of({ from, to }), sequential: true }]
    : transaction;
});

function placeholder(
  view: EditorView,
  unfold: (event: Event) => void,
  options: string,
): HTMLElement {
  const attributes = { class: "cm-foldPlaceholder", title: view.state.phrase("unfold") };
  const shown = options
    ? element("button", { ...attributes, type: "button" }, options)
    : element("span", { ...attributes, "aria-label": view.state.phrase("folded code") }, "…");
  shown.addEventListener("click", (event) => {
    unfold(event);
    view.focus();
  });
  return shown;
}

/** The label of folded `#|` lines: the options' names, without their values. */
function optionNames(state: EditorState, { from, to }: Span): string {
  if (from > 0) return "";
  const names = splitCell(state.sliceDoc(from, to)).lines.map(({ name }) => name);
  return `#| ${[...new Set(names)].join(", ")} …`;
}

function marker(open: boolean): HTMLElement {
  const arrow = icon(open ? "m7 10 5 5 5-5" : "m10 7 5 5-5 5");
  return element("span", { class: open ? "editor-fold" : "editor-unfold" }, arrow);
}

export const folding: Extension = [
  codeFolding({ preparePlaceholder: optionNames, placeholderDOM: placeholder }),
  foldService.of(({ doc }, lineStart) => (lineStart === 0 ? headerOf(doc) : null)),
  foldGutter({ markerDOM: marker }),
  shortcutKeymap(foldKeymap),
  unfoldAtEdit,
];
