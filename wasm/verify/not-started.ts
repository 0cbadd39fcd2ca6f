/** Tells a section that is not begun from one that is begun and wrong. */

import { casesOf } from "./cases.js";
import type { Examiner } from "./examiner.js";
import { isFailure, type Outcome } from "./outcome.js";
import { introduced, isAfter, isExercise, type Section, sections } from "./sections.js";

const UNKNOWN = "zzz";

/** Whether the word does just what an unknown one does, or is still the exercise's empty outline. */
async function lacksWord(examiner: Examiner, section: Section, word: string): Promise<boolean> {
  const ask = (program: string) => examiner.ask(examiner.wayFor(section), [program]);
  const [known, unknown] = [await ask(`${word}(nope, 1)`), await ask(`${UNKNOWN}(nope, 1)`)];
  const without = (name: string, { ending }: Outcome) =>
    JSON.stringify(ending)
      .replaceAll(word, "")
      .replaceAll(name, "")
      .replace(/\d+|[ ~^]/g, "");
  const isAlike = without(word, known) === without(UNKNOWN, unknown);
  if (isAlike && (await isUnusable(examiner, section, word))) return true;
  if (!isExercise(section)) return false;
  // The outlines are a form that evaluates nothing and gives nothing, and a string for a function.
  const shown = ({ ending }: Outcome) => (ending.kind === "value" ? ending.shown : "");
  return shown(known) === "undefined" || shown(await ask(word)).startsWith('"');
}

/** An interpreter may word all its errors alike. */
async function isUnusable(examiner: Examiner, section: Section, word: string): Promise<boolean> {
  for (const item of casesOf(section)) {
    if (!examiner.featuresOf(section, item).includes(word)) continue;
    const { expected, actual } = await examiner.judge(section, item);
    if (
      !isFailure(expected.ending) &&
      !isFailure(actual.ending) &&
      actual.ending.kind !== "missing"
    )
      return false;
  }
  return true;
}

async function lacksAll(examiner: Examiner, section: Section): Promise<boolean> {
  for (const word of introduced[section] ?? []) {
    if (!(await lacksWord(examiner, section, word))) return false;
  }
  return true;
}

/** Without comments, `#` is a syntax error or a part of a word, and only so. */
async function lacksComments(examiner: Examiner): Promise<boolean> {
  for (const item of casesOf("comments")) {
    if (!examiner.featuresOf("comments", item).includes("comments")) continue;
    const { expected, actual, isRight } = await examiner.judge("comments", item);
    if (isRight && !isFailure(expected.ending)) return false;
    const { ending } = actual;
    const isCrash = ending.kind === "error" && (ending.isSlip || /Type|Range/.test(ending.name));
    if (isFailure(ending) ? isCrash : !JSON.stringify(ending).includes("#")) return false;
  }
  return (await examiner.judge("comments", { rule: "space", programs: ["print(1)\n"] })).isRight;
}

/** Whether words like the section's own can work at all. If not, these would seem to be missing too. */
async function couldWork(examiner: Examiner, section: Section, notStarted: Section[]) {
  if (!(await examiner.parsesRightly({ rule: "calls", programs: ["f(nope, 1)"] }))) return false;
  if (!isAfter(section, "environment")) return examiner.callsAnyBuiltin();
  const like = section === "arrays" ? "environment" : "forms";
  return notStarted.includes(like) || !(await lacksAll(examiner, like));
}

/** `notStarted` has the earlier sections that are not. One that the reader has gone beyond is begun. */
export async function isNotStarted(examiner: Examiner, section: Section, notStarted: Section[]) {
  if (section === "comments") return lacksComments(examiner);
  if (!introduced[section]) return false;
  const later = isExercise(section) ? [] : sections.filter((other) => isAfter(other, section));
  for (const home of [section, ...later]) if (!(await lacksAll(examiner, home))) return false;
  return couldWork(examiner, section, notStarted);
}
