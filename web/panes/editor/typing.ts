/**
 * Typing, under one rule: the editor may write a closer or indentation ahead of the user, but
 * gives it up when they type their own. So whatever is typed key by key is the program that
 * results. Strings and comments get no help at all.
 */

import { insertNewline, insertNewlineAndIndent } from "@codemirror/commands";
import type { EditorState, Extension, TransactionSpec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { nestingOf } from "../../../wasm/library/scanner.js";
import {
  autoInserted,
  isAfterAutoIndent,
  markAutoClosed,
  markAutoIndented,
  pairAhead,
} from "./auto-inserted.js";

/** What a key does in place of the selection `from`–`to`, if more than to insert itself. */
type KeyHandler = (state: EditorState, from: number, to: number) => TransactionSpec | undefined;

const nestingAt = (state: EditorState, offset: number) => nestingOf(state.sliceDoc(0, offset));

/** Replaces a range, and leaves the cursor after the typed text. */
function write(from: number, to: number, typed: string, ahead = ""): TransactionSpec {
  return {
    changes: { from, to, insert: typed + ahead },
    selection: { anchor: from + typed.length },
  };
}

/** The indentation for a `)` that starts a line, whose parenthesis opens at this offset. */
function closerIndentation(state: EditorState, open: number): string {
  return /^\s*/.exec(state.doc.lineAt(open).text)?.[0] ?? "";
}

function opening(opener: string, closer: string): KeyHandler {
  return (state, from, to) => {
    const wraps = /[^\s),]/.test(state.sliceDoc(to, to + 1));
    if (wraps || nestingAt(state, from).inside !== "code") return undefined;
    // An opener that had been deleted finds its closer still there.
    const { hasStray, inside } = nestingOf(state.sliceDoc(0, from) + state.sliceDoc(to));
    if (opener === "(" ? hasStray : inside === "string") return undefined;
    const effects = markAutoClosed.of({ open: from, close: from + 1 });
    return { ...write(from, to, opener, closer), effects };
  };
}

const outdentBracket: KeyHandler = (state, from, to) => {
  const open = isAfterAutoIndent(state) ? nestingAt(state, from).open.at(-1) : undefined;
  if (open === undefined) return undefined;
  return write(state.doc.lineAt(from).from, to, `${closerIndentation(state, open)})`);
};

/** Auto-inserted closers move down a line, or the comment would swallow them. */
const openComment: KeyHandler = (state, from, to) => {
  const pair = pairAhead(state, to);
  if (pair?.close !== to || nestingAt(state, from).inside !== "code") return undefined;
  return write(from, to, "#", `\n${closerIndentation(state, pair.open)}`);
};

const indentByHand: KeyHandler = (state, from, to) =>
  isAfterAutoIndent(state) ? write(state.doc.lineAt(from).from, to, " ") : undefined;

const keyHandlers = new Map<string, KeyHandler>([
  ["(", opening("(", ")")],
  [")", outdentBracket],
  ['"', opening('"', '"')],
  ["#", openComment],
  [" ", indentByHand],
]);

/** Does what the key for this character does. */
export function typeCharacter(view: EditorView, character: string): void {
  const { state } = view;
  const { from, to } = state.selection.main;
  const change = keyHandlers.get(character)?.(state, from, to) ?? write(from, to, character);
  view.dispatch({ ...change, userEvent: "input.type", scrollIntoView: true });
}

function handleInput(view: EditorView, from: number, to: number, text: string): boolean {
  const { main } = view.state.selection;
  // Android's keyboards start a composition in any word that the cursor touches.
  const isComposing = /Android/.test(navigator.userAgent)
    ? view.composing
    : view.compositionStarted;
  if (isComposing || !keyHandlers.has(text) || from !== main.from || to !== main.to) return false;
  if (!view.state.readOnly) typeCharacter(view, text);
  return true;
}

function breakLine(view: EditorView): boolean {
  const { state } = view;
  if (state.readOnly) return false;
  if (nestingAt(state, state.selection.main.from).inside === "string") return insertNewline(view);
  return insertNewlineAndIndent({
    state,
    dispatch: (line) =>
      view.dispatch([line, line.state.update({ effects: markAutoIndented.of(null) })]),
  });
}

/** Backspace over an opener takes its auto-inserted closer along. */
function deletePair(view: EditorView): boolean {
  const { state } = view;
  const { head, empty } = state.selection.main;
  const pair = pairAhead(state, head);
  if (state.readOnly || !empty || pair?.open !== head - 1) return false;
  view.dispatch({ ...write(pair.open, pair.close + 1, ""), userEvent: "delete.backward" });
  return true;
}

export const typing: Extension = [
  autoInserted,
  EditorView.inputHandler.of(handleInput),
  keymap.of([
    { key: "Enter", run: breakLine, shift: breakLine },
    { key: "Backspace", run: deletePair },
  ]),
];
