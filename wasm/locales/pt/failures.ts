/** Model-translated. */

import type { Failures } from "../en/failures.js";
import { size } from "../formats.js";

export const failures: Failures = {
  unexpectedSyntax: (text) => `Sintaxe inesperada: ${text}`,
  expectedComma: () => "Esperava-se ',' ou ')'",
  trailingText: () => "Texto inesperado depois do programa",
  formCount: (form) => `Número errado de argumentos para ${form}`,
  badDefine: (form) => `Uso incorreto de ${form}`,
  badSet: (form) => `Uso incorreto de ${form}`,
  noBody: () => "As funções precisam de um corpo",
  badParameter: () => "Os nomes dos parâmetros devem ser palavras",
  undefinedBinding: (name) => `Vinculação não definida: ${name}`,
  undefinedSet: (name) => `Atribuição à vinculação não definida ${name}`,
  notAFunction: () => "Aplicando algo que não é uma função.",
  argumentCount: () => "Número errado de argumentos",
  lengthOfUndefined: () => "Não é possível obter o comprimento de undefined",
  elementOfUndefined: () => "Não é possível obter um elemento de undefined",
  appendToNonArray: () => "Só é possível acrescentar a um array",

  sourceLimit: (units) => `O código passa do limite de ${units} caracteres`,
  nestingLimit: (levels) => `O aninhamento passa do limite de ${levels} níveis`,
  callDepthLimit: (calls) => `A profundidade passa do limite de ${calls} chamadas`,
  memoryLimit: (bytes) => `A execução passa do seu limite de memória de ${size(bytes)}`,
  stepLimit: (steps) => `A execução passa do seu limite de ${steps} passos`,
  timeLimit: (milliseconds) => `A execução passa do seu limite de tempo de ${milliseconds} ms`,
  stopped: () => "A gravação foi interrompida antes de o programa terminar",
  recordLimit: (bytes) => `A saída do rastro passa do seu limite de memória de ${size(bytes)}`,
  outOfMemory: () => "Sem memória: o limite de memória deste dispositivo foi atingido",
  stackOverflow: () => "As chamadas ou o aninhamento passam do limite da pilha do JavaScript",
  stringLimit: () => "Uma string ou um array passa do limite de memória do JavaScript",

  hostFailed: (name, reason) => `${name} falhou: ${reason}`,
  unfitValue: (name, what) => `${name} dá ${what}, que Egg não consegue representar`,
  unfitTree: (name, what) => `A forma especial ${name} deu ${what}, que não é uma árvore`,
  unenforcedLimit: (limit) =>
    `O motor compilado não consegue impor o limite ${limit}; use o interpretador`,
  evalForbidden: () =>
    "A política de segurança de conteúdo proíbe o código gerado ('unsafe-eval') de que o motor compilado precisa; use o interpretador",

  extraArguments: (name) => `Argumentos demais para ${name}`,
  missingArguments: (name) => `Faltam argumentos para ${name}`,
  hidesOuter: (name) => `Isto cria uma nova vinculação local ${name}`,
  oddName: (name) => `O nome ${name} contém um caractere invisível`,

  binaryFile: () => "Este não é um arquivo de texto: contém dados binários",
  damagedText: (encoding) =>
    `O arquivo está marcado como ${encoding}, mas não é ${encoding} válido`,
  unreadableEncoding: (encoding) => `O arquivo está em ${encoding}; salve-o como UTF-8`,
  guessedEncoding: () =>
    "O arquivo não está em UTF-8, por isso foi lido como Windows-1252. Se alguma letra parecer errada, salve-o como UTF-8.",
};
