/**
 * One cause, one finding. Failing cases are taken smallest first, and those that should give a value
 * before those that should fail. Each is blamed on the newest feature in it, or on an older one that
 * fails nearly all its cases. A later failure that uses what is already blamed waits.
 */

import type { Rule } from "./cases.js";
import type { Verdict } from "./examiner.js";
import { nodesOf } from "./features.js";
import { isFailure, type Thrown } from "./outcome.js";
import type { Section } from "./sections.js";

export interface Finding extends Verdict {
  section: Section;
}

/** A case that was tried. */
export interface Attempt {
  verdict: Verdict;
  /** Oldest first, starting with the way in. */
  features: string[];
}

const NEARLY_ALL = 0.8;

/** These rules have cases for several words, each of which is written, and can go wrong, by itself. */
const rulesOfSeveralWords: Rule[] = ["arithmetic", "comparisons", "formShapes", "own", "random"];

const isDetail = (feature: string) => feature.includes(": ");
const shouldFail = ({ verdict }: Attempt) => isFailure(verdict.expected.ending);
const ways = ["parse", "evaluate", "run"];

/** What readers add on purpose. It changes no program of the chapter's, so it holds nothing up. */
export const isExtension = ({ rule }: Verdict) => rule === "signs";

const lastOf = ({ features }: Attempt) => features.findLast((it) => !isDetail(it)) as string;

/** A rule that is named for a feature is about that one, whatever else its cases need. */
function newestOf(attempt: Attempt): string {
  const { features, verdict } = attempt;
  if (features.includes(verdict.rule) && !shouldFail(attempt)) return verdict.rule;
  return lastOf(attempt);
}

const sizeOf = ({ verdict }: Attempt) => verdict.before.join().length + verdict.program.length;
const bySimplicity = (a: Attempt, b: Attempt) =>
  Number(shouldFail(a)) - Number(shouldFail(b)) || sizeOf(a) - sizeOf(b);

/** Signs that a parser ends its words in the wrong place, whichever rule that breaks. */
function misreading({ program, actual: { ending } }: Verdict): string | undefined {
  for (const node of ending.kind === "tree" ? nodesOf(ending.tree) : []) {
    if (node.type === "apply" || node.isStray) continue;
    const text = node.type === "word" ? node.name : String(node.value);
    if (node.type === "word" && text.includes('"')) return "a quote in a word";
    const isJoined = !program.includes(text) && program.replace(/#.*|\s/g, "").includes(text);
    if (isJoined) return "white space lost";
  }
  return undefined;
}

/** Whether two failures show one mistake, though their programs have nothing to blame in common. */
function lookAlike(a: Verdict, b: Verdict): boolean {
  const [first, second] = [a.actual.ending, b.actual.ending];
  if (first.kind !== "error" || second.kind !== "error") {
    return misreading(a) !== undefined && misreading(a) === misreading(b);
  }
  if (first.isSlip && second.isSlip) return first.message === second.message;
  const site = ({ name, place }: Thrown) => JSON.stringify([name, place]);
  if (!first.place || site(first) !== site(second)) return false;
  const areDue = [a, b].every(({ expected }) => isFailure(expected.ending));
  // A parser has few messages for all that it cannot read.
  return areDue || (first.message === second.message && first.name !== "SyntaxError");
}

export class Blame {
  readonly findings: Finding[] = [];
  readonly #blamed = new Map<string, Finding>();
  /** Those that no finding explained when their section began. */
  readonly #attempts: Attempt[] = [];

  /** The finding that is blamed on one of these features. */
  behind(features: string[]): Finding | undefined {
    return features.map((feature) => this.#blamed.get(feature)).find(Boolean);
  }

  add(finding: Finding, features: string[]): void {
    this.findings.push(finding);
    for (const feature of features)
      if (!this.#blamed.has(feature)) this.#blamed.set(feature, finding);
  }

  /** Adds a section's findings. Gives, for each other failure, the finding that it waits for. */
  explain(section: Section, attempts: Attempt[]): Finding[] {
    this.#attempts.push(...attempts.filter((it) => it.verdict.isRight || !this.#causeOf(it)));
    const failures = attempts.filter(({ verdict }) => !verdict.isRight);
    return failures.toSorted(bySimplicity).flatMap((failure) => {
      const cause = this.#causeOf(failure);
      if (!cause)
        this.#find(
          section,
          failure,
          failures.filter((it) => !this.#causeOf(it)),
        );
      return cause ?? [];
    });
  }

  #find(section: Section, failure: Attempt, unexplained: Attempt[]): void {
    if (isExtension(failure.verdict)) {
      this.add({ ...failure.verdict, section }, [failure.verdict.rule]);
      return;
    }
    const broken = failure.features.find((it) => !isDetail(it) && this.#isBroken(it, failure));
    // What hardly works at all is shown under its most basic rule.
    const about = unexplained.filter(
      (it) => broken && (ways.includes(broken) || [newestOf(it), lastOf(it)].includes(broken)),
    );
    const [{ verdict } = failure] = about
      .filter((it) => it.verdict.rule === about[0]?.verdict.rule)
      .sort(bySimplicity);
    const { rule } = verdict;
    const blamed =
      broken || rule !== "own" ? [broken ?? this.#narrowest(failure, unexplained)] : [];
    if (!rulesOfSeveralWords.includes(rule)) blamed.push(`rule ${rule}`);
    this.add({ ...verdict, section }, blamed);
  }

  #causeOf({ verdict, features }: Attempt): Finding | undefined {
    return (
      this.behind([...features, `rule ${verdict.rule}`]) ??
      this.findings.find((finding) => lookAlike(finding, verdict))
    );
  }

  /** Cases that should fail speak only for their kind of error. */
  #isBroken(feature: string, failure: Attempt): boolean {
    const isError = shouldFail(failure) && feature === newestOf(failure);
    const uses = this.#attempts
      .filter((it) => it.features.includes(feature) && (isError || !shouldFail(it)))
      .filter((it) => it.verdict.isRight || !this.#causeOf(it))
      .sort(bySimplicity);
    const failing = uses.filter(({ verdict }) => !verdict.isRight);
    return uses[0]?.verdict.isRight === false && failing.length >= NEARLY_ALL * uses.length;
  }

  /** The newest feature, or a detail of it that goes with all the failures of this rule. */
  #narrowest(failure: Attempt, unexplained: Attempt[]): string {
    const newest = newestOf(failure);
    const alike = unexplained.filter(
      (it) => it.verdict.rule === failure.verdict.rule && newestOf(it) === newest,
    );
    const isTelling = (detail: string) =>
      shouldFail(failure) ||
      (this.#isBroken(detail, failure) && alike.every((it) => it.features.includes(detail)));
    const details = failure.features.filter((it) => it.startsWith(`${newest}: `));
    return details.find(isTelling) ?? newest;
  }
}
