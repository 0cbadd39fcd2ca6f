/** Puts a case to an interpreter in the way that it can answer, and judges the answer. */

import type { Egg } from "../library/types.js";
import { type Case, casesOf, type Rule } from "./cases.js";
import { agrees, type Outcome } from "./outcome.js";
import { parsed, ran } from "./reference.js";
import { homeOf, isAboutSyntax, isAfter, type Section, vocabularyOf } from "./sections.js";
import type { Subject, Way } from "./subject.js";

export interface Verdict {
  rule: Rule;
  /** What the same copy of the interpreter was given first. */
  before: string[];
  program: string;
  expected: Outcome;
  actual: Outcome;
  isRight: boolean;
}

export class Examiner {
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

  /** Whether a failure of this case could only be the section's fault, or an earlier one's. */
  async isFair(section: Section, { programs }: Case): Promise<boolean> {
    const way = this.wayFor(section);
    if (way === "parse") return true;
    if (programs.length > 1 && (this.#subject.isCommand || isAboutSyntax(section))) return false;
    const words = vocabularyOf(programs);
    const isSyntax = isAboutSyntax(section);
    if (isSyntax && !words.includes("print")) {
      return parsed(this.#egg, programs.join()).ending.kind === "error";
    }
    const borrowed = words.filter((word) => {
      const home = homeOf(word) as Section;
      const isLent = way === "evaluate" && home === "environment";
      // Without a parser, `print` is the only view of the syntax that there is.
      return isAfter(home, section) && !isLent && !(isSyntax && word === "print");
    });
    return this.#canBorrow(borrowed);
  }

  async judge(section: Section, { rule, programs }: Case): Promise<Verdict> {
    const way = this.wayFor(section);
    const before = programs.slice(0, -1);
    let program = programs.at(-1) as string;
    let expected = way === "parse" ? parsed(this.#egg, program) : ran(this.#egg, program);
    if (expected.ending.kind === "value" && isAboutSyntax(section)) {
      expected.ending = { kind: "finished" };
    } else if (expected.ending.kind === "value" && this.#subject.isCommand) {
      program = `print(${program})`;
      expected = { ...ran(this.#egg, program), ending: { kind: "finished" } };
    } else if (expected.ending.kind === "error") {
      // The exercise does not say which error a badly written `set` gives.
      if (this.#subject.isCommand || rule === "setShape") expected.ending = { kind: "failed" };
    }
    const actual = await this.#ask(way, [...before, program]);
    return { rule, before, program, expected, actual, isRight: agrees(expected, actual) };
  }

  /** Words of a later section may be used once all its cases of just those words pass. */
  async #canBorrow(words: string[]): Promise<boolean> {
    for (const home of new Set(words.map(homeOf) as Section[])) {
      for (const item of casesOf(home)) {
        const used = vocabularyOf(item.programs);
        if (item.programs.length > 1 || used.length === 0) continue;
        if (!used.every((word) => words.includes(word))) continue;
        if (!(await this.judge(home, item)).isRight) return false;
      }
    }
    return true;
  }

  async #ask(way: Way, programs: string[]): Promise<Outcome> {
    if (!this.#subject.ways.includes(way)) return { printed: [], ending: { kind: "missing" } };
    const key = JSON.stringify([way, programs]);
    const answer = this.#answers.get(key) ?? (await this.#subject.attempt(way, programs));
    this.#answers.set(key, answer);
    return answer;
  }
}
