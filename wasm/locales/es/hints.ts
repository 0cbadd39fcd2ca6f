/** Model-translated. */

import type { Hints } from "../en/hints.js";
import { character, codePoint, type Place } from "../formats.js";

const at = ([line, column]: Place) => `la línea ${line}, columna ${column}`;
const takes = (name: string, arity: number, count: number) =>
  `\`${name}\` recibe ${arity} argumento${arity === 1 ? "" : "s"} y tiene ${count}`;
const dropped = "El Egg del libro descarta los que sobran sin avisar";
const lacks = (name: string) => `Este Egg no tiene \`${name}\``;
const change = (adds: boolean, mark: string, place: Place) =>
  `${adds ? "añadir" : "quitar"} \`${mark}\` en ${at(place)}`;

export const hints: Hints = {
  empty: () => 'Aún no hay programa. Prueba con `imprimir("Hola")`.',
  missingParenthesis: (name, open, due) =>
    `Falta un \`)\` en ${at(due)}, para cerrar el \`${name}(\` que empezó en ${at(open)}.`,
  missingComma: (name, open, due) =>
    `Falta una \`,\` en ${at(due)}, entre los argumentos del \`${name}(\` que empezó en ${at(open)}.`,
  missingQuote: (quote, open, due) =>
    `Falta la \`${quote}\` de cierre, probablemente en ${at(due)}, de la cadena que empezó en ${at(open)}.`,
  earlyParenthesis: (name, open, close) =>
    `Sobra un \`)\`: el \`${name}(\` que empezó en ${at(open)} se cierra antes de tiempo, en ${at(close)}.`,
  extraParenthesis: () => "Este `)` no cierra ningún `(`. Quítalo.",
  extraComma: () => "Antes de cada `,` debe ir una expresión. Añade una o quita esta coma.",
  missingOpener: (name, due) => `Falta un \`(\` en ${at(due)}, después de \`${name}\`.`,
  missingOpeningQuote: (quote, due, close) =>
    `Falta la \`${quote}\` de apertura en ${at(due)}, de la cadena que termina en ${at(close)}.`,
  surplus: (mark, place) => `Sobra el signo \`${mark}\` de ${at(place)}. Quítalo.`,
  misplacedParenthesis: (_name, place, due) =>
    `El \`)\` de ${at(place)} está fuera de lugar. Debe ir en ${at(due)}.`,
  twoRepairs: (a, b, c, ...second) =>
    `Hay dos correcciones posibles, con significados distintos: (1) ${change(a, b, c)}, o (2) ${change(...second)}.`,
  unbalanced: () => "Comprueba que cada `(` tenga su `)` y que haya comas entre los argumentos.",
  severalExpressions: () =>
    "Un programa es una sola expresión. Para ejecutar varias en orden, envuélvelas en `do(…)`, separadas por comas.",
  noEscapes: () =>
    'Las cadenas de Egg no tienen escapes: terminan en la siguiente `"`, incluso tras una `\\`.',

  wrapper: () =>
    "Esto es JavaScript que ejecuta un programa Egg. Quita el `run(…);` y sus acentos graves, y deja lo de dentro.",
  javascript: () =>
    "Esto es JavaScript, no Egg. Egg solo tiene nombres, números, cadenas y llamadas: `define(doble, fun(x, *(x, 2)))`.",
  noMembers: () =>
    "Egg no tiene métodos ni propiedades. Pasa el valor a una función, como en `length(lista)`.",
  lengthOf: (subject) =>
    `Egg no tiene métodos ni propiedades. Para la longitud, escribe \`length(${subject})\`.`,
  infix: (operator, left, right) =>
    `En Egg el operador va primero, como cualquier función: \`${operator}(${left}, ${right})\`.`,
  assignment: (name, value) =>
    `Egg no tiene \`=\`. Escribe \`define(${name}, ${value})\` para crear una vinculación, o \`set(${name}, ${value})\` para cambiarla.`,
  arrow: () => "En Egg una función se escribe `fun(a, b, cuerpo)` y se nombra con `define`.",
  noReturn: () => "Egg no tiene `return`. Una función da el valor de su cuerpo.",
  lisp: (call) =>
    `En Egg el operador va antes del \`(\` y los argumentos se separan con comas: \`${call}\`.`,
  grouping: () =>
    "En Egg un `(` solo sigue a algo que se llama; nunca agrupa. Anida las llamadas: `*(+(1, 2), 3)`.",
  brackets: () =>
    "Egg no tiene corchetes. Crea un array con `array(1, 2)` y lee un elemento con `element(lista, 0)`.",
  braces: () => "Egg no tiene llaves. Agrupa expresiones con `do(primera, segunda)`.",
  comment: () => "En Egg un comentario empieza con `#` y llega hasta el final de la línea.",
  semicolon: () => "Egg no tiene `;`. Separa las expresiones con comas, dentro de `do(…)`.",
  negative: (spelled) => `Egg no tiene literales negativos. Escribe \`${spelled}\`.`,
  decimal: (spelled) => `Egg no tiene literales decimales. Escribe \`${spelled}\`.`,

  foreignQuote: (unit) =>
    `La comilla ${character(unit)} no forma una cadena en Egg. Usa la comilla doble recta, \`"\`.`,
  foreignDigit: (unit, digits) =>
    `La cifra ${character(unit)} no es de las de Egg, que van del 0 al 9. Escribe \`${digits}\`.`,
  lookalike: (unit, plain) =>
    `El carácter ${character(unit)} solo se parece al que Egg necesita. Usa \`${plain}\`.`,
  invisible: (unit) =>
    `Aquí hay un carácter invisible, ${codePoint(unit)}, que Egg lee como parte de un nombre. Quítalo.`,
  invisibleInDefinition: (unit) =>
    `Donde se define, este nombre contiene un carácter invisible, ${codePoint(unit)}. Quítalo allí.`,

  nearestName: (name) => `¿Querías decir \`${name}\`?`,
  twoNames: (first, second) => `¿Querías decir (1) \`${first}\` o (2) \`${second}\`?`,
  misspeltBinder: (meant, written, place, isParameter) =>
    `El ${isParameter ? "parámetro" : "nombre"} \`${written}\` de ${at(place)} no se usa nunca. ¿Querías escribir \`${meant}\`?`,
  defineNew: (name) =>
    `\`${name}\` es un nombre nuevo, y en Egg se crea con \`define(${name}, …)\`.`,
  setBound: (name) => `\`${name}\` ya existe, y en Egg se cambia con \`set(${name}, …)\`.`,
  equalsSign: (sign) =>
    `Egg no tiene \`${sign}\`. Usa \`define\` para crear una vinculación, \`set\` para cambiarla o \`==\` para comparar.`,
  noUpdate: (sign, name) =>
    `Egg no tiene \`${sign}\`. Escribe \`set(${name}, ${sign[0]}(${name}, …))\`.`,
  forLoop: (start = "inicio", test = "condición", step = "paso", body = "cuerpo") =>
    `Egg no tiene \`for\`. El mismo bucle es \`do(${start}, while(${test}, do(${body}, ${step})))\`.`,
  push: (array, item, hasExtras) =>
    `En Egg los arrays nunca cambian. \`append\` crea uno más largo y \`set\` le da el nombre: \`set(${array}, append(${array}, ${item}))\`.${hasExtras ? "" : " Activa los extras para usar `append`."}`,
  arraysNeverChange: (name, array) =>
    `${lacks(name)}, porque los arrays nunca cambian. Crea uno nuevo y dale el nombre, como en \`set(${array}, append(${array}, elemento))\` con los extras.`,
  lacksLoop: (name) =>
    `${lacks(name)}. Escríbelo tú con \`fun\`: cuenta con \`while\` hasta \`length(lista)\` y toma cada \`element(lista, i)\`.`,
  lacksObjects: (name) =>
    `${lacks(name)}, ni objetos ni clases. Agrupa los valores en un \`array\`, o en una \`fun\` que los recuerde.`,
  lacksConcat: (name) =>
    `${lacks(name)}. \`+\` une cadenas, y \`+("", valor)\` crea una. Para unir arrays, añade cada elemento con \`append\` en un bucle, con los extras.`,
  lacksMath: (name) =>
    `${lacks(name)}. Define lo que necesites con los operadores, como en \`define(max, fun(a, b, if(>(a, b), a, b)))\`.`,
  lacksControl: (name) =>
    `${lacks(name)}. Elige con \`if(condición, sí, no)\`, anidado si hace falta, y sal de un \`while\` haciendo que su condición sea \`false\`.`,
  lacksInput: (name) =>
    `${lacks(name)}, y no lee nada del exterior. Pon lo que el programa necesite en su texto, con \`define\`.`,
  synonym: (word) => `En Egg esto se escribe \`${word}\`.`,
  extra: (word) => `El Egg del libro no tiene esto. Activa los extras para usar \`${word}\`.`,
  needsParameter: (name) =>
    `Aquí nada se llama \`${name}\`. Si es lo que recibe la función, nómbralo antes del cuerpo: \`fun(${name}, …)\`.`,
  unknownName: (name) =>
    `Aquí nada se llama \`${name}\`. Créalo con \`define(${name}, …)\`, o escribe \`"${name}"\` si es texto.`,
  notYetDefined: (name) =>
    `El \`define\` de \`${name}\` aún no se ha ejecutado. Una vinculación solo existe a partir de entonces.`,
  outOfScope: (name, binder) =>
    `El \`${name}\` de ${at(binder)} pertenece a su propia función y no se ve desde aquí.`,
  formAsValue: (name) =>
    `\`${name}\` es una forma especial, no un valor. Solo se puede aplicar: \`${name}(…)\`.`,
  defineFirst: (name) =>
    `\`set\` cambia una vinculación que ya existe. Créala antes con \`define(${name}, …)\`.`,
  useSet: (name) =>
    `\`define\` dentro de una función crea un \`${name}\` local y deja igual el exterior. Para cambiar el exterior, usa \`set(${name}, …)\`.`,

  closesEarly: (...counts) => `${takes(...counts)}: un \`)\` lo cierra antes de tiempo.`,
  formTooShort: (...counts) => `${takes(...counts)}.`,
  formTooLong: (...counts) =>
    `${takes(...counts)}. Para poner varias expresiones en un solo lugar, envuélvelas en \`do(…)\`.`,
  noElse: (...counts) =>
    `${takes(...counts)}. El último es para cuando la condición es falsa; escribe \`false\` si no hay nada que hacer. ¿O lo cierra un \`)\` antes de tiempo?`,
  oneName: (form) =>
    `Cada \`${form}\` es para un solo nombre. Escribe uno para cada nombre: \`do(${form}(a, 1), ${form}(b, 2))\`.`,
  nameFirst: (name) =>
    `El primer argumento de \`${name}\` es un nombre, sin comillas ni paréntesis: \`${name}(x, 1)\`.`,
  bodyIsLast: () => "El último argumento de `fun` es su cuerpo: `fun(x, *(x, 2))`.",
  bareParameters: () =>
    "Los parámetros son nombres sueltos, uno tras otro, sin comillas ni array alrededor: `fun(a, b, +(a, b))`.",
  oneBody: () =>
    "Todos los argumentos de `fun` salvo el último son nombres de parámetros. Si el cuerpo tiene varias expresiones, envuélvelas en `do(…)`.",
  dropsExtra: (...counts) => `${takes(...counts)}. ${dropped}.`,
  nestOperators: (name, ...counts) =>
    `${takes(name, ...counts)}. ${dropped}; anida las llamadas: \`${name}(${name}(a, b), c)\`.`,
  printsOne: (...counts) => `${takes(...counts)}. ${dropped}; únelos con \`+\` o imprime cada uno.`,
  missingGivesNaN: (...counts) =>
    `${takes(...counts)}. El que falta es undefined, así que la operación da NaN.`,
  missingIsUndefined: (...counts) => `${takes(...counts)}. El que falta es undefined.`,
  noNegation: (operand) =>
    `\`-\` con un solo argumento da NaN. Para cambiar el signo, escribe \`-(0, ${operand})\`.`,

  argumentCount: (callee, arity, count) =>
    `\`${callee}\` esperaba ${arity} argumento${arity === 1 ? "" : "s"} y recibió ${count}.`,
  callsValue: (callee, value) =>
    `Un \`(\` después de \`${callee}\` lo llama, pero su valor, \`${value}\`, no es una función.`,
  notAFunction: (callee) =>
    `Un \`(\` después de \`${callee}\` lo llama, pero su valor no es una función.`,
  pastTheEnd: () =>
    "El primer argumento es undefined. Es lo que da `element` más allá del final de un array, cuyos elementos se cuentan desde 0.",
  arrayFirst: () => "El array va primero: `append(lista, elemento)`.",
  tooNested: () => "Da nombre a las partes interiores con `define`, para anidar menos.",
  endlessRecursion: () =>
    "Puede que una función se llame a sí misma sin fin. Comprueba que tenga un caso que la detenga y que cada llamada se acerque a él.",
  smallStack: () =>
    "Comprueba que la recursión termina. Si solo es profunda, usa el intérprete, que tiene más espacio.",
  endlessGrowth: () => "Puede que una cadena, un array o una serie de llamadas crezca sin fin.",
  mayNotStop: (name, test) =>
    `\`${name}\` no deja de llamarse a sí misma, y puede que \`${test}\` nunca la detenga. Comprueba que cada llamada se acerque al caso que la detiene y no pueda saltárselo.`,
  slowRecursion: () =>
    "Una función no deja de llamarse a sí misma. Puede que nunca llegue a un caso que la detenga, o que repita muchas veces el mismo trabajo.",
  mayStayTrue: (test) =>
    `Puede que la condición del bucle, \`${test}\`, nunca llegue a ser \`false\`. Comprueba que el bucle se acerque a ello en cada vuelta y en cada rama.`,
  endlessLoop: () =>
    "Puede que un bucle no termine nunca. `while` solo para con `false`; incluso el 0 y la cadena vacía cuentan como verdaderos.",

  neverCalled: () => "Aquí no se llama a esta función",
  neverFalse: () => "Esta condición nunca es falsa",
  faultyLoop: () => "Si este bucle empieza, puede que nunca termine",
  faultyRecursion: () => "Esta recursión nunca termina",
  unusedValue: () => "Este valor no se usa nunca",
  plainText: () => "Este texto se toma carácter por carácter",
  textNotName: (name) => `Esto es texto, no la vinculación ${name}`,
  alwaysFalse: () => "Esto siempre da false",
  oddOperand: (name) => `Puede que ${name} no haga aquí lo que esperas`,
  noSuchItem: () => "Esto va más allá del último elemento",

  callIt: (name, hasParameters) =>
    `\`${name}\` es una función, y su nombre solo no la llama. Para llamarla, escribe \`${name}(${hasParameters ? "…" : ""})\`.`,
  onlyMakesFunction: () =>
    "Esto da una función, y nada la llama. Llámala con paréntesis o dale nombre con `define`. Para solo ejecutar unas expresiones, usa `do(…)`.",
  numberIsTrue: (test) =>
    `Un número nunca es \`false\`: incluso el 0 cuenta como verdadero. Compáralo, como en \`>(${test}, 0)\` o \`==(${test}, 0)\`.`,
  valueIsTrue: (test) =>
    `\`${test}\` nunca es el valor \`false\`, y cualquier otro valor cuenta como verdadero, incluso el 0, todo texto y un array vacío. Usa una comparación, con \`==\`, \`<\` o \`>\`.`,
  nothingChanges: (name, test) =>
    `Nada en el bucle cambia \`${name}\`, así que la condición \`${test}\` sigue igual. Cámbialo dentro del bucle, con \`set(${name}, …)\`.`,
  movesAway: (name, test) =>
    `El bucle mueve \`${name}\` en sentido contrario al que pide \`${test}\`, así que o no empieza o no termina. Invierte la comparación o el paso.`,
  startsAgain: (name) =>
    `Este \`define\` está dentro del bucle, así que \`${name}\` vuelve a empezar en cada vuelta. Ponlo antes del \`while\`.`,
  alwaysRecurs: (name) =>
    `\`${name}\` siempre acaba llamándose a sí misma. Dale con \`if\` un caso que la detenga, y pon esta llamada en la otra rama.`,
  sameArguments: (name) =>
    `\`${name}\` se llama a sí misma con los mismos argumentos, así que no se acerca al caso que la detiene.`,
  keepIt: (code, name) =>
    `\`${code}\` da un valor nuevo y no cambia nada. Muestra el valor con \`print\`, o guárdalo con \`set(${name || "…"}, ${code})\`.`,
  writesInTest: (name, value) =>
    `Esto cambia \`${name}\` y no compara nada. Para comparar, escribe \`==(${name}, ${value})\`.`,
  onlyCompares: (name, value) =>
    `\`==\` solo compara. Para cambiar \`${name}\`, escribe \`set(${name}, ${value})\`.`,
  noEarlyReturn: () =>
    "El valor de este `if` se descarta y el programa sigue: una función solo da su último valor. Mueve lo que sigue a una rama, o guarda el valor con `set`.",
  unreadLocal: (name) =>
    `\`define\` dentro de una función crea una vinculación nueva, y nada lee esta. Para cambiar el \`${name}\` exterior, usa \`set(${name}, …)\`.`,
  ignoredParameter: (name) =>
    `La función nunca lee su parámetro \`${name}\`. ¿Hay otro nombre en su cuerpo donde debería estar \`${name}\`?`,
  forgetsCount: (name) =>
    `Cada llamada crea \`${name}\` de nuevo, así que no queda nada para la siguiente. Saca este \`define\` de la función.`,
  ownParameter: (name) =>
    `\`${name}\` es un parámetro, así que \`set\` solo lo cambia dentro de esta llamada. Haz que la función dé el valor nuevo, y usa \`set\` donde se la llama.`,
  plainBackslash: () =>
    "En Egg la barra invertida es un carácter más. Para una línea nueva, empiézala entre las comillas o usa otro `print`.",
  joinName: (name) =>
    `Lo que va entre comillas no se evalúa. Para mostrar el valor de \`${name}\`, únelo al texto: \`+("…", ${name})\`.`,
  dropQuotes: (name) =>
    `Las comillas crean texto. Para el valor de \`${name}\`, que nada usa todavía, escríbelo sin comillas.`,
  whileGivesFalse: () =>
    "Este valor viene de un `while`, y `while` siempre da `false`. Pon el resultado después del bucle: `do(while(…), resultado)`.",
  arrayIdentity: (sign) =>
    `\`${sign}\` mira si dos arrays son el mismo, no si sus elementos coinciden. Compara sus longitudes y sus elementos.`,
  addsArrays: () =>
    "`+` convierte un array en texto y une el texto. Para un array más largo usa `append`, con los extras; para sumar elementos, toma cada `element` en un bucle.",
  arrayAsNumber: (sign, array) =>
    `\`${sign}\` no opera con un array entero. ¿Querías decir \`length(${array})\` o un elemento, \`element(${array}, i)\`?`,
  textAsNumber: (sign, text) =>
    `\`${sign}\` necesita aquí un número, y \`${text}\` es un texto que no es un número.`,
  quotedNumber: (sign, text) =>
    `\`${text}\` es texto, así que \`${sign}\` trata sus cifras como caracteres. Para un número, quita las comillas.`,
  joinsNumbers: () =>
    "El `+` interior da texto, así que el segundo número se une, no se suma. Suma antes los números: `+(texto, +(a, b))`.",
  chainedComparison: (sign, test) =>
    `\`${test}\` da \`true\` o \`false\`, y eso es lo que luego compara \`${sign}\`. Haz dos comparaciones: \`if(primera, segunda, false)\`.`,
  hasNoItems: (name, value) =>
    `\`${name}\` necesita un valor con elementos, y \`${value}\` no es un array ni un texto.`,
  indexIsSecond: (name, value) => `El array va primero: \`${name}(lista, ${value})\`.`,
  lastIndex: (items) =>
    `Los elementos se cuentan desde 0, así que el último índice es \`-(length(${items}), 1)\`. Más allá, \`element\` da undefined.`,
  callsItems: (callee, index, value) =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} Para leer un elemento, escribe \`element(${callee}, ${index})\`.`,
  hidesBuiltin: (name) =>
    `Tu \`${name}\` no es una función, y oculta la que trae Egg. Dale otro nombre al tuyo.`,
  setsItem: (array) =>
    `En Egg los arrays nunca cambian, así que no se puede cambiar un elemento. Crea un array nuevo y dale el nombre: \`set(${array}, array(…))\`.`,
  functionHeading: (name, parameters) =>
    `\`define\` recibe solo un nombre, y los parámetros van en un \`fun\`: \`define(${name}, fun(${parameters}…))\`.`,
  namedFunction: (name, parameters) =>
    `\`fun\` no recibe un nombre, así que lee \`${name}\` como un parámetro. Da nombre a una función con \`define(${name}, fun(${parameters}…))\`.`,
  nestIf: (test, value, next) =>
    `\`if\` tiene una condición y dos ramas. Para otra condición, anida un segundo \`if\`: \`if(${test}, ${value}, if(${next}, …, …))\`.`,
  unknownFunction: (name) =>
    `Aquí ninguna función se llama \`${name}\`. Defínela antes: \`define(${name}, fun(…))\`.`,
  shortLoop: () => "Este bucle no se repite como parece",
  noBreak: () =>
    "Un `false` en el cuerpo no termina un bucle; solo puede hacerlo su condición. Pon ahí la prueba, en lugar de `true`.",
  whileNotUntil: (test) =>
    `\`while\` repite mientras \`${test}\` sea verdadero, no hasta que lo sea, así que esto se ejecuta una vez como mucho. Compara con \`<\` o \`>\`.`,
  resetCounter: (name) =>
    `Nada devuelve \`${name}\` a su inicio, así que el bucle interior solo se ejecuta en la primera vuelta del exterior. Usa \`set(${name}, …)\` justo antes.`,
  recursAway: (name) =>
    `Cada vez que \`${name}\` se llama a sí misma, se aleja del caso que la detiene. Invierte la comparación o el paso.`,
  quotedBoolean: (_sign, text) =>
    `\`${text}\` es texto, que no es igual ni a \`true\` ni a \`false\`. Quita las comillas.`,
  needsFun: (name) =>
    `\`define\` calcula su valor de inmediato, así que \`${name}\` no es una función. Envuelve el código en \`fun\`, tras los parámetros que tenga: \`define(${name}, fun(…))\`.`,
  callsArgument: (callee, value) =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} Para pasar una función como argumento, escribe su nombre sin paréntesis.`,
};
