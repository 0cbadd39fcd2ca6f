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
  notKept: {
    blocked: "این مرورگر ذخیره‌سازی را بسته است؛ ویرایش‌های شما با ترک صفحه از دست می‌روند.",
    full: "فضای ذخیره‌سازی مرورگر پر است؛ ویرایش‌های شما با ترک صفحه از دست می‌روند.",
  },
  wasmForbidden: `سیاست امنیت محتوای این صفحه ${code("'wasm-unsafe-eval'")} را در ${code("script-src")} ندارد`,

  runToCheck: "برای بررسی پاسخ، اجرا کنید.",
  solved: "حل شد: همهٔ آزمون‌ها موفق‌اند.",
  solvedBefore: "این را پیش‌تر حل کرده‌اید. برای بررسی این نسخه، اجرا کنید.",
  endedInError: "برنامه با خطا پایان یافت.",
  passCount: (passed, all) => `آزمون‌های موفق: ${digits(passed)} از ${digits(all)}.`,
  check: "آزمون",
  expected: "مورد انتظار",
  actual: "به‌دست‌آمده",
  passed: "موفق:",
  failed: "ناموفق:",
  output: "خروجی",
  nothing: "هیچ",
  unfinished: (seconds) => `پس از ${digits(seconds)} ثانیه نتیجه‌ای نداد`,
  step: "گام",
  hint: "راهنمایی",
  nextHint: "راهنمایی بعدی",
  solution: "راه‌حل",
  useSolution: "استفاده از این راه‌حل",

  empty: `این خانه برنامه‌ای ندارد. در Markdown آن را در بلوک egg بنویسید، و در HTML در یک ${code("<pre>")} درون عنصر.`,
  mangled: "برنامه را Markdown تغییر داده است. آن را در بلوک egg بنویسید، نه در عنصر.",
  unknownOption: (name, known) =>
    `گزینهٔ ${code(`#| ${name}`)} وجود ندارد. گزینه‌ها: ${code(known)}.`,
  badCheck: (check) =>
    `آزمون به شکل ${code("#| check: expression => value")} نوشته می‌شود. این یکی ${code(`"${check}"`)} است.`,
  unknownValue: (attribute, value, known) =>
    `ویژگی ${code(attribute)} مقدار ${code(`"${value}"`)} را نمی‌پذیرد. مقدارهای آن: ${code(known)}.`,
  badAddress: (value) => `ویژگی ${code("playground")} نشانی یک صفحه نیست: ${code(`"${value}"`)}.`,
  incompleteCheck: (number, attribute) =>
    `${code("<egg-check>")} شمارهٔ ${digits(number)} ویژگی ${code(attribute)} را ندارد.`,
  repeatedPart: (tag) => `هر تمرین فقط یک ${code(tag)} می‌تواند داشته باشد.`,
};
