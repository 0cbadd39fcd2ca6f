/** Marks the solved exercises in the contents, from what any page can ask of its cells. */

import { matchLocale } from "../../../wasm/locales/locale.js";
import type { EggPlaygroundElement } from "../../element/types.js";
import type { TutorialText } from "../../locales/en/page/tutorial.js";
import { loadTexts } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";

/** For each section, whether each of its exercises is solved. */
function solvedBySection(): boolean[][] {
  const sections: boolean[][] = [];
  for (const part of document.querySelectorAll("main h2, main egg-playground")) {
    const { isExercise, solved } = part as EggPlaygroundElement;
    if (part.matches("h2")) sections.push([]);
    else if (isExercise) sections.at(-1)?.push(solved);
  }
  return sections;
}

const summary = (exercises: boolean[], text: TutorialText) =>
  text.progress(exercises.filter(Boolean).length, exercises.length);

function marks(exercises: boolean[], text: TutorialText): HTMLElement {
  const label = summary(exercises, text);
  const dots = exercises.map((isSolved) => element("i", { "data-solved": isSolved }));
  return element("span", { role: "img", "aria-label": label, title: label }, ...dots);
}

function showProgress(text: TutorialText): void {
  const sections = solvedBySection();
  document.querySelectorAll(".contents li > span").forEach((place, index) => {
    const exercises = sections[index] ?? [];
    if (exercises.length > 0) place.replaceWith(marks(exercises, text));
  });
  document.querySelector(".contents p")?.replaceChildren(summary(sections.flat(), text));
}

loadTexts(matchLocale(document.documentElement.lang)).then(
  ({ tutorial }) => {
    showProgress(tutorial);
    for (const type of ["egg-run", "storage"]) addEventListener(type, () => showProgress(tutorial));
  },
  // The cells say so, and offer to try again.
  () => {},
);
