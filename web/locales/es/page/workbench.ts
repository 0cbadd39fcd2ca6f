/** Model-translated. */

import type { WorkbenchText } from "../../en/page/workbench.js";

export const workbenchText: WorkbenchText = {
  run: "Ejecutar",
  stop: "Detener",
  step: "Paso",
  format: "Formatear",
  panes: {
    editor: "Código",
    scopes: "Ámbitos",
    console: "Consola",
    tree: "Árbol",
    bytecode: "Bytecode",
    javascript: "JavaScript",
  },
  cannotFormat: "Para formatear, la sintaxis debe ser válida. Corrige antes el error subrayado.",
  tooLong:
    "El programa es demasiado largo para dibujarlo, revisarlo o formatearlo. Aún puedes ejecutarlo.",
  notLoaded: (reason) => `No se pudo cargar Egg (${reason}). Tu texto sigue intacto.`,
  earlier: {
    failed: (cell, message) =>
      `La celda ${cell} de esta sesión, más arriba, terminó antes de tiempo: ${message}`,
    unfinished: (cell, seconds) =>
      `La celda ${cell} de esta sesión, más arriba, se detuvo tras ${seconds} segundos.`,
  },
  stepToError: "Ir al paso de este error",
  whereFrom: (word) => `¿De dónde salió este \`${word}\`?`,
  linesLost:
    "El código compilado no puede pausarse, así que pueden faltar las últimas líneas que imprimió.",
  retry: "Reintentar",
  textSize: "Tamaño del texto",
  textAt: (percent) => `Texto ${percent}`,
  more: "Más",
  dismiss: "Descartar",
};
