import type { Locale } from "../../wasm/locales/locale.js";

const en = {
  reset: "Reset",
  open: "Open in playground",
  undo: "Undo",
  wasReset: "The original program is back.",
  solutionUsed: "The solution is in the editor.",
  extrasOn: "Extras are on in this cell, until you reset it.",
  notKept: {
    blocked: "This browser blocks storage, so your edits last only until you leave the page.",
    full: "This browser’s storage is full, so your edits last only until you leave the page.",
  },
  wasmForbidden: "this page’s content security policy lacks 'wasm-unsafe-eval' in script-src",

  runToCheck: "Run to check your answer.",
  solved: "Solved: every check passes.",
  endedInError: "The program ended in an error.",
  passCount: (passed: number, all: number) => `Checks passed: ${passed} of ${all}.`,
  check: "Check",
  expected: "Expected",
  actual: "Actual",
  passed: "Passed:",
  failed: "Failed:",
  output: "Output",
  nothing: "nothing",
  unfinished: (seconds: number) => `No result after ${seconds} seconds`,
  hint: "Hint",
  nextHint: "Next hint",
  solution: "Solution",
  useSolution: "Use this solution",

  unknownValue: (attribute: string, value: string, known: string) =>
    `The attribute ${attribute} has no value "${value}". Its values are: ${known}.`,
  badAddress: (value: string) => `The attribute playground is not a page’s address: "${value}".`,
  incompleteCheck: (number: number, attribute: string) =>
    `<egg-check> number ${number} lacks the attribute ${attribute}.`,
  repeatedPart: (tag: string) => `An exercise can have only one ${tag}.`,
};

export type ElementText = typeof en;

const es: ElementText = {
  reset: "Restablecer",
  open: "Abrir en el playground",
  undo: "Deshacer",
  wasReset: "Ha vuelto el programa original.",
  solutionUsed: "La solución está en el editor.",
  extrasOn: "Los extras están activados en esta celda hasta que la restablezcas.",
  notKept: {
    blocked: "Este navegador bloquea el almacenamiento: tus cambios se perderán al salir.",
    full: "El almacenamiento del navegador está lleno: tus cambios se perderán al salir.",
  },
  wasmForbidden:
    "a la política de seguridad de contenido de esta página le falta 'wasm-unsafe-eval' en script-src",

  runToCheck: "Ejecuta para comprobar tu respuesta.",
  solved: "Resuelto: pasa todas las pruebas.",
  endedInError: "El programa terminó con un error.",
  passCount: (passed, all) => `Pruebas superadas: ${passed} de ${all}.`,
  check: "Prueba",
  expected: "Esperado",
  actual: "Obtenido",
  passed: "Superada:",
  failed: "Fallida:",
  output: "Salida",
  nothing: "nada",
  unfinished: (seconds) => `Sin resultado tras ${seconds} segundos`,
  hint: "Pista",
  nextHint: "Otra pista",
  solution: "Solución",
  useSolution: "Usar esta solución",

  unknownValue: (attribute, value, known) =>
    `El atributo ${attribute} no admite el valor "${value}". Sus valores son: ${known}.`,
  badAddress: (value) => `El atributo playground no es la dirección de una página: "${value}".`,
  incompleteCheck: (number, attribute) =>
    `Al <egg-check> número ${number} le falta el atributo ${attribute}.`,
  repeatedPart: (tag) => `Un ejercicio solo puede tener un ${tag}.`,
};

const pt: ElementText = {
  reset: "Restaurar",
  open: "Abrir no playground",
  undo: "Desfazer",
  wasReset: "O programa original está de volta.",
  solutionUsed: "A solução está no editor.",
  extrasOn: "Os extras estão ativados nesta célula até você restaurá-la.",
  notKept: {
    blocked: "Este navegador bloqueia o armazenamento: suas edições se perdem ao sair da página.",
    full: "O armazenamento do navegador está cheio: suas edições se perdem ao sair da página.",
  },
  wasmForbidden:
    "falta 'wasm-unsafe-eval' em script-src na política de segurança de conteúdo desta página",

  runToCheck: "Execute para conferir sua resposta.",
  solved: "Resolvido: todos os testes passam.",
  endedInError: "O programa terminou com um erro.",
  passCount: (passed, all) => `Testes aprovados: ${passed} de ${all}.`,
  check: "Teste",
  expected: "Esperado",
  actual: "Obtido",
  passed: "Passou:",
  failed: "Falhou:",
  output: "Saída",
  nothing: "nada",
  unfinished: (seconds) => `Sem resultado após ${seconds} segundos`,
  hint: "Dica",
  nextHint: "Outra dica",
  solution: "Solução",
  useSolution: "Usar esta solução",

  unknownValue: (attribute, value, known) =>
    `O atributo ${attribute} não aceita o valor "${value}". Seus valores são: ${known}.`,
  badAddress: (value) => `O atributo playground não é o endereço de uma página: "${value}".`,
  incompleteCheck: (number, attribute) =>
    `Falta o atributo ${attribute} no <egg-check> número ${number}.`,
  repeatedPart: (tag) => `Um exercício só pode ter um ${tag}.`,
};

const digits = (number: number) => number.toLocaleString("fa");
/** Keeps a piece of markup left to right inside a Persian sentence. */
const code = (text: string) => `\u2066${text}\u2069`;

const fa: ElementText = {
  reset: "بازنشانی",
  open: "باز کردن در زمین بازی",
  undo: "واگرد",
  wasReset: "برنامهٔ اصلی بازگشت.",
  solutionUsed: "راه‌حل در ویرایشگر است.",
  extrasOn: "افزوده‌ها در این خانه تا زمان بازنشانی روشن‌اند.",
  notKept: {
    blocked: "این مرورگر ذخیره‌سازی را بسته است؛ ویرایش‌های شما با ترک صفحه از دست می‌روند.",
    full: "فضای ذخیره‌سازی مرورگر پر است؛ ویرایش‌های شما با ترک صفحه از دست می‌روند.",
  },
  wasmForbidden: `سیاست امنیت محتوای این صفحه ${code("'wasm-unsafe-eval'")} را در ${code("script-src")} ندارد`,

  runToCheck: "برای بررسی پاسخ، اجرا کنید.",
  solved: "حل شد: همهٔ آزمون‌ها موفق‌اند.",
  endedInError: "برنامه با خطا پایان یافت.",
  passCount: (passed, all) => `آزمون‌های موفق: ${digits(passed)} از ${digits(all)}.`,
  check: "آزمون",
  expected: "مورد انتظار",
  actual: "به‌دست‌آمده",
  passed: "موفق:",
  failed: "ناموفق:",
  output: "خروجی",
  nothing: "هیچ",
  unfinished: (seconds) => `پس از ${digits(seconds)} ثانیه نتیجه‌ای نداد`,
  hint: "راهنمایی",
  nextHint: "راهنمایی بعدی",
  solution: "راه‌حل",
  useSolution: "استفاده از این راه‌حل",

  unknownValue: (attribute, value, known) =>
    `ویژگی ${code(attribute)} مقدار ${code(`"${value}"`)} را نمی‌پذیرد. مقدارهای آن: ${code(known)}.`,
  badAddress: (value) => `ویژگی ${code("playground")} نشانی یک صفحه نیست: ${code(`"${value}"`)}.`,
  incompleteCheck: (number, attribute) =>
    `${code("<egg-check>")} شمارهٔ ${digits(number)} ویژگی ${code(attribute)} را ندارد.`,
  repeatedPart: (tag) => `هر تمرین فقط یک ${code(tag)} می‌تواند داشته باشد.`,
};

export const elementText: Record<Locale, ElementText> = { en, es, pt, fa };
