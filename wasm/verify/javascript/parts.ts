/** Finds what may be an interpreter's parts in loaded files, and each way to put them together. */

import { type LoadedModule, orNothing } from "./modules.js";
import { chapterNames, isScopeName, type Job, roleOf } from "./names.js";
import { anyElement, programFile } from "./stand-ins.js";

export type Scope = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;

interface Part {
  job: Job;
  /** It has a name from the chapter. */
  isNamed: boolean;
  /** The code that calls it, or for a scope, that gives it. */
  code(args: string): string;
  /** A scope gives itself. */
  call: Callable;
  /** A scope that is an object of bindings, as the chapter's are. */
  table?: Scope;
}

/** A way to give the interpreter a program. Its `code` is the same in every copy. */
export interface Entry {
  code: string;
  /** The function that does the work, as `name()`. */
  callee: string;
  job: Job;
  /** As the chapter does it. */
  isUsual: boolean;
  /** One run's bindings would reach the next, and not by the reader's doing. */
  sharesScope?: boolean;
  give(program: string): unknown;
}

const sourceOf = (value: unknown) => Function.prototype.toString.call(value);
const isClass = (value: unknown): value is new (...args: unknown[]) => object =>
  typeof value === "function" &&
  value !== anyElement &&
  (sourceOf(value).startsWith("class") || membersOf(value.prototype).length > 0);
/** Such as a `run()` that starts a prompt. */
const takesNothing = (value: unknown) =>
  /^[^(=]*\(\s*\)/.test(sourceOf(value)) && !/\barguments\b|\[native code]/.test(sourceOf(value));

/** The names of an object's own properties, and of its class's methods. */
function membersOf(holder: unknown): string[] {
  const isPlain = [Object.prototype, Function.prototype, anyElement].includes(holder as object);
  if (Object(holder) !== holder || isPlain || Array.isArray(holder)) return [];
  const own = Object.getOwnPropertyNames(holder).filter((name) => name !== "constructor");
  const all = [...own, ...membersOf(Object.getPrototypeOf(holder))];
  return all.filter((name) => !["prototype", "caller", "arguments"].includes(name));
}

const entriesOf = (holder: unknown) =>
  membersOf(holder).map((name) => [name, orNothing(() => (holder as Scope)[name])] as const);

function partsIn(holder: unknown, prefix: string): Part[] {
  return entriesOf(holder).flatMap(([name, value]): Part | [] => {
    const path = prefix + name;
    if (typeof value === "function") {
      const job = value.length === 0 && isScopeName(name) ? "scope" : roleOf(name);
      if (
        !job ||
        value === anyElement ||
        isClass(value) ||
        (job !== "scope" && takesNothing(value))
      )
        return [];
      const isNamed = job !== "scope" && chapterNames[job].includes(name);
      return { job, isNamed, code: (args) => `${path}(${args})`, call: value.bind(holder) };
    }
    if (typeof value !== "object" || value === null) return [];
    const isNamed = chapterNames.scope.includes(name);
    const isEmpty = isNamed && membersOf(value).length === 0;
    const isTable =
      isEmpty || "+" in value || "true" in value || ("print" in value && !("if" in value));
    if (!isTable && !isScopeName(name)) return [];
    const table = isTable ? (value as Scope) : undefined;
    return { job: "scope", isNamed, code: () => path, call: () => value, table };
  });
}

/** A class may take the text as it is made, or in its method. */
function partsOfClass(name: string, Class: new (...args: unknown[]) => Scope): Part[] {
  const methods = membersOf(Class.prototype).flatMap((method): Part | [] => {
    const job = roleOf(method);
    if (!job) return [];
    const call = (...args: unknown[]) => (new Class(...args)[method] as Callable)();
    return { job, isNamed: false, code: (args) => `new ${name}(${args}).${method}()`, call };
  });
  if (methods.length === 0) return [];
  const instance = orNothing(() => new Class());
  return [...partsIn(instance, `new ${name}().`), ...methods];
}

/** An object with only a `parse`, say, may be a library for something else. */
function partsWithin(name: string, value: unknown): Part[] {
  const parts = partsIn(value, `${name}.`);
  if (isClass(value)) parts.push(...partsOfClass(name, value as new () => Scope));
  const isEgg = /egg|pars|lex|token|interp|eval|lang|default|exports/i.test(name);
  const jobs = new Set(parts.map(({ job }) => job));
  if (isEgg || jobs.size > 1) return parts;
  return parts.flatMap((part) => (part.table || isClass(value) ? { ...part, isNamed: false } : []));
}

/** What a module exports comes before its other names, and those before what they hold. */
function findParts(modules: LoadedModule[], barren: Set<string>): Part[] {
  const holders = modules.flatMap(({ exports, declared, imported }) => [
    exports,
    // A function that is all that its module exports is known by its own name.
    typeof exports === "function" && { [exports.name || "run"]: exports },
    declared,
    imported,
  ]);
  const outer = holders.flatMap((holder) => partsIn(holder, ""));
  const inner = holders.flatMap((holder, at) =>
    membersOf(holder).flatMap((name) => {
      if (barren.has(`${at} ${name}`)) return [];
      const parts = partsWithin(
        name,
        orNothing(() => (holder as Scope)[name]),
      );
      if (parts.length === 0) barren.add(`${at} ${name}`);
      return parts;
    }),
  );
  const byCode = new Map<string, Part>();
  for (const part of [...outer, ...inner]) {
    if (!byCode.has(part.code(""))) byCode.set(part.code(""), part);
  }
  return [...byCode.values()].sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
}

/** Something to pass to a part, made from the program's text. */
type Argument = Pick<Entry, "code" | "give">;

const text: Argument = { code: "text", give: (program) => program };
const lines: Argument = { code: "[text]", give: (program) => [program] };
const path: Argument = {
  code: JSON.stringify(programFile.name),
  give: (program) => Object.assign(programFile, { text: program }).name,
};

function entry(part: Part, args: Argument[], isUsual = false): Entry {
  return {
    code: part.code(args.map(({ code }) => code).join(", ")),
    callee: part.code(""),
    job: part.job,
    isUsual: isUsual && part.isNamed,
    give: (program) => part.call(...args.map((arg) => arg.give(program))),
  };
}

/** One fresh copy of an interpreter. Each of its lists has the likeliest entry first. */
export class Copy {
  readonly #parts: Part[];

  /** `barren` gathers the names that hold no parts, which later copies need not search. */
  constructor(modules: LoadedModule[], barren: Set<string>) {
    this.#parts = findParts(modules, barren);
  }

  get tables(): Scope[] {
    return [...new Set(this.#parts.flatMap(({ table }) => (table ? [table] : [])))];
  }

  parsers(): Entry[] {
    const tokens = this.#doing("tokenize").map((part) => entry(part, [text]));
    return this.#doing("parse").flatMap((part) =>
      [text, ...tokens].map((arg) => entry(part, [arg], arg === text)),
    );
  }

  /** The entries that evaluate a tree in a scope of ours. */
  evaluators(parser: Entry | undefined, scope: () => Scope): Entry[] {
    const args = parser && [parser, { code: "scope", give: scope }];
    return args ? this.#doing("evaluate", "run").map((part) => entry(part, args, true)) : [];
  }

  runners(parser: Entry | undefined): Entry[] {
    const trees = parser ? [parser] : [];
    return this.#doing("run", "evaluate").flatMap((part) => {
      const isRun = part.job === "run";
      const alone = [text, ...(isRun ? [lines, path] : []), ...trees].map((arg) =>
        entry(part, [arg], isRun && arg === text),
      );
      const inScopes = (args: Argument[]) =>
        this.#doing("scope").flatMap((scope) => {
          const { table, call, isNamed } = scope;
          const inner = table
            ? { code: `Object.create(${scope.code("")})`, give: () => Object.create(table) }
            : { code: scope.code(""), give: () => call() };
          return args.map((arg) => ({
            ...entry(part, [arg, inner], !isRun && isNamed && arg === parser),
            sharesScope: !table,
          }));
        });
      return isRun
        ? [...alone, ...inScopes([text, ...trees])]
        : [...inScopes(trees), ...alone, ...inScopes([text])];
    });
  }

  #doing(...jobs: Job[]): Part[] {
    return jobs.flatMap((job) => this.#parts.filter((part) => part.job === job));
  }
}
