/** What each check expected, beside what it got. */

import type { CheckResult } from "../../../wasm/library/cells/types.js";
import type { ExerciseText } from "../../locales/en/page/exercise.js";
import { button, icon, setLabel } from "../../shared/dom/button.js";
import { codeText } from "../../shared/dom/code-text.js";
import { type Child, element } from "../../shared/dom/element.js";

const icons = {
  passed: "m5 13 5 5 9-12",
  failed: "M6 6l12 12M18 6 6 18",
  step: "M4 19h5v-5h5V9h6M17 6l3 3-3 3",
};

/** The console has all of a long output. The table needs only enough to compare. */
const mostLines = 4;
const mostColumns = 60;

interface Place {
  line: number;
  column: number;
}

/** Counted from 0. Space at the end of a line is no difference, as it is none to the checks. */
function firstDifference(expected: string, actual: string): Place {
  const [a = [], b = []] = [expected, actual].map((text) =>
    text.split("\n").map((line) => line.trimEnd()),
  );
  let line = 0;
  while (line < a.length && a[line] === b[line]) line++;
  const [first = "", second = ""] = [a[line], b[line]];
  let column = 0;
  while (column < first.length && first[column] === second[column]) column++;
  return { line, column };
}

/** At most `most` items, from a little before the one at `at`, with a mark for each end cut off. */
function excerpt(items: string[], at: number, most: number): string[] {
  const start = at < most ? 0 : at - Math.floor(most / 4);
  const end = start + most;
  const shown = items.slice(start, end);
  return [...(start > 0 ? ["…"] : []), ...shown, ...(end < items.length ? ["…"] : [])];
}

function around(text: string, { line, column }: Place): string {
  const shorten = (each: string) => excerpt(each.split(""), column, mostColumns).join("");
  return excerpt(text.split("\n"), line, mostLines).map(shorten).join("\n");
}

/** Code whose lines break only at its spaces. */
function unbroken(text: string): HTMLElement {
  const code = codeText(text);
  // Right-to-left text is in pieces already, which must stay as they are.
  if (code.childElementCount > 0) return code;
  const words = text
    .split(/(\s+)/)
    .map((piece, at) => (at % 2 ? piece : element("span", {}, piece)));
  code.replaceChildren(...words);
  return code;
}

export interface Row extends CheckResult {
  /** What was checked, where that is no expression. */
  label?: string;
  /** Steps through what failed. */
  step?(): void;
}

function rowView(row: Row, text: ExerciseText): HTMLElement {
  const { expression, expected, actual, noValue, hidden, passed, label, step } = row;
  const state = passed ? "passed" : "failed";
  const place = passed || noValue ? { line: 0, column: 0 } : firstDifference(expected, actual);
  const shown = (value: string): Child =>
    !hidden && (value ? unbroken(around(value, place)) : element("i", {}, text.nothing));
  const stepButton = step && !passed && button(step, icons.step);
  if (stepButton) {
    setLabel(stepButton, text.step);
    stepButton.ariaLabel = `${text.step}: ${label ?? expression}`;
  }
  return element(
    "tr",
    { "data-state": state },
    element(
      "th",
      { scope: "row" },
      icon(icons[state]),
      element("span", { class: "egg-visually-hidden" }, `${text[state]} `),
      label ?? unbroken(expression ?? ""),
      place.line >= mostLines && element("small", {}, text.differsAt(place.line + 1)),
    ),
    element("td", {}, shown(expected)),
    element("td", {}, noValue ? actual : shown(actual)),
    element("td", { class: "exercise-step" }, stepButton),
  );
}

export function checkTable(rows: Row[], text: ExerciseText): HTMLElement {
  const headings = [text.check, text.expected, text.actual].map((name) =>
    element("th", { scope: "col" }, name),
  );
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...headings, element("td", { class: "exercise-step" }))),
    element("tbody", {}, ...rows.map((row) => rowView(row, text))),
  );
}
