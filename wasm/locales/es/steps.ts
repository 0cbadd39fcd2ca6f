/** Model-translated. */

import type { StepEvents } from "../en/steps.js";
import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "entre los predefinidos"
      : (["en este ámbito", "un ámbito más afuera"][out] ?? `${out} ámbitos más afuera`),
  );

export const steps: StepEvents = {
  enterLiteral: () => p`Un literal no necesita evaluarse`,
  enterWord: (name) => p`Se busca ${name}, empezando por este ámbito`,
  enterMalformed: () => p`Esta forma está mal escrita, así que evaluarla falla`,
  enterCall: (name) =>
    name
      ? p`Para aplicar ${name}, se evalúa primero y luego sus argumentos, de izquierda a derecha`
      : p`Se evalúa el operador y luego los argumentos, de izquierda a derecha`,
  enterIf: (form) => p`${form} evalúa primero su condición`,
  enterWhile: (form) => p`${form} comprueba su condición antes de cada vuelta`,
  enterDo: (form) => p`${form} evalúa sus argumentos en orden`,
  enterWrite: (form, name) => p`${form} evalúa primero el valor para ${name}`,
  enterForm: (form) =>
    p`${form} es una forma especial, así que decide cuáles de sus argumentos evaluar`,
  enterFun: (form) => p`${form} crea una función; su cuerpo aún no se ejecuta`,
  enterAnd: (form) => p`${form} evalúa sus argumentos hasta que uno sea falso`,
  enterOr: (form) => p`${form} evalúa sus argumentos hasta que uno no sea falso`,
  enterBody: (arity, ...pairs) =>
    arity > 0
      ? p`La llamada crea un ámbito nuevo con ${parameters(arity, pairs)} y ejecuta el cuerpo en él`
      : p`La llamada crea un ámbito nuevo y vacío, y ejecuta el cuerpo en él`,

  literal: (value) => p`${value} es su propio valor`,
  found: (name, out, isBuiltin, value) => p`${name} vale ${value}; está ${where(out, isBuiltin)}`,
  defined: (name, _out, _isBuiltin, value) => p`Ahora ${name} vale ${value} en este ámbito`,
  set: (name, out, isBuiltin, value) =>
    p`${name}, que está ${where(out, isBuiltin)}, pasa a valer ${value}`,
  madeFunction: (form) => p`${form} da una función que conserva este ámbito`,
  formGave: (form, value) => p`${form} da ${value}`,
  applied: (name, value) => p`${name || p`La función predefinida`} da ${value}`,
  printed: (name, value) => p`${name || p`La función predefinida`} escribe una línea y da ${value}`,
  returned: (name, value) =>
    name ? p`La llamada a ${name} da ${value}` : p`La llamada da ${value}`,

  thenSecond: (form) => p`; la condición no es falsa, así que ${form} toma su segundo argumento`,
  thenThird: (form) => p`; la condición es falsa, así que ${form} toma su tercer argumento`,
  thenRepeat: (form) => p`; la condición no es falsa, así que ${form} ejecuta su cuerpo`,
  thenStop: (form) => p`; la condición es falsa, así que ${form} se detiene`,
  thenSkip: (form) => p`; con eso basta, así que ${form} omite el resto`,
  thenReturn: () => p`; la función devuelve ese valor`,
  thenEnd: () => p`; ese es el valor del programa`,
};
