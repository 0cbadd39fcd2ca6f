/** Model-translated. */

import type { ExerciseText } from "../../en/page/exercise.js";

export const exerciseText: ExerciseText = {
  runToCheck: "Execute para conferir sua resposta.",
  solved: "Resolvido: todos os testes passam.",
  solvedBefore: "Você já resolveu este. Execute para conferir esta versão.",
  endedInError: "O programa terminou com um erro.",
  passCount: (passed, all) => `Testes aprovados: ${passed} de ${all}.`,
  check: "Teste",
  expected: "Esperado",
  actual: "Obtido",
  passed: "Passou:",
  failed: "Falhou:",
  output: "Saída",
  nothing: "nada",
  step: "Passo",
  hint: "Dica",
  nextHint: "Outra dica",
  solution: "Solução",
  useSolution: "Usar esta solução",
  hiddenCheck: "Teste oculto",
  differsAt: (line) => `A primeira diferença está na linha ${line}.`,
  predict: { output: "O que será impresso?", value: "Qual será o valor?" },
  predictFirst: "Responda primeiro:",
  prediction: "Sua previsão",
  whileChecking: (expression) => `Impresso ao testar ${expression}:`,
  meantToFail: "Este programa falha de propósito.",
};
