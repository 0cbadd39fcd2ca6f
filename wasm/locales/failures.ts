/**
 * The message of each failure and finding. The English ones that the book has are the book's, to
 * the letter. The other languages are model-translated.
 */

import type { Locale } from "./locale.js";

const MEBIBYTE = 1024 * 1024;
const count = (number: number) => number.toLocaleString("en");
const size = (bytes: number) =>
  bytes % MEBIBYTE === 0 && bytes > 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} B`;

const en = {
  unexpectedSyntax: (text: string) => `Unexpected syntax: ${text}`,
  expectedComma: () => "Expected ',' or ')'",
  trailingText: () => "Unexpected text after program",
  formCount: (form: string) => `Wrong number of args to ${form}`,
  badDefine: (form: string) => `Incorrect use of ${form}`,
  badSet: (form: string) => `Bad use of ${form}`,
  noBody: () => "Functions need a body",
  badParameter: () => "Parameter names must be words",
  undefinedBinding: (name: string) => `Undefined binding: ${name}`,
  undefinedSet: (name: string) => `Setting undefined variable ${name}`,
  notAFunction: () => "Applying a non-function.",
  argumentCount: () => "Wrong number of arguments",
  lengthOfUndefined: () => "Cannot take the length of undefined",
  elementOfUndefined: () => "Cannot take an element of undefined",
  appendToNonArray: () => "Can only append to an array",

  sourceLimit: (units: number) => `The source is past the limit of ${count(units)} characters`,
  nestingLimit: (levels: number) => `The nesting is past the limit of ${count(levels)} levels`,
  callDepthLimit: (calls: number) => `The call depth is past the limit of ${count(calls)} calls`,
  memoryLimit: (bytes: number) => `The run is past its memory limit of ${size(bytes)}`,
  stepLimit: (steps: number) => `The run is past its step limit of ${count(steps)} steps`,
  recordLimit: (bytes: number) => `The trace's output is past its memory limit of ${size(bytes)}`,
  outOfMemory: () => "Out of memory: this device's memory limit was reached",
  stackOverflow: () => "The call depth or nesting is past the limit of JavaScript's stack",
  stringLimit: () => "A string or array is past JavaScript's memory limit",

  hostFailed: (name: string, reason: string) => `${name} failed: ${reason}`,
  unfitValue: (name: string, what: string) => `${name} gives ${what}, which Egg cannot hold`,
  unfitTree: (name: string, what: string) => `The form ${name} gave ${what}, which is not a tree`,
  unenforcedLimit: (limit: string) =>
    `The compiled engine cannot enforce the ${limit} limit; use the interpreter`,
  evalForbidden: () =>
    "The content security policy here forbids generated code ('unsafe-eval'), which the compiled engine needs; use the interpreter",

  extraArguments: (name: string) => `Too many arguments to ${name}`,
  missingArguments: (name: string) => `Too few arguments to ${name}`,
  hidesOuter: (name: string) => `This makes a new, local ${name}`,
  oddName: (name: string) => `The name ${name} holds an invisible character`,

  binaryFile: () => "This is not a text file: it holds binary data",
  damagedText: (encoding: string) =>
    `This file is marked as ${encoding} but is not valid ${encoding}`,
  unreadableEncoding: (encoding: string) => `This file is in ${encoding}; save it as UTF-8`,
  guessedEncoding: () =>
    "This file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.",
};

export type FailureCode = keyof typeof en;

const es: typeof en = {
  unexpectedSyntax: (text) => `Sintaxis inesperada: ${text}`,
  expectedComma: () => "Se esperaba ',' o ')'",
  trailingText: () => "Texto inesperado después del programa",
  formCount: (form) => `Número incorrecto de argumentos para ${form}`,
  badDefine: (form) => `Uso incorrecto de ${form}`,
  badSet: (form) => `Uso incorrecto de ${form}`,
  noBody: () => "Las funciones necesitan un cuerpo",
  badParameter: () => "Los nombres de los parámetros deben ser palabras",
  undefinedBinding: (name) => `Variable no definida: ${name}`,
  undefinedSet: (name) => `Asignación a la variable no definida ${name}`,
  notAFunction: () => "Se aplica algo que no es una función.",
  argumentCount: () => "Número incorrecto de argumentos",
  lengthOfUndefined: () => "No se puede obtener la longitud de undefined",
  elementOfUndefined: () => "No se puede obtener un elemento de undefined",
  appendToNonArray: () => "Solo se puede añadir a un array",

  sourceLimit: (units) => `El código supera el límite de ${units} caracteres`,
  nestingLimit: (levels) => `El anidamiento supera el límite de ${levels} niveles`,
  callDepthLimit: (calls) => `La profundidad supera el límite de ${calls} llamadas`,
  memoryLimit: (bytes) => `La ejecución supera su límite de memoria de ${size(bytes)}`,
  stepLimit: (steps) => `La ejecución supera su límite de ${steps} pasos`,
  recordLimit: (bytes) => `La salida de la traza supera su límite de memoria de ${size(bytes)}`,
  outOfMemory: () => "Sin memoria: se alcanzó el límite de memoria de este dispositivo",
  stackOverflow: () => "Las llamadas o el anidamiento superan el límite de la pila de JavaScript",
  stringLimit: () => "Una cadena o un array supera el límite de memoria de JavaScript",

  hostFailed: (name, reason) => `${name} falló: ${reason}`,
  unfitValue: (name, what) => `${name} da ${what}, que Egg no puede representar`,
  unfitTree: (name, what) => `La forma ${name} dio ${what}, que no es un árbol`,
  unenforcedLimit: (limit) =>
    `El motor compilado no puede imponer el límite ${limit}; usa el intérprete`,
  evalForbidden: () =>
    "La política de seguridad de contenido prohíbe el código generado ('unsafe-eval') que necesita el motor compilado; usa el intérprete",

  extraArguments: (name) => `Demasiados argumentos para ${name}`,
  missingArguments: (name) => `Faltan argumentos para ${name}`,
  hidesOuter: (name) => `Esto crea una nueva variable local ${name}`,
  oddName: (name) => `El nombre ${name} contiene un carácter invisible`,

  binaryFile: () => "No es un archivo de texto: contiene datos binarios",
  damagedText: (encoding) =>
    `El archivo está marcado como ${encoding}, pero no es ${encoding} válido`,
  unreadableEncoding: (encoding) => `El archivo está en ${encoding}; guárdalo como UTF-8`,
  guessedEncoding: () =>
    "El archivo no está en UTF-8, así que se leyó como Windows-1252. Si alguna letra se ve mal, guárdalo como UTF-8.",
};

const pt: typeof en = {
  unexpectedSyntax: (text) => `Sintaxe inesperada: ${text}`,
  expectedComma: () => "Esperava-se ',' ou ')'",
  trailingText: () => "Texto inesperado depois do programa",
  formCount: (form) => `Número errado de argumentos para ${form}`,
  badDefine: (form) => `Uso incorreto de ${form}`,
  badSet: (form) => `Uso incorreto de ${form}`,
  noBody: () => "As funções precisam de um corpo",
  badParameter: () => "Os nomes dos parâmetros devem ser palavras",
  undefinedBinding: (name) => `Variável não definida: ${name}`,
  undefinedSet: (name) => `Atribuição à variável não definida ${name}`,
  notAFunction: () => "Aplicando algo que não é uma função.",
  argumentCount: () => "Número errado de argumentos",
  lengthOfUndefined: () => "Não é possível obter o comprimento de undefined",
  elementOfUndefined: () => "Não é possível obter um elemento de undefined",
  appendToNonArray: () => "Só é possível acrescentar a um array",

  sourceLimit: (units) => `O código passa do limite de ${units} caracteres`,
  nestingLimit: (levels) => `O aninhamento passa do limite de ${levels} níveis`,
  callDepthLimit: (calls) => `A profundidade passa do limite de ${calls} chamadas`,
  memoryLimit: (bytes) => `A execução passa do seu limite de memória de ${size(bytes)}`,
  stepLimit: (steps) => `A execução passa do seu limite de ${steps} passos`,
  recordLimit: (bytes) => `A saída do rastreio passa do seu limite de memória de ${size(bytes)}`,
  outOfMemory: () => "Sem memória: o limite de memória deste dispositivo foi atingido",
  stackOverflow: () => "As chamadas ou o aninhamento passam do limite da pilha do JavaScript",
  stringLimit: () => "Uma string ou um array passa do limite de memória do JavaScript",

  hostFailed: (name, reason) => `${name} falhou: ${reason}`,
  unfitValue: (name, what) => `${name} dá ${what}, que Egg não consegue representar`,
  unfitTree: (name, what) => `A forma ${name} deu ${what}, que não é uma árvore`,
  unenforcedLimit: (limit) =>
    `O motor compilado não consegue impor o limite ${limit}; use o interpretador`,
  evalForbidden: () =>
    "A política de segurança de conteúdo proíbe o código gerado ('unsafe-eval') de que o motor compilado precisa; use o interpretador",

  extraArguments: (name) => `Argumentos demais para ${name}`,
  missingArguments: (name) => `Faltam argumentos para ${name}`,
  hidesOuter: (name) => `Isto cria uma nova variável local ${name}`,
  oddName: (name) => `O nome ${name} contém um caractere invisível`,

  binaryFile: () => "Este não é um arquivo de texto: contém dados binários",
  damagedText: (encoding) =>
    `O arquivo está marcado como ${encoding}, mas não é ${encoding} válido`,
  unreadableEncoding: (encoding) => `O arquivo está em ${encoding}; salve-o como UTF-8`,
  guessedEncoding: () =>
    "O arquivo não está em UTF-8, por isso foi lido como Windows-1252. Se alguma letra parecer errada, salve-o como UTF-8.",
};

const fa: typeof en = {
  unexpectedSyntax: (text) => `نحو غیرمنتظره: ${text}`,
  expectedComma: () => "ویرگول یا پرانتز بسته لازم بود",
  trailingText: () => "متن غیرمنتظره پس از برنامه",
  formCount: (form) => `تعداد نادرست آرگومان برای ${form}`,
  badDefine: (form) => `کاربرد نادرست ${form}`,
  badSet: (form) => `کاربرد نادرست ${form}`,
  noBody: () => "تابع باید بدنه داشته باشد",
  badParameter: () => "نام پارامترها باید واژه باشد",
  undefinedBinding: (name) => `متغیر تعریف‌نشده: ${name}`,
  undefinedSet: (name) => `مقداردهی به متغیر تعریف‌نشدهٔ ${name}`,
  notAFunction: () => "فراخوانی چیزی که تابع نیست.",
  argumentCount: () => "تعداد نادرست آرگومان‌ها",
  lengthOfUndefined: () => "نمی‌توان طول undefined را گرفت",
  elementOfUndefined: () => "نمی‌توان عنصری از undefined گرفت",
  appendToNonArray: () => "تنها به آرایه می‌توان افزود",

  sourceLimit: (units) => `کد از حد ${units} نویسه گذشته است`,
  nestingLimit: (levels) => `تودرتویی از حد ${levels} سطح گذشته است`,
  callDepthLimit: (calls) => `عمق فراخوانی از حد ${calls} فراخوانی گذشته است`,
  memoryLimit: (bytes) => `اجرا از حد حافظهٔ خود گذشته است: ${size(bytes)}`,
  stepLimit: (steps) => `اجرا از حد ${steps} گام گذشته است`,
  recordLimit: (bytes) => `خروجی ردگیری از حد حافظهٔ خود گذشته است: ${size(bytes)}`,
  outOfMemory: () => "حافظه تمام شد: به حد حافظهٔ این دستگاه رسیدیم",
  stackOverflow: () => "عمق فراخوانی یا تودرتویی از حد پشتهٔ جاوااسکریپت گذشته است",
  stringLimit: () => "رشته یا آرایه‌ای از حد حافظهٔ جاوااسکریپت گذشته است",

  hostFailed: (name, reason) => `خطا در ${name}: ${reason}`,
  unfitValue: (name, what) => `مقدار ${name} در Egg نمی‌گنجد: ${what}`,
  unfitTree: (name, what) => `فرم ${name} چیزی داد که درخت نیست: ${what}`,
  unenforcedLimit: (limit) =>
    `موتور کامپایل‌شده نمی‌تواند حد ${limit} را اعمال کند؛ از مفسر استفاده کنید`,
  evalForbidden: () =>
    "سیاست امنیت محتوا کد تولیدشده (unsafe-eval) را، که موتور کامپایل‌شده لازم دارد، منع می‌کند؛ از مفسر استفاده کنید",

  extraArguments: (name) => `آرگومان اضافی برای ${name}`,
  missingArguments: (name) => `آرگومان کم برای ${name}`,
  hidesOuter: (name) => `این یک متغیر محلی تازه می‌سازد: ${name}`,
  oddName: (name) => `نام ${name} نویسه‌ای نامرئی دارد`,

  binaryFile: () => "این پرونده متنی نیست: دادهٔ دودویی دارد",
  damagedText: (encoding) => `این پرونده نشان ${encoding} دارد، اما ${encoding} معتبر نیست`,
  unreadableEncoding: (encoding) => `این پرونده ${encoding} است؛ آن را با UTF-8 ذخیره کنید`,
  guessedEncoding: () =>
    "این پرونده UTF-8 نیست و با Windows-1252 خوانده شد. اگر حروف نادرست‌اند، آن را با UTF-8 ذخیره کنید.",
};

export const failures: Record<Locale, typeof en> = { en, es, pt, fa };
