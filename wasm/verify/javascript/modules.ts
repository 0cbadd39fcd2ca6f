/**
 * Loads a reader's files, and those that they import, as often as a fresh copy is needed. The files
 * that were given share their top-level names, as the scripts of a page do.
 */

import type { Place, Thrown } from "../outcome.js";
import type { Mishap, SourceFile, Stage } from "./protocol.js";
import { type Hooks, type Rewritten, rewrite } from "./rewrite.js";
import { asScript, isTypeScript, type Script, scriptsOf, withoutTypes } from "./scripts.js";
import { showValue } from "./show.js";
import { browserNames, testedNames, withProgramFile } from "./stand-ins.js";
import type { Role } from "./statements.js";

/** What the page or the command line has to offer. */
export interface Platform {
  /** A file of the reader's, by a specifier that starts with a dot. Throws if there is none. */
  findFile(specifier: string, from: string): SourceFile;
  /** May throw a NotYet. */
  requirePackage(specifier: string, from: string): unknown;
  urlOf(file: string): string;
}

type Names = Record<string, unknown>;

export interface LoadedModule {
  exports: unknown;
  /** Its top-level names. Reading one throws if its declaration has not run. */
  declared: Names;
  imported: Names;
}

/** Hears of a load as it goes. */
export interface Watcher {
  enter(stage: Stage, role: Role): void;
  forgive(mishap: Mishap): void;
}

type Compiled = Rewritten & {
  file: SourceFile;
  tested: string[];
  start: (...args: unknown[]) => unknown;
};

export class Unloadable extends Error {
  readonly mishap: Mishap;

  constructor(mishap: Mishap) {
    super("The file did not load");
    this.mishap = mishap;
  }
}

/** A package is still on its way. The load starts again once it is `ready`. */
export class NotYet extends Error {
  readonly ready: Promise<unknown>;

  constructor(ready: Promise<unknown>) {
    super("A package is still loading");
    this.ready = ready;
  }
}

export function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const errorKinds = [SyntaxError, ReferenceError, TypeError, RangeError];
/** As V8, SpiderMonkey and JavaScriptCore word it. */
const undeclared = /^([\w$]+) is not defined\b|^Can't find variable: (.+)|'(.+)' before initial/;

const stemOf = (path: string) => path.replace(/^.*[\\/]|\.\w+$/g, "");

export class Loader {
  /** The examples and probes that are not to be run. */
  readonly skipped: Set<string>;
  hasStrippedTypes = false;
  readonly #files: SourceFile[];
  readonly #scripts: Script[];
  readonly #platform: Platform;
  readonly #compiled = new Map<string, Compiled>();
  readonly #found = new Map<string, SourceFile>();
  /** The shared names of the latest copy. */
  #globals: Names = {};

  constructor(files: SourceFile[], platform: Platform, skipped: string[]) {
    this.#files = files;
    this.#platform = platform;
    this.skipped = new Set(skipped);
    this.#scripts = files.flatMap((file) => scriptsOf(file, (it) => this.#find(it, file.name)));
  }

  /** `program` is the Egg that was running, if any. */
  describe(error: unknown, program = ""): Thrown {
    if (!(error instanceof Error)) return { name: "", message: showValue(error) };
    const name = errorKinds.find((kind) => error instanceof kind)?.name ?? String(error.name);
    const message = String(error.message).replace(/\n.*/s, "…").slice(0, 200);
    const [, number, line] = String(error.stack).match(/egg-reader-(\d+)\.js:(\d+)/) ?? [];
    const file = [...this.#compiled.values()][Number(number)]?.file;
    const place = file && this.#place(file.name, Number(line));
    const isSlip = name === "ReferenceError" && this.#isAboutJavaScript(message, program);
    return { name, message, place, ...(isSlip && { isSlip }) };
  }

  /** Later files come first, and imported ones last. Throws an Unloadable. */
  async load(watcher?: Watcher): Promise<LoadedModule[]> {
    const modules = new Map<string, LoadedModule>();
    const given: LoadedModule[] = [];
    const globals: Names = Object.create(null);
    this.#globals = globals;
    let place = this.#place(this.#files[0]?.name ?? "", 1);

    const open = (script: Script, isGiven: boolean): unknown => {
      const { id, name } = script;
      const { start, statements, isModule, tested } = this.#compile(script);
      const imported: Names = Object.create(null);
      const module: LoadedModule = { exports: {}, declared: {}, imported };
      modules.set(id, module);
      const require = (specifier: string) => {
        if (!specifier.startsWith(".")) return this.#requirePackage(specifier, name);
        const found = this.#find(specifier, name);
        if (specifier.endsWith(".json")) return JSON.parse(found.text);
        if (!modules.has(found.name)) open(asScript(found), false);
        return modules.get(found.name)?.exports;
      };
      const earlier = isGiven && !isModule ? [...given] : [];
      const hooks: Hooks = {
        ...linking(module, require),
        browser: browserNames(tested, globals),
        globals: isGiven ? globals : Object.create(null),
        meta: { url: this.#platform.urlOf(name) },
        expose: (declared) => {
          module.declared = declared;
          if (isGiven) this.#share(declared);
        },
        enter: (at) => {
          for (const other of earlier) redeclare(module.declared, other.declared);
          const statement = statements[at];
          if (!statement) return;
          place = this.#place(name, statement.line);
          watcher?.enter({ id: `${id}:${at}`, place, canSkip: statement.isExample }, statement);
        },
        enterExample: (at) => !this.skipped.has(`${id}:${at}`),
        forgive: (error) => {
          if (error instanceof Unloadable || error instanceof NotYet) throw error;
          watcher?.forgive({ kind: "threw", error: this.describe(error), place });
        },
      };
      const folder = name.replace(/[\\/][^\\/]*$/, "");
      const { exports } = module;
      return start.call(exports, hooks, module, exports, require, name, folder);
    };

    try {
      for (const script of this.#scripts) {
        if (!modules.has(script.id)) await open(script, true);
        given.unshift(modules.get(script.id) as LoadedModule);
      }
    } catch (cause) {
      if (cause instanceof NotYet) return cause.ready.then(() => this.load(watcher));
      if (cause instanceof Unloadable) throw cause;
      throw new Unloadable({ kind: "threw", error: this.describe(cause), place });
    }
    const window = { exports: {}, declared: globals, imported: {} };
    return [...new Set([...given, ...modules.values(), window])];
  }

  /** A function that `Function(…)` makes sees only what is truly global. */
  #share(declared: Names): void {
    Object.defineProperties(this.#globals, Object.getOwnPropertyDescriptors(declared));
    for (const name of Object.keys(declared).filter((it) => !(it in globalThis))) {
      Object.defineProperty(globalThis, name, {
        configurable: true,
        get: () => this.#globals[name],
        set: (value) => Object.defineProperty(globalThis, name, { value, writable: true }),
      });
    }
  }

  /** A reader may word Egg's error as JavaScript does, and a compiler may leave it to JavaScript. */
  #isAboutJavaScript(message: string, program: string): boolean {
    const [wording = "", ...names] = undeclared.exec(message) ?? [];
    const name = names.join("");
    const has = (text: string) => text.split(/[^\w$]+/).includes(name as string);
    if (!name || has(program)) return false;
    const texts = [...this.#compiled.values()].map(({ file }) => file.text);
    return texts.some(has) && !texts.some((text) => text.includes(wording));
  }

  /** Where there is no disk, one of the given files may be meant. */
  #find(specifier: string, from: string): SourceFile {
    const key = `${from}\n${specifier}`;
    let file = this.#found.get(key);
    try {
      file ??= this.#platform.findFile(specifier, from);
    } catch (error) {
      file = this.#files.find(({ name }) => name !== from && stemOf(name) === stemOf(specifier));
      if (!file) throw error;
    }
    this.#found.set(key, file);
    return file;
  }

  #requirePackage(specifier: string, from: string): unknown {
    const found = this.#platform.requirePackage(specifier, from);
    return /^(node:)?fs(\/promises)?$/.test(specifier) ? withProgramFile(found as object) : found;
  }

  #place(file: string, line: number): Place {
    const isOnlyFile = this.#files.length === 1 && file === this.#files[0]?.name;
    return isOnlyFile ? { line } : { line, file };
  }

  #compile(script: Script): Compiled {
    let compiled = this.#compiled.get(script.id);
    if (compiled) return compiled;
    try {
      const rewritten = this.#rewrite(script);
      const label = `\n//# sourceURL=egg-reader-${this.#compiled.size}.js`;
      // biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
      const start = globalThis.eval(rewritten.code + label);
      compiled = { ...rewritten, file: script, tested: testedNames(script.text), start };
    } catch (error) {
      const { message, loc } = error as SyntaxError & { loc?: Place };
      throw new Unloadable({
        kind: "syntax",
        message: message.replace(/ \(\d+:\d+\)$/, ""),
        place: this.#place(script.name, loc?.line ?? 1),
      });
    }
    this.#compiled.set(script.id, compiled);
    return compiled;
  }

  /** Pasted TypeScript has no file name to be known by. */
  #rewrite({ name, text }: Script): Rewritten {
    const isAmongOthers = this.#scripts.length > 1;
    if (isTypeScript(name)) return rewrite(withoutTypes(text), isAmongOthers);
    try {
      return rewrite(text, isAmongOthers);
    } catch (error) {
      const rewritten = orNothing(() => rewrite(withoutTypes(text), isAmongOthers));
      if (!rewritten) throw error;
      this.hasStrippedTypes = true;
      return rewritten;
    }
  }
}

/** What a later script declares again takes the place of the earlier one's, as `skipSpace` must. */
function redeclare(later: Names, earlier: Names): void {
  for (const name of Object.keys(later).filter((it) => Object.hasOwn(earlier, it))) {
    const value = orNothing(() => later[name]);
    if (value !== undefined) earlier[name] = value;
  }
}

/** `import` and `export` in terms of `require` and `exports`. */
function linking(module: LoadedModule, require: (specifier: string) => unknown) {
  const { imported } = module;
  const addGetter = (target: unknown, name: string, get: () => unknown) =>
    Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
  const namespace = (specifier: string) => Object(require(specifier)) as Names;
  return {
    imported,
    namespace,
    namespaceLater: async (specifier) => namespace(specifier),
    export: (name, get) => addGetter(module.exports, name, get),
    exportAll(specifier) {
      const other = namespace(specifier);
      for (const name of Object.keys(other)) addGetter(module.exports, name, () => other[name]);
    },
    import(specifier, names) {
      const other = namespace(specifier);
      for (const [local, name] of names) {
        const isWhole = name === "*" || (name === "default" && !(name in other));
        addGetter(imported, local, () => (isWhole ? other : other[name]));
      }
    },
  } satisfies Partial<Hooks>;
}
