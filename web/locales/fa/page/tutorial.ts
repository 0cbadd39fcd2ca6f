/** Model-translated. */

import { countsIn } from "../../../../wasm/locales/formats.js";
import type { TutorialText } from "../../en/page/tutorial.js";

const digits = countsIn("fa");

export const tutorialText: TutorialText = {
  languages: "زبان‌ها",
  contents: "فهرست",
  progress: (solved, all) => `تمرین‌های حل‌شده: ${digits(solved)} از ${digits(all)}`,
  translated: (file) =>
    `این صفحه را یک مدل زبانی ترجمه کرده است. برای اصلاح آن، فایل ${file} را در کد منبع پروژه ویرایش کنید و تغییر را بفرستید.`,
  credit:
    "زبان Egg از کتاب Eloquent JavaScript نوشتهٔ مارین هاوربکه می‌آید. این آموزش بخشی از آن کتاب نیست.",
};
