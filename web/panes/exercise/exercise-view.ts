import { judgePrediction } from "../../../wasm/library/cells/grader.js";
import type { Cell, RunResult } from "../../../wasm/library/cells/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import { checkTable, type Row } from "./check-table.js";

/** What a cell asks of its reader. A hint that was written in HTML has its markup under its text. */
export interface Exercise extends Cell {
  hintMarkup?: Map<string, Element>;
}

/** With what the reader has passed the checks before, if they have. */
export type Solved = "thisText" | "anotherText" | undefined;

interface ExerciseOptions {
  locale: Locale;
  solved(): Solved;
  onUse(solution: string): void;
  /** Steps an expression in the scope that the program leaves; with none, the program itself. */
  onStep(expression: string | undefined, preceding: string[]): void;
  onHint(): void;
}

/** The reader's prediction, how the checks went, the hints revealed so far, and the solution. */
export class ExerciseView {
  readonly #parent: HTMLElement;
  readonly #options: ExerciseOptions;
  readonly #question = element("span");
  readonly #prediction = element("textarea", {
    class: "egg-code",
    rows: 1,
    spellcheck: "false",
    autocapitalize: "off",
  });
  readonly #predicting = element(
    "label",
    { class: "exercise-bar exercise-prediction" },
    this.#question,
    this.#prediction,
  );
  readonly #verdict = element("p", { class: "exercise-verdict", role: "status" });
  readonly #hintButton = button(() => this.#revealHint());
  readonly #solutionButton = button(() => {
    this.#showsSolution = !this.#showsSolution;
    this.#showHelp();
    this.#solution.scrollIntoView({ block: "nearest" });
  });
  readonly #bar = element(
    "div",
    { class: "exercise-bar" },
    this.#verdict,
    this.#hintButton,
    this.#solutionButton,
  );
  readonly #useButton = button(() => this.#options.onUse(this.#exercise.solution ?? ""));
  readonly #checks = element("div", { class: "exercise-checks", part: "checks" });
  readonly #hints = element("ol", {
    class: "exercise-hints",
    part: "hints",
    "aria-live": "polite",
  });
  readonly #solutionCode = element("pre", { dir: "ltr" });
  readonly #solution = element(
    "div",
    { class: "exercise-solution", part: "solution" },
    this.#solutionCode,
    this.#useButton,
  );
  #exercise: Exercise;
  #locale: Locale;
  /** The last run, with what was asked and predicted at the time. */
  #run: { result: RunResult; exercise: Exercise; predicted: string } | undefined;
  #isOutdated = false;
  #isAsking = false;
  #showsSolution = false;

  constructor(parent: HTMLElement, exercise: Exercise, options: ExerciseOptions) {
    this.#parent = parent;
    this.#options = options;
    this.#exercise = exercise;
    this.#locale = options.locale;
    this.#prediction.addEventListener("input", () => {
      this.#prediction.rows = Math.min(4, this.#prediction.value.split("\n").length);
      this.#isAsking = false;
      this.#showQuestion();
    });
    parent.classList.add("exercise");
    parent.replaceChildren(this.#predicting, this.#bar, this.#checks, this.#hints, this.#solution);
  }

  /** There are hints, and the reader has asked for none of them. */
  get isUnaided(): boolean {
    return this.#exercise.hints.length > 0 && this.#hints.childElementCount === 0;
  }

  /** Says whether the program may run. If a prediction is missing, it asks for that instead. */
  insistOnPrediction(): boolean {
    if (!this.#exercise.options.predict || this.#prediction.value) return true;
    this.#isAsking = true;
    this.#showQuestion();
    this.#prediction.focus();
    return false;
  }

  update(exercise: Exercise, { locale, readOnly }: { locale: Locale; readOnly: boolean }): void {
    const { hints, checks } = this.#exercise;
    const isTranslated = locale !== this.#locale;
    if (`${exercise.hints}` !== `${hints}`) this.#hints.replaceChildren();
    const asked = (list: Exercise["checks"]) => `${list.map((it) => [it.expression, it.expected])}`;
    this.#isOutdated ||= asked(exercise.checks) !== asked(checks);
    this.#exercise = exercise;
    this.#locale = locale;
    this.#useButton.hidden = readOnly;
    this.#bar.hidden = !exercise.isExercise;
    this.#predicting.hidden = !exercise.options.predict;
    this.#parent.hidden = this.#bar.hidden && this.#predicting.hidden;
    this.#showQuestion();
    this.#showHelp();
    this.#showVerdict();
    if (isTranslated) this.#showTable();
  }

  showResult(result: RunResult | undefined): void {
    this.#run = result && { result, exercise: this.#exercise, predicted: this.#prediction.value };
    this.#isOutdated = false;
    this.#showVerdict();
    this.#showTable();
  }

  /** After an edit the table stays, to work from, but the verdict is no longer true. */
  outdate(): void {
    this.#isOutdated = true;
    this.#showVerdict();
  }

  destroy(): void {
    this.#parent.replaceChildren();
  }

  get #text() {
    return pageText(this.#locale).exercise;
  }

  #showQuestion(): void {
    const { predict, predictFirst } = this.#text;
    const question = predict[this.#exercise.options.predict ?? "output"];
    this.#question.textContent = this.#isAsking ? `${predictFirst} ${question}` : question;
    setAttributes(this.#predicting, { "data-state": this.#isAsking && "failed" });
  }

  #showTable(): void {
    const rows = this.#rows();
    this.#checks.replaceChildren(rows.length > 0 ? checkTable(rows, this.#text) : "");
  }

  #rows(): Row[] {
    if (!this.#run) return [];
    const { result, exercise, predicted } = this.#run;
    const { onStep } = this.#options;
    const text = this.#text;
    const rows = (result.checks ?? []).map((check, at): Row => {
      if (check.hidden) return { ...check, label: text.hiddenCheck };
      // Checks share a scope, so one may depend on what those before it did.
      const preceding = exercise.checks.slice(0, at).flatMap(({ expression }) => expression ?? []);
      const label = check.expression === undefined ? text.output : undefined;
      return { ...check, label, step: () => onStep(check.expression, preceding) };
    });
    const { predict } = exercise.options;
    const hasEnded = result.status === "value" || result.status === "error";
    if (!predict || !predicted || !hasEnded) return rows;
    const judged = judgePrediction(predict, predicted, result);
    const step = () => onStep(undefined, []);
    return [{ ...judged, expected: predicted.trim(), label: text.prediction, step }, ...rows];
  }

  #showVerdict(): void {
    const result = this.#isOutdated ? undefined : this.#run?.result;
    const solved = this.#options.solved();
    const passed = result?.passed ?? (solved === "thisText" || undefined);
    const sentence = passed ? this.#text.solved : this.#sentence(result, solved);
    // Screen readers would say it again.
    if (sentence !== this.#verdict.textContent) this.#verdict.textContent = sentence;
    setAttributes(this.#verdict, {
      "data-state": passed !== undefined && (passed ? "passed" : "failed"),
    });
  }

  #sentence(result: RunResult | undefined, solved: Solved): string {
    const text = this.#text;
    if (this.#exercise.checks.length === 0) return "";
    if (!result?.checks) return solved ? text.solvedBefore : text.runToCheck;
    if (result.status === "error") return text.endedInError;
    const { checks } = result;
    return text.passCount(checks.filter(({ passed }) => passed).length, checks.length);
  }

  #revealHint(): void {
    const hint = this.#exercise.hints[this.#hints.childElementCount];
    if (hint === undefined) return;
    const markup = this.#exercise.hintMarkup?.get(hint)?.cloneNode(true).childNodes;
    const item = this.#hints.appendChild(element("li", {}, ...(markup ?? [prose(hint)])));
    this.#showHelp();
    this.#options.onHint();
    item.scrollIntoView({ block: "nearest" });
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
