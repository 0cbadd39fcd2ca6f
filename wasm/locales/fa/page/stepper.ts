/** Model-translated. */

import type { StepperText } from "../../en/page/stepper.js";
import { countsIn } from "../../formats.js";

const digits = countsIn("fa");

export const stepperText: StepperText = {
  commands: {
    first: "رفتن به آغاز",
    back: "عقب",
    forward: "جلو",
    last: "رفتن به پایان",
    over: "گذر از این عبارت",
    out: "خروج از این فراخوانی",
    toCursor: "رفتن تا مکان‌نما",
    previousBreakpoint: "بازگشت تا نقطهٔ توقف",
    nextBreakpoint: "ادامه تا نقطهٔ توقف",
    play: "پخش",
    close: "بستن اجرای گام‌به‌گام",
  },
  pause: "مکث",
  speed: "گام در ثانیه",
  perSecond: (steps) => `${digits(steps)} در ثانیه`,
  everyStep: "همهٔ گام‌ها",
  everyStepHelp: "در گام‌های کوچک، مانند ورود به یک مقدار ثابت، هم بایست",
  slider: "جایگاه در اجرا",
  position: (step, length) => `${digits(step)} از ${digits(length)}`,
  idle: "«گام» را بزنید تا ارزیابی برنامه را عبارت به عبارت ببینید.",
  notEvaluated: "این اجرا هرگز عبارتِ زیر مکان‌نما را ارزیابی نمی‌کند.",
  lost: "رسیدن به آن گام ممکن نشد. اجرای گام‌به‌گام را ببندید و دوباره آغاز کنید.",
  endings: {
    value: "برنامه به پایان رسید.",
    error: "یک خطا برنامه را در اینجا پایان می‌دهد.",
    steps: "ردگیری در اینجا به سقف گام‌ها رسید؛ برنامه هنوز تمام نشده است.",
  },
  scopes: "حوزه‌ها",
  parentKey: "والد",
  captureKey: "حوزهٔ نگه‌داشته",
  parent: "با حوزهٔ والدِ",
  captured: "که این حوزه را نگه داشته است:",
  builtins: "توکارها",
  program: "برنامه",
  unnamed: "تابع",
  current: "جاری",
  returned: "بازگشته، در یک بستار مانده",
  changed: "همین حالا تغییر کرد",
  result: "نتیجه",
  operand: "عملوند",
  noBindings: "بدون متغیر",
  callStack: "پشتهٔ فراخوانی",
  line: (line) => `خط ${digits(line)}`,
  moreScopes: (count) => `حوزه‌های بیشتر (${digits(count)})`,
  moreBindings: (count) => `متغیرهای بیشتر (${digits(count)})`,
  moreCalls: (count) => `فراخوانی‌های بیشتر (${digits(count)})`,
  fewer: "نمایش کمتر",
};
