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

/** Without comments, `#` is a syntax error or a part of a word, and only so. */
async function lacksComments(examiner: Examiner): Promise<boolean> {
  for (const item of casesOf("comments")) {
    const { expected, actual, isRight } = await examiner.judge("comments", item);
    const { ending } = actual;
    const isRefused =
      ending.kind === "failed" ||
      (ending.kind === "error" && !ending.isSlip && ending.name !== "TypeError");
    const hasComment = examiner.featuresOf("comments", item).includes("comments");
    if (!hasComment ? !isRight : isRight && !isFailure(expected.ending)) return false;
    if (hasComment && !isRefused && !JSON.stringify(ending).includes("#")) return false;
  }
  return true;
}

/** A section that the reader has gone beyond is begun, whatever it lacks. */
export async function isNotStarted(examiner: Examiner, section: Section): Promise<boolean> {
  if (section === "comments") return lacksComments(examiner);
  if (!introduced[section]) return false;
  const later = isExercise(section) ? [] : sections.filter((other) => isAfter(other, section));
  for (const home of [section, ...later]) {
    for (const word of introduced[home] ?? []) {
      if (!(await lacksWord(examiner, home, word))) return false;
    }
  }
  return true;
}
