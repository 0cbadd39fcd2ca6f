/** Model-translated. */

import type { StepEvents } from "../en/steps.js";
import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "entre os predefinidos"
      : (["neste escopo", "um escopo acima"][out] ?? `${out} escopos acima`),
  );

export const steps: StepEvents = {
  enterLiteral: () => p`Um literal não precisa ser avaliado`,
  enterWord: (name) => p`Procura-se ${name}, começando por este escopo`,
  enterMalformed: () => p`Esta forma está mal escrita, por isso avaliá-la falha`,
  enterCall: (name) =>
    name
      ? p`Para aplicar ${name}, avalia-se o nome e depois os argumentos, da esquerda para a direita`
      : p`Avalia-se o operador e depois os argumentos, da esquerda para a direita`,
  enterIf: (form) => p`${form} avalia primeiro a sua condição`,
  enterWhile: (form) => p`${form} testa a sua condição antes de cada volta`,
  enterDo: (form) => p`${form} avalia os seus argumentos em ordem`,
  enterWrite: (form, name) => p`${form} avalia primeiro o valor para ${name}`,
  enterForm: (form) =>
    p`${form} é uma forma especial, então decide quais dos seus argumentos avaliar`,
  enterFun: (form) => p`${form} cria uma função; o corpo ainda não é executado`,
  enterAnd: (form) => p`${form} avalia os argumentos até que um seja falso`,
  enterOr: (form) => p`${form} avalia os argumentos até que um não seja falso`,
  enterBody: (arity, ...pairs) =>
    arity > 0
      ? p`A chamada cria um novo escopo com ${parameters(arity, pairs)} e executa o corpo nele`
      : p`A chamada cria um novo escopo, vazio, e executa o corpo nele`,

  literal: (value) => p`${value} é o seu próprio valor`,
  found: (name, out, isBuiltin, value) => p`${name} vale ${value}; está ${where(out, isBuiltin)}`,
  defined: (name, _out, _isBuiltin, value) => p`Agora ${name} vale ${value} neste escopo`,
  set: (name, out, isBuiltin, value) =>
    p`${name}, que está ${where(out, isBuiltin)}, passa a valer ${value}`,
  madeFunction: (form) => p`${form} dá uma função que guarda este escopo`,
  formGave: (form, value) => p`${form} dá ${value}`,
  applied: (name, value) => p`${name || p`A função predefinida`} dá ${value}`,
  printed: (name, value) => p`${name || p`A função predefinida`} escreve uma linha e dá ${value}`,
  returned: (name, value) =>
    name ? p`A chamada de ${name} dá ${value}` : p`A chamada dá ${value}`,

  thenSecond: (form) => p`; a condição não é falsa, então ${form} toma o segundo argumento`,
  thenThird: (form) => p`; a condição é falsa, então ${form} toma o terceiro argumento`,
  thenRepeat: (form) => p`; a condição não é falsa, então ${form} executa o corpo`,
  thenStop: (form) => p`; a condição é falsa, então ${form} para`,
  thenSkip: (form) => p`; isso já decide, então ${form} pula o resto`,
  thenReturn: () => p`; a função retorna esse valor`,
  thenEnd: () => p`; esse é o valor do programa`,
};
