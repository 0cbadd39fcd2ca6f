/** Model-translated. */

import { figures } from "../../../../wasm/locales/fa/figures.js";
import type { TreeText } from "../../en/page/tree.js";

export const treeText: TreeText = {
  ...figures,
  tree: "درخت گرامر",
  json: "درخت گرامر در قالب JSON",
  drawing: "شیوهٔ نمایش درخت",
  modes: { compact: "فشرده", literal: "کامل", json: "JSON" },
  topDown: "از بالا به پایین",
  kinds: {
    form: "شکل خاص",
    application: "کاربرد",
    builtin: "کلمهٔ پیش‌ساخته",
    name: "کلمه",
    value: "مقدار",
    number: "عدد",
    string: "رشته",
  },
  operator: "عملگر",
  open: "هنوز بسته نشده",
  marks: { assumed: "فرض‌شده", surplus: "اضافی", different: "متفاوت" },
  zoomIn: "بزرگ‌نمایی",
  zoomOut: "کوچک‌نمایی",
  fit: "جا دادن در نما",
  foldAll: "بستن شاخه‌ها",
  unfoldAll: "باز کردن همه",
  saveAs: (format) => `ذخیره به صورت ${format}`,
  copyJson: "کپی JSON",
  spanishKeys: "کلیدهای اسپانیایی",
  copied: "متن JSON کپی شد.",
  notCopied: "مرورگر اجازهٔ کپی نداد. متن JSON انتخاب شده است تا خودتان آن را کپی کنید.",
  partlySaved: "درخت در یک تصویر جا نمی‌شود؛ این تصویر بخش نزدیک به نما را در بر دارد.",
  notSaved:
    "مرورگر نتوانست تصویر را بسازد. بخشی از درخت را ببندید یا آن را به صورت SVG ذخیره کنید.",
  stale: "آخرین درخت معتبر",
  empty: "وقتی گرامر برنامه درست باشد، درخت نمایان می‌شود.",
};
