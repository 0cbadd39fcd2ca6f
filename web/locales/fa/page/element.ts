/** Model-translated. */

import type { ElementText } from "../../en/page/element.js";

const digits = (number: number) => number.toLocaleString("fa");
/** Keeps a piece of markup left to right inside a Persian sentence. */
const code = (text: string) => `\u2066${text}\u2069`;

export const elementText: ElementText = {
  reset: "بازنشانی",
  open: "باز کردن در زمین بازی",
  maximise: "پر کردن پنجره",
  expand: "نمایش همهٔ خانه",
  besideCode: "کنار کد",
  fillWith: "بخشی که پنجره را پر می‌کند",
  allPanes: "همهٔ بخش‌ها",
  undo: "واگرد",
  wasReset: "برنامهٔ اصلی بازگشت.",
  solutionUsed: "راه‌حل در ویرایشگر است.",
  extrasOn: "افزوده‌ها در این خانه تا زمان بازنشانی روشن‌اند.",
  saveAnswers: "ذخیرهٔ پاسخ‌های من",
  loadAnswers: "بارگذاری پاسخ‌ها",
  noAnswers: "هنوز چیزی برای ذخیره نیست: هیچ خانه‌ای از این صفحه ویرایش یا حل نشده است.",
  loaded: (count, all) =>
    `${digits(count)} پاسخ از ${digits(all)} پاسخ بارگذاری شد. متن قبلی هر خانه در تاریخچهٔ آن است.`,
  noneLoaded: "این فایل برای هیچ خانه‌ای از این صفحه پاسخی ندارد.",
  notKept: {
    blocked:
      "اینجا نمی‌توان ویرایش‌ها را نگه داشت و با ترک صفحه از دست می‌روند. برای نگه داشتنشان «ذخیرهٔ پاسخ‌های من» را در منو بزنید.",
    full: "فضای ذخیره‌سازی مرورگر پر است؛ ویرایش‌های شما با ترک صفحه از دست می‌روند.",
  },
  wasmForbidden: `سیاست امنیت محتوای این صفحه ${code("'wasm-unsafe-eval'")} را در ${code("script-src")} ندارد`,

  empty: `این خانه برنامه‌ای ندارد. در Markdown آن را در بلوک egg بنویسید، و در HTML در یک ${code("<pre>")} درون عنصر.`,
  mangled: "برنامه را Markdown تغییر داده است. آن را در بلوک egg بنویسید، نه در عنصر.",
  badAddress: (value) => `ویژگی ${code("playground")} نشانی یک صفحه نیست: ${code(`"${value}"`)}.`,
  incompleteCheck: (number, attribute) =>
    `${code("<egg-check>")} شمارهٔ ${digits(number)} ویژگی ${code(attribute)} را ندارد.`,
  repeatedPart: (tag) => `هر تمرین فقط یک ${code(tag)} می‌تواند داشته باشد.`,
};
