/** Model-translated. */

import type { WorkbenchText } from "../../en/page/workbench.js";

export const workbenchText: WorkbenchText = {
  run: "اجرا",
  stop: "توقف",
  step: "گام",
  format: "مرتب‌سازی",
  panes: {
    editor: "کد",
    scopes: "قلمروها",
    console: "کنسول",
    tree: "درخت",
    bytecode: "بایت‌کد",
    javascript: "جاوااسکریپت",
  },
  cannotFormat: "برای مرتب‌سازی، نحو برنامه باید درست باشد. نخست خطای مشخص‌شده را برطرف کنید.",
  tooLong: "این برنامه برای رسم، بررسی یا مرتب‌سازی بیش از حد بلند است، اما می‌توانید اجرایش کنید.",
  notLoaded: (reason) => `بارگیری Egg ممکن نشد (\u2068${reason}\u2069). متن شما دست‌نخورده است.`,
  retry: "تلاش دوباره",
  textSize: "اندازهٔ متن",
  textAt: (percent) => `متن ${percent}`,
  more: "بیشتر",
  dismiss: "بستن",
};
