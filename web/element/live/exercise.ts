/** An exercise as its author wrote it, in `#|` lines or in elements. */

import type { ElementText } from "../../locales/en/page/element.js";
import { prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import type { CellText } from "../cell-text.js";
import { parseCheck, valuesOf } from "../fence.js";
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

export function readExercise(
  { host, text: given }: { host: Element; text: CellText },
  text: ElementText,
): Exercise {
  const all = (name: string) => [...host.querySelectorAll(`egg-${name}`)];
  const mistakes: string[] = [];
  const single = (name: string) => {
    const lines = valuesOf(given, name);
    const [first, second] = [...lines, ...all(name).map(readCode)];
    const written = lines.length > 0 ? `#| ${name}` : `<egg-${name}>`;
    if (second !== undefined) mistakes.push(text.repeatedPart(written));
    return first;
  };

  const output = single("output");
  const checks: Check[] = output === undefined ? [] : [{ expected: output }];
  for (const line of valuesOf(given, "check")) {
    const check = parseCheck(line);
    if (check) checks.push(check);
    else mistakes.push(text.badCheck(line));
  }
  all("check").forEach((check, index) => {
    const expression = check.getAttribute("expression")?.trim();
    const expected = check.getAttribute("value")?.trim();
    if (expression && expected) checks.push({ expression, expected });
    else mistakes.push(text.incompleteCheck(index + 1, expression ? "value" : "expression"));
  });
  const hints = valuesOf(given, "hint").map((hint) => element("div", {}, prose(hint)));
  return { checks, hints: [...hints, ...all("hint")], solution: single("solution"), mistakes };
}
