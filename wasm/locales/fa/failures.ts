/** Model-translated. */

import type { Failures } from "../en/failures.js";
import { size } from "../formats.js";

export const failures: Failures = {
  unexpectedSyntax: (text) => `گرامر غیرمنتظره: ${text}`,
  expectedComma: () => "ویرگول یا پرانتز بسته لازم بود",
  trailingText: () => "متن غیرمنتظره پس از برنامه",
  formCount: (form) => `تعداد نادرست آرگومان برای ${form}`,
  badDefine: (form) => `استفادهٔ نادرست از ${form}`,
  badSet: (form) => `استفادهٔ نادرست از ${form}`,
  noBody: () => "تابع باید بدنه داشته باشد",
  badParameter: () => "نام پارامترها باید کلمه باشد",
  undefinedBinding: (name) => `متغیر تعریف‌نشده: ${name}`,
  undefinedSet: (name) => `مقداردهی به متغیر تعریف‌نشدهٔ ${name}`,
  notAFunction: () => "کاربرد چیزی که تابع نیست.",
  argumentCount: () => "تعداد نادرست آرگومان‌ها",
  lengthOfUndefined: () => "نمی‌توان طول undefined را گرفت",
  elementOfUndefined: () => "نمی‌توان عنصری از undefined گرفت",
  appendToNonArray: () => "تنها به آرایه می‌توان افزود",

  sourceLimit: (units) => `کد از حد ${units} نویسه گذشته است`,
  nestingLimit: (levels) => `تودرتویی از حد ${levels} سطح گذشته است`,
  callDepthLimit: (calls) => `عمق فراخوانی از حد ${calls} فراخوانی گذشته است`,
  memoryLimit: (bytes) => `اجرا از حد حافظهٔ خود گذشته است: ${size(bytes)}`,
  stepLimit: (steps) => `اجرا از حد ${steps} گام گذشته است`,
  timeLimit: (milliseconds) => `اجرا از حد زمانی ${milliseconds} میلی‌ثانیه گذشته است`,
  stopped: () => "ضبط اجرا پیش از پایان برنامه متوقف شد",
  recordLimit: (bytes) => `خروجی ردگیری از حد حافظهٔ خود گذشته است: ${size(bytes)}`,
  outOfMemory: () => "حافظه تمام شد: به حد حافظهٔ این دستگاه رسیدیم",
  stackOverflow: () => "عمق فراخوانی یا تودرتویی از حد پشتهٔ جاوااسکریپت گذشته است",
  stringLimit: () => "رشته یا آرایه‌ای از حد حافظهٔ جاوااسکریپت گذشته است",

  hostFailed: (name, reason) => `خطا در ${name}: ${reason}`,
  unfitValue: (name, what) => `مقدار ${name} در Egg نمی‌گنجد: ${what}`,
  unfitTree: (name, what) => `شکل خاص ${name} چیزی داد که درخت نیست: ${what}`,
  unenforcedLimit: (limit) =>
    `موتور کامپایل‌شده نمی‌تواند حد ${limit} را اعمال کند؛ از مفسر استفاده کنید`,
  evalForbidden: () =>
    "سیاست امنیت محتوا کد تولیدشده (unsafe-eval) را، که موتور کامپایل‌شده لازم دارد، منع می‌کند؛ از مفسر استفاده کنید",

  extraArguments: (name) => `آرگومان اضافی برای ${name}`,
  missingArguments: (name) => `آرگومان کم برای ${name}`,
  hidesOuter: (name) => `این یک متغیر محلی تازه می‌سازد: ${name}`,
  oddName: (name) => `نام ${name} نویسه‌ای نامرئی دارد`,

  binaryFile: () => "این فایل متنی نیست: دادهٔ دودویی دارد",
  damagedText: (encoding) => `این فایل نشان ${encoding} دارد، اما ${encoding} معتبر نیست`,
  unreadableEncoding: (encoding) => `این فایل ${encoding} است؛ آن را با UTF-8 ذخیره کنید`,
  guessedEncoding: () =>
    "این فایل UTF-8 نیست و با Windows-1252 خوانده شد. اگر حروف نادرست‌اند، آن را با UTF-8 ذخیره کنید.",
};
