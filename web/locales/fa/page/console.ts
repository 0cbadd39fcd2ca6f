/** Model-translated. */

import { durationIn } from "../../../../wasm/locales/formats.js";
import type { ConsoleText } from "../../en/page/console.js";

export const consoleText: ConsoleText = {
  label: "کنسول",
  empty: "برای دیدن خروجی، «اجرا» را بزنید.",
  nothingYet: "هنوز چیزی چاپ نشده است.",
  running: "در حال اجرا…",
  prompt: "عبارت برای ارزیابی",
  promptHint: "عبارتی را در قلمروی آخرین اجرا امتحان کنید",
  value: "مقدار:",
  duration: durationIn("fa"),
  dropped: (count) => `${count.toLocaleString("fa")} خط قبلی کنار گذاشته شد.`,
  printed: (count, last) => `${count.toLocaleString("fa")} خط چاپ شد. خط آخر: ${last}`,
  emptyLine: "خط خالی",
  notes: {
    printedNothing: "برنامه چیزی چاپ نکرد. برای نمایش یک مقدار از `print(…)` استفاده کنید.",
    stopped: "متوقف شد.",
    sessionLost: "متغیرهای آخرین اجرا از دست رفته‌اند. برنامه را دوباره اجرا کنید.",
  },
  callStack: "پشتهٔ فراخوانی",
  inCall: "در",
  aFunction: "یک تابع",
  times: (count) => `(${count.toLocaleString("fa")} بار)`,
  moreCalls: "فراخوانی‌های بیشتر",
  unlistedCalls: (count) => `و ${count.toLocaleString("fa")} مورد دیگر`,
  failed: "اجرا ممکن نشد. ایراد از برنامهٔ شما نیست و متن شما دست‌نخورده است.",
  notDownloaded: "بخشی از صفحه دریافت نشد.",
  retry: "تلاش دوباره",
};
