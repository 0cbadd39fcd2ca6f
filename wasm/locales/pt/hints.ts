/** Model-translated. */

import type { Hints } from "../en/hints.js";
import { character, codePoint, type Place } from "../formats.js";

const at = ([line, column]: Place) => `linha ${line}, coluna ${column}`;
const takes = (name: string, arity: number, count: number) =>
  `\`${name}\` recebe ${arity} argumento${arity === 1 ? "" : "s"} e tem ${count}`;
const dropped = "O Egg do livro descarta os que sobram sem avisar";
const lacks = (name: string) => `Este Egg não tem \`${name}\``;
const change = (adds: boolean, mark: string, place: Place) =>
  `${adds ? "acrescentar" : "remover"} \`${mark}\` na ${at(place)}`;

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
  missingOpener: (name, due) => `Falta um \`(\` na ${at(due)}, depois de \`${name}\`.`,
  missingOpeningQuote: (quote, due, close) =>
    `Falta a \`${quote}\` de abertura na ${at(due)}, da string que termina na ${at(close)}.`,
  surplus: (mark, place) => `O sinal \`${mark}\` da ${at(place)} está sobrando. Remova-o.`,
  misplacedParenthesis: (_name, place, due) =>
    `O \`)\` da ${at(place)} está no lugar errado. Ele deve ficar na ${at(due)}.`,
  twoRepairs: (a, b, c, ...second) =>
    `Há dois consertos possíveis, com significados diferentes: (1) ${change(a, b, c)}, ou (2) ${change(...second)}.`,
  unbalanced: () => "Verifique se cada `(` tem o seu `)` e se há vírgulas entre os argumentos.",
  severalExpressions: () =>
    "Um programa é uma única expressão. Para executar várias em ordem, envolva-as em `do(…)`, separadas por vírgulas.",
  noEscapes: () =>
    'As strings de Egg não têm escapes: terminam na próxima `"`, mesmo depois de uma `\\`.',

  wrapper: () =>
    "Isto é JavaScript que executa um programa Egg. Remova o `run(…);` e as suas crases, e deixe o que está dentro.",
  javascript: () =>
    "Isto é JavaScript, não Egg. Egg só tem nomes, números, strings e chamadas: `define(dobro, fun(x, *(x, 2)))`.",
  noMembers: () =>
    "Egg não tem métodos nem propriedades. Passe o valor a uma função, como em `length(lista)`.",
  lengthOf: (subject) =>
    `Egg não tem métodos nem propriedades. Para o comprimento, escreva \`length(${subject})\`.`,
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
  twoNames: (first, second) => `Você quis dizer (1) \`${first}\` ou (2) \`${second}\`?`,
  misspeltBinder: (meant, written, place, isParameter) =>
    `O ${isParameter ? "parâmetro" : "nome"} \`${written}\` da ${at(place)} nunca é usado. Você quis escrever \`${meant}\`?`,
  defineNew: (name) =>
    `\`${name}\` é um nome novo, e em Egg ele se cria com \`define(${name}, …)\`.`,
  setBound: (name) => `\`${name}\` já existe, e em Egg ele se muda com \`set(${name}, …)\`.`,
  equalsSign: (sign) =>
    `Egg não tem \`${sign}\`. Use \`define\` para criar uma variável, \`set\` para mudá-la ou \`==\` para comparar.`,
  noUpdate: (sign, name) =>
    `Egg não tem \`${sign}\`. Escreva \`set(${name}, ${sign[0]}(${name}, …))\`.`,
  forLoop: (start = "início", test = "condição", step = "passo", body = "corpo") =>
    `Egg não tem \`for\`. O mesmo laço é \`do(${start}, while(${test}, do(${body}, ${step})))\`.`,
  push: (array, item, hasExtras) =>
    `Em Egg os arrays nunca mudam. \`append\` cria um mais longo, e \`set\` lhe dá o nome: \`set(${array}, append(${array}, ${item}))\`.${hasExtras ? "" : " Ative os extras para usar `append`."}`,
  arraysNeverChange: (name, array) =>
    `${lacks(name)}, porque os arrays nunca mudam. Crie um novo e dê-lhe o nome, como em \`set(${array}, append(${array}, item))\` com os extras.`,
  lacksLoop: (name) =>
    `${lacks(name)}. Escreva-o você com \`fun\`: conte com \`while\` até \`length(lista)\` e pegue cada \`element(lista, i)\`.`,
  lacksObjects: (name) =>
    `${lacks(name)}, nem objetos ou classes. Agrupe os valores num \`array\`, ou numa \`fun\` que se lembre deles.`,
  lacksConcat: (name) =>
    `${lacks(name)}. \`+\` junta strings, e \`+("", valor)\` cria uma. Para juntar arrays, acrescente cada item com \`append\` num laço, com os extras.`,
  lacksMath: (name) =>
    `${lacks(name)}. Defina o que precisar com os operadores, como em \`define(max, fun(a, b, if(>(a, b), a, b)))\`.`,
  lacksControl: (name) =>
    `${lacks(name)}. Escolha com \`if(condição, sim, não)\`, aninhado se preciso, e saia de um \`while\` tornando a sua condição \`false\`.`,
  lacksInput: (name) =>
    `${lacks(name)}, e não lê nada de fora. Ponha o que o programa precisa no seu texto, com \`define\`.`,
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
  callsValue: (callee, value) =>
    `Um \`(\` depois de \`${callee}\` o chama, mas o seu valor, \`${value}\`, não é uma função.`,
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
  slowRecursion: () =>
    "Uma função não para de chamar a si mesma. Talvez ela nunca chegue a um caso de parada, ou repita o mesmo trabalho muitas vezes.",
  endlessLoop: () =>
    "Um laço pode não terminar nunca. `while` só para com `false`; até o 0 e a string vazia contam como verdadeiros.",
};
