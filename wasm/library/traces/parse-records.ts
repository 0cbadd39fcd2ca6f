/** The core's records of the parser's steps, and the tree that those steps build. */

import { ParseEvent } from "../../../build/core-tables.js";
import type { ApplyNode, Span, Tree } from "../types.js";

export type ParseEventName = keyof typeof ParseEvent;

const eventNames = Object.keys(ParseEvent) as ParseEventName[];

/** An EggParseStep. */
export interface ParseRecord {
  event: ParseEventName;
  token: Span;
  node: Span;
  within: number;
  depth: number;
}

export const RECORD_WORDS = 7;

export function readRecord(words: Int32Array, index: number): ParseRecord {
  const word = (at: number) => words[index * RECORD_WORDS + at] as number;
  return {
    event: eventNames[word(0)] as ParseEventName,
    token: { from: word(1), to: word(2) },
    node: { from: word(3), to: word(4) },
    within: word(5),
    depth: word(6),
  };
}

function application(parts: Tree<Span>[], span: Span): ApplyNode<Span> & Span {
  return { type: "apply", operator: parts[0] as Tree<Span>, args: parts.slice(1), ...span };
}

/** The whole tree, or of a broken text as much as was read. */
export function buildTree(words: Int32Array, source: string): Tree<Span> | undefined {
  const nodes: Tree<Span>[] = [];
  /** Where the parts of each open application start among the nodes. */
  const open: number[] = [];
  const close = (start: number, to: number) => {
    const parts = nodes.splice(start);
    nodes.push(application(parts, { from: (parts[0] as Span).from, to }));
  };
  for (let index = 0; index * RECORD_WORDS < words.length; index++) {
    const { event, node } = readRecord(words, index);
    const text = () => source.slice(node.from, node.to);
    if (event === "word") nodes.push({ type: "word", name: text(), ...node });
    if (event === "number") nodes.push({ type: "value", value: Number(text()), ...node });
    if (event === "string") nodes.push({ type: "value", value: text().slice(1, -1), ...node });
    if (event === "open") open.push(nodes.length - 1);
    if (event === "close" || event === "imaginedDo") close(open.pop() as number, node.to);
    // The `do` that extras imagine is open from the second expression on.
    if (event === "another" && open.length === 0) {
      const { from } = nodes[0] as Span;
      nodes.unshift({ type: "word", name: "do", from, to: from });
      open.push(0);
    }
  }
  for (const start of open.reverse()) close(start, source.length + 1);
  return nodes[0];
}
