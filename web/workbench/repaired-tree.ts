import { type ChangeDesc, ChangeSet, MapMode } from "@codemirror/state";
import type { Diagnostic, Fix, Meaning, Span, Tree } from "../../wasm/library/types.js";
import type { TreeMark } from "../panes/tree/marks.js";

/** Each round mends all of one kind, such as curly quotes; the last mends what punctuation is left. */
const maxRounds = 5;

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

function marksOf(changes: ChangeSet, source: string): TreeMark[] {
  const marks: TreeMark[] = [];
  changes.iterChanges((from, to, _from, _to, inserted) => {
    const [added, removed] = [inserted.toString().trim(), source.slice(from, to).trim()];
    const kind = added ? "assumed" : "surplus";
    const token = added || removed;
    // A longer rewriting is shown as a ring around its node.
    if (token)
      marks.push({ kind, from, to, token: /^(do)?[(),"]+$/.test(token) ? token : undefined });
  }, true);
  return marks;
}

function moveBack(tree: Tree<Meaning>, back: ChangeDesc): void {
  // A node leaves out a surplus token beside it, but covers all of a text that was rewritten.
  const edge = (offset: number, inward: number) =>
    back.mapPos(offset, inward, MapMode.TrackDel) ?? back.mapPos(offset, -inward);
  const moved = (span: Span) => {
    const from = edge(span.from, 1);
    return { from, to: Math.max(from, edge(span.to, -1)) };
  };
  const visit = (node: Tree<Meaning>) => {
    Object.assign(node, moved(node));
    node.boundAt &&= node.boundAt.map(moved);
    if (node.type === "apply") for (const part of [node.operator, ...node.args]) visit(part);
  };
  visit(tree);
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
      moveBack(tree, changes.invertedDesc);
      return { tree, marks: marksOf(changes, source) };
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
