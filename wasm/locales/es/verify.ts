/** Model-translated. */

import type { VerifyText } from "../en/verify.js";

export const verify: VerifyText = {
  rules: {
    numbers: "Una serie de dígitos es un número en base diez, y su nodo guarda un número.",
    strings: 'Una cadena es todo lo que hay entre una `"` y la siguiente, tal como está escrito.',
    words:
      "Una palabra puede contener cualquier carácter que no tenga otra función en la sintaxis.",
    digits:
      "Un número son dígitos y nada más. Los dígitos pegados a una letra son parte de una palabra.",
    signs:
      "Los números del capítulo no llevan signo ni punto: `-1` es una palabra y `1.5` no es Egg. Si los añadiste a propósito, nada más queda a la espera por esto.",
    applications:
      "Toda expresión seguida de paréntesis es una aplicación, con cualquier número de argumentos.",
    chains: "Una aplicación también es una expresión, así que puede aplicarse a su vez.",
    space:
      "Antes y después de cada elemento puede haber cualquier cantidad y clase de espacio en blanco.",
    commas: "Exactamente una coma separa dos argumentos, y puede haber una tras el último.",
    unfinished:
      "Un texto que queda a medias, o al que le falta una expresión, es un `SyntaxError`.",
    oneExpression: "Un programa es una sola expresión. Lo que venga después es un `SyntaxError`.",
    freshParse: "El árbol de un programa no depende de lo que se analizó antes.",
    literals: "Un número o una cadena se evalúa a sí mismo.",
    lookup:
      "Una palabra da su valor, sea cual sea. Una palabra sin definir es un `ReferenceError`.",
    calls:
      "Una aplicación llama a su operador con los valores de sus argumentos y da el resultado.",
    nonFunctions:
      "Aplicar algo que no es una función es un `TypeError`. Solo una palabra puede nombrar una forma especial.",
    order:
      "Primero se evalúa y se comprueba el operador; después, cada argumento una vez, de izquierda a derecha.",
    if: "`if` evalúa su condición una vez, luego solo la rama elegida, y da el valor de esa rama.",
    do: "`do` evalúa todos sus argumentos en orden. Da el último valor, o `false` si no hay ninguno.",
    define: "`define` evalúa su segundo argumento una vez, vincula la palabra a ese valor y lo da.",
    while:
      "`while` evalúa su condición antes de cada vuelta, tantas vueltas como haga falta, y da `false`.",
    truth: "En una condición, Egg considera falso un único valor: `false`.",
    sameScope: "`do`, `if` y `while` trabajan en el ámbito que los rodea y no crean uno propio.",
    formShapes:
      "Una forma especial con argumentos de número o clase incorrectos es un `SyntaxError`.",
    formWords:
      "El nombre de una forma especial no es una vinculación, y ninguna vinculación puede ocultar la forma.",
    booleans: "`true` y `false` son palabras que el ámbito global vincula a los dos booleanos.",
    print: "`print` escribe su argumento en una línea y lo devuelve.",
    arithmetic:
      "`+`, `-`, `*` y `/` hacen con sus dos argumentos lo mismo que los operadores de JavaScript.",
    comparisons: "`==`, `<` y `>` comparan sus dos argumentos como JavaScript y dan un booleano.",
    conversions:
      "Los operadores de Egg convierten cadenas y booleanos como los de JavaScript del mismo nombre.",
    builtinsAreBindings:
      "Lo predefinido es una vinculación como cualquier otra: un programa puede darle otro nombre u ocultarlo.",
    nothingInherited:
      "Un ámbito contiene lo que Egg puso en él, y ningún nombre propio de JavaScript.",
    freshRun: "Cada ejecución empieza de cero: nada de lo que hace un programa llega al siguiente.",
    parameters:
      "Una llamada evalúa cada argumento una vez, donde está la llamada, y lo vincula a su parámetro.",
    bodies: "El cuerpo de una función se evalúa en cada llamada, y en ningún otro momento.",
    arity: "Una llamada con argumentos de más o de menos es un `TypeError`.",
    funShape:
      "`fun` necesita un cuerpo, y antes de él solo puede haber palabras. Lo demás es un `SyntaxError`.",
    localScope:
      "Cada llamada tiene un ámbito nuevo, que guarda sus parámetros y lo que ella define.",
    closures:
      "Una función ve el ámbito donde se creó, tal como está ahora, y no el de quien la llama.",
    recursion:
      "Una función puede llamarse a sí misma o a otra posterior, y ninguna llamada altera a otra.",
    functionValues: "Una función es un valor: se puede pasar, devolver y usar como condición.",
    array: "`array` tiene un elemento por cada argumento, y `length` los cuenta.",
    element: "`element` da el elemento de un índice, contando desde 0, tal como se guardó.",
    nesting: "Un elemento puede ser cualquier valor, incluso otro array o una función.",
    arrayValues:
      "Los arrays y sus tres funciones son valores corrientes, y usar un array nunca lo cambia.",
    commentExtent:
      "Un comentario va desde `#` hasta el final de su línea o del programa, contenga lo que contenga.",
    commentRuns:
      "Los comentarios y el espacio en blanco pueden sucederse cualquier número de veces.",
    commentPlaces: "Un comentario puede ir dondequiera que pueda ir un espacio.",
    hashInString: "Dentro de una cadena, `#` es un carácter como cualquier otro.",
    setUpdates:
      "`set` evalúa su segundo argumento una vez, asigna ese valor a una vinculación y lo da.",
    setReaches:
      "`set` cambia la vinculación más cercana con ese nombre, por lejos que esté, y no crea otra.",
    setUnbound:
      "`set` de una palabra que ningún ámbito define es un `ReferenceError`, y no define nada.",
    setShape: "`set` necesita una palabra y un valor.",
    own: "Uno de tus propios casos da un resultado distinto del que declara.",
    random:
      "Los casos preparados pasan, pero un programa al azar dio otro resultado. Esta es su forma más corta.",
  },
  sections: {
    parsing: "Análisis sintáctico",
    evaluation: "Evaluación",
    forms: "Formas especiales",
    environment: "El entorno",
    functions: "Funciones",
    arrays: "Arrays",
    comments: "Comentarios",
    set: "Corregir el ámbito: set",
    own: "Casos propios",
  },

  before: "Después de",
  program: "Programa",
  expected: "Esperado",
  actual: "El tuyo",
  emptyProgram: "(un programa vacío)",
  prints: "imprime",
  printsNothing: "no imprime nada",
  endings: {
    tree: "da el árbol",
    value: "da",
    error: "lanza",
    finished: "termina sin error",
    failed: "falla",
    timeout: "no termina dentro del tiempo límite",
    crash: "detiene el propio intérprete, quizá por falta de memoria",
    missing: "no puede ejecutarlo: el archivo no tiene run, ni evaluate con topScope",
  },
  place: (line, file) => `línea ${line}${file ? ` de ${file}` : ""}`,

  syntax: (place) => `El JavaScript tiene un error de sintaxis en la ${place}:`,
  threw: (place) => `La carga se detuvo con un error en la ${place}:`,
  hung: (place) => `La carga nunca pasó de la ${place}.`,
  exampleThrew: (place) => `El ejemplo de la ${place} lanzó un error y se pasó por alto:`,
  exampleHung: (place) => `El ejemplo de la ${place} no terminó y se pasó por alto.`,
  noInterpreter:
    "El archivo no tiene una función `parse` (o `analizar`) ni una función `run`, ni en su nivel superior ni entre lo que exporta.",
  onlyParser:
    "El archivo aún no tiene `evaluate` ni `run`, así que solo se comprueba su analizador.",
  noParser: "El archivo no tiene `parse`, así que su sintaxis se comprueba ejecutando programas.",
  slips: "que es un error del propio JavaScript, por un nombre de tu código",
  origin: "Caso",
  states: { passed: "pasa", failed: "falla", waiting: "en espera", "not-started": "sin empezar" },
  waitingFor: (count, sections) =>
    `${count} ${count === 1 ? "caso espera" : "casos esperan"} a: ${sections.join(", ")}.`,
  waitingHere: (count) =>
    `${count} ${count === 1 ? "caso más espera" : "casos más esperan"} a que se corrija lo ya encontrado.`,
  refusesEarly:
    "Rechaza una palabra sin vinculación antes de ejecutar, como puede hacer un compilador.",
  lessons: {
    parser: "El texto se analiza llamando a",
    runner: "Los programas se ejecutan llamando a",
    nodes: "Estos nodos tienen claves propias y se leen como los del capítulo:",
    otherTrees:
      "Los árboles no son como los del capítulo, así que la sintaxis se comprueba ejecutando programas.",
    noValues: "Una ejecución no da ningún valor, así que los valores se ven a través de `print`.",
    logs: "Escribe líneas propias, que no cuentan como impresas.",
    types: "El código se leyó como TypeScript.",
    page: "El código usa una página, y se le dio una vacía.",
  },
  noChapter: "Si esto es un ejercicio, pon antes el archivo con el código del capítulo.",
  noCases: "El archivo no tiene ningún programa con una línea `#| output:` o `#| check:`.",
  summary: (passed, total) => `Secciones que pasan: ${passed} de ${total}.`,
};
