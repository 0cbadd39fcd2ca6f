/** Remembers which characters the editor wrote ahead of the user, who may yet type them. */

import { invertedEffects } from "@codemirror/commands";
import {
  type ChangeDesc,
  type EditorState,
  type Extension,
  StateEffect,
  StateField,
} from "@codemirror/state";

/** The offsets of a typed `(` or `"`, and of the closer that was supplied for it. */
export interface Pair {
  open: number;
  close: number;
}

/** Where the character at this offset has gone, unless it was deleted. */
function follow(offset: number, changes: ChangeDesc): number | undefined {
  const from = changes.mapPos(offset, 1);
  let isKept = true;
  changes.iterChangedRanges((start, end) => {
    if (start <= offset && offset < end) isKept = false;
  });
  return isKept ? from : undefined;
}

function mapPairs(pairs: readonly Pair[], changes: ChangeDesc): Pair[] {
  return pairs.flatMap((pair) => {
    const [open, close] = [follow(pair.open, changes), follow(pair.close, changes)];
    return open === undefined || close === undefined ? [] : [{ open, close }];
  });
}

export const supplyCloser = StateEffect.define<Pair>();
const restorePairs = StateEffect.define<readonly Pair[]>({ map: mapPairs });

const pairs = StateField.define<readonly Pair[]>({
  create: () => [],
  update(previous, { docChanged, changes, effects, newSelection }) {
    // Whoever moves past a closer and writes on has taken it for their own.
    let current = docChanged
      ? mapPairs(previous, changes).filter(({ close }) => newSelection.main.head <= close)
      : previous;
    for (const effect of effects) {
      if (effect.is(supplyCloser)) current = [...current, effect.value];
      else if (effect.is(restorePairs)) current = effect.value;
    }
    return current;
  },
});

export const supplyIndentation = StateEffect.define<null>();

const indentation = StateField.define<boolean>({
  create: () => false,
  update: (previous, { docChanged, effects, startState, newSelection }) =>
    effects.some((effect) => effect.is(supplyIndentation)) ||
    (previous && !docChanged && newSelection.eq(startState.selection)),
});

/** The pair whose supplied closer is the next thing after an offset, but for white space. */
export function pairAhead(state: EditorState, offset: number): Pair | undefined {
  const pair = state.field(pairs).findLast(({ open, close }) => open < offset && offset <= close);
  return pair && state.sliceDoc(offset, pair.close).trim() === "" ? pair : undefined;
}

/** Whether the cursor stands where Enter left it, after indentation that nobody typed. */
export function isAfterSuppliedIndentation(state: EditorState): boolean {
  return state.field(indentation);
}

export const supplied: Extension = [
  pairs,
  indentation,
  invertedEffects.of(({ docChanged, startState }) =>
    docChanged ? [restorePairs.of(startState.field(pairs))] : [],
  ),
];
