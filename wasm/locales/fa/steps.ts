/** Model-translated. */

import type { StepEvents } from "../en/steps.js";
import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "میان نام‌های پیش‌ساخته"
      : out === 0
        ? "در همین قلمرو"
        : `${out.toLocaleString("fa")} قلمرو بیرون‌تر`,
  );

const found = (token: string) => token || p`پایان متن`;
const [parseExpression, parseApply] = ["parseExpression", "parseApply"];

export const steps: StepEvents = {
  enterLiteral: () => p`مقدار صریح به ارزیابی نیاز ندارد`,
  enterWord: (name) => p`جست‌وجوی ${name} از همین قلمرو آغاز می‌شود`,
  enterMalformed: () => p`این شکل خاص درست نوشته نشده و ارزیابی‌اش خطا می‌دهد`,
  enterCall: (name) =>
    name
      ? p`برای کاربرد ${name}، نخست خودش و سپس آرگومان‌هایش از چپ به راست ارزیابی می‌شوند`
      : p`نخست عملگر و سپس آرگومان‌ها از چپ به راست ارزیابی می‌شوند`,
  enterIf: (form) => p`${form} نخست شرطش را ارزیابی می‌کند`,
  enterWhile: (form) => p`${form} پیش از هر دور شرطش را می‌آزماید`,
  enterDo: (form) => p`${form} آرگومان‌هایش را به ترتیب ارزیابی می‌کند`,
  enterWrite: (form, name) => p`${form} نخست مقدار ${name} را ارزیابی می‌کند`,
  enterForm: (form) => p`${form} یک شکل خاص است، پس خودش تعیین می‌کند کدام آرگومان‌ها ارزیابی شوند`,
  enterFun: (form) => p`${form} تابعی می‌سازد؛ بدنه‌اش هنوز اجرا نمی‌شود`,
  enterAnd: (form) => p`${form} آرگومان‌ها را ارزیابی می‌کند تا یکی نادرست باشد`,
  enterOr: (form) => p`${form} آرگومان‌ها را ارزیابی می‌کند تا یکی نادرست نباشد`,
  enterBody: (call, arity, ...pairs) =>
    arity > 0
      ? p`${call} قلمروی تازه‌ای با ${parameters(arity, pairs)} می‌سازد و بدنه را در آن اجرا می‌کند`
      : p`${call} قلمرویی تازه و خالی می‌سازد و بدنه را در آن اجرا می‌کند`,

  literal: (value) => p`${value} مقدار خودش است`,
  found: (name, out, isBuiltin, value) =>
    name === value
      ? p`${name} ${where(out, isBuiltin)} پیدا شد`
      : p`${name} برابر ${value} است و ${where(out, isBuiltin)} پیدا شد`,
  defined: (name, _out, _isBuiltin, value) => p`اکنون ${name} در همین قلمرو برابر ${value} است`,
  set: (name, out, isBuiltin, value) =>
    p`${name} ${where(out, isBuiltin)} پیدا شد و به ${value} تغییر کرد`,
  madeFunction: (form) => p`${form} تابعی می‌دهد که این قلمرو را نگه می‌دارد`,
  formGave: (form, value) => p`${form} مقدار ${value} را می‌دهد`,
  applied: (call, value) => p`${call} مقدار ${value} را می‌دهد`,
  printed: (call, value) => p`${call} یک خط می‌نویسد و ${value} را می‌دهد`,

  fails: (code, message) => p`ارزیابی ${code} خطا می‌دهد. ${message}`,

  becausePastEnd: (isString, last) =>
    p`: آخرین اندیس ${plain(isString ? "رشته" : "آرایه")} ${String(last)} است`,
  becauseEmpty: (value) => p`: ${value} خالی است و عنصری ندارد`,
  becauseNoIndex: (value) => p`: اندیس عددی صحیح از صفر به بالاست، و ${value} چنین نیست`,
  becauseNoElements: (value) => p`: ${value} نه آرایه است و نه رشته`,
  becauseNoNumber: (value) => p`: ${value} عدد نیست`,
  becauseNoAnswer: () => p`: هیچ عددی پاسخ این محاسبه نیست`,
  becauseMissing: () => p`: یک آرگومان کم است و ${"undefined"} به شمار می‌آید`,

  thenSecond: (form) => p`؛ شرط نادرست نیست، پس ${form} آرگومان دومش را برمی‌گزیند`,
  thenThird: (form) => p`؛ شرط نادرست است، پس ${form} آرگومان سومش را برمی‌گزیند`,
  thenRepeat: (form) => p`؛ شرط نادرست نیست، پس ${form} بدنه‌اش را اجرا می‌کند`,
  thenStop: (form) => p`؛ شرط نادرست است، پس ${form} می‌ایستد`,
  thenSkip: (form) => p`؛ همین بس است، پس ${form} از بقیه می‌گذرد`,
  thenReturn: () => p`؛ تابع همین مقدار را برمی‌گرداند`,
  thenEnd: () => p`؛ این مقدار برنامه است`,

  parser: {
    skipped: (hasComment) =>
      hasComment ? p`توضیح‌ها و فاصله‌ها رد می‌شوند. ` : p`فاصله‌ها رد می‌شوند. `,
    start: () => p`${"parse"} همهٔ متن را به ${parseExpression} می‌دهد`,
    word: (token) =>
      p`${parseExpression} کلمهٔ ${token} را می‌شناسد و به ${parseApply} می‌سپارد تا ببیند کاربردی در پی دارد یا نه`,
    number: (token) =>
      p`${parseExpression} عدد ${token} را می‌شناسد و به ${parseApply} می‌سپارد تا ببیند کاربردی در پی دارد یا نه`,
    string: (token) =>
      p`${parseExpression} رشتهٔ ${token} را می‌شناسد و به ${parseApply} می‌سپارد تا ببیند کاربردی در پی دارد یا نه`,
    open: (token, node) =>
      p`${parseApply} به ${token} می‌رسد، پس ${node} عملگر است. ادامه می‌دهد و برای هر آرگومان ${parseExpression} را فرا می‌خواند`,
    comma: (token) =>
      p`${parseApply} نویسهٔ ${token} را می‌خواند و ادامه می‌دهد، چون شاید آرگومان دیگری بیاید`,
    close: (token, node) =>
      p`${parseApply} نویسهٔ ${token} را می‌خواند و ${node} کامل می‌شود. شاید آن هم عملگر کاربرد دیگری باشد، پس ${parseApply} خودش را فرا می‌خواند`,
    return: (token, node) =>
      p`${parseApply} به جای ${"("} به ${found(token)} می‌رسد، پس ${node} را همان‌گونه برمی‌گرداند و ${parseExpression} هم چنین می‌کند`,
    another: () =>
      p`با افزوده‌ها عبارت دیگری هم می‌تواند بیاید، پس ${parseExpression} دوباره فراخوانی می‌شود`,
    imaginedWord: () => p`چند عبارت به جای یک ${"do"} هستند، پس این کلمه افزوده می‌شود`,
    imaginedDo: () => p`عبارت‌ها آرگومان‌های همان ${"do"} می‌شوند`,
    end: () => p`متنی نمانده است، پس درخت کامل است`,
    noExpression: (token) =>
      p`${parseExpression} اینجا رشته، عدد یا کلمه انتظار داشت، اما به ${found(token)} می‌رسد`,
    noComma: (token) =>
      p`${parseApply} پس از آرگومان ${","} یا ${")"} انتظار داشت، اما به ${found(token)} می‌رسد`,
    noEnd: (token) =>
      p`برنامه تنها یک عبارت است، پس ${"parse"} پایان متن را انتظار داشت، اما به ${token} می‌رسد`,
    tooDeep: () => p`کاربردها بیش از حد مجاز تجزیه‌گر تودرتو شده‌اند`,
  },
};
