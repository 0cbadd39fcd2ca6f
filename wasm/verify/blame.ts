/**
 * One cause, one finding. Failing cases are taken smallest first, and those that should give a value
 * before those that should fail. Each is blamed on the newest feature in it, or on an older one that
 * fails nearly all its cases. A later failure that uses what is already blamed waits.
 */

import type { Rule } from "./cases.js";
import type { Verdict } from "./examiner.js";
import type { Section } from "./sections.js";

export interface Finding extends Verdict {
  section: Section;
}

/** A case that was tried. */
export interface Attempt {
  verdict: Verdict;
  /** Oldest first. The first is the way in, and the last that is no detail is the newest. */
  features: string[];
}

const NEARLY_ALL = 0.8;

/** These rules have cases for several words, each of which is written, and can go wrong, by itself. */
const rulesOfSeveralWords: Rule[] = ["arithmetic", "comparisons", "formShapes", "own", "random"];

const isDetail = (feature: string) => feature.includes(": ");
const newestOf = (features: string[]) => features.findLast((it) => !isDetail(it)) as string;
const shouldFail = ({ verdict }: Attempt) => /error|failed/.test(verdict.expected.ending.kind);
const sizeOf = ({ verdict }: Attempt) => verdict.before.join().length + verdict.program.length;
const bySimplicity = (a: Attempt, b: Attempt) =>
  Number(shouldFail(a)) - Number(shouldFail(b)) || sizeOf(a) - sizeOf(b);

/** Whether one line of the reader's threw in both, and for what seems the same reason. */
function throwAlike(a: Verdict, b: Verdict): boolean {
  const [first, second] = [a.actual.ending, b.actual.ending];
  if (first.kind !== "error" || second.kind !== "error" || !first.place) return false;
  const areDue = [a, b].every(({ expected }) => expected.ending.kind === "error");
  const isSameThrow =
    JSON.stringify([first.name, first.place]) === JSON.stringify([second.name, second.place]);
  return isSameThrow && (areDue || first.message === second.message);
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
      if (cause) return cause;
      const { feature, isBroad } = this.#suspect(failure);
      // What hardly works at all is shown under its most basic rule.
      const isAbout = ({ features }: Attempt) =>
        [features[0], newestOf(features)].includes(feature);
      const basic = failures.filter((it) => isAbout(it) && !this.#causeOf(it));
      const [shown = failure] = basic
        .filter((it) => isBroad && it.verdict.rule === basic[0]?.verdict.rule)
        .sort(bySimplicity);
      const { rule } = shown.verdict;
      const isWholeRule = !rulesOfSeveralWords.includes(rule);
      const blamed = rule === "own" && !isBroad ? [] : [feature];
      this.add({ ...shown.verdict, section }, isWholeRule ? [...blamed, `rule ${rule}`] : blamed);
      return [];
    });
  }

  #causeOf({ verdict, features }: Attempt): Finding | undefined {
    return (
      this.behind([...features, `rule ${verdict.rule}`]) ??
      this.findings.find((finding) => throwAlike(finding, verdict))
    );
  }

  #suspect(failure: Attempt): { feature: string; isBroad: boolean } {
    const features = failure.features.filter((it) => !isDetail(it));
    const newest = newestOf(features);
    const usesOf = (feature: string) =>
      this.#attempts.filter(
        (it) =>
          it.features.includes(feature) &&
          (!shouldFail(it) || (shouldFail(failure) && feature.startsWith(newest))) &&
          (it.verdict.isRight || !this.#causeOf(it)),
      );
    const isBroken = (feature: string) => {
      const uses = usesOf(feature).sort(bySimplicity);
      const failing = uses.filter(({ verdict }) => !verdict.isRight);
      return (
        failing.length > 0 && failing[0] === uses[0] && failing.length >= NEARLY_ALL * uses.length
      );
    };
    const broken = features.find(isBroken);
    if (broken) return { feature: broken, isBroad: true };
    const details = failure.features.filter((it) => it.startsWith(`${newest}: `));
    const [widest] = details
      .filter((it) => shouldFail(failure) || isBroken(it))
      .sort((a, b) => usesOf(b).length - usesOf(a).length);
    return { feature: widest ?? newest, isBroad: false };
  }
}
