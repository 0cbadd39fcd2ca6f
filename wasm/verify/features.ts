/**
 * The words and constructs that a program uses, which are what a failure can be blamed on.
 *
 * A feature may have details, named as "print: of a string". A fault that shows only in a detail is
 * blamed on that, and so holds up fewer cases.
 */

import type { ErrorData } from "../library/error.js";
import type { Egg, Meaning, Span, Tree } from "../library/types.js";
import { introduced, operators } from "./sections.js";

/** All of a program that can be read. */
export function treeOf(egg: Egg, program: string): Tree<Meaning> | undefined {
  try {
    return egg.outline(program);
  } catch {
    const trace = egg.traceParse(program);
    const { tree } = trace;
    trace.dispose();
    return tree;
  }
}

export function nodesOf<Extra>(tree: Tree<Extra> | undefined): Tree<Extra>[] {
  if (tree?.type !== "apply") return tree ? [tree] : [];
  return [tree, ...[tree.operator, ...tree.args].flatMap(nodesOf<Extra>)];
}

/** The text between a program's numbers, strings and words. */
function gapsOf(program: string, nodes: Tree<Span>[]): string {
  const leaves = nodes.filter(({ type }) => type !== "apply");
  const starts = [0, ...leaves.map(({ to }) => to)];
  return starts.map((from, at) => program.slice(from, leaves[at]?.from)).join("");
}

/** Oldest first, and named as the rules of the first section are. */
export function syntaxFeatures(egg: Egg, program: string): string[] {
  const nodes = nodesOf(treeOf(egg, program));
  const gaps = gapsOf(program, nodes);
  const has = (test: (node: Tree) => boolean) => nodes.some(test);
  const holds = (type: string) =>
    has((node) => node.type === "value" && typeof node.value === type);
  const found = {
    numbers: holds("number"),
    strings: holds("string"),
    words: has(({ type }) => type === "word"),

    "words: with a quote mark": has((node) => nameOf(node).includes("'")),
    "words: beyond ASCII": has((node) => /[^ -~]/.test(nameOf(node))),
    "strings: with a backslash": holds("string") && program.includes("\\"),
    "strings: with a quote mark": holds("string") && program.includes("'"),
    signs: /[-+.]\d|\d\./.test(program),
    applications: has(({ type }) => type === "apply"),
    "applications: of a value": has(
      (node) => node.type === "apply" && node.operator.type === "value",
    ),
    "applications: of nothing": has((node) => node.type === "apply" && node.args.length === 0),
    "strings: empty": has((node) => node.type === "value" && node.value === ""),
    chains: has((node) => node.type === "apply" && node.operator.type === "apply"),
    commas: gaps.includes(","),
    space: /\s/.test(gaps),
    comments: gaps.includes("#"),
  };
  return Object.entries(found).flatMap(([name, isUsed]) => (isUsed ? name : []));
}

const nameOf = (node: Tree | undefined) => (node?.type === "word" ? node.name : "");
const headOf = (node: Tree | undefined) => (node?.type === "apply" ? nameOf(node.operator) : "");
const isBoolean = (node: Tree | undefined) =>
  ["true", "false"].includes(nameOf(node)) || ["==", "<", ">"].includes(headOf(node));
const hasEffect = (node: Tree) =>
  nodesOf(node).some((it) => ["print", "define", "set"].includes(headOf(it)));

/** Names that every object of JavaScript has, and that no scope of Egg may. */
const inherited = ["toString", "constructor", "__proto__", "hasOwnProperty"];

const { forms = [], environment = [], functions = [], arrays = [], set = [] } = introduced;
const specialForms = [...forms, ...functions, ...set];
const byAge = [
  ...["literal", "lookup", "call", "order", "form", ...forms, "truth"],
  ...["boolean", "operator", ...environment, "inherited", ...functions, ...arrays, ...set],
];

/** Oldest first. Words that nothing binds come last, as "?name". */
export function runningFeatures(egg: Egg, program: string): string[] {
  const found = new Set<string>();
  const unbound: string[] = [];

  function visit(node: Tree<Meaning>, isValueUsed: boolean): void {
    if (node.type === "value") return void found.add("literal");
    if (node.type === "word") {
      found.add("lookup");
      if (inherited.includes(node.name)) found.add("inherited");
      if (node.builtin) found.add(node.name);
      else if (!node.boundAt?.length) unbound.push(`?${node.name}`);
      if (operators.includes(node.name)) found.add("operator");
      if (isBoolean(node)) found.add("boolean");
      return;
    }
    const { operator, args } = node;
    const head = nameOf(operator);
    found.add(`${head}: of ${args.length}`);
    if (isValueUsed) found.add(`${head}: its value`);
    if (args.some((it) => it.type === "value" && typeof it.value === "string")) {
      found.add(`${head}: of a string`);
    }
    if (specialForms.includes(head)) {
      found.add("form").add(head);
      if (["if", "while"].includes(head) && !isBoolean(args[0])) found.add("truth");
    } else {
      found.add("call");
      if (args.some(hasEffect)) found.add("order");
      visit(operator, true);
    }
    const last = args.length - 1;
    args.forEach((arg, at) => {
      const isName = at < last && ["define", "set", "fun"].includes(head);
      if (isName && inherited.includes(nameOf(arg))) found.add("inherited");
      const isDropped = head === "do" ? at < last || !isValueUsed : head === "while" && at > 0;
      if (!isName) visit(arg, !isDropped);
    });
  }

  const tree = treeOf(egg, program);
  if (tree) visit(tree, true);
  const details = [...found].filter((name) => name.includes(": "));
  return [...byAge.filter((name) => found.has(name)), ...details, ...unbound];
}

/** The kind of error that a program should end in, and as its detail, the check that finds it. */
export function errorFeatures(egg: Egg, program: string): string[] {
  let kind = "unreadable";
  try {
    egg.parse(program);
    kind = "";
    egg.run(program, { print() {} });
    return [];
  } catch (error) {
    const { name, message } = error as ErrorData;
    // The words of a message that quote the program come last.
    const check = name === "ReferenceError" ? message.split(" ")[0] : message.split(":")[0];
    return [kind || name, `${kind || name}: ${check}`];
  }
}
