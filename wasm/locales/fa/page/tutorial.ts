/** Model-translated. */

import type { TutorialText } from "../../en/page/tutorial.js";

export const tutorialText: TutorialText = {
  languages: "زبان‌ها",
  contents: "فهرست",
  credit:
    "زبان Egg از کتاب Eloquent JavaScript نوشتهٔ مارین هاوربکه می‌آید. این آموزش بخشی از آن کتاب نیست. این صفحه را یک مدل زبانی ترجمه کرده است.",
};
