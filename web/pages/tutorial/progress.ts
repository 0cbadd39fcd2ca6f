/** Marks the solved exercises in the contents, from what any page can ask of its cells. */

import { matchLocale } from "../../../wasm/locales/locale.js";
import type { EggPlaygroundElement } from "../../element/types.js";
import type { TutorialText } from "../../locales/en/page/tutorial.js";
import { loadTexts } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import { Store } from "../../shared/storage/store.js";

/** The exercises had no ids at first, and were stored by these hashes of their programs. */
const earlyNames = {
  "boiling-point": ["1p7y0ay", "g7efve"],
  doubling: ["odapuk", "1o8sfly", "p18i04"],
  double: ["oo8z6i", "riwhlb", "ciyvih"],
  eggs: ["1p7pjry", "pecoqm", "1r44l25"],
  larger: ["1yq8zta", "1uldu1q", "jeo6pr"],
  handshakes: ["1gd56j0", "1xjg70h", "1emkgqz"],
  twice: ["hn6kyr", "ie1u1", "2rhjw3"],
  count: ["1439ooc", "8hesb8", "1qewvv1"],
  basket: ["18l0qql", "1urxikm", "5nuxpd"],
  "stack-compiler": ["xbtlha", "qxb6dt", "1q35k0v"],
};

/** Gives the early marks their ids, so that they count before their language's page is opened. */
function nameEarlyMarks(): void {
  const store = new Store();
  for (const key of store.keys(`solved:${new URL(".", location.href).pathname}`)) {
    const text = /#text:(\w+):1$/.exec(key)?.[1] ?? "";
    const [id] = Object.entries(earlyNames).find(([, hashes]) => hashes.includes(text)) ?? [];
    const mark = store.read(key);
    if (!id || !mark || mark.cell) continue;
    store.write(key, { ...mark, cell: { id, text, number: 1 }, within: "" });
  }
}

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

// This script is deferred, and the cells look at storage again once it has run.
nameEarlyMarks();
loadTexts(matchLocale(document.documentElement.lang)).then(
  ({ tutorial }) => {
    showProgress(tutorial);
    const solving = new MutationObserver(() => showProgress(tutorial));
    solving.observe(document.body, { subtree: true, attributeFilter: ["solved"] });
  },
  // The cells say so, and offer to try again.
  () => {},
);
