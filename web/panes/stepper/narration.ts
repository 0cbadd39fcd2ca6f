import { plainCode, shorten } from "../../../wasm/figures/plain-text.js";
import type { ParseStep, Step } from "../../../wasm/library/types.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import type { Course } from "./course.js";

const maxCodeLength = 80;

export function sentence({ sentenceParts }: Step | ParseStep): HTMLElement {
  const parts = sentenceParts.map(({ text, code }) =>
    code ? codeText(plainCode(shorten(text, maxCodeLength))) : text,
  );
  return element("p", { class: "stepper-sentence" }, ...parts);
}

/** Says what ended a course, but not what the `last` step's sentence has said. */
export function ending(
  course: Course,
  last: Step | ParseStep | undefined,
  text: StepperText,
): HTMLElement {
  const failure = course.ending === "error" && course.error;
  const isSaid = failure && last?.sentence.includes(failure.message);
  const parsed = failure ? text.notParsed : text.parsed;
  // A run has no step limit, so only here can the reader be told why it may never end.
  const hint = course.ending === "steps" && course.error?.hint;
  return element(
    "p",
    { class: "stepper-ending", "data-ending": course.ending },
    course.mode === "parse" ? parsed : text.endings[course.ending],
    (failure || hint) && " ",
    hint && prose(hint),
    failure &&
      element(
        "span",
        {},
        codeText(failure.name),
        !isSaid && ": ",
        !isSaid && element("bdi", {}, shorten(failure.message, 200)),
      ),
  );
}
