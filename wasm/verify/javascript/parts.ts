/** Finds the interpreter in a loaded file, and the ways in which it can be given a program. */

import type { Way } from "../subject.js";
import type { LoadedModule } from "./modules.js";
import { partNames } from "./names.js";

type Scope = Record<string, unknown>;
type Part = (...args: unknown[]) => unknown;

export interface Parts {
  parse?: Part;
  evaluate?: Part;
  run?: Part;
  topScope?: Scope;
}

function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function partsIn(get: (name: string) => unknown, owner?: unknown): Parts {
  const find = (part: keyof Parts, type: string) =>
    partNames[part]
      .map((name) => orNothing(() => get(name)))
      .find((it) => it && typeof it === type);
  const method = (part: keyof Parts) => (find(part, "function") as Part | undefined)?.bind(owner);
  return {
    parse: method("parse"),
    evaluate: method("evaluate"),
    run: method("run"),
    topScope: find("topScope", "object") as Scope | undefined,
  };
}

const partsOf = (object: unknown) => partsIn((name) => Object(object)[name], object);

/** What a module exports comes before its other names, and those before an object that has them. */
export function findParts(modules: LoadedModule[]): Parts {
  const found = modules.flatMap(({ exports, names, lookUp }) => [
    partsOf(exports),
    partsOf(orNothing(() => Object(exports).default)),
    partsIn(lookUp),
    ...names
      .map((name) => partsOf(orNothing(() => lookUp(name))))
      .filter(({ parse, evaluate, run }) => parse && (evaluate || run)),
  ]);
  const first = <Name extends keyof Parts>(name: Name) => found.find((it) => it[name])?.[name];
  return {
    parse: first("parse"),
    evaluate: first("evaluate"),
    run: first("run"),
    topScope: first("topScope"),
  };
}

/** The chapter's environment, for the sections that come before it. */
function lentScope(print: (value: unknown) => unknown): Scope {
  const operators: Record<string, (a: number, b: number) => unknown> = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "==": (a, b) => a === b,
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
  };
  return Object.assign(Object.create(null), operators, { true: true, false: false, print });
}

/** Behind a `run`, scopes and functions may be of any design; then ours would not fit. */
function takesLentScope({ parse, evaluate, run, topScope }: Parts): boolean {
  if (!parse || !evaluate) return false;
  if (!run) return true;
  const apply = (name: string) => orNothing(() => ((topScope as Scope)[name] as Part)(7, 5));
  return apply("+") === 12 || apply("*") === 35;
}

export function waysOf(parts: Parts): Way[] {
  const { parse, evaluate, run, topScope } = parts;
  const ways = {
    parse,
    evaluate: takesLentScope(parts),
    run: run || (parse && evaluate && topScope),
  };
  return (Object.keys(ways) as Way[]).filter((way) => ways[way]);
}

/** Only for a way that `waysOf` gives. */
export function give(parts: Parts, way: Way, program: string, print: Part): unknown {
  const { parse, evaluate, topScope } = parts as Required<Parts>;
  if (way === "parse") return parse(program);
  if (way === "evaluate") return evaluate(parse(program), lentScope(print));
  return parts.run ? parts.run(program) : evaluate(parse(program), Object.create(topScope));
}
