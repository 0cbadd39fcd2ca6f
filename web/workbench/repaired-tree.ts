import { ChangeSet, MapMode } from "@codemirror/state";
import type { TreeMark } from "../../wasm/figures/marks.js";
import { covers, firstIndex, nodesAround } from "../../wasm/figures/spans.js";
import type { Diagnostic, Fix, Meaning, Span, Tree } from "../../wasm/library/types.js";

/** Each round mends all of one kind, such as curly quotes; the last mends what punctuation is left. */
const maxRounds = 5;
const punctuation = /^(do)?[(),"]+$/;

interface Reader {
  /** Undefined for a text that does not parse. */
  outline(source: string): Tree<Meaning> | undefined;
  check(source: string): Diagnostic[];
}

export interface RepairedTree {
  /** Its places are those of the broken text, where an assumed token has no width. */
  tree: Tree<Meaning>;
  marks: TreeMark[];
}

/** Joins edits into changes. Offsets must count a CRLF as two, so only LF ends a line here. */
const changesOf = (edits: Fix[], length: number) => ChangeSet.of(edits, length, "\n");

/**
 * Punctuation that is assumed or surplus is marked by itself. A longer rewriting gets a ring around
 * its node, which stands for all the changes inside that node.
 */
function marksOf(changes: ChangeSet, source: string, tree: Tree<Meaning>) {
  const rewritten: Tree<Meaning>[] = [];
  const tokens: [mark: TreeMark, after: Span][] = [];
  changes.iterChanges((from, to, start, end, inserted) => {
    const [added, removed] = [inserted.toString().trim(), source.slice(from, to).trim()];
    const token = added || removed;
    const after = { from: start, to: end };
    if (added && !punctuation.test(added)) {
      rewritten.push(nodesAround(tree, end).findLast((node) => covers(node, after)) ?? tree);
    } else if (token) {
      tokens.push([{ kind: added ? "assumed" : "surplus", from, to, token }, after]);
    }
  }, true);
  const apart = tokens.filter(([, after]) => !rewritten.some((node) => covers(node, after)));
  return { rewritten, tokens: apart.map(([mark]) => mark) };
}

/** Gives the nodes of `repaired` their places in `source`: in order, each inside its parent. */
function moveBack(tree: Tree<Meaning>, changes: ChangeSet, source: string, repaired: string): void {
  const back = changes.invertedDesc;
  const rewritings: { before: Span; after: Span }[] = [];
  changes.iterChangedRanges((from, to, start, end) => {
    rewritings.push({ before: { from, to }, after: { from: start, to: end } });
  }, true);

  // A node leaves out a surplus token beside it, but covers all of a text that was rewritten.
  const edge = (offset: number, inward: number) =>
    back.mapPos(offset, inward, MapMode.TrackDel) ?? back.mapPos(offset, -inward);
  const moved = (span: Span) => {
    const from = edge(span.from, 1);
    return { from, to: Math.max(from, edge(span.to, -1)) };
  };

  /** A part of a rewriting, such as the `2` of `1 + 2`, is looked for in what was rewritten. */
  function locate(node: Span, start: number, isOperator: boolean): Span {
    const around = rewritings[firstIndex(rewritings, ({ after }) => after.to >= node.to)];
    if (!around || !covers(around.after, node) || covers(node, around.after)) return moved(node);
    const from = Math.max(start, around.before.from);
    const text = repaired.slice(node.from, node.to);
    const skipped = source.slice(from, around.before.to).indexOf(text);
    // An operator that stood between its operands cannot keep its place.
    if (skipped < 0 || (isOperator && skipped > 0)) return { from, to: from };
    return { from: from + skipped, to: from + skipped + text.length };
  }

  function place(node: Tree<Meaning>, room: Span, isOperator: boolean): void {
    const { from, to } = locate(node, room.from, isOperator);
    node.from = Math.min(Math.max(from, room.from), room.to);
    node.to = Math.min(Math.max(to, node.from), room.to);
    node.boundAt &&= node.boundAt.map(moved);
    if (node.type !== "apply") return;
    let start = node.from;
    for (const part of [node.operator, ...node.args]) {
      place(part, { from: start, to: node.to }, part === node.operator);
      start = part.to;
    }
  }

  place(tree, { from: 0, to: source.length }, false);
}

/** The tree of the likeliest reading of a text whose syntax error is `problem`. */
export function repairedTree(
  source: string,
  problem: Diagnostic | undefined,
  reader: Reader,
): RepairedTree | undefined {
  let changes = changesOf([], source.length);
  let text = source;
  for (let round = 0; round < maxRounds && problem?.guess; round++) {
    changes = changes.compose(changesOf(problem.guess, text.length));
    text = edited(text, problem.guess);
    const tree = reader.outline(text);
    if (tree) {
      const { rewritten, tokens } = marksOf(changes, source, tree);
      moveBack(tree, changes, source, text);
      const rings = rewritten.map(({ from, to }): TreeMark => ({ kind: "assumed", from, to }));
      return { tree, marks: [...rings, ...tokens] };
    }
    [problem] = reader.check(text);
  }
  return undefined;
}

function edited(text: string, edits: Fix[]): string {
  const pieces = edits.map(
    ({ from, insert }, at) => text.slice(edits[at - 1]?.to ?? 0, from) + insert,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.to ?? 0);
}
