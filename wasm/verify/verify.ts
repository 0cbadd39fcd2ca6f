/** Checks an interpreter section by section: our cases, then random programs. */

import type { Egg } from "../library/types.js";
import { type Attempt, Blame, type Finding, isExtension } from "./blame.js";
import { type Case, casesOf } from "./cases.js";
import { Examiner, type Verdict } from "./examiner.js";
import { isNotStarted } from "./not-started.js";
import { randomProgram } from "./random-programs.js";
import { isSettledRun, isSettledText } from "./reference.js";
import {
  foundationsOf,
  homeOf,
  introduced,
  isAboutSyntax,
  isAfter,
  type Section,
  sections,
} from "./sections.js";
import { shorterTexts, shrink, simplerPrograms } from "./shrink.js";
import type { Subject } from "./subject.js";

/** "waiting": it has no finding of its own, but an earlier one holds up some of its cases. */
export type State = "passed" | "failed" | "waiting" | "not-started";

export interface SectionResult {
  section: Section;
  state: State;
  passed: number;
  /** The cases, and one more if a random program differs. */
  total: number;
  /** One for each cause, if it is "failed". */
  findings: Finding[];
  /** How many other cases do not pass for a cause that is already found, here or earlier. */
  waiting: number;
  /** The findings of earlier sections that cases wait for. */
  heldBy: Finding[];
  /** Unless it passes: the first finding, or else a case that does not pass. */
  failure?: Verdict;
  /** Here the interpreter was first seen to refuse an unbound word before running. */
  refusesEarly?: true;
}

export interface Plan {
  through?: Section;
  /** The sections that it stands on are consulted if it fails, but not reported. */
  only?: Section;
  /** From `readOwnCases`. They form a last section. */
  cases?: Case[];
  onStart?: (section: Section) => void;
}

/** A command pays for a process with each program. */
const effort = {
  module: { randomPrograms: 150, shrinkingTries: 2000 },
  command: { randomPrograms: 10, shrinkingTries: 200 },
};
/** After so many endless cases in a row, a section's others wait, untried. */
const MAX_ENDLESS = { atFirst: 4, afterGivingUp: 2 };
/** What an endless candidate costs, of the tries at shrinking. */
const ENDLESS_SHARE = 0.1;

const isEndless = ({ actual }: Verdict) => ["timeout", "crash"].includes(actual.ending.kind);

class Check {
  readonly examiner: Examiner;
  readonly #egg: Egg;
  readonly #effort: typeof effort.module;
  readonly #blame = new Blame();
  readonly #notStarted: Section[] = [];
  #maxEndless = MAX_ENDLESS.atFirst;

  constructor(egg: Egg, subject: Subject, examiner = new Examiner(egg, subject)) {
    this.#egg = egg;
    this.#effort = subject.isCommand ? effort.command : effort.module;
    this.examiner = examiner;
  }

  async section(section: Section, cases: Case[], triesRandom = true): Promise<SectionResult> {
    const { examiner } = this;
    const hadRefused = examiner.refusesEarly;
    const seen = cases.filter((item) => examiner.canSee(section, item));
    const result = (await this.#unbegun(section, seen)) ?? (await this.#tryCases(section, seen));
    const { findings, heldBy, state } = result;
    if (triesRandom && state !== "not-started" && !heldBy[0] && findings.every(isExtension)) {
      const difference = await this.#findDifference(section);
      if (difference) {
        findings.push(difference);
        result.total++;
        result.state = "failed";
      }
    }
    result.failure = findings[0] ?? result.failure;
    if (examiner.refusesEarly && !hadRefused) result.refusesEarly = true;
    return result;
  }

  async #unbegun(section: Section, cases: Case[]): Promise<SectionResult | undefined> {
    const [simplest] = cases;
    if (!simplest) return undefined;
    const failure = await this.examiner.judge(section, simplest);
    if (failure.isRight) return undefined;
    if (!(await isNotStarted(this.examiner, section, this.#notStarted))) return undefined;
    this.#notStarted.push(section);
    this.#blame.add({ ...failure, section }, introduced[section] ?? [section]);
    const counts = { passed: 0, total: cases.length, waiting: 0 };
    return { section, state: "not-started", ...counts, findings: [], heldBy: [], failure };
  }

  async #tryCases(section: Section, cases: Case[]): Promise<SectionResult> {
    const { examiner } = this;
    const attempts: Attempt[] = [];
    const causes: Finding[] = [];
    let failure: Verdict | undefined;
    let total = 0;
    let endless = 0;
    for (const item of cases) {
      total++;
      if (endless === this.#maxEndless) continue;
      const verdict = await examiner.judge(section, item);
      endless = isEndless(verdict) ? endless + 1 : 0;
      const cause = verdict.isRight ? undefined : await this.#causeInSyntax(section, item);
      if (!verdict.isRight && !cause && (await examiner.needsFaultyWord(section, item))) {
        total--;
        continue;
      }
      if (!verdict.isRight) failure ??= verdict;
      if (cause) causes.push(cause);
      else
        attempts.push({ verdict, features: examiner.featuresOf(section, item, verdict.expected) });
    }
    if (endless === this.#maxEndless) this.#maxEndless = MAX_ENDLESS.afterGivingUp;

    causes.push(...this.#blame.explain(section, attempts));
    const findings = this.#blame.findings.filter((it) => it.section === section);
    const heldBy = this.#blame.findings.filter(
      (it) => it.section !== section && causes.includes(it),
    );
    const passed = attempts.filter(({ verdict }) => verdict.isRight).length;
    const state = findings.length > 0 ? "failed" : failure ? "waiting" : "passed";
    const waiting = total - passed - findings.length;
    return { section, state, passed, total, findings, waiting, heldBy, failure };
  }

  /** A program that was misread has had no fair run. */
  async #causeInSyntax(section: Section, item: Case): Promise<Finding | undefined> {
    const found = this.#blame.findings.filter(
      (it) => isAboutSyntax(it.section) && !isExtension(it),
    );
    if (isAboutSyntax(section) || found.length === 0) return undefined;
    if (await this.examiner.parsesRightly(item)) return undefined;
    const cause = this.#blame.behind(this.examiner.featuresOf("comments", item));
    return cause ?? found.find((it) => it.section === "parsing");
  }

  async #findDifference(section: Section): Promise<Finding | undefined> {
    const [egg, examiner, blame] = [this.#egg, this.examiner, this.#blame];
    const { randomPrograms, shrinkingTries } = this.#effort;
    const isSyntax = isAboutSyntax(section);
    if (section === "own" || (isSyntax && examiner.wayFor(section) !== "parse")) return undefined;
    const asCase = (program: string): Case => ({ rule: "random", programs: [program] });

    /** Gives nothing for a program that is open, or whose failure has a cause elsewhere. */
    const judge = async (program: string): Promise<Verdict | undefined> => {
      const item = asCase(program);
      if (!(isSyntax ? isSettledText : isSettledRun)(egg, program)) return undefined;
      if (blame.findings[0] && blame.behind(examiner.featuresOf(section, item))) return undefined;
      const verdict = await examiner.judge(section, item);
      if (verdict.isRight) return verdict;
      const isExplained =
        blame.behind(examiner.featuresOf(section, item, verdict.expected)) ||
        (await this.#causeInSyntax(section, item)) ||
        (await examiner.needsFaultyWord(section, item));
      return isExplained ? undefined : verdict;
    };

    let tries = 0;
    for (let seed = 0; seed < randomPrograms && tries < shrinkingTries; seed++) {
      const program = randomProgram(section, seed);
      let smallest = await judge(program);
      if (!smallest || smallest.isRight) continue;
      let simplest = program;
      const candidatesOf = isSyntax ? shorterTexts : (text: string) => simplerPrograms(egg, text);
      await shrink(program, candidatesOf, async (candidate) => {
        if (tries >= shrinkingTries) return "enough";
        const verdict = await judge(candidate);
        if (!verdict) return false;
        tries += isEndless(verdict) ? shrinkingTries * ENDLESS_SHARE : 1;
        if (!verdict.isRight) [smallest, simplest] = [verdict, candidate];
        return !verdict.isRight;
      });
      // With nothing of this section left in it, it is an earlier finding again.
      const features = examiner.featuresOf(section, asCase(simplest));
      const isHere = features.some((it) => (homeOf(it) ?? it) === section);
      const earlier = blame.findings.filter((it) => foundationsOf(section).includes(it.section));
      if (!isHere && earlier.some((it) => isAboutSyntax(it.section) === isSyntax)) continue;
      const finding = { ...smallest, section };
      blame.add(finding, features.filter((it) => homeOf(it) === section).slice(-1));
      return finding;
    }
    return undefined;
  }
}

/** A section that fails by itself is tried again after those that it stands on, to find the cause. */
async function checkAlone(
  egg: Egg,
  subject: Subject,
  check: Check,
  section: Section,
  cases: Case[],
) {
  const alone = await check.section(section, cases);
  // The exercise on comments writes a part of the parser again, so it answers for all of it.
  if (alone.state !== "failed" || section === "comments") return alone;
  const whole = new Check(egg, subject, check.examiner);
  for (const earlier of foundationsOf(section))
    await whole.section(earlier, casesOf(earlier), false);
  return { ...(await whole.section(section, cases)), refusesEarly: alone.refusesEarly };
}

/** Gives each section's result as it is found. */
export async function* verify(
  egg: Egg,
  subject: Subject,
  { through = "set", only, cases = [], onStart }: Plan,
): AsyncGenerator<SectionResult> {
  const check = new Check(egg, subject);
  const onlyParses = subject.ways.join() === "parse";
  const chosen = only ? [only] : sections.filter((section) => !isAfter(section, through));
  for (const section of cases.length > 0 ? [...chosen, "own" as const] : chosen) {
    const items = section === "own" ? cases : casesOf(section);
    if (onlyParses && !only && section !== "parsing" && section !== "own") {
      // A parser alone answers for comments too, if it knows of them.
      if (section !== "comments") continue;
      if (!(await check.examiner.judge(section, items[0] as Case)).isRight) continue;
    }
    onStart?.(section);
    yield await (section === only
      ? checkAlone(egg, subject, check, section, items)
      : check.section(section, items));
  }
}

/** A section as it stands for files that do not load. */
export function unloaded(section: Section = "parsing") {
  return { section, state: "failed", passed: 0, total: casesOf(section).length };
}
