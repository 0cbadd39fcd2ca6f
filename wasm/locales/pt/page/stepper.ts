/** Model-translated. */

import type { StepperText } from "../../en/page/stepper.js";
import { countsIn } from "../../formats.js";

const digits = countsIn("pt");

export const stepperText: StepperText = {
  commands: {
    first: "Ir ao início",
    back: "Voltar",
    forward: "Avançar",
    last: "Ir ao fim",
    over: "Pular esta expressão",
    out: "Sair desta chamada",
    toCursor: "Ir ao cursor",
    previousBreakpoint: "Voltar a um ponto de parada",
    nextBreakpoint: "Continuar até um ponto de parada",
    play: "Reproduzir",
    close: "Fechar o passo a passo",
  },
  pause: "Pausar",
  speed: "Passos por segundo",
  perSecond: (steps) => `${digits(steps)}/s`,
  everyStep: "Cada passo",
  everyStepHelp: "Parar também nos passos pequenos, como entrar em um literal",
  slider: "Posição na execução",
  position: (step, length) => `${digits(step)} de ${digits(length)}`,
  idle: "Pressione Passo para ver o programa ser avaliado, uma expressão de cada vez.",
  notEvaluated: "Esta execução nunca avalia a expressão do cursor.",
  lost: "Não foi possível chegar a esse passo. Feche o passo a passo e comece de novo.",
  endings: {
    value: "O programa terminou.",
    error: "Um erro encerra o programa aqui.",
    steps: "O limite de passos encerra o rastro aqui; o programa não terminou.",
  },
  scopes: "Escopos",
  parentKey: "pai",
  captureKey: "escopo capturado",
  parent: "cujo escopo pai é",
  captured: "que capturou o escopo",
  builtins: "Predefinidos",
  program: "Programa",
  unnamed: "função",
  current: "atual",
  returned: "retornou, vive em uma closure",
  changed: "acabou de mudar",
  result: "resultado",
  operand: "operando",
  noBindings: "sem vinculações",
  callStack: "Pilha de chamadas",
  line: (line) => `linha ${line}`,
  moreScopes: (count) => `Mais escopos (${digits(count)})`,
  moreBindings: (count) => `Mais vinculações (${digits(count)})`,
  moreCalls: (count) => `Mais chamadas (${digits(count)})`,
  fewer: "Mostrar menos",
};
