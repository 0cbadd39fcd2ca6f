/** Checks an interpreter section by section: our cases, then random programs. */

import type { Egg } from "../library/types.js";
import { type Case, casesOf } from "./cases.js";
import { Examiner, type Verdict } from "./examiner.js";
import { randomProgram } from "./random-programs.js";
import { isSettledRun, isSettledText } from "./reference.js";
import { foundationsOf, isAboutSyntax, isAfter, type Section, sections } from "./sections.js";
import { shorterTexts, shrink, simplerPrograms } from "./shrink.js";
import type { Subject } from "./subject.js";

export interface SectionResult {
  section: Section;
  passed: number;
  /** The cases, and one more if a random program differs. */
  total: number;
  failure?: Verdict;
}

/** A command pays for a process with each program. */
const effort = {
  module: { randomPrograms: 150, shrinkingTries: 2000 },
  command: { randomPrograms: 10, shrinkingTries: 200 },
};
/** After so many endless cases in a row, a section's others are counted as failed, untried. */
const MAX_ENDLESS = { atFirst: 8, afterGivingUp: 2 };
/** What an endless candidate costs, of the tries at shrinking. */
const ENDLESS_SHARE = 0.1;

const isEndless = ({ actual }: Verdict) => ["timeout", "crash"].includes(actual.ending.kind);

/**
 * The smallest failure of the most basic rule. Rules of syntax have no such order, as each case
 * needs several; there the smallest failure of all has fewest other causes.
 */
function clearest(section: Section, failures: Verdict[]): Verdict | undefined {
  return failures
    .filter(({ rule }) => isAboutSyntax(section) || rule === failures[0]?.rule)
    .sort((a, b) => sizeOf(a) - sizeOf(b))[0];
}

const sizeOf = ({ before, program }: Verdict) => before.join().length + program.length;

async function tryCases(examiner: Examiner, section: Section, patience: { endless: number }) {
  const result: SectionResult = { section, passed: 0, total: 0 };
  const failures: Verdict[] = [];
  let endless = 0;
  for (const item of casesOf(section)) {
    if (!(await examiner.isFair(section, item))) continue;
    result.total++;
    if (endless === patience.endless) continue;
    const verdict = await examiner.judge(section, item);
    endless = isEndless(verdict) ? endless + 1 : 0;
    if (verdict.isRight) result.passed++;
    else failures.push(verdict);
  }
  if (endless === patience.endless) patience.endless = MAX_ENDLESS.afterGivingUp;
  return { ...result, failure: clearest(section, failures) };
}

async function findDifference(
  egg: Egg,
  examiner: Examiner,
  section: Section,
  { randomPrograms, shrinkingTries }: typeof effort.module,
): Promise<Verdict | undefined> {
  const isSyntax = isAboutSyntax(section);
  if (isSyntax && examiner.wayFor(section) !== "parse") return undefined;

  async function judge(program: string): Promise<Verdict | undefined> {
    const item: Case = { rule: "random", programs: [program] };
    const isSettled = isSyntax ? isSettledText(program) : isSettledRun(egg, program);
    const isFair = isSettled && (await examiner.isFair(section, item));
    return isFair ? examiner.judge(section, item) : undefined;
  }

  for (let seed = 0; seed < randomPrograms; seed++) {
    const program = randomProgram(section, seed);
    let smallest = await judge(program);
    if (!smallest || smallest.isRight) continue;
    let tries = 0;
    const candidatesOf = isSyntax ? shorterTexts : (text: string) => simplerPrograms(egg, text);
    await shrink(program, candidatesOf, async (candidate) => {
      if (tries >= shrinkingTries) return "enough";
      const verdict = await judge(candidate);
      if (!verdict) return false;
      tries += isEndless(verdict) ? shrinkingTries * ENDLESS_SHARE : 1;
      if (!verdict.isRight) smallest = verdict;
      return !verdict.isRight;
    });
    return smallest;
  }
  return undefined;
}

/** Gives each section's result as it is found. */
export async function* verify(
  egg: Egg,
  subject: Subject,
  { through = "set", onStart }: { through?: Section; onStart?: (section: Section) => void },
): AsyncGenerator<SectionResult> {
  const examiner = new Examiner(egg, subject);
  const finished = new Set<Section>();
  const patience = { endless: MAX_ENDLESS.atFirst };
  const onlyParses = subject.ways.join() === "parse";
  for (const section of sections) {
    if (isAfter(section, through)) return;
    if (onlyParses && section !== "parsing") {
      // A parser alone answers for comments too, if it knows of them.
      const [simplest] = casesOf(section) as [Case];
      if (section !== "comments" || !(await examiner.judge(section, simplest)).isRight) continue;
    }
    onStart?.(section);
    const result = await tryCases(examiner, section, patience);
    const needed = section === "comments" ? (["parsing"] as const) : foundationsOf(section);
    if (!result.failure && needed.every((earlier) => finished.has(earlier))) {
      const share = subject.isCommand ? effort.command : effort.module;
      result.failure = await findDifference(egg, examiner, section, share);
      if (result.failure) result.total++;
      else finished.add(section);
    }
    yield result;
  }
}

/** The first section, as it stands for a file that does not load. */
export function unloaded(): SectionResult {
  return { section: "parsing", passed: 0, total: casesOf("parsing").length };
}
