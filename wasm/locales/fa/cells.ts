/** Model-translated. */

import type { CellsText } from "../en/cells.js";

/** Keeps a piece of code left to right inside a Persian sentence. */
const code = (text = "") => `\u2066${text}\u2069`;

export const cells: CellsText = {
  mistakes: {
    unknownOption: ({ name, known }) =>
      `گزینهٔ ${code(`#| ${name}`)} وجود ندارد. گزینه‌ها: ${code(known)}.`,
    unknownValue: ({ name, value, known }) =>
      `گزینهٔ ${code(name)} مقدار ${code(`"${value}"`)} را نمی‌پذیرد. مقدارهای آن: ${code(known)}.`,
    badCheck: ({ name, value }) =>
      `آزمون به شکل ${code(`#| ${name}: expression => value`)} نوشته می‌شود. این یکی ${code(`"${value}"`)} است.`,
    repeatedPart: ({ name }) => `هر تمرین فقط یک ${code(`#| ${name}`)} می‌تواند داشته باشد.`,
    misplacedOption: ({ name }) =>
      `${code(`#| ${name}`)} در اینجا فقط یک توضیح است. گزینه‌ها باید در آغاز خانه بیایند و پیش از آن‌ها یا میانشان توضیح، کد یا خط خالی نباشد.`,
  },
  unfinished: (seconds) => `پس از ${seconds.toLocaleString("fa")} ثانیه نتیجه‌ای نداد`,
  setupFailed: (reason) => `آماده‌سازی خانه ناموفق بود. ${reason}`,
  notAnswers: "این فایلِ پاسخ‌های ذخیره‌شده نیست.",
  damagedAnswers: "این فایلِ پاسخ‌های ذخیره‌شده آسیب دیده است.",
  newerAnswers: "این پاسخ‌ها با نسخهٔ تازه‌تری از Egg Playground ذخیره شده‌اند.",
};
