import type { ElementText } from "../../../wasm/locales/en/page/element.js";
import { button, icon, setLabel } from "../../dom/button.js";
import { codeText } from "../../dom/code-text.js";
import { element, setAttributes } from "../../dom/element.js";
import type { CheckResult, RunResult } from "../types.js";
import type { Exercise } from "./exercise.js";

const icons = { passed: "m5 13 5 5 9-12", failed: "M6 6l12 12M18 6 6 18" };

/** The console has all of a flood; the table needs only enough to compare. */
function shorten(value: string): string {
  const start = value.slice(0, 2000).split("\n", 40).join("\n");
  return start === value ? value : `${start}…`;
}

function checkRow(
  { expression, expected, actual, noValue, passed }: CheckResult,
  text: ElementText,
) {
  const state = passed ? "passed" : "failed";
  const shown = (value: string) =>
    element("td", {}, value ? codeText(shorten(value)) : element("i", {}, text.nothing));
  return element(
    "tr",
    { "data-state": state },
    element(
      "th",
      { scope: "row" },
      icon(icons[state]),
      element("span", { class: "egg-visually-hidden" }, `${text[state]} `),
      expression === undefined ? text.output : codeText(expression),
    ),
    shown(expected),
    noValue ? element("td", {}, actual) : shown(actual),
  );
}

function checkTable(checks: CheckResult[], text: ElementText): HTMLElement {
  const headings = [text.check, text.expected, text.actual];
  return element(
    "table",
    {},
    element(
      "thead",
      {},
      element("tr", {}, ...headings.map((name) => element("th", { scope: "col" }, name))),
    ),
    element("tbody", {}, ...checks.map((check) => checkRow(check, text))),
  );
}

/** How the checks went, the hints revealed so far, and the solution. */
export class ExerciseView {
  readonly #verdict = element("p", { class: "exercise-verdict", role: "status" });
  readonly #hintButton = button(() => this.#revealHint());
  readonly #solutionButton = button(() => {
    this.#showsSolution = !this.#showsSolution;
    this.#showHelp();
  });
  readonly #useButton: HTMLButtonElement;
  readonly #checks = element("div", { class: "exercise-checks", part: "checks" });
  readonly #hints = element("ol", {
    class: "exercise-hints",
    part: "hints",
    "aria-live": "polite",
  });
  readonly #solutionCode = element("pre", { dir: "ltr" });
  readonly #solution = element("div", { class: "exercise-solution", part: "solution" });
  #exercise: Exercise;
  #text: ElementText;
  #result: RunResult | undefined;
  #showsSolution = false;

  constructor(
    parent: HTMLElement,
    exercise: Exercise,
    text: ElementText,
    use: (solution: string) => void,
  ) {
    this.#exercise = exercise;
    this.#text = text;
    this.#useButton = button(() => use(this.#exercise.solution ?? ""));
    this.#solution.append(this.#solutionCode, this.#useButton);
    const bar = element(
      "div",
      { class: "exercise-bar" },
      this.#verdict,
      this.#hintButton,
      this.#solutionButton,
    );
    parent.replaceChildren(bar, this.#checks, this.#hints, this.#solution);
  }

  update(exercise: Exercise, text: ElementText, readOnly: boolean): void {
    const hasOtherHints = exercise.hints.some((hint, at) => hint !== this.#exercise.hints[at]);
    if (hasOtherHints) this.#hints.replaceChildren();
    this.#exercise = exercise;
    this.#text = text;
    this.#useButton.hidden = readOnly;
    this.#showHelp();
    this.showResult(this.#result);
  }

  showResult(result: RunResult | undefined): void {
    const text = this.#text;
    const checks = result?.checks;
    this.#result = result;
    this.#verdict.textContent = this.#sentence();
    setAttributes(this.#verdict, { "data-state": checks && (result.passed ? "passed" : "failed") });
    this.#checks.replaceChildren(checks ? checkTable(checks, text) : "");
  }

  /** After an edit the table stays, to work from, but the verdict is no longer true. */
  outdate(): void {
    this.#result = undefined;
    this.#verdict.textContent = this.#sentence();
    this.#verdict.removeAttribute("data-state");
  }

  #sentence(): string {
    const text = this.#text;
    const result = this.#result;
    if (!result?.checks) return this.#exercise.checks.length > 0 ? text.runToCheck : "";
    if (result.passed) return text.solved;
    if (result.status === "error") return text.endedInError;
    return text.passCount(
      result.checks.filter(({ passed }) => passed).length,
      result.checks.length,
    );
  }

  #revealHint(): void {
    const hint = this.#exercise.hints[this.#hints.childElementCount];
    if (hint) this.#hints.append(element("li", {}, ...hint.cloneNode(true).childNodes));
    this.#showHelp();
  }

  #showHelp(): void {
    const { hints, solution } = this.#exercise;
    const text = this.#text;
    const shown = this.#hints.childElementCount;
    setLabel(this.#hintButton, shown > 0 && shown < hints.length ? text.nextHint : text.hint);
    setLabel(this.#solutionButton, text.solution);
    setLabel(this.#useButton, text.useSolution);
    setAttributes(this.#hintButton, {
      hidden: hints.length === 0,
      // Not `disabled`, which would drop the keyboard's place.
      "aria-disabled": shown >= hints.length && "true",
    });
    setAttributes(this.#solutionButton, {
      hidden: solution === undefined,
      "aria-expanded": `${this.#showsSolution}`,
    });
    this.#solution.hidden = !this.#showsSolution || solution === undefined;
    this.#solutionCode.replaceChildren(this.#solution.hidden ? "" : codeText(solution ?? ""));
  }
}
