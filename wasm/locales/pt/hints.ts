/** Model-translated. */

import type { Hints } from "../en/hints.js";
import { character, codePoint, type Place } from "../formats.js";

const at = ([line, column]: Place) => `linha ${line}, coluna ${column}`;
const takes = (name: string, arity: number, count: number) =>
  `\`${name}\` recebe ${arity} argumento${arity === 1 ? "" : "s"} e tem ${count}`;
const dropped = "O Egg do livro descarta os que sobram sem avisar";

export const hints: Hints = {
  empty: () => 'Ainda não há programa. Experimente `print("Olá")`.',
  missingParenthesis: (name, open, due) =>
    `Falta um \`)\` na ${at(due)}, para fechar o \`${name}(\` que começou na ${at(open)}.`,
  missingComma: (name, open, due) =>
    `Falta uma \`,\` na ${at(due)}, entre os argumentos do \`${name}(\` que começou na ${at(open)}.`,
  missingQuote: (quote, open, due) =>
    `Falta a \`${quote}\` de fechamento, provavelmente na ${at(due)}, da string que começou na ${at(open)}.`,
  earlyParenthesis: (name, open, close) =>
    `Há um \`)\` a mais: o \`${name}(\` que começou na ${at(open)} é fechado cedo demais, na ${at(close)}.`,
  extraParenthesis: () => "Este `)` não fecha nenhum `(`. Remova-o.",
  extraComma: () => "Antes de cada `,` deve vir uma expressão. Acrescente uma ou remova a vírgula.",
  severalExpressions: () =>
    "Um programa é uma única expressão. Para executar várias em ordem, envolva-as em `do(…)`, separadas por vírgulas.",
  noEscapes: () =>
    'As strings de Egg não têm escapes: terminam na próxima `"`, mesmo depois de uma `\\`.',

  wrapper: () =>
    "Isto é JavaScript que executa um programa Egg. Remova o `run(…);` e as suas crases, e deixe o que está dentro.",
  infix: (operator, left, right) =>
    `Em Egg o operador vem primeiro, como qualquer função: \`${operator}(${left}, ${right})\`.`,
  assignment: (name, value) =>
    `Egg não tem \`=\`. Escreva \`define(${name}, ${value})\` para criar uma variável, ou \`set(${name}, ${value})\` para mudá-la.`,
  arrow: () => "Em Egg uma função se escreve `fun(a, b, corpo)` e ganha nome com `define`.",
  noReturn: () => "Egg não tem `return`. Uma função dá o valor do seu corpo.",
  lisp: (call) =>
    `Em Egg o operador vem antes do \`(\`, e vírgulas separam os argumentos: \`${call}\`.`,
  grouping: () =>
    "Em Egg um `(` só vem depois de algo a chamar; nunca agrupa. Aninhe as chamadas: `*(+(1, 2), 3)`.",
  brackets: () =>
    "Egg não tem colchetes. Crie um array com `array(1, 2)` e leia um item com `element(lista, 0)`.",
  braces: () => "Egg não tem chaves. Agrupe expressões com `do(primeira, segunda)`.",
  comment: () => "Em Egg um comentário começa com `#` e vai até o fim da linha.",
  semicolon: () => "Egg não tem `;`. Separe as expressões com vírgulas, dentro de `do(…)`.",
  negative: (spelled) => `Egg não tem literais negativos. Escreva \`${spelled}\`.`,
  decimal: (spelled) => `Egg não tem literais decimais. Escreva \`${spelled}\`.`,

  foreignQuote: (unit) =>
    `A aspa ${character(unit)} não forma uma string em Egg. Use a aspa dupla reta, \`"\`.`,
  foreignDigit: (unit, digits) =>
    `O algarismo ${character(unit)} não é dos de Egg, que vão de 0 a 9. Escreva \`${digits}\`.`,
  lookalike: (unit, plain) =>
    `O caractere ${character(unit)} apenas se parece com o de que Egg precisa. Use \`${plain}\`.`,
  invisible: (unit) =>
    `Há aqui um caractere invisível, ${codePoint(unit)}, que Egg lê como parte de um nome. Remova-o.`,
  invisibleInDefinition: (unit) =>
    `Onde é definido, este nome contém um caractere invisível, ${codePoint(unit)}. Remova-o lá.`,

  nearestName: (name) => `Você quis dizer \`${name}\`?`,
  synonym: (word) => `Em Egg isto se escreve \`${word}\`.`,
  extra: (word) => `O Egg do livro não tem isto. Ative os extras para usar \`${word}\`.`,
  unknownName: (name) =>
    `Aqui nada se chama \`${name}\`. Crie-o com \`define(${name}, …)\`, ou escreva \`"${name}"\` se for texto.`,
  notYetDefined: (name) =>
    `O \`define\` de \`${name}\` ainda não foi executado. Uma variável só existe a partir daí.`,
  outOfScope: (name, binder) =>
    `O \`${name}\` da ${at(binder)} pertence à sua própria função e não é visível daqui.`,
  formAsValue: (name) =>
    `\`${name}\` é uma forma especial, não um valor. Só pode ser aplicada: \`${name}(…)\`.`,
  defineFirst: (name) =>
    `\`set\` muda uma variável que já existe. Crie-a antes, com \`define(${name}, …)\`.`,
  useSet: (name) =>
    `\`define\` dentro de uma função cria um \`${name}\` local e deixa o externo como estava. Para mudar o externo, use \`set(${name}, …)\`.`,

  closesEarly: (...counts) => `${takes(...counts)}: um \`)\` o fecha cedo demais.`,
  formTooShort: (...counts) => `${takes(...counts)}.`,
  formTooLong: (...counts) =>
    `${takes(...counts)}. Para pôr várias expressões num só lugar, envolva-as em \`do(…)\`.`,
  noElse: (...counts) =>
    `${takes(...counts)}. O último é para quando a condição é falsa; escreva \`false\` se não houver nada a fazer. Ou um \`)\` o fecha cedo demais?`,
  nameFirst: (name) =>
    `O primeiro argumento de \`${name}\` é um nome, sem aspas nem parênteses: \`${name}(x, 1)\`.`,
  bodyIsLast: () => "O último argumento de `fun` é o seu corpo: `fun(x, *(x, 2))`.",
  oneBody: () =>
    "Todos os argumentos de `fun`, menos o último, são nomes de parâmetros. Se o corpo tiver várias expressões, envolva-as em `do(…)`.",
  dropsExtra: (...counts) => `${takes(...counts)}. ${dropped}.`,
  nestOperators: (name, ...counts) =>
    `${takes(name, ...counts)}. ${dropped}; aninhe as chamadas: \`${name}(${name}(a, b), c)\`.`,
  printsOne: (...counts) =>
    `${takes(...counts)}. ${dropped}; junte-os com \`+\` ou imprima cada um.`,
  missingGivesNaN: (...counts) =>
    `${takes(...counts)}. O que falta é undefined, por isso a conta dá NaN.`,
  missingIsUndefined: (...counts) => `${takes(...counts)}. O que falta é undefined.`,
  noNegation: (operand) =>
    `\`-\` com um só argumento dá NaN. Para trocar o sinal, escreva \`-(0, ${operand})\`.`,

  argumentCount: (callee, arity, count) => `\`${callee}\` esperava ${arity} e recebeu ${count}.`,
  notAFunction: (callee) =>
    `Um \`(\` depois de \`${callee}\` o chama, mas o seu valor não é uma função.`,
  pastTheEnd: () =>
    "O primeiro argumento é undefined. É o que `element` dá além do fim de um array, cujos itens se contam a partir de 0.",
  arrayFirst: () => "O array vem primeiro: `append(lista, item)`.",
  tooNested: () => "Dê nomes às partes internas com `define`, para aninhar menos.",
  endlessRecursion: () =>
    "Uma função pode estar chamando a si mesma sem fim. Verifique se ela tem um caso de parada e se cada chamada se aproxima dele.",
  smallStack: () =>
    "Verifique se a recursão termina. Se ela for apenas profunda, use o interpretador, que tem mais espaço.",
  endlessGrowth: () =>
    "Uma string, um array ou uma série de chamadas pode estar crescendo sem fim.",
  endlessLoop: () =>
    "Um laço pode não terminar nunca. `while` só para com `false`; até o 0 e a string vazia contam como verdadeiros.",
};
