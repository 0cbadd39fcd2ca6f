/** What our engine makes of a program, and whether the chapter settles that. */

import type { ErrorData } from "../library/error.js";
import type { Egg, Options, Span, Tree } from "../library/types.js";
import { nodesOf, runningFeatures, treeOf } from "./features.js";
import {
  agrees,
  type Ending,
  isPrimitive,
  linesOf,
  type Outcome,
  showPrimitive,
} from "./outcome.js";

function ended(work: () => Ending): Ending {
  try {
    return work();
  } catch (error) {
    const { name, line } = error as ErrorData;
    if (line === undefined) throw error;
    return { kind: "error", name, message: "" };
  }
}

export function parsed(egg: Egg, program: string): Outcome {
  return { printed: [], ending: ended(() => ({ kind: "tree", tree: egg.parse(program) })) };
}

export function ran(egg: Egg, program: string, options?: Options): Outcome {
  const printed: string[] = [];
  const print = (line: string) => printed.push(...linesOf(`${line}\n`));
  const ending = ended(() => {
    const value = egg.run(program, { ...options, print });
    // An interpreter may hold arrays and functions in any way.
    return isPrimitive(value)
      ? { kind: "value", shown: showPrimitive(value) }
      : { kind: "finished" };
  });
  return { printed, ending };
}

const isPlainNumber = (value: unknown) =>
  typeof value === "number" &&
  Math.abs(value) < 2 ** 31 &&
  Number.isInteger(value * 64) &&
  !Object.is(value, -0);
const areNumbers = (...values: unknown[]) => values.every(isPlainNumber);
const areAlike = (a: unknown, b: unknown) => isPrimitive(a) && typeof a === typeof b;

/** For each built-in: its parameters, and the uses on which every Egg agrees. */
const settledUses: Record<string, [string, (result: unknown, ...args: unknown[]) => boolean]> = {
  "+": ["a, b", (sum, a, b) => areAlike(a, b) && (typeof a === "string" || areNumbers(sum, a))],
  "-": ["a, b", areNumbers],
  "*": ["a, b", areNumbers],
  "/": ["a, b", areNumbers],
  "==": ["a, b", (_, a, b) => areAlike(a, b)],
  "<": ["a, b", (_, a, b) => areNumbers(a, b)],
  ">": ["a, b", (_, a, b) => areNumbers(a, b)],
  print: ["a", isPrimitive],
  length: ["a", (_, array) => Array.isArray(array)],
  element: [
    "a, b",
    (item, array, at) => item !== undefined && Array.isArray(array) && areNumbers(at),
  ],
};

/** Low enough for any tree-walking interpreter to be quick, and to stay within its stack. */
const limits = { steps: 20_000, callDepth: 50, memory: 2 ** 24 };

/** Runs a made-up program with each built-in wrapped, to see how it is used. */
export function isSettledRun(egg: Egg, program: string): boolean {
  const plain = ran(egg, program, { limits });
  if (plain.ending.kind === "error") {
    // Whether `set` fails before or after it evaluates the value is open.
    if (runningFeatures(egg, program).includes("set")) return false;
    const isUsual = ["ReferenceError", "TypeError"].includes(plain.ending.name);
    if (!isUsual || !plain.printed.every((line) => /^\d+$/.test(line))) return false;
  }

  let isSettled = true;
  const watch = (name: string, result: unknown, ...args: unknown[]) => {
    isSettled &&= settledUses[name]?.[1](result, ...args) ?? false;
    return result;
  };
  const uses = Object.entries(settledUses);
  const wrappers = uses.map(
    ([name, [parameters]]) =>
      `fun(${parameters}, do(watch("${name}", define(r, ${name}(${parameters})), ${parameters}), r))`,
  );
  const wrapped = `fun(${uses.map(([name]) => name)}, ${program})(${wrappers})`;
  const watched = ran(egg, wrapped, { bindings: { watch }, limits: { steps: 20 * limits.steps } });
  // They differ if a built-in got too many or too few arguments.
  return isSettled && agrees(plain, watched);
}

/** The editions differ on whether `#` ends a word, and no edition says what a lone CR ends. */
export function isSettledText(egg: Egg, program: string): boolean {
  const nodes = nodesOf(treeOf(egg, program));
  const touches = ({ type, from, to }: Tree<Span>) =>
    type !== "apply" && program[from] !== '"' && program[to] === "#";
  return !nodes.some(touches) && !/\r(?!\n)/.test(program);
}
