/** Puts a case to an interpreter in the way that it can answer, and judges the answer. */

import type { Egg } from "../library/types.js";
import { type Case, casesOf, type Rule } from "./cases.js";
import { errorFeatures, runningFeatures, syntaxFeatures } from "./features.js";
import { agrees, isFailure, type Outcome, type Place } from "./outcome.js";
import { parsed, ran } from "./reference.js";
import { homeOf, introduced, isAboutSyntax, isAfter, type Section } from "./sections.js";
import type { Subject, Way } from "./subject.js";

export interface Verdict {
  rule: Rule;
  /** What the same copy of the interpreter was given first. */
  before: string[];
  program: string;
  expected: Outcome;
  actual: Outcome;
  isRight: boolean;
  /** For an own case: where it is written. */
  origin?: Place;
}

export class Examiner {
  /** It has been seen to refuse an unbound word before running, as a compiler may. */
  refusesEarly = false;
  readonly #egg: Egg;
  readonly #subject: Subject;
  readonly #answers = new Map<string, Outcome>();

  constructor(egg: Egg, subject: Subject) {
    this.#egg = egg;
    this.#subject = subject;
  }

  /** The way that needs least from later sections. */
  wayFor(section: Section): Way {
    const wanted = isAboutSyntax(section)
      ? "parse"
      : isAfter(section, "forms")
        ? "run"
        : "evaluate";
    return this.#subject.ways.includes(wanted) ? wanted : "run";
  }

  /** Whether this interpreter's answer to the case could be seen. */
  canSee(section: Section, { programs }: Case): boolean {
    if (this.wayFor(section) === "parse") return true;
    if (programs.length > 1) return !this.#subject.isCommand && !isAboutSyntax(section);
    if (!isAboutSyntax(section)) return true;
    // Without a parser, `print` is the only view of the syntax that there is.
    const [program = ""] = programs;
    const prints = runningFeatures(this.#egg, program).includes("print");
    return prints || isFailure(parsed(this.#egg, program).ending);
  }

  /** What a failure of the case could be blamed on, oldest first. */
  featuresOf(section: Section, { rule, programs }: Case, expected?: Outcome): string[] {
    const way = this.wayFor(section);
    const each = (find: typeof syntaxFeatures) => programs.flatMap((it) => find(this.#egg, it));
    // Where there is a parser, `parsesRightly` says more than the features of the syntax could.
    const hasSyntax = isAboutSyntax(section) || !this.#subject.ways.includes("parse");
    const syntax = hasSyntax ? each(syntaxFeatures) : [];
    const isOwn = (name: string) =>
      name.startsWith("?") ? section === "own" : !(way === "evaluate" && isLent(name));
    const running = way === "parse" ? [] : each(runningFeatures).filter(isOwn);
    const features = isAboutSyntax(section) ? [...running, ...syntax] : [...syntax, ...running];
    const isOwnFeature = section === "parsing" || rule === "hashInString" || programs.length > 1;
    if (isOwnFeature && rule !== "random") features.push(rule);
    if (expected && isFailure(expected.ending) && section !== "own") {
      features.push(...errorFeatures(this.#egg, programs.at(-1) as string));
    }
    return [...(way === "run" ? ["evaluate"] : []), way, ...features];
  }

  async judge(section: Section, item: Case): Promise<Verdict> {
    const { rule, programs, own } = item;
    if (own) return this.#judgeOwn(own);
    const way = this.wayFor(section);
    const { isCommand, showsValues } = this.#subject;
    const before = programs.slice(0, -1);
    let program = programs.at(-1) as string;
    let expected = way === "parse" ? parsed(this.#egg, program) : ran(this.#egg, program);
    if (expected.ending.kind === "value" && isAboutSyntax(section)) {
      expected.ending = { kind: "finished" };
    } else if (expected.ending.kind === "value" && !showsValues && way === "run") {
      program = `print(${program})`;
      expected = { ...ran(this.#egg, program), ending: { kind: "finished" } };
    } else if (expected.ending.kind === "error") {
      // The exercise does not say which error a badly written `set` gives.
      if (isCommand || rule === "setShape") expected.ending = { kind: "failed" };
    }
    const actual = await this.ask(way, [...before, program]);
    const isRight = agrees(expected, actual) || (await this.#isEarlyRefusal(way, program, actual));
    return { rule, before, program, expected, actual, isRight };
  }

  /** True if there is no parser to ask, or if the text is in a dialect that ours cannot read. */
  async parsesRightly({ programs }: Case): Promise<boolean> {
    for (const program of this.#subject.ways.includes("parse") ? programs : []) {
      const expected = parsed(this.#egg, program);
      if (isFailure(expected.ending)) continue;
      if (!agrees(expected, await this.ask("parse", [program]))) return false;
    }
    return true;
  }

  /**
   * Without a scope to lend, a case may need a word of a later section. If that word is at fault, its
   * own section will say so. But if no built-in can be called at all, the fault is not theirs.
   */
  async needsFaultyWord(section: Section, item: Case): Promise<boolean> {
    // In a scope of the reader's own, it is up to the environment that JavaScript's names mean nothing.
    const homeIn = (word: string) =>
      word === "inherited" && this.wayFor(section) === "run" ? "environment" : homeOf(word);
    const wordsOf = (it: Case, at: Section) => this.featuresOf(at, it).filter(homeIn);
    const borrowed = wordsOf(item, section).filter(
      (word) => isAfter(homeIn(word) as Section, section) && !this.#isOnlyView(section, word),
    );
    for (const home of new Set(borrowed.map(homeIn) as Section[])) {
      for (const other of casesOf(home)) {
        const used = wordsOf(other, home);
        if (other.programs.length > 1 || used.length === 0) continue;
        if (!used.every((word) => borrowed.includes(word))) continue;
        if (!(await this.judge(home, other)).isRight) return this.callsAnyBuiltin();
      }
    }
    return false;
  }

  async ask(way: Way, programs: string[]): Promise<Outcome> {
    const key = JSON.stringify([way, programs]);
    const answer = this.#answers.get(key) ?? (await this.#subject.attempt(way, programs));
    this.#answers.set(key, answer);
    return answer;
  }

  #isOnlyView(section: Section, word: string): boolean {
    return word === "print" && (isAboutSyntax(section) || !this.#subject.showsValues);
  }

  async callsAnyBuiltin(): Promise<boolean> {
    for (const program of ["+(2, 3)", "*(6, 7)", "print(7)"]) {
      if ((await this.judge("evaluation", { rule: "calls", programs: [program] })).isRight)
        return true;
    }
    return false;
  }

  async #isEarlyRefusal(way: Way, program: string, actual: Outcome): Promise<boolean> {
    const isRefusal = (outcome: Outcome) => {
      const name = "ReferenceError";
      const ending = this.#subject.isCommand
        ? ({ kind: "failed" } as const)
        : ({ kind: "error", name, message: "" } as const);
      return agrees({ printed: [], ending }, outcome);
    };
    if (way === "parse" || !isRefusal(actual)) return false;
    if (!runningFeatures(this.#egg, program).some((name) => name.startsWith("?"))) return false;
    // An interpreter prints before it meets the word in at least one of these, whatever its order.
    for (const probe of ["+(print(1), nope)", "+(nope, print(1))"]) {
      if (!isRefusal(await this.ask(way, [probe]))) return false;
    }
    this.refusesEarly ||= (await this.ask(way, ["+(print(1), 2)"])).printed[0] === "1";
    return this.refusesEarly;
  }

  async #judgeOwn(own: NonNullable<Case["own"]>): Promise<Verdict> {
    const { program, expected, seenIn } = own.putTo(this.#subject);
    const actual = seenIn(await this.ask("run", [program]));
    const isRight = agrees(expected, actual);
    return { rule: "own", before: [], program, expected, actual, isRight, origin: own.origin };
  }
}

function isLent(feature: string): boolean {
  const [word = ""] = feature.split(": ");
  return (
    word === "operator" || word === "boolean" || Boolean(introduced.environment?.includes(word))
  );
}
