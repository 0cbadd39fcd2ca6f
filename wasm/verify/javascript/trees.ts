/** Reads a reader's syntax trees as ours: by the book's keys, or by keys learnt from samples. */

import { englishKeys, spanishKeys } from "../../locales/tree-keys.js";
import { childrenOf, type FoundTree, showTree } from "../outcome.js";
import { showValue } from "./show.js";

type Node = Record<string, unknown>;
/** Gives our node for one of theirs, if it knows that kind of node. */
export type NodeReader = (node: Node, read: (child: unknown) => FoundTree) => FoundTree | undefined;

const MAX_NODES = 20_000;
const MAX_DEPTH = 500;

function application(operator: unknown, args: unknown, read: (child: unknown) => FoundTree) {
  if (!Array.isArray(args)) return undefined;
  const children = Array.from(args.slice(0, MAX_NODES), (arg) => read(arg));
  return { type: "apply", operator: read(operator), args: children } as const;
}

const bookReaders = [englishKeys, spanishKeys].map(
  (keys): NodeReader =>
    (node, read) => {
      const [type, value, name] = [node[keys.type], node[keys.value], node[keys.name]];
      if (type === keys.value && (typeof value === "number" || typeof value === "string")) {
        return { type: "value", value };
      }
      if (type === keys.word && typeof name === "string") return { type: "word", name };
      if (type === keys.apply) return application(node[keys.operator], node[keys.args], read);
      return undefined;
    },
);

/** Keys that no reader knows, such as positions, are passed over. */
export function readTree(root: unknown, learnt: NodeReader[] = []): FoundTree {
  let room = MAX_NODES;

  function read(found: unknown, depth: number): FoundTree {
    if (room-- <= 0 || depth > MAX_DEPTH) return { type: "word", name: "…", isStray: true };
    for (const reader of [...bookReaders, ...learnt]) {
      const node = reader(Object(found), (child) => read(child, depth + 1));
      if (node) return node;
    }
    return { type: "word", name: showValue(found, 1), isStray: true };
  }

  return read(root, 0);
}

export const hasStray = (tree: FoundTree): boolean =>
  Boolean(tree.isStray) || childrenOf(tree).some(hasStray);

/** A text for each kind of node. */
export const samples = { word: "ab", number: "47", string: '"cd"', apply: "ef(gh,ij)" };

export type SampleTrees = Record<keyof typeof samples, unknown>;

const keyOf = (node: unknown, test: (value: unknown, key: string) => boolean) =>
  Object.entries(Object(node)).find(([key, value]) => test(value, key))?.[0];

/** Gives nothing unless every sample can then be read as it should be. */
export function learnNodes(trees: SampleTrees): NodeReader[] | undefined {
  const { word, number, string, apply } = trees;
  const tag = keyOf(word, (it, key) => it !== samples.word && /type|kind|tag|tipo/i.test(key));
  const kindOf = (node: Node) =>
    tag ? node[tag] : `${node.constructor?.name} ${Object.keys(node)}`;
  const like = (sample: unknown, reader: NodeReader): NodeReader => {
    const kind = kindOf(Object(sample));
    return (node, read) => (kindOf(node) === kind ? reader(node, read) : undefined);
  };

  const name = keyOf(word, (it) => it === samples.word) ?? "";
  const digits = keyOf(number, (it) => it === 47) ?? keyOf(number, (it) => it === "47") ?? "";
  const characters = keyOf(string, (it) => it === "cd") ?? "";
  // A number may stay text until it is evaluated, if its node says that it is a number.
  const isApart = kindOf(Object(number)) !== kindOf(Object(string));
  const leaves = [
    like(word, ({ [name]: it }) =>
      typeof it === "string" ? { type: "word", name: it } : undefined,
    ),
    like(number, ({ [digits]: it }) =>
      isApart || typeof it === "number" ? { type: "value", value: Number(it) } : undefined,
    ),
    like(string, ({ [characters]: value }) =>
      typeof value === "string" ? { type: "value", value } : undefined,
    ),
  ];
  const shown = (node: unknown) => showTree(readTree(node, leaves));
  const wordNode = (text: string) => showTree({ type: "word", name: text });
  const operator = keyOf(apply, (it) => shown(it) === wordNode("ef"));
  const args = keyOf(apply, (it) => Array.isArray(it) && it.map(shown).includes(wordNode("gh")));
  // What the book's keys can read is read by them, right or wrong.
  const isLearnt = (sample: unknown, due: FoundTree) =>
    !readTree(sample).isStray || shown(sample) === showTree(due);
  const hasLeaves =
    isLearnt(word, { type: "word", name: samples.word }) &&
    isLearnt(number, { type: "value", value: 47 }) &&
    isLearnt(string, { type: "value", value: "cd" });
  if (!hasLeaves || !operator || !args) return undefined;
  return [...leaves, like(apply, (node, read) => application(node[operator], node[args], read))];
}
