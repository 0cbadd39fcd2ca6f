/** A reader's interpreter. It learns the way in from a few tiny programs, and then runs others. */

import { type Ending, linesOf, type Outcome } from "../outcome.js";
import type { Way } from "../subject.js";
import type { Loader } from "./modules.js";
import { clearOutput, lentPrint, output, watchPrint } from "./output.js";
import { Copy, type Entry, type Scope } from "./parts.js";
import type { Lesson } from "./protocol.js";
import { showValue } from "./show.js";
import {
  hasStray,
  learnNodes,
  type NodeReader,
  readTree,
  type SampleTrees,
  samples,
} from "./trees.js";

/** The chapter's environment, for the sections before it. As in `run`, it is one scope out. */
function lentScope(): Scope {
  const operators: Record<string, (a: number, b: number) => unknown> = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "==": (a, b) => a === b,
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
  };
  const builtins = { ...operators, true: true, false: false, print: lentPrint };
  return Object.create(Object.assign(Object.create(null), builtins));
}

type Result = { value: unknown } | { error: unknown };

/** What an entry was seen to do. */
interface Abilities {
  givesLiteral: boolean;
  givesBinding: boolean;
  givesSum: boolean;
  prints: boolean;
  throws: boolean;
  /** It has a mistake in its own JavaScript, which is the reader's to see. */
  slips: boolean;
}

const valuesOf = (it: Abilities) =>
  Number(it.givesLiteral) + Number(it.givesBinding) + Number(it.givesSum);

function scoreOf(abilities: Abilities): number {
  const score = valuesOf(abilities) + Number(abilities.prints);
  return score > 0 ? score + Number(abilities.throws) : 0;
}

export class Interpreter {
  readonly lessons: Lesson[] = [];
  readonly #loader: Loader;
  /** Told of each probe before it runs, since it may never end. */
  readonly #announce: (id: string) => void;
  /** The code of each way's entry. */
  readonly #entries: Partial<Record<Way, string>> = {};
  readonly #barren = new Set<string>();
  #hasOtherTrees = false;
  #nodeReaders: NodeReader[] = [];
  /** Where its `print` cannot be watched: the lines that it logs whatever the program. */
  readonly #chatter: Partial<Record<Way, string[]>> = {};

  constructor(loader: Loader, announce: (id: string) => void) {
    this.#loader = loader;
    this.#announce = announce;
  }

  get ways(): Way[] {
    const ways: Way[] = ["parse", "evaluate", "run"];
    return ways.filter((way) => this.#entries[way] && !(way === "parse" && this.#hasOtherTrees));
  }

  async learn(): Promise<void> {
    const hasTrees = await this.#learnParser();
    const running = await this.#learnRunner();
    await this.#learnEvaluator(running);
    // A parser that serves its own interpreter well may give what trees it likes.
    this.#hasOtherTrees = !hasTrees && Boolean(running?.givesSum || running?.prints);
    if (this.#hasOtherTrees && this.#entries.parse) this.lessons.push({ kind: "otherTrees" });
  }

  async attempt(way: Way, programs: string[], beforeLast?: () => void): Promise<Outcome> {
    const result = await this.#give(way, this.#entries[way], programs, beforeLast);
    let ending: Ending;
    if ("error" in result) {
      ending = { kind: "error", ...this.#loader.describe(result.error, programs.at(-1)) };
    } else if (way === "parse") {
      ending = { kind: "tree", tree: readTree(result.value, this.#nodeReaders) };
    } else {
      ending = { kind: "value", shown: showValue(result.value) };
    }
    const chatter = this.#chatter[way];
    if (!chatter) return { printed: linesOf(output.ofPrint), ending };
    return { printed: linesOf(output.all).filter((it) => !chatter.includes(it)), ending };
  }

  /** Says whether its trees can be read. */
  async #learnParser(): Promise<boolean> {
    const entries = await this.#entriesFor("parse");
    let [fallback] = entries.filter(({ isUsual }) => isUsual);
    for (const entry of entries) {
      const trees = {} as SampleTrees;
      for (const [kind, text] of Object.entries(samples)) {
        const result = await this.#probe("parse", entry, text);
        if ("value" in result) trees[kind as keyof SampleTrees] = result.value;
      }
      const found = Object.values(trees);
      const unknown = found.filter((tree) => hasStray(readTree(tree)));
      const isWhole = found.length === Object.keys(samples).length;
      const readers = unknown.length > 0 ? learnNodes(trees) : [];
      if (!isWhole || !readers) {
        if (isWhole && !/expr/i.test(entry.callee)) fallback ??= entry;
        continue;
      }
      this.#choose("parse", entry, "parser");
      this.#nodeReaders = readers;
      if (unknown.length > 0) {
        const own = unknown.filter((tree) => readTree(tree).isStray);
        this.lessons.push({ kind: "nodes", code: own.map((it) => showValue(it, 1)).join("\n") });
      }
      return true;
    }
    if (fallback) this.#choose("parse", fallback, "parser");
    return false;
  }

  async #learnRunner(): Promise<Abilities | undefined> {
    let best: { entry: Entry; abilities: Abilities } | undefined;
    const entries = await this.#entriesFor("run");
    for (const entry of entries) {
      // Another way in would hide what is wrong with the reader's own `run`.
      if (best?.abilities.slips && entry.callee !== best.entry.callee) break;
      const abilities = await this.#try("run", entry);
      const isBetter = scoreOf(abilities) > (best ? scoreOf(best.abilities) : 0);
      // Before there is an environment, `evaluate` alone can give a literal.
      const isRunner = abilities.givesSum || abilities.prints || entry.job === "run";
      if ((isBetter && isRunner) || (!best && entry.isUsual)) best = { entry, abilities };
      const isEnough = abilities.givesLiteral && abilities.throws;
      if (best?.entry === entry && isEnough && (entry.isUsual || abilities.prints)) break;
    }
    if (!best) return undefined;

    const { entry, abilities } = best;
    const passesRunOver = entry.job !== "run" && entries.some(({ job }) => job === "run");
    this.#choose("run", { ...entry, isUsual: entry.isUsual && !passesRunOver }, "runner");
    if (abilities.prints && valuesOf(abilities) === 0) this.lessons.push({ kind: "noValues" });
    if (await this.#learnOutput("run", entry)) this.lessons.push({ kind: "logs" });
    return abilities;
  }

  /** Says whether it logs even when nothing is printed. */
  async #learnOutput(way: Way, entry: Entry): Promise<boolean> {
    await this.#probe(way, entry, "print(47)");
    const isWatched = output.ofPrint !== "";
    await this.#probe(way, entry, "46");
    if (!isWatched) this.#chatter[way] = linesOf(output.all).filter((line) => !line.includes("46"));
    return output.all !== "";
  }

  /** An `evaluate` that does worse in our scope than in its own wants another kind of scope. */
  async #learnEvaluator(running: Abilities | undefined): Promise<void> {
    for (const entry of await this.#entriesFor("evaluate")) {
      const abilities = await this.#try("evaluate", entry);
      const isEvaluate = (entry.isUsual && entry.job === "evaluate") || abilities.givesSum;
      const isWorse =
        running && (valuesOf(running) > valuesOf(abilities) || running.prints > abilities.prints);
      if (!isEvaluate || isWorse) continue;
      this.#entries.evaluate = entry.code;
      await this.#learnOutput("evaluate", entry);
      return;
    }
  }

  #choose(way: Way, { code, isUsual }: Entry, kind: Lesson["kind"]): void {
    this.#entries[way] = code;
    if (!isUsual || code.startsWith("new ")) this.lessons.push({ kind, code });
  }

  async #try(way: Way, entry: Entry): Promise<Abilities> {
    const probe = (program: string) => this.#probe(way, entry, program);
    const gives = (result: Result, value: unknown) => "value" in result && result.value === value;
    const literal = await probe("47");
    return {
      givesLiteral: gives(literal, 47),
      givesBinding: gives(await probe("true"), true),
      givesSum: gives(await probe("+(40,7)"), 47),
      prints: "value" in (await probe("print(+(4000,711))")) && output.all.includes("4711"),
      throws: "error" in (await probe("unbound")),
      slips: "error" in literal && Boolean(this.#loader.describe(literal.error).isSlip),
    };
  }

  async #probe(way: Way, { code, callee }: Entry, program: string): Promise<Result> {
    clearOutput();
    const id = `probe ${way === "parse" ? way : callee}`;
    // Whatever calls a parser that hangs would hang too.
    const { skipped } = this.#loader;
    if (skipped.has(id) || skipped.has("probe parse")) return { error: "endless" };
    this.#announce(id);
    return this.#give(way, code, [program]);
  }

  /** Gives the programs in turn to a fresh copy, and tells of the last. */
  async #give(way: Way, code: string | undefined, programs: string[], beforeLast?: () => void) {
    let entry: Entry | undefined;
    let result: Result = { value: undefined };
    for (const [at, program] of programs.entries()) {
      if (!entry || entry.sharesScope) {
        entry = (await this.#entriesFor(way)).find((it) => it.code === code) as Entry;
      }
      clearOutput();
      if (at === programs.length - 1) beforeLast?.();
      try {
        result = { value: await entry.give(program) };
      } catch (error) {
        result = { error };
      }
    }
    return result;
  }

  /** Those of a fresh copy. */
  async #entriesFor(way: Way): Promise<Entry[]> {
    const copy = new Copy(await this.#loader.load(), this.#barren);
    copy.tables.forEach(watchPrint);
    const parsers = copy.parsers();
    if (way === "parse") return parsers;
    const parser = parsers.find(({ code }) => code === this.#entries.parse);
    return way === "run" ? copy.runners(parser) : copy.evaluators(parser, lentScope);
  }
}
