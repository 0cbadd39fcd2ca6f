/** Model-translated. */

import type { VerifyText } from "../en/verify.js";

export const verify: VerifyText = {
  rules: {
    numbers: "Uma sequência de dígitos é um número na base dez, e o seu nó guarda um número.",
    strings:
      'Uma string é tudo o que está entre uma `"` e a seguinte, exatamente como foi escrito.',
    words: "Uma palavra pode conter qualquer caractere que não tenha outra função na sintaxe.",
    digits:
      "Um número são dígitos e nada mais. Dígitos colados a uma letra fazem parte de uma palavra.",
    signs:
      "Os números do capítulo não têm sinal nem ponto: `-1` é uma palavra, e `1.5` não é Egg. Se você os acrescentou de propósito, nada mais fica à espera por isso.",
    applications:
      "Toda expressão seguida de parênteses é uma aplicação, com qualquer número de argumentos.",
    chains: "Uma aplicação também é uma expressão, e por isso pode ser aplicada por sua vez.",
    space:
      "Antes e depois de cada elemento pode haver qualquer quantidade e tipo de espaço em branco.",
    commas: "Exatamente uma vírgula separa dois argumentos, e pode haver uma depois do último.",
    unfinished: "Um texto que para no meio, ou ao qual falta uma expressão, é um `SyntaxError`.",
    oneExpression: "Um programa é uma única expressão. O que vier depois é um `SyntaxError`.",
    freshParse: "A árvore de um programa não depende do que foi analisado antes.",
    literals: "Um número ou uma string resulta em si mesmo.",
    lookup:
      "Uma palavra dá o seu valor, seja ele qual for. Uma palavra não definida é um `ReferenceError`.",
    calls: "Uma aplicação chama o operador com os valores dos argumentos e dá o resultado.",
    nonFunctions:
      "Aplicar algo que não é função é um `TypeError`. Só uma palavra pode nomear uma forma especial.",
    order:
      "Primeiro o operador é avaliado e conferido; depois, cada argumento uma vez, da esquerda para a direita.",
    if: "`if` avalia a condição uma vez, depois só o ramo escolhido, e dá o valor desse ramo.",
    do: "`do` avalia todos os argumentos em ordem. Dá o último valor, ou `false` se não houver nenhum.",
    define: "`define` avalia o segundo argumento uma vez, vincula a palavra a esse valor e o dá.",
    while:
      "`while` avalia a condição antes de cada volta, quantas voltas forem necessárias, e dá `false`.",
    truth: "Em uma condição, Egg considera falso um único valor: `false`.",
    sameScope: "`do`, `if` e `while` trabalham no escopo ao redor e não criam um próprio.",
    formShapes: "Uma forma especial com argumentos em número ou de tipo errado é um `SyntaxError`.",
    formWords:
      "O nome de uma forma especial não é uma vinculação, e nenhuma vinculação pode esconder a forma.",
    booleans: "`true` e `false` são palavras que o escopo global vincula aos dois booleanos.",
    print: "`print` escreve o argumento em uma linha e o devolve.",
    arithmetic:
      "`+`, `-`, `*` e `/` fazem com os dois argumentos o mesmo que os operadores do JavaScript.",
    comparisons: "`==`, `<` e `>` comparam os dois argumentos como o JavaScript e dão um booleano.",
    conversions:
      "Os operadores de Egg convertem strings e booleanos como os de mesmo nome no JavaScript.",
    builtinsAreBindings:
      "O que é predefinido é uma vinculação como as outras: um programa pode dar-lhe outro nome ou escondê-lo.",
    nothingInherited: "Um escopo contém o que Egg pôs nele, e nenhum nome do próprio JavaScript.",
    freshRun: "Cada execução começa do zero: nada do que um programa faz chega ao seguinte.",
    parameters:
      "Uma chamada avalia cada argumento uma vez, onde a chamada está, e o vincula ao seu parâmetro.",
    bodies: "O corpo de uma função é avaliado a cada chamada, e em nenhum outro momento.",
    arity: "Uma chamada com argumentos a mais ou a menos é um `TypeError`.",
    funShape:
      "`fun` precisa de um corpo, e antes dele só pode haver palavras. O resto é um `SyntaxError`.",
    localScope: "Cada chamada tem um escopo novo, que guarda os parâmetros e o que ela define.",
    closures:
      "Uma função vê o escopo onde foi criada, como ele está agora, e não o de quem a chama.",
    recursion:
      "Uma função pode chamar a si mesma ou a uma posterior, e nenhuma chamada altera outra.",
    functionValues: "Uma função é um valor: pode ser passada, devolvida e usada como condição.",
    array: "`array` tem um item para cada argumento, e `length` os conta.",
    element: "`element` dá o item de um índice, contando a partir de 0, tal como foi guardado.",
    nesting: "Um item pode ser qualquer valor, até outro array ou uma função.",
    arrayValues:
      "Os arrays e suas três funções são valores comuns, e usar um array nunca o altera.",
    commentExtent:
      "Um comentário vai de `#` até o fim da linha ou do programa, contenha o que contiver.",
    commentRuns: "Comentários e espaço em branco podem se suceder qualquer número de vezes.",
    commentPlaces: "Um comentário pode ficar onde quer que um espaço possa.",
    hashInString: "Dentro de uma string, `#` é um caractere como qualquer outro.",
    setUpdates:
      "`set` avalia o segundo argumento uma vez, atribui esse valor a uma vinculação e o dá.",
    setReaches:
      "`set` altera a vinculação mais próxima com esse nome, por mais longe que esteja, e não cria outra.",
    setUnbound:
      "`set` de uma palavra que nenhum escopo define é um `ReferenceError`, e não define nada.",
    setShape: "`set` precisa de uma palavra e de um valor.",
    own: "Um dos seus próprios casos dá um resultado diferente do que declara.",
    random:
      "Os casos preparados passam, mas um programa aleatório deu outro resultado. Esta é a sua menor forma.",
  },
  sections: {
    parsing: "Análise sintática",
    evaluation: "Avaliação",
    forms: "Formas especiais",
    environment: "O ambiente",
    functions: "Funções",
    arrays: "Arrays",
    comments: "Comentários",
    set: "Corrigindo o escopo: set",
    own: "Casos próprios",
  },

  before: "Depois de",
  program: "Programa",
  expected: "Esperado",
  actual: "O seu",
  emptyProgram: "(um programa vazio)",
  prints: "imprime",
  printsNothing: "não imprime nada",
  endings: {
    tree: "dá a árvore",
    value: "dá",
    error: "lança",
    finished: "termina sem erro",
    failed: "falha",
    timeout: "não termina dentro do tempo limite",
    crash: "derruba o próprio interpretador, talvez por falta de memória",
    missing: "não consegue executá-lo: o arquivo não tem run, nem evaluate com topScope",
  },
  place: (line, file) => `linha ${line}${file ? ` de ${file}` : ""}`,

  syntax: (place) => `O JavaScript tem um erro de sintaxe na ${place}:`,
  threw: (place) => `O carregamento parou com um erro na ${place}:`,
  hung: (place) => `O carregamento nunca passou da ${place}.`,
  exampleThrew: (place) => `O exemplo da ${place} lançou um erro e foi ignorado:`,
  exampleHung: (place) => `O exemplo da ${place} não terminou e foi ignorado.`,
  noInterpreter:
    "O arquivo não tem uma função `parse` nem uma função `run`, nem no nível superior nem entre o que exporta.",
  onlyParser: "O arquivo ainda não tem `evaluate` nem `run`, então só o parser é verificado.",
  noParser: "O arquivo não tem `parse`, então a sintaxe é verificada executando programas.",
  slips: "que é um erro do próprio JavaScript, por um nome do seu código",
  origin: "Caso",
  states: { passed: "passa", failed: "falha", waiting: "à espera", "not-started": "não iniciado" },
  waitingFor: (count, sections) =>
    `${count} ${count === 1 ? "caso espera" : "casos esperam"} por: ${sections.join(", ")}.`,
  waitingHere: (count) =>
    `Mais ${count} ${count === 1 ? "caso espera" : "casos esperam"} pela correção do que já foi encontrado.`,
  refusesEarly:
    "Ele recusa uma palavra sem vinculação antes de executar, como um compilador pode fazer.",
  lessons: {
    parser: "O texto é analisado chamando",
    runner: "Os programas são executados chamando",
    nodes: "Estes nós têm chaves próprias e são lidos como os do capítulo:",
    otherTrees:
      "As árvores não são como as do capítulo, então a sintaxe é verificada executando programas.",
    noValues: "Uma execução não dá valor nenhum, então os valores são vistos por meio de `print`.",
    logs: "Ele escreve linhas próprias, que não contam como impressas.",
    types: "O código foi lido como TypeScript.",
    page: "O código usa uma página, e recebeu uma vazia.",
  },
  noChapter: "Se isto é um exercício, passe antes dele o arquivo com o código do capítulo.",
  noCases: "O arquivo não tem nenhum programa com uma linha `#| output:` ou `#| check:`.",
  summary: (passed, total) => `Seções que passam: ${passed} de ${total}.`,
};
