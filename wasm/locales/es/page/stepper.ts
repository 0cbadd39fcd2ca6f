/** Model-translated. */

import type { StepperText } from "../../en/page/stepper.js";
import { countsIn } from "../../formats.js";

const digits = countsIn("es");

export const stepperText: StepperText = {
  commands: {
    first: "Ir al inicio",
    back: "Atrás",
    forward: "Adelante",
    last: "Ir al final",
    over: "Saltar esta expresión",
    out: "Salir de esta llamada",
    toCursor: "Ir al cursor",
    previousBreakpoint: "Volver a un punto de interrupción",
    nextBreakpoint: "Continuar hasta un punto de interrupción",
    play: "Reproducir",
    close: "Cerrar el paso a paso",
  },
  pause: "Pausar",
  speed: "Pasos por segundo",
  perSecond: (steps) => `${digits(steps)}/s`,
  everyStep: "Cada paso",
  everyStepHelp: "Detenerse también en los pasos pequeños, como entrar en un literal",
  slider: "Posición en la ejecución",
  position: (step, length) => `${digits(step)} de ${digits(length)}`,
  idle: "Pulsa Paso para ver cómo se evalúa el programa, expresión por expresión.",
  notEvaluated: "Esta ejecución nunca evalúa la expresión del cursor.",
  lost: "No se pudo llegar a ese paso. Cierra el paso a paso y vuelve a empezar.",
  endings: {
    value: "El programa ha terminado.",
    error: "Un error termina aquí el programa.",
    steps: "El límite de pasos corta aquí la traza; el programa no ha terminado.",
  },
  scopes: "Ámbitos",
  parentKey: "padre",
  captureKey: "ámbito capturado",
  parent: "cuyo ámbito padre es",
  captured: "que capturó el ámbito",
  builtins: "Predefinidos",
  program: "Programa",
  unnamed: "función",
  current: "actual",
  returned: "terminó, sigue en un cierre",
  changed: "acaba de cambiar",
  result: "resultado",
  operand: "operando",
  noBindings: "sin vinculaciones",
  callStack: "Pila de llamadas",
  line: (line) => `línea ${line}`,
  moreScopes: (count) => `Más ámbitos (${digits(count)})`,
  moreBindings: (count) => `Más vinculaciones (${digits(count)})`,
  moreCalls: (count) => `Más llamadas (${digits(count)})`,
  fewer: "Mostrar menos",
};
