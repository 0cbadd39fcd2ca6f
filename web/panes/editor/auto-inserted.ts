/** Remembers which characters the editor wrote ahead of the user, who may yet type them. */

import { invertedEffects } from "@codemirror/commands";
import {
  type ChangeDesc,
  type ChangeSet,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Text,
  type Transaction,
} from "@codemirror/state";
import { ViewPlugin } from "@codemirror/view";
import { nestingOf } from "../../../wasm/library/scanner.js";
import type { Span } from "../../../wasm/library/types.js";

/** The offsets of a typed `(` or `"`, and of the closer that was inserted for it. */
export interface Pair {
  open: number;
  close: number;
}

/** Where the character at this offset has gone, unless it was deleted. */
function follow(offset: number, changes: ChangeDesc): number | undefined {
  let isKept = true;
  changes.iterChangedRanges((start, end) => {
    if (start <= offset && offset < end) isKept = false;
  });
  return isKept ? changes.mapPos(offset, 1) : undefined;
}

function mapPairs(pairs: readonly Pair[], changes: ChangeDesc): Pair[] {
  return pairs.flatMap((pair) => {
    const [open, close] = [follow(pair.open, changes), follow(pair.close, changes)];
    return open === undefined || close === undefined ? [] : [{ open, close }];
  });
}

export const markAutoClosed = StateEffect.define<Pair>();
const restorePairs = StateEffect.define<readonly Pair[]>({ map: mapPairs });

const pairs = StateField.define<readonly Pair[]>({
  create: () => [],
  update(previous, { docChanged, changes, effects, newSelection }) {
    // Whoever moves past a closer and writes on has taken it for their own.
    let current = docChanged
      ? mapPairs(previous, changes).filter(({ close }) => newSelection.main.head <= close)
      : previous;
    for (const effect of effects) {
      if (effect.is(markAutoClosed)) current = [...current, effect.value];
      else if (effect.is(restorePairs)) current = effect.value;
    }
    return current;
  },
});

export const markAutoIndented = StateEffect.define<null>();

const indentation = StateField.define<boolean>({
  create: () => false,
  update: (previous, { docChanged, effects, startState, newSelection }) =>
    effects.some((effect) => effect.is(markAutoIndented)) ||
    (previous && !docChanged && newSelection.eq(startState.selection)),
});

function nextPair(all: readonly Pair[], doc: Text, offset: number): Pair | undefined {
  const pair = all.findLast(({ open, close }) => open < offset && offset <= close);
  return pair && doc.sliceString(offset, pair.close).trim() === "" ? pair : undefined;
}

/** The pair whose auto-inserted closer is the next thing after an offset, but for white space. */
export function pairAhead(state: EditorState, offset: number): Pair | undefined {
  return nextPair(state.field(pairs), state.doc, offset);
}

/**
 * The auto-inserted closers ahead of the cursor that the user's own text has made needless. This looks
 * at the text and not at keys, since dead keys and phones send several characters at once.
 */
function needlessClosers(all: readonly Pair[], doc: Text, head: number): Span {
  let pair = nextPair(all, doc, head);
  let to = head;
  const { open, inside } = nestingOf(pair ? doc.sliceString(0, head) : "");
  const isNeeded = (opener: number) =>
    doc.sliceString(opener, opener + 1) === "(" ? open.includes(opener) : inside === "string";
  while (pair && !isNeeded(pair.open)) {
    to = pair.close + 1;
    pair = nextPair(all, doc, to);
  }
  return { from: head, to };
}

const isComposed = (transaction: Transaction) => transaction.isUserEvent("input.type.compose");

const dropNeedlessClosers = EditorState.transactionFilter.of((transaction) => {
  const { changes, newDoc, newSelection, startState } = transaction;
  const isTyped = transaction.isUserEvent("input") && !isComposed(transaction);
  if (!isTyped || !insertsCloser(changes)) return transaction;
  const all = mapPairs(startState.field(pairs), changes);
  const needless = needlessClosers(all, newDoc, newSelection.main.head);
  return [transaction, { changes: needless, sequential: true }];
});

/** An edit beside a composition would break it, and not every keyboard tells when one ends. */
const compositionPollMilliseconds = 50;

const dropClosersAfterComposing = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function wait(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (view.composing ? wait() : act()), compositionPollMilliseconds);
  }
  function act(): void {
    const { state } = view;
    const changes = needlessClosers(state.field(pairs), state.doc, state.selection.main.head);
    if (changes.from < changes.to) view.dispatch({ changes });
  }
  return {
    update: ({ transactions }) => transactions.some(isComposed) && wait(),
    destroy: () => clearTimeout(timer),
  };
});

function insertsCloser(changes: ChangeSet): boolean {
  let found = false;
  changes.iterChanges((_fromA, _toA, _fromB, _toB, inserted) => {
    found ||= /[)"]/.test(inserted.toString());
  });
  return found;
}

/** Whether the cursor stands where Enter left it, after indentation that nobody typed. */
export function isAfterAutoIndent(state: EditorState): boolean {
  return state.field(indentation);
}

export const autoInserted: Extension = [
  pairs,
  indentation,
  dropNeedlessClosers,
  dropClosersAfterComposing,
  invertedEffects.of(({ docChanged, startState }) =>
    docChanged ? [restorePairs.of(startState.field(pairs))] : [],
  ),
];
