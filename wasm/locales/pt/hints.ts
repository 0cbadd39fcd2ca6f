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
    `Egg não tem \`=\`. Escreva \`define(${name}, ${value})\` para criar uma vinculação, ou \`set(${name}, ${value})\` para mudá-la.`,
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
    `Egg não tem \`${sign}\`. Use \`define\` para criar uma vinculação, \`set\` para mudá-la ou \`==\` para comparar.`,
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
  needsParameter: (name) =>
    `Aqui nada se chama \`${name}\`. Se é o que a função recebe, escreva esse nome antes do corpo: \`fun(${name}, …)\`.`,
  unknownName: (name) =>
    `Aqui nada se chama \`${name}\`. Crie-o com \`define(${name}, …)\`, ou escreva \`"${name}"\` se for texto.`,
  notYetDefined: (name) =>
    `O \`define\` de \`${name}\` ainda não foi executado. Uma vinculação só existe a partir daí.`,
  outOfScope: (name, binder) =>
    `O \`${name}\` da ${at(binder)} pertence à sua própria função e não é visível daqui.`,
  formAsValue: (name) =>
    `\`${name}\` é uma forma especial, não um valor. Só pode ser aplicada: \`${name}(…)\`.`,
  defineFirst: (name) =>
    `\`set\` muda uma vinculação que já existe. Crie-a antes, com \`define(${name}, …)\`.`,
  useSet: (name) =>
    `\`define\` dentro de uma função cria um \`${name}\` local e deixa o externo como estava. Para mudar o externo, use \`set(${name}, …)\`.`,

  closesEarly: (...counts) => `${takes(...counts)}: um \`)\` o fecha cedo demais.`,
  formTooShort: (...counts) => `${takes(...counts)}.`,
  formTooLong: (...counts) =>
    `${takes(...counts)}. Para pôr várias expressões num só lugar, envolva-as em \`do(…)\`.`,
  noElse: (...counts) =>
    `${takes(...counts)}. O último é para quando a condição é falsa; escreva \`false\` se não houver nada a fazer. Ou um \`)\` o fecha cedo demais?`,
  oneName: (form) =>
    `Cada \`${form}\` é para um só nome. Escreva um para cada nome: \`do(${form}(a, 1), ${form}(b, 2))\`.`,
  nameFirst: (name) =>
    `O primeiro argumento de \`${name}\` é um nome, sem aspas nem parênteses: \`${name}(x, 1)\`.`,
  bodyIsLast: () => "O último argumento de `fun` é o seu corpo: `fun(x, *(x, 2))`.",
  bareParameters: () =>
    "Os parâmetros são nomes simples, um após o outro, sem aspas nem array em volta: `fun(a, b, +(a, b))`.",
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

  argumentCount: (callee, arity, count) =>
    `\`${callee}\` esperava ${arity} argumento${arity === 1 ? "" : "s"} e recebeu ${count}.`,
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
  mayNotStop: (name, test) =>
    `\`${name}\` não para de chamar a si mesma, e talvez \`${test}\` nunca a detenha. Verifique se cada chamada se aproxima do caso de parada e não pode saltá-lo.`,
  slowRecursion: () =>
    "Uma função não para de chamar a si mesma. Talvez ela nunca chegue a um caso de parada, ou repita o mesmo trabalho muitas vezes.",
  mayStayTrue: (test) =>
    `Talvez a condição do laço, \`${test}\`, nunca chegue a ser \`false\`. Verifique se o laço se aproxima disso a cada volta e em cada ramo.`,
  endlessLoop: () =>
    "Um laço pode não terminar nunca. `while` só para com `false`; até o 0 e a string vazia contam como verdadeiros.",

  neverCalled: () => "Esta função não é chamada aqui",
  neverFalse: () => "Esta condição nunca é falsa",
  faultyLoop: () => "Se este laço começar, pode nunca terminar",
  faultyRecursion: () => "Esta recursão nunca termina",
  unusedValue: () => "Este valor nunca é usado",
  plainText: () => "Este texto é lido caractere por caractere",
  textNotName: (name) => `Isto é texto, não a vinculação ${name}`,
  alwaysFalse: () => "Isto sempre dá false",
  oddOperand: (name) => `Talvez ${name} não faça aqui o que você espera`,
  noSuchItem: () => "Isto vai além do último item",

  callIt: (name, hasParameters) =>
    `\`${name}\` é uma função, e o nome sozinho não a chama. Para chamá-la, escreva \`${name}(${hasParameters ? "…" : ""})\`.`,
  onlyMakesFunction: () =>
    "Isto dá uma função, e nada a chama. Chame-a com parênteses ou dê-lhe um nome com `define`. Para só executar algumas expressões, use `do(…)`.",
  numberIsTrue: (test) =>
    `Um número nunca é \`false\`: até o 0 conta como verdadeiro. Compare-o, como em \`>(${test}, 0)\` ou \`==(${test}, 0)\`.`,
  valueIsTrue: (test) =>
    `\`${test}\` nunca é o valor \`false\`, e qualquer outro valor conta como verdadeiro, até o 0, todo texto e um array vazio. Use uma comparação, com \`==\`, \`<\` ou \`>\`.`,
  nothingChanges: (name, test) =>
    `Nada no laço muda \`${name}\`, por isso a condição \`${test}\` continua igual. Mude-o dentro do laço, com \`set(${name}, …)\`.`,
  movesAway: (name, test) =>
    `O laço move \`${name}\` no sentido contrário ao que \`${test}\` pede, por isso ou não começa ou não termina. Inverta a comparação ou o passo.`,
  startsAgain: (name) =>
    `Este \`define\` está dentro do laço, por isso \`${name}\` recomeça a cada volta. Ponha-o antes do \`while\`.`,
  alwaysRecurs: (name) =>
    `\`${name}\` sempre acaba chamando a si mesma. Dê-lhe um caso de parada com \`if\`, e ponha esta chamada no outro ramo.`,
  sameArguments: (name) =>
    `\`${name}\` chama a si mesma com os mesmos argumentos, por isso não se aproxima do caso de parada.`,
  keepIt: (code, name) =>
    `\`${code}\` dá um valor novo e não muda nada. Mostre o valor com \`print\`, ou guarde-o com \`set(${name || "…"}, ${code})\`.`,
  writesInTest: (name, value) =>
    `Isto muda \`${name}\` e não compara nada. Para comparar, escreva \`==(${name}, ${value})\`.`,
  onlyCompares: (name, value) =>
    `\`==\` só compara. Para mudar \`${name}\`, escreva \`set(${name}, ${value})\`.`,
  noEarlyReturn: () =>
    "O valor deste `if` é descartado e o programa continua: uma função só dá o seu último valor. Mova o que vem depois para um ramo, ou guarde o valor com `set`.",
  unreadLocal: (name) =>
    `\`define\` dentro de uma função cria uma vinculação nova, e nada lê esta. Para mudar o \`${name}\` externo, use \`set(${name}, …)\`.`,
  ignoredParameter: (name) =>
    `A função nunca lê o seu parâmetro \`${name}\`. Há outro nome no corpo dela onde deveria estar \`${name}\`?`,
  forgetsCount: (name) =>
    `Cada chamada cria \`${name}\` de novo, por isso nada fica para a seguinte. Tire este \`define\` da função.`,
  ownParameter: (name) =>
    `\`${name}\` é um parâmetro, por isso \`set\` só o muda dentro desta chamada. Faça a função dar o valor novo, e use \`set\` onde ela é chamada.`,
  plainBackslash: () =>
    "Em Egg a barra invertida é um caractere comum. Para uma nova linha, comece-a entre as aspas ou use outro `print`.",
  joinName: (name) =>
    `O que está entre aspas não é avaliado. Para mostrar o valor de \`${name}\`, junte-o ao texto: \`+("…", ${name})\`.`,
  dropQuotes: (name) =>
    `As aspas criam texto. Para o valor de \`${name}\`, que nada usa ainda, escreva-o sem aspas.`,
  whileGivesFalse: () =>
    "Este valor vem de um `while`, e `while` sempre dá `false`. Ponha o resultado depois do laço: `do(while(…), resultado)`.",
  arrayIdentity: (sign) =>
    `\`${sign}\` verifica se dois arrays são o mesmo, não se os seus itens coincidem. Compare os comprimentos e os itens.`,
  addsArrays: () =>
    "`+` transforma um array em texto e junta o texto. Para um array mais longo use `append`, com os extras; para somar itens, pegue cada `element` num laço.",
  arrayAsNumber: (sign, array) =>
    `\`${sign}\` não opera com um array inteiro. Você quis dizer \`length(${array})\` ou um item, \`element(${array}, i)\`?`,
  textAsNumber: (sign, text) =>
    `\`${sign}\` precisa de um número aqui, e \`${text}\` é um texto que não é um número.`,
  quotedNumber: (sign, text) =>
    `\`${text}\` é texto, por isso \`${sign}\` trata os seus algarismos como caracteres. Para um número, tire as aspas.`,
  joinsNumbers: () =>
    "O `+` interno dá texto, por isso o segundo número é juntado, não somado. Some antes os números: `+(texto, +(a, b))`.",
  chainedComparison: (sign, test) =>
    `\`${test}\` dá \`true\` ou \`false\`, e é isso que \`${sign}\` compara depois. Faça duas comparações: \`if(primeira, segunda, false)\`.`,
  hasNoItems: (name, value) =>
    `\`${name}\` precisa de um valor com itens, e \`${value}\` não é um array nem um texto.`,
  indexIsSecond: (name, value) => `O array vem primeiro: \`${name}(lista, ${value})\`.`,
  lastIndex: (items) =>
    `Os itens se contam a partir de 0, por isso o último índice é \`-(length(${items}), 1)\`. Além dele, \`element\` dá undefined.`,
  callsItems: (callee, index, value) =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} Para ler um item, escreva \`element(${callee}, ${index})\`.`,
  hidesBuiltin: (name) =>
    `O seu \`${name}\` não é uma função, e esconde a que vem com Egg. Dê outro nome ao seu.`,
  setsItem: (array) =>
    `Em Egg os arrays nunca mudam, por isso não se pode mudar um item. Crie um array novo e dê-lhe o nome: \`set(${array}, array(…))\`.`,
  functionHeading: (name, parameters) =>
    `\`define\` recebe só um nome, e os parâmetros vão num \`fun\`: \`define(${name}, fun(${parameters}…))\`.`,
  namedFunction: (name, parameters) =>
    `\`fun\` não recebe um nome, por isso lê \`${name}\` como um parâmetro. Dê nome a uma função com \`define(${name}, fun(${parameters}…))\`.`,
  nestIf: (test, value, next) =>
    `\`if\` tem uma condição e dois ramos. Para outra condição, aninhe um segundo \`if\`: \`if(${test}, ${value}, if(${next}, …, …))\`.`,
  unknownFunction: (name) =>
    `Aqui nenhuma função se chama \`${name}\`. Defina-a antes: \`define(${name}, fun(…))\`.`,
  shortLoop: () => "Este laço não se repete como parece",
  noBreak: () =>
    "Um `false` no corpo não termina um laço; só a condição pode fazê-lo. Ponha o teste ali, no lugar de `true`.",
  whileNotUntil: (test) =>
    `\`while\` repete enquanto \`${test}\` for verdadeiro, não até que seja, por isso isto roda no máximo uma vez. Compare com \`<\` ou \`>\`.`,
  resetCounter: (name) =>
    `Nada devolve \`${name}\` ao início, por isso o laço interno só roda na primeira volta do externo. Use \`set(${name}, …)\` logo antes dele.`,
  recursAway: (name) =>
    `Cada vez que \`${name}\` chama a si mesma, afasta-se do caso de parada. Inverta a comparação ou o passo.`,
  quotedBoolean: (_sign, text) =>
    `\`${text}\` é texto, que não é igual nem a \`true\` nem a \`false\`. Tire as aspas.`,
  needsFun: (name) =>
    `\`define\` calcula o valor na hora, por isso \`${name}\` não é uma função. Envolva o código em \`fun\`, depois dos parâmetros que houver: \`define(${name}, fun(…))\`.`,
  callsArgument: (callee, value) =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} Para passar uma função como argumento, escreva o nome dela sem parênteses.`,
};
