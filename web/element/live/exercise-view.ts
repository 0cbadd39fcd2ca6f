import type { ElementText } from "../../locales/en/page/element.js";
import { button, icon, setLabel } from "../../shared/dom/button.js";
import { codeText } from "../../shared/dom/code-text.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import type { CheckResult, RunResult } from "../types.js";
import type { Exercise } from "./exercise.js";

const icons = {
  passed: "m5 13 5 5 9-12",
  failed: "M6 6l12 12M18 6 6 18",
  step: "M4 19h5v-5h5V9h6M17 6l3 3-3 3",
};

/** The console has all of a flood; the table needs only enough to compare. */
function shorten(value: string): string {
  const start = value.slice(0, 2000).split("\n", 40).join("\n");
  return start === value ? value : `${start}…`;
}

interface Shell {
  use(solution: string): void;
  /** Steps an expression in the scope that the program leaves; with none, the program itself. */
  step(expression: string | undefined, preceding: string[]): void;
  /** With what the reader has passed the checks before, if they have. */
  solved(): "thisText" | "anotherText" | undefined;
}

function stepButton(check: CheckResult, checks: CheckResult[], text: ElementText, shell: Shell) {
  const { expression } = check;
  // Checks share a scope, so one may depend on what those before it did.
  const preceding = checks
    .slice(0, checks.indexOf(check))
    .flatMap((earlier) => (earlier.noValue ? [] : (earlier.expression ?? [])));
  const step = button(() => shell.step(expression, preceding), icons.step);
  setLabel(step, text.step);
  step.ariaLabel = `${text.step}: ${expression ?? text.output}`;
  return step;
}

function checkRow(check: CheckResult, checks: CheckResult[], text: ElementText, shell: Shell) {
  const { expression, expected, actual, noValue, passed } = check;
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
    element("td", { class: "exercise-step" }, !passed && stepButton(check, checks, text, shell)),
  );
}

function checkTable(checks: CheckResult[], text: ElementText, shell: Shell): HTMLElement {
  const headings = [text.check, text.expected, text.actual];
  return element(
    "table",
    {},
    element(
      "thead",
      {},
      element(
        "tr",
        {},
        ...headings.map((name) => element("th", { scope: "col" }, name)),
        element("td", { class: "exercise-step" }),
      ),
    ),
    element("tbody", {}, ...checks.map((check) => checkRow(check, checks, text, shell))),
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
  readonly #shell: Shell;
  #exercise: Exercise;
  readonly #text: ElementText;
  #result: RunResult | undefined;
  #showsSolution = false;

  constructor(parent: HTMLElement, exercise: Exercise, text: ElementText, shell: Shell) {
    this.#shell = shell;
    this.#exercise = exercise;
    this.#text = text;
    this.#useButton = button(() => shell.use(this.#exercise.solution ?? ""));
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

  update(exercise: Exercise, readOnly: boolean): void {
    const hasOtherHints = exercise.hints.some(
      (hint, at) => !hint.isEqualNode(this.#exercise.hints[at] ?? null),
    );
    if (hasOtherHints) this.#hints.replaceChildren();
    this.#exercise = exercise;
    this.#useButton.hidden = readOnly;
    this.#showHelp();
    this.#showVerdict();
  }

  showResult(result: RunResult | undefined): void {
    const text = this.#text;
    const checks = result?.checks;
    this.#result = result;
    this.#showVerdict();
    this.#checks.replaceChildren(checks ? checkTable(checks, text, this.#shell) : "");
  }

  /** After an edit the table stays, to work from, but the verdict is no longer true. */
  outdate(): void {
    this.#result = undefined;
    this.#showVerdict();
  }

  #showVerdict(): void {
    const isSolved = this.#shell.solved() === "thisText";
    const passed = this.#result?.passed ?? (isSolved || undefined);
    const sentence = passed ? this.#text.solved : this.#sentence();
    // Screen readers would say it again.
    if (sentence !== this.#verdict.textContent) this.#verdict.textContent = sentence;
    setAttributes(this.#verdict, {
      "data-state": passed !== undefined && (passed ? "passed" : "failed"),
    });
  }

  #sentence(): string {
    const text = this.#text;
    const result = this.#result;
    if (this.#exercise.checks.length === 0) return "";
    if (!result?.checks) return this.#shell.solved() ? text.solvedBefore : text.runToCheck;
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
