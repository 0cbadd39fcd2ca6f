/** Model-translated. */

import type { WorkbenchText } from "../../en/page/workbench.js";

export const workbenchText: WorkbenchText = {
  run: "اجرا",
  stop: "توقف",
  step: "گام",
  format: "قالب‌بندی",
  panes: {
    editor: "کد",
    scopes: "قلمروها",
    console: "کنسول",
    tree: "درخت",
    bytecode: "بایت‌کد",
    javascript: "جاوااسکریپت",
  },
  cannotFormat: "برای قالب‌بندی، گرامر برنامه باید درست باشد. نخست خطای مشخص‌شده را برطرف کنید.",
  tooLong: "این برنامه برای رسم، بررسی یا قالب‌بندی بیش از حد بلند است، اما می‌توانید اجرایش کنید.",
  notLoaded: (reason) => `بارگیری Egg ممکن نشد (\u2068${reason}\u2069). متن شما دست‌نخورده است.`,
  earlier: {
    failed: (cell, message) =>
      `خانهٔ ${cell.toLocaleString("fa")} این نشست، در بالا، ناتمام ماند: ${message}`,
    unfinished: (cell, seconds) =>
      `خانهٔ ${cell.toLocaleString("fa")} این نشست، در بالا، پس از ${seconds.toLocaleString("fa")} ثانیه متوقف شد.`,
  },
  stepToError: "رفتن به گامِ این خطا",
  whereFrom: (word) => `این \`${word}\` از کجا آمد؟`,
  linesLost: "کد کامپایل‌شده نمی‌تواند مکث کند؛ از این رو شاید آخرین خط‌هایی که چاپ کرد اینجا نباشند.",
  retry: "تلاش دوباره",
  textSize: "اندازهٔ متن",
  textAt: (percent) => `متن ${percent}`,
  more: "بیشتر",
  dismiss: "بستن",
};
