/** Model-translated. */

import { durationIn } from "../../../../wasm/locales/formats.js";
import type { ConsoleText } from "../../en/page/console.js";

export const consoleText: ConsoleText = {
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
  printed: (count, last) =>
    `Se imprimieron ${count.toLocaleString("es")} líneas. La última es: ${last}`,
  emptyLine: "Línea vacía",
  notes: {
    printedNothing: "El programa no imprimió nada. Para mostrar un valor, usa `print(…)`.",
    stopped: "Detenido.",
    sessionLost:
      "Las vinculaciones de la última ejecución se perdieron. Ejecuta el programa de nuevo.",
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
