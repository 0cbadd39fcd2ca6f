import type { Locale } from "../../wasm/locales/locale.js";

/** Milliseconds or seconds, in the locale's own digits and units. */
function durationIn(locale: Locale) {
  return (milliseconds: number): string => {
    const isLong = milliseconds >= 1000;
    return (isLong ? milliseconds / 1000 : milliseconds).toLocaleString(locale, {
      style: "unit",
      unit: isLong ? "second" : "millisecond",
      maximumFractionDigits: isLong ? 2 : Number(milliseconds < 10),
    });
  };
}

const en = {
  label: "Console",
  empty: "Press Run to see what it prints.",
  nothingYet: "Nothing printed so far.",
  running: "Running…",
  prompt: "Expression to evaluate",
  promptHint: "Try an expression in the last run’s scope",
  value: "Value:",
  duration: durationIn("en"),
  dropped: (count: number) =>
    count === 1
      ? "1 earlier line was dropped."
      : `${count.toLocaleString("en")} earlier lines were dropped.`,
  notes: {
    printedNothing: "The program printed nothing. To show a value, use `print(…)`.",
    stopped: "Stopped.",
    sessionLost: "The bindings of the last run are gone. Run the program to get them back.",
  },
  callStack: "Call stack",
  inCall: "in",
  aFunction: "a function",
  times: (count: number) => `(${count.toLocaleString("en")} times)`,
  moreCalls: "More calls",
  unlistedCalls: (count: number) => `and ${count.toLocaleString("en")} more`,
  failed: "Egg could not run this. The fault is not in your program, and your text is intact.",
  notDownloaded: "A part of the page could not be downloaded.",
  retry: "Retry",
};

export type ConsoleText = typeof en;

const es: ConsoleText = {
  label: "Consola",
  empty: "Pulsa Ejecutar para ver lo que imprime.",
  nothingYet: "Aún no se ha impreso nada.",
  running: "Ejecutando…",
  prompt: "Expresión que evaluar",
  promptHint: "Prueba una expresión en el ámbito del programa",
  value: "Valor:",
  duration: durationIn("es"),
  dropped: (count) =>
    count === 1
      ? "Se descartó 1 línea anterior."
      : `Se descartaron ${count.toLocaleString("es")} líneas anteriores.`,
  notes: {
    printedNothing: "El programa no imprimió nada. Para mostrar un valor, usa `print(…)`.",
    stopped: "Detenido.",
    sessionLost: "Las variables de la última ejecución se perdieron. Ejecuta el programa de nuevo.",
  },
  callStack: "Pila de llamadas",
  inCall: "en",
  aFunction: "una función",
  times: (count) => `(${count.toLocaleString("es")} veces)`,
  moreCalls: "Más llamadas",
  unlistedCalls: (count) => `y ${count.toLocaleString("es")} más`,
  failed: "Egg no pudo ejecutarlo. El fallo no está en tu programa y tu texto sigue intacto.",
  notDownloaded: "No se pudo descargar una parte de la página.",
  retry: "Reintentar",
};

const pt: ConsoleText = {
  label: "Console",
  empty: "Pressione Executar para ver a saída.",
  nothingYet: "Nada foi impresso até agora.",
  running: "Executando…",
  prompt: "Expressão a avaliar",
  promptHint: "Teste uma expressão no escopo do programa",
  value: "Valor:",
  duration: durationIn("pt"),
  dropped: (count) =>
    count === 1
      ? "1 linha anterior foi descartada."
      : `${count.toLocaleString("pt")} linhas anteriores foram descartadas.`,
  notes: {
    printedNothing: "O programa não imprimiu nada. Para mostrar um valor, use `print(…)`.",
    stopped: "Interrompido.",
    sessionLost: "As variáveis da última execução se perderam. Execute o programa de novo.",
  },
  callStack: "Pilha de chamadas",
  inCall: "em",
  aFunction: "uma função",
  times: (count) => `(${count.toLocaleString("pt")} vezes)`,
  moreCalls: "Mais chamadas",
  unlistedCalls: (count) => `e mais ${count.toLocaleString("pt")}`,
  failed: "O Egg não conseguiu executar. A falha não é do seu programa, e seu texto está intacto.",
  notDownloaded: "Não foi possível baixar uma parte da página.",
  retry: "Tentar de novo",
};

const fa: ConsoleText = {
  label: "کنسول",
  empty: "برای دیدن خروجی، «اجرا» را بزنید.",
  nothingYet: "هنوز چیزی چاپ نشده است.",
  running: "در حال اجرا…",
  prompt: "عبارت برای ارزیابی",
  promptHint: "عبارتی را در حوزهٔ آخرین اجرا امتحان کنید",
  value: "مقدار:",
  duration: durationIn("fa"),
  dropped: (count) => `${count.toLocaleString("fa")} خط قبلی کنار گذاشته شد.`,
  notes: {
    printedNothing: "برنامه چیزی چاپ نکرد. برای نمایش یک مقدار از `print(…)` استفاده کنید.",
    stopped: "متوقف شد.",
    sessionLost: "متغیرهای آخرین اجرا از دست رفته‌اند. برنامه را دوباره اجرا کنید.",
  },
  callStack: "پشتهٔ فراخوانی",
  inCall: "در",
  aFunction: "یک تابع",
  times: (count) => `(${count.toLocaleString("fa")} بار)`,
  moreCalls: "فراخوانی‌های بیشتر",
  unlistedCalls: (count) => `و ${count.toLocaleString("fa")} مورد دیگر`,
  failed: "اجرا ممکن نشد. ایراد از برنامهٔ شما نیست و متن شما دست‌نخورده است.",
  notDownloaded: "بخشی از صفحه دریافت نشد.",
  retry: "تلاش دوباره",
};

export const consoleText: Record<Locale, ConsoleText> = { en, es, pt, fa };
