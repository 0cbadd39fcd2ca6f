/** Model-translated. */

import type { StepEvents } from "../en/steps.js";
import { p, parameters, plain, type Reach } from "../phrases.js";

const where = (...[out, isBuiltin]: Reach) =>
  plain(
    isBuiltin
      ? "entre os predefinidos"
      : (["neste escopo", "um escopo acima"][out] ?? `${out} escopos acima`),
  );

const found = (token: string) => token || p`o fim do texto`;
const [parseExpression, parseApply] = ["parseExpression", "parseApply"];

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
  enterBody: (call, arity, ...pairs) =>
    arity > 0
      ? p`${call} cria um novo escopo com ${parameters(arity, pairs)} e executa o corpo nele`
      : p`${call} cria um novo escopo, vazio, e executa o corpo nele`,

  literal: (value) => p`${value} é o seu próprio valor`,
  found: (name, out, isBuiltin, value) =>
    name === value
      ? p`${name} está ${where(out, isBuiltin)}`
      : p`${name} vale ${value}; está ${where(out, isBuiltin)}`,
  defined: (name, _out, _isBuiltin, value) => p`Agora ${name} vale ${value} neste escopo`,
  set: (name, out, isBuiltin, value) =>
    p`${name}, que está ${where(out, isBuiltin)}, passa a valer ${value}`,
  madeFunction: (form) => p`${form} dá uma função que guarda este escopo`,
  formGave: (form, value) => p`${form} dá ${value}`,
  applied: (call, value) => p`${call} dá ${value}`,
  printed: (call, value) => p`${call} escreve uma linha e dá ${value}`,

  fails: (code, message) => p`A avaliação de ${code} falha. ${message}`,

  becausePastEnd: (isString, last) =>
    p`: o último índice ${plain(isString ? "da string" : "do array")} é ${plain(last)}`,
  becauseEmpty: (value) => p`: ${value} não tem nenhum item`,
  becauseNoIndex: (value) => p`: um índice é um número inteiro a partir de 0, e ${value} não é`,
  becauseNoElements: (value) => p`: ${value} não é um array nem uma string`,
  becauseNoNumber: (value) => p`: ${value} não é um número`,
  becauseNoAnswer: () => p`: nenhum número é o resultado dessa operação`,
  becauseMissing: () => p`: falta um argumento, que conta como ${"undefined"}`,

  thenSecond: (form) => p`; a condição não é falsa, então ${form} toma o segundo argumento`,
  thenThird: (form) => p`; a condição é falsa, então ${form} toma o terceiro argumento`,
  thenRepeat: (form) => p`; a condição não é falsa, então ${form} executa o corpo`,
  thenStop: (form) => p`; a condição é falsa, então ${form} para`,
  thenSkip: (form) => p`; isso já decide, então ${form} pula o resto`,
  thenReturn: () => p`; a função retorna esse valor`,
  thenEnd: () => p`; esse é o valor do programa`,

  parser: {
    skipped: (hasComment) =>
      hasComment ? p`Comentários e espaços são pulados. ` : p`Os espaços são pulados. `,
    start: () => p`${"parse"} entrega o texto inteiro a ${parseExpression}`,
    word: (token) =>
      p`${parseExpression} reconhece a palavra ${token} e a passa a ${parseApply} para ver se é aplicada`,
    number: (token) =>
      p`${parseExpression} reconhece o número ${token} e o passa a ${parseApply} para ver se é aplicado`,
    string: (token) =>
      p`${parseExpression} reconhece a string ${token} e a passa a ${parseApply} para ver se é aplicada`,
    open: (token, node) =>
      p`${parseApply} encontra ${token}, então ${node} é um operador. Ela continua, chamando ${parseExpression} para cada argumento`,
    comma: (token) => p`${parseApply} lê ${token} e continua, pois pode vir outro argumento`,
    close: (token, node) =>
      p`${parseApply} lê ${token}, que completa ${node}. Isso também pode ser aplicado, então ${parseApply} chama a si mesma`,
    return: (token, node) =>
      p`${parseApply} encontra ${found(token)} em vez de ${"("}, então retorna ${node} como está, e ${parseExpression} também`,
    another: () =>
      p`Com os extras pode vir outra expressão, então ${parseExpression} é chamada de novo`,
    imaginedWord: () =>
      p`Várias expressões equivalem a um ${"do"}, então essa palavra é acrescentada`,
    imaginedDo: () => p`As expressões passam a ser os argumentos desse ${"do"}`,
    end: () => p`Não resta texto, então a árvore está completa`,
    noExpression: (token) =>
      p`${parseExpression} esperava aqui uma string, um número ou uma palavra, mas encontra ${found(token)}`,
    noComma: (token) =>
      p`${parseApply} esperava ${","} ou ${")"} depois de um argumento, mas encontra ${found(token)}`,
    noEnd: (token) =>
      p`Um programa é uma só expressão, então ${"parse"} esperava o fim do texto, mas encontra ${token}`,
    tooDeep: () => p`As aplicações estão mais aninhadas do que o parser permite`,
  },
};
