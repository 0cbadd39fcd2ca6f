/** What an interpreter did with a program, and whether that is what was due. */

import type { Tree } from "../library/types.js";

/** A line of the reader's JavaScript. `file` is left out if it is the only one that was given. */
export interface Place {
  line: number;
  file?: string;
}

/** Where a reader's tree holds something that is no node, a word with `isStray` describes it. */
export type FoundTree = Tree<{ isStray?: true }>;

export interface Thrown {
  /** "" if it is no Error. */
  name: string;
  message: string;
  place?: Place;
  /** JavaScript's own ReferenceError, about a name in the reader's code and not in the program. */
  isSlip?: true;
}

export type Ending =
  | { kind: "tree"; tree: FoundTree }
  | { kind: "value"; shown: string }
  | ({ kind: "error" } & Thrown)
  /** With a value that cannot be seen, or that the chapter leaves open. */
  | { kind: "finished" }
  /** With an error of a kind that cannot be seen, or that the chapter leaves open. */
  | { kind: "failed"; message?: string }
  | { kind: "timeout" }
  /** It took its process or worker with it. */
  | { kind: "crash" }
  /** It has nothing yet that could run the program. */
  | { kind: "missing" };

export interface Outcome {
  printed: string[];
  ending: Ending;
}

export const isFailure = ({ kind }: Ending) => kind === "error" || kind === "failed";

export function isPrimitive(value: unknown): value is number | string | boolean {
  return ["number", "string", "boolean"].includes(typeof value);
}

export function showPrimitive(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export function linesOf(output: string): string[] {
  return output === "" ? [] : output.replace(/\r?\n$/, "").split(/\r?\n/);
}

export function childrenOf(node: FoundTree): FoundTree[] {
  return node.type === "apply" ? [node.operator, ...node.args] : [];
}

/** A tree as the book writes one. */
export function showTree(node: FoundTree): string {
  if (node.type === "value") return `{type: "value", value: ${showPrimitive(node.value)}}`;
  if (node.type === "word") {
    return node.isStray ? node.name : `{type: "word", name: ${showPrimitive(node.name)}}`;
  }
  const args = node.args.map(showTree).join(", ");
  return `{type: "apply", operator: ${showTree(node.operator)}, args: [${args}]}`;
}

function endsAsDue(due: Ending, found: Ending): boolean {
  switch (due.kind) {
    case "tree":
      return found.kind === "tree" && showTree(found.tree) === showTree(due.tree);
    case "value":
      return found.kind === "value" && found.shown === due.shown;
    case "error":
      return found.kind === "error" && found.name === due.name && !found.isSlip;
    case "failed":
      return isFailure(found);
    default:
      return found.kind === "finished" || found.kind === "value";
  }
}

export function agrees(expected: Outcome, actual: Outcome): boolean {
  const due = expected.printed;
  // A command may word its error on standard output. Programs that fail print only numbers.
  const isWording =
    actual.ending.kind === "failed" && !/^\d+$/.test(actual.printed[due.length] ?? "");
  const printed = isWording ? actual.printed.slice(0, due.length) : actual.printed;
  return (
    printed.length === due.length &&
    printed.every((line, at) => line === due[at]) &&
    endsAsDue(expected.ending, actual.ending)
  );
}
