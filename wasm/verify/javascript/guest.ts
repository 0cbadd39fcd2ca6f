/** The side of the worker or process that holds a reader's code. */

import { type Ending, linesOf, type Outcome } from "../outcome.js";
import type { Way } from "../subject.js";
import { Loader, type Platform, Unloadable, type Watcher } from "./modules.js";
import { findParts, give, type Parts, waysOf } from "./parts.js";
import type { Mishap, Reply, Request } from "./protocol.js";
import { readTree, showValue } from "./show.js";

const MAX_OUTPUT = 100_000;

let output = "";
/** What was written during a call of the reader's own `print`. */
let outputOfPrint = "";
let unfinishedPrints = 0;

function write(text: unknown): boolean {
  const piece = String(text).slice(0, MAX_OUTPUT);
  if (output.length < MAX_OUTPUT) output += piece;
  if (unfinishedPrints > 0 && outputOfPrint.length < MAX_OUTPUT) outputOfPrint += piece;
  return true;
}

function log(...values: unknown[]): void {
  write(`${values.map((it) => (typeof it === "string" ? it : showValue(it))).join(" ")}\n`);
}

function asPrint(print: (value: unknown) => unknown) {
  return new Proxy(print, {
    apply(...call) {
      unfinishedPrints++;
      try {
        return Reflect.apply(...call);
      } finally {
        unfinishedPrints--;
      }
    },
  });
}

const lentPrint = asPrint((value) => {
  log(value);
  return value;
});

/** Lets a program's output be told from the `console.log` calls that a reader debugs with. */
function watchPrint({ topScope }: Parts): void {
  const print = topScope?.print;
  if (topScope && typeof print === "function") {
    Reflect.set(topScope, "print", asPrint(print as () => unknown));
  }
}

class Guest {
  readonly #loader: Loader;

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  async load(send: (reply: Reply) => void): Promise<Reply> {
    const mishaps: Mishap[] = [];
    const { skipped } = this.#loader;
    let example: { id: string; callsRun: boolean } | undefined;
    // An example that has run a program, printed or thrown builds nothing, and need not run again.
    const leave = (hasThrown: boolean) => {
      if (example && (example.callsRun || output || hasThrown)) skipped.add(example.id);
      output = "";
    };
    const watcher: Watcher = {
      enter({ isPlain, callsRun, ...statement }) {
        leave(false);
        example = statement.isExample && isPlain ? { id: statement.id, callsRun } : undefined;
        send({ kind: "loading", statement });
      },
      forgive(mishap) {
        mishaps.push(mishap);
        leave(true);
      },
    };
    try {
      const parts = findParts(await this.#loader.load(watcher));
      leave(false);
      if (!parts.parse && !parts.run) throw new Unloadable({ kind: "noInterpreter" });
      return { kind: "loaded", ways: waysOf(parts), mishaps, skipped: [...skipped] };
    } catch (error) {
      if (!(error instanceof Unloadable)) throw error;
      return { kind: "unloadable", mishaps: [...mishaps, error.mishap] };
    }
  }

  async attempt(way: Way, programs: string[]): Promise<Outcome> {
    const parts = await this.#freshParts();
    let ending: Ending = { kind: "finished" };
    for (const program of programs) {
      output = outputOfPrint = "";
      try {
        const result = await give(parts, way, program, lentPrint);
        ending =
          way === "parse"
            ? { kind: "tree", tree: readTree(result) }
            : { kind: "value", shown: showValue(result) };
      } catch (error) {
        ending = { kind: "error", ...this.#loader.describe(error) };
      }
    }
    const [all, ofPrint] = [output, outputOfPrint];
    const isAllPrinted = way === "run" && all && !ofPrint && !(await this.#watchesPrint());
    return { printed: linesOf(isAllPrinted ? all : ofPrint), ending };
  }

  /** A `run` may make a top scope of its own, whose `print` is not the one that we wrapped. */
  async #watchesPrint(): Promise<boolean> {
    const parts = await this.#freshParts();
    outputOfPrint = "";
    try {
      await give(parts, "run", "print(1)", lentPrint);
    } catch {
      // The cases will tell of it.
    }
    return outputOfPrint !== "";
  }

  async #freshParts(): Promise<Parts> {
    const parts = findParts(await this.#loader.load());
    watchPrint(parts);
    return parts;
  }
}

/** Takes over the console and `process`, and gives what answers the checker's requests. */
export function host(
  platform: Platform,
  process: { stdout: object },
  send: (reply: Reply) => void,
): (request: Request) => Promise<void> {
  const ignore = () => {};
  Object.assign(console, { log, info: log, debug: ignore, warn: ignore, error: ignore });
  Object.assign(process.stdout, { write });
  Object.assign(process, {
    exit(code = 0) {
      throw new Error(`process.exit(${code})`);
    },
  });
  let guest: Guest;
  send({ kind: "ready" });
  return async (request) => {
    if (request.kind === "load") {
      guest = new Guest(new Loader(request.file, platform, request.skipped));
      send(await guest.load(send));
    } else {
      const outcome = await guest
        .attempt(request.way, request.programs)
        .catch((): Outcome => ({ printed: [], ending: { kind: "crash" } }));
      send({ kind: "outcome", outcome });
    }
  };
}
