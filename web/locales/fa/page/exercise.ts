/** Model-translated. */

import type { ExerciseText } from "../../en/page/exercise.js";

const digits = (number: number) => number.toLocaleString("fa");

export const exerciseText: ExerciseText = {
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
  step: "گام",
  hint: "راهنمایی",
  nextHint: "راهنمایی بعدی",
  solution: "راه‌حل",
  useSolution: "استفاده از این راه‌حل",
  hiddenCheck: "آزمون پنهان",
  differsAt: (line) => `نخستین تفاوت در خط ${digits(line)} است.`,
  predict: { output: "چه چیزی چاپ می‌کند؟", value: "مقدارش چه خواهد بود؟" },
  predictFirst: "نخست پاسخ دهید:",
  prediction: "پیش‌بینی شما",
  whileChecking: (expression) => `چاپ‌شده هنگام بررسی \u2066${expression}\u2069:`,
  meantToFail: "این برنامه به‌عمد خطا می‌دهد.",
};
