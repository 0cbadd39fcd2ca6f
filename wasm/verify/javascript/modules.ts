/** Loads a reader's file, and the files that it imports, as often as a fresh copy is needed. */

import type { Place, Thrown } from "../outcome.js";
import type { Mishap, SourceFile, Statement } from "./protocol.js";
import { type Hooks, type Rewritten, rewrite } from "./rewrite.js";
import { showValue } from "./show.js";
import type { Role } from "./statements.js";

/** What the page or the command line has to offer. */
export interface Platform {
  /** A file of the reader's, by a specifier that starts with a dot. */
  findFile(specifier: string, from: string): SourceFile;
  /** May throw a NotYet. */
  requirePackage(specifier: string, from: string): unknown;
  urlOf(file: string): string;
}

export interface LoadedModule {
  exports: unknown;
  names: string[];
  /** What a name means at the module's top level. Throws if its declaration has not run. */
  lookUp(name: string): unknown;
}

/** Hears of a load as it goes. */
export interface Watcher {
  enter(statement: Statement & Role): void;
  forgive(mishap: Mishap): void;
}

type Compiled = Rewritten & { start: (...args: unknown[]) => unknown };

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

const errorKinds = [SyntaxError, ReferenceError, TypeError, RangeError];

export class Loader {
  /** The examples that are not to be run. */
  readonly skipped: Set<string>;
  readonly #main: SourceFile;
  readonly #platform: Platform;
  readonly #compiled = new Map<string, Compiled>();

  constructor(main: SourceFile, platform: Platform, skipped: string[]) {
    this.#main = main;
    this.#platform = platform;
    this.skipped = new Set(skipped);
  }

  describe(error: unknown): Thrown {
    if (!(error instanceof Error)) return { name: "", message: showValue(error) };
    const name = errorKinds.find((kind) => error instanceof kind)?.name ?? String(error.name);
    const [, number, line] = String(error.stack).match(/egg-reader-(\d+)\.js:(\d+)/) ?? [];
    const file = [...this.#compiled.keys()][Number(number)];
    const place = file === undefined ? undefined : this.#place(file, Number(line));
    return { name, message: String(error.message).replace(/\n.*/s, "…").slice(0, 200), place };
  }

  /** The main module comes first. Throws an Unloadable. */
  async load(watcher?: Watcher): Promise<LoadedModule[]> {
    const modules = new Map<string, LoadedModule>();
    let place: Place = { line: 1 };

    const open = (file: SourceFile): unknown => {
      const { start, statements, names } = this.#compile(file);
      const module: LoadedModule = { exports: {}, names, lookUp: () => undefined };
      modules.set(file.name, module);
      const require = (specifier: string) => {
        if (!specifier.startsWith(".")) return this.#platform.requirePackage(specifier, file.name);
        const found = this.#platform.findFile(specifier, file.name);
        if (specifier.endsWith(".json")) return JSON.parse(found.text);
        if (!modules.has(found.name)) open(found);
        return modules.get(found.name)?.exports;
      };
      const hooks: Hooks = {
        ...linking(module, require),
        meta: { url: this.#platform.urlOf(file.name) },
        enter: (at) => {
          const { line, ...role } = statements[at] as Rewritten["statements"][0];
          place = this.#place(file.name, line);
          watcher?.enter({ id: `${file.name}:${at}`, place, ...role });
        },
        enterExample: (at) => !this.skipped.has(`${file.name}:${at}`),
        forgive: (error) => {
          if (error instanceof Unloadable || error instanceof NotYet) throw error;
          watcher?.forgive({ kind: "threw", error: this.describe(error), place });
        },
      };
      const folder = file.name.replace(/[\\/][^\\/]*$/, "");
      const { exports } = module;
      return start.call(exports, hooks, module, exports, require, file.name, folder);
    };

    try {
      await open(this.#main);
    } catch (cause) {
      if (cause instanceof NotYet) return cause.ready.then(() => this.load(watcher));
      if (cause instanceof Unloadable) throw cause;
      throw new Unloadable({ kind: "threw", error: this.describe(cause), place });
    }
    return [...modules.values()];
  }

  #place(file: string, line: number): Place {
    return file === this.#main.name ? { line } : { line, file };
  }

  #compile({ name, text }: SourceFile): Compiled {
    let compiled = this.#compiled.get(name);
    if (compiled) return compiled;
    try {
      const rewritten = rewrite(text);
      const label = `\n//# sourceURL=egg-reader-${this.#compiled.size}.js`;
      // biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
      compiled = { ...rewritten, start: globalThis.eval(rewritten.code + label) };
    } catch (error) {
      const { message, loc } = error as SyntaxError & { loc?: Place };
      const place = this.#place(name, loc?.line ?? 1);
      throw new Unloadable({
        kind: "syntax",
        message: message.replace(/ \(\d+:\d+\)$/, ""),
        place,
      });
    }
    this.#compiled.set(name, compiled);
    return compiled;
  }
}

/** `import` and `export` in terms of `require` and `exports`. */
function linking(module: LoadedModule, require: (specifier: string) => unknown) {
  const imported = Object.create(null);
  const addGetter = (target: unknown, name: string, get: () => unknown) =>
    Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
  const namespace = (specifier: string) => Object(require(specifier)) as Record<string, unknown>;
  return {
    imported,
    namespace,
    namespaceLater: async (specifier) => namespace(specifier),
    expose(evaluateInside) {
      module.lookUp = (name) => evaluateInside(`typeof ${name} === "undefined" ? void 0 : ${name}`);
    },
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
