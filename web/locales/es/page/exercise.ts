/** Model-translated. */

import type { ExerciseText } from "../../en/page/exercise.js";

export const exerciseText: ExerciseText = {
  runToCheck: "Ejecuta para comprobar tu respuesta.",
  solved: "Resuelto: pasa todas las pruebas.",
  solvedBefore: "Ya lo resolviste antes. Ejecuta para comprobar esta versión.",
  endedInError: "El programa terminó con un error.",
  passCount: (passed, all) => `Pruebas superadas: ${passed} de ${all}.`,
  check: "Prueba",
  expected: "Esperado",
  actual: "Obtenido",
  passed: "Superada:",
  failed: "Fallida:",
  output: "Salida",
  nothing: "nada",
  step: "Paso",
  hint: "Pista",
  nextHint: "Otra pista",
  solution: "Solución",
  useSolution: "Usar esta solución",
  hiddenCheck: "Prueba oculta",
  differsAt: (line) => `La primera diferencia está en la línea ${line}.`,
  predict: { output: "¿Qué imprimirá?", value: "¿Cuál será su valor?" },
  predictFirst: "Responde primero:",
  prediction: "Tu predicción",
  whileChecking: (expression) => `Impreso al comprobar ${expression}:`,
  meantToFail: "Este programa falla a propósito.",
};
