/** Model-translated. */

import type { StepEvents } from "../en/steps.js";
import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "entre los predefinidos"
      : (["en este ámbito", "un ámbito más afuera"][out] ?? `${out} ámbitos más afuera`),
  );

const found = (token: string) => token || p`el final del texto`;
const [parseExpression, parseApply] = ["parseExpression", "parseApply"];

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
  enterBody: (call, arity, ...pairs) =>
    arity > 0
      ? p`${call} crea un ámbito nuevo con ${parameters(arity, pairs)} y ejecuta el cuerpo en él`
      : p`${call} crea un ámbito nuevo y vacío, y ejecuta el cuerpo en él`,

  literal: (value) => p`${value} es su propio valor`,
  found: (name, out, isBuiltin, value) =>
    name === value
      ? p`${name} está ${where(out, isBuiltin)}`
      : p`${name} vale ${value}; está ${where(out, isBuiltin)}`,
  defined: (name, _out, _isBuiltin, value) => p`Ahora ${name} vale ${value} en este ámbito`,
  set: (name, out, isBuiltin, value) =>
    p`${name}, que está ${where(out, isBuiltin)}, pasa a valer ${value}`,
  madeFunction: (form) => p`${form} da una función que conserva este ámbito`,
  formGave: (form, value) => p`${form} da ${value}`,
  applied: (call, value) => p`${call} da ${value}`,
  printed: (call, value) => p`${call} escribe una línea y da ${value}`,

  fails: (code, message) => p`La evaluación de ${code} falla. ${message}`,

  becausePastEnd: (isString, last) =>
    p`: el último índice ${plain(isString ? "de la cadena" : "del array")} es ${plain(last)}`,
  becauseEmpty: (value) => p`: ${value} no tiene ningún elemento`,
  becauseNoIndex: (value) => p`: un índice es un número entero a partir de 0, y ${value} no lo es`,
  becauseNoElements: (value) => p`: ${value} no es un array ni una cadena`,
  becauseNoNumber: (value) => p`: ${value} no es un número`,
  becauseNoAnswer: () => p`: ningún número es el resultado de esa operación`,
  becauseMissing: () => p`: falta un argumento, que cuenta como ${"undefined"}`,

  thenSecond: (form) => p`; la condición no es falsa, así que ${form} toma su segundo argumento`,
  thenThird: (form) => p`; la condición es falsa, así que ${form} toma su tercer argumento`,
  thenRepeat: (form) => p`; la condición no es falsa, así que ${form} ejecuta su cuerpo`,
  thenStop: (form) => p`; la condición es falsa, así que ${form} se detiene`,
  thenSkip: (form) => p`; con eso basta, así que ${form} omite el resto`,
  thenReturn: () => p`; la función devuelve ese valor`,
  thenEnd: () => p`; ese es el valor del programa`,

  parser: {
    skipped: (hasComment) =>
      hasComment ? p`Se saltan comentarios y espacios. ` : p`Se saltan los espacios. `,
    start: () => p`${"parse"} entrega todo el texto a ${parseExpression}`,
    word: (token) =>
      p`${parseExpression} reconoce la palabra ${token} y la pasa a ${parseApply} para ver si se aplica`,
    number: (token) =>
      p`${parseExpression} reconoce el número ${token} y lo pasa a ${parseApply} para ver si se aplica`,
    string: (token) =>
      p`${parseExpression} reconoce la cadena ${token} y la pasa a ${parseApply} para ver si se aplica`,
    open: (token, node) =>
      p`${parseApply} encuentra ${token}, así que ${node} es un operador. Sigue, y llama a ${parseExpression} por cada argumento`,
    comma: (token) => p`${parseApply} lee ${token} y sigue, porque puede venir otro argumento`,
    close: (token, node) =>
      p`${parseApply} lee ${token}, que completa ${node}. Eso también puede aplicarse, así que ${parseApply} se llama a sí misma`,
    return: (token, node) =>
      p`${parseApply} encuentra ${found(token)} en vez de ${"("}, así que devuelve ${node} tal cual, y ${parseExpression} también`,
    another: () =>
      p`Con los extras puede seguir otra expresión, así que se llama de nuevo a ${parseExpression}`,
    imaginedWord: () => p`Varias expresiones equivalen a un ${"do"}, así que se añade esa palabra`,
    imaginedDo: () => p`Las expresiones pasan a ser los argumentos de ese ${"do"}`,
    end: () => p`No queda texto, así que el árbol está completo`,
    noExpression: (token) =>
      p`${parseExpression} esperaba aquí una cadena, un número o una palabra, pero encuentra ${found(token)}`,
    noComma: (token) =>
      p`${parseApply} esperaba ${","} o ${")"} tras un argumento, pero encuentra ${found(token)}`,
    noEnd: (token) =>
      p`Un programa es una sola expresión, así que ${"parse"} esperaba el final del texto, pero encuentra ${token}`,
    tooDeep: () => p`Las aplicaciones están más anidadas de lo que admite el analizador`,
  },
};
