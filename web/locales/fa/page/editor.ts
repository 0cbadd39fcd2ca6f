/** Model-translated. */

import type { EditorText } from "../../en/page/editor.js";

export const editorText: EditorText = {
  locale: "fa",
  label: "برنامه",
  placeholder: "برنامهٔ Egg خود را اینجا بنویسید",
  place: (line, column) => `خط ${line}، ستون ${column}`,
  fix: "اصلاح",
  fixApplied: "اصلاح انجام شد.",
  adds: (added, place) => `افزودن ${added} در ${place}.`,
  removes: (removed, place) => `حذف ${removed} در ${place}.`,
  replaces: (removed, added, place) => `گذاشتن ${added} به جای ${removed} در ${place}.`,
  signs: { "(": "پرانتز باز", ")": "پرانتز بسته", ",": "ویرگول", '"': "گیومه" },
  noMistakes: "اشتباهی پیدا نشد.",
  enableExtras: "روشن کردن افزوده‌ها",
  keys: "نمادها",
  undo: "واگرد",
  redo: "ازنو",
  kinds: { form: "شکل خاص", builtin: "پیش‌ساخته", parameter: "پارامتر", binding: "متغیر" },
  phrases: {
    breakpointSet: "نقطهٔ توقف در خط $ گذاشته شد",
    breakpointRemoved: "نقطهٔ توقف از خط $ برداشته شد",
    Completions: "پیشنهادها",
    "Control character": "نویسهٔ کنترلی",
    "Folded lines": "خط‌های بسته‌شده",
    "Unfolded lines": "خط‌های بازشده",
    to: "تا",
    "folded code": "کد بسته‌شده",
    unfold: "باز کردن",
    "Selection deleted": "بخش انتخاب‌شده حذف شد",
  },
};
