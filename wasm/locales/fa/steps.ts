/** Model-translated. */

import type { StepEvents } from "../en/steps.js";
import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "میان نام‌های پیش‌ساخته"
      : out === 0
        ? "در همین حوزه"
        : `${out.toLocaleString("fa")} حوزه بیرون‌تر`,
  );

export const steps: StepEvents = {
  enterLiteral: () => p`مقدار صریح به ارزیابی نیاز ندارد`,
  enterWord: (name) => p`جست‌وجوی ${name} از همین حوزه آغاز می‌شود`,
  enterMalformed: () => p`این فرم درست نوشته نشده و ارزیابی‌اش خطا می‌دهد`,
  enterCall: (name) =>
    name
      ? p`برای فراخوانی ${name}، نخست خودش و سپس آرگومان‌هایش از چپ به راست ارزیابی می‌شوند`
      : p`نخست عملگر و سپس آرگومان‌ها از چپ به راست ارزیابی می‌شوند`,
  enterIf: (form) => p`${form} نخست شرطش را ارزیابی می‌کند`,
  enterWhile: (form) => p`${form} پیش از هر دور شرطش را می‌آزماید`,
  enterDo: (form) => p`${form} آرگومان‌هایش را به ترتیب ارزیابی می‌کند`,
  enterWrite: (form, name) => p`${form} نخست مقدار ${name} را ارزیابی می‌کند`,
  enterForm: (form) => p`${form} یک فرم ویژه است، پس خودش تعیین می‌کند کدام آرگومان‌ها ارزیابی شوند`,
  enterFun: (form) => p`${form} تابعی می‌سازد؛ بدنه‌اش هنوز اجرا نمی‌شود`,
  enterAnd: (form) => p`${form} آرگومان‌ها را ارزیابی می‌کند تا یکی نادرست باشد`,
  enterOr: (form) => p`${form} آرگومان‌ها را ارزیابی می‌کند تا یکی نادرست نباشد`,
  enterBody: (arity, ...pairs) =>
    arity > 0
      ? p`فراخوانی حوزهٔ تازه‌ای با ${parameters(arity, pairs)} می‌سازد و بدنه را در آن اجرا می‌کند`
      : p`فراخوانی حوزه‌ای تازه و خالی می‌سازد و بدنه را در آن اجرا می‌کند`,

  literal: (value) => p`${value} مقدار خودش است`,
  found: (name, out, isBuiltin, value) =>
    p`${name} برابر ${value} است و ${where(out, isBuiltin)} پیدا شد`,
  defined: (name, _out, _isBuiltin, value) => p`اکنون ${name} در همین حوزه برابر ${value} است`,
  set: (name, out, isBuiltin, value) =>
    p`${name} ${where(out, isBuiltin)} پیدا شد و به ${value} تغییر کرد`,
  madeFunction: (form) => p`${form} تابعی می‌دهد که این حوزه را نگه می‌دارد`,
  formGave: (form, value) => p`${form} مقدار ${value} را می‌دهد`,
  applied: (name, value) => p`${name || p`تابع پیش‌ساخته`} مقدار ${value} را می‌دهد`,
  printed: (name, value) => p`${name || p`تابع پیش‌ساخته`} یک خط می‌نویسد و ${value} را می‌دهد`,
  returned: (name, value) =>
    name ? p`فراخوانی ${name} مقدار ${value} را می‌دهد` : p`فراخوانی مقدار ${value} را می‌دهد`,

  thenSecond: (form) => p`؛ شرط نادرست نیست، پس ${form} آرگومان دومش را برمی‌گزیند`,
  thenThird: (form) => p`؛ شرط نادرست است، پس ${form} آرگومان سومش را برمی‌گزیند`,
  thenRepeat: (form) => p`؛ شرط نادرست نیست، پس ${form} بدنه‌اش را اجرا می‌کند`,
  thenStop: (form) => p`؛ شرط نادرست است، پس ${form} می‌ایستد`,
  thenSkip: (form) => p`؛ همین بس است، پس ${form} از بقیه می‌گذرد`,
  thenReturn: () => p`؛ تابع همین مقدار را برمی‌گرداند`,
  thenEnd: () => p`؛ این مقدار برنامه است`,
};
