/** An exercise as its author wrote it. */

import type { ElementText } from "../../../wasm/locales/en/page/element.js";
import { readCode } from "../markup.js";

export interface Check {
  /** Left out: it is the output that is expected. */
  expression?: string;
  expected: string;
}

export interface Exercise {
  checks: Check[];
  hints: Element[];
  solution: string | undefined;
  /** What is wrong with its markup. An exercise that has such a mistake cannot be passed. */
  mistakes: string[];
}

export function readExercise(host: Element, text: ElementText): Exercise {
  const all = (tag: string) => [...host.querySelectorAll(tag)];
  const mistakes: string[] = [];
  const single = (tag: string) => {
    const [first, second] = all(tag);
    if (second) mistakes.push(text.repeatedPart(`<${tag}>`));
    return first && readCode(first);
  };

  const output = single("egg-output");
  const checks: Check[] = output === undefined ? [] : [{ expected: output }];
  all("egg-check").forEach((check, index) => {
    const expression = check.getAttribute("expression")?.trim();
    const expected = check.getAttribute("value")?.trim();
    if (expression && expected) checks.push({ expression, expected });
    else mistakes.push(text.incompleteCheck(index + 1, expression ? "value" : "expression"));
  });
  return { checks, hints: all("egg-hint"), solution: single("egg-solution"), mistakes };
}
