/** The hints of core/check, in words. Code stands between backticks. */

import { character, codePoint, type Place } from "../formats.js";

const at = ([line, column]: Place) => `line ${line}, column ${column}`;
const takes = (name: string, arity: number, count: number) =>
  `\`${name}\` takes ${arity} argument${arity === 1 ? "" : "s"} and has ${count}`;
const lacks = (name: string) => `This Egg has no \`${name}\``;
type Change = [adds: boolean, mark: string, place: Place];
const change = (...[adds, mark, place]: Change) =>
  `${adds ? "add a" : "remove the"} \`${mark}\` at ${at(place)}`;

export const hints = {
  empty: () => 'There is no program yet. Try `print("Hello")`.',
  missingParenthesis: (name: string, open: Place, due: Place) =>
    `A \`)\` is missing at ${at(due)}, to close the \`${name}(\` that began at ${at(open)}.`,
  missingComma: (name: string, open: Place, due: Place) =>
    `A \`,\` is missing at ${at(due)}, between the arguments of the \`${name}(\` that began at ${at(open)}.`,
  missingQuote: (quote: string, open: Place, due: Place) =>
    `A closing \`${quote}\` is missing, probably at ${at(due)}, for the string that began at ${at(open)}.`,
  earlyParenthesis: (name: string, open: Place, close: Place) =>
    `There is one \`)\` too many: the \`${name}(\` that began at ${at(open)} is closed too early, at ${at(close)}.`,
  extraParenthesis: () => "This `)` has no `(` to close. Remove it.",
  extraComma: () => "An expression must come before each `,`. Add one, or remove this comma.",
  missingOpener: (name: string, due: Place) =>
    `A \`(\` is missing at ${at(due)}, after \`${name}\`.`,
  missingOpeningQuote: (quote: string, due: Place, close: Place) =>
    `An opening \`${quote}\` is missing at ${at(due)}, for the string that ends at ${at(close)}.`,
  surplus: (mark: string, place: Place) =>
    `The \`${mark}\` at ${at(place)} does not belong there. Remove it.`,
  misplacedParenthesis: (_name: string, place: Place, due: Place) =>
    `The \`)\` at ${at(place)} is in the wrong place. It belongs at ${at(due)}.`,
  twoRepairs: (...[a, b, c, ...second]: [...Change, ...Change]) =>
    `Two repairs fit, and they mean different things: (1) ${change(a, b, c)}, or (2) ${change(...second)}.`,
  unbalanced: () => "Check that each `(` has its `)`, and that commas separate the arguments.",
  severalExpressions: () =>
    "A program is one expression. To run several in order, wrap them in `do(…)`, with commas between them.",
  noEscapes: () => 'Egg strings have no escapes: a string ends at the next `"`, even after a `\\`.',

  wrapper: () =>
    "This is JavaScript that runs an Egg program. Remove the `run(…);` wrapper and its backticks, and keep what is inside.",
  javascript: () =>
    "This is JavaScript, not Egg. Egg has only names, numbers, strings and calls: `define(double, fun(x, *(x, 2)))`.",
  noMembers: () =>
    "Egg has no methods or properties. Give the value to a function instead, as in `length(items)`.",
  lengthOf: (subject: string) =>
    `Egg has no methods or properties. For the length, write \`length(${subject})\`.`,
  infix: (operator: string, left: string, right: string) =>
    `In Egg the operator comes first, like any function: \`${operator}(${left}, ${right})\`.`,
  assignment: (name: string, value: string) =>
    `Egg has no \`=\`. Write \`define(${name}, ${value})\` to make a binding, or \`set(${name}, ${value})\` to change one.`,
  arrow: () => "In Egg a function is written `fun(a, b, body)`, and named with `define`.",
  noReturn: () => "Egg has no `return`. A function gives the value of its body.",
  lisp: (call: string) =>
    `In Egg the operator goes before the \`(\`, and commas separate the arguments: \`${call}\`.`,
  grouping: () =>
    "In Egg a `(` only follows something to call, and never groups. Nest calls instead: `*(+(1, 2), 3)`.",
  brackets: () =>
    "Egg has no square brackets. Make an array with `array(1, 2)`, and read an item with `element(items, 0)`.",
  braces: () => "Egg has no braces. Group expressions with `do(first, second)`.",
  comment: () => "In Egg a comment starts with `#` and runs to the end of the line.",
  semicolon: () => "Egg has no `;`. Put commas between expressions, inside `do(…)`.",
  negative: (spelled: string) => `Egg has no negative literals. Write \`${spelled}\`.`,
  decimal: (spelled: string) => `Egg has no decimal literals. Write \`${spelled}\`.`,

  foreignQuote: (unit: number) =>
    `The quote ${character(unit)} does not make a string in Egg. Use the straight double quote, \`"\`.`,
  foreignDigit: (unit: number, digits: string) =>
    `The digit ${character(unit)} is not one of Egg's, which are 0 to 9. Write \`${digits}\`.`,
  lookalike: (unit: number, plain: string) =>
    `The character ${character(unit)} only looks like the one that Egg needs. Use \`${plain}\`.`,
  invisible: (unit: number) =>
    `There is an invisible character here, ${codePoint(unit)}, which Egg reads as part of a name. Remove it.`,
  invisibleInDefinition: (unit: number) =>
    `Where this name is defined, it holds an invisible character, ${codePoint(unit)}. Remove it there.`,

  nearestName: (name: string) => `Did you mean \`${name}\`?`,
  twoNames: (first: string, second: string) =>
    `Did you mean (1) \`${first}\`, or (2) \`${second}\`?`,
  misspeltBinder: (meant: string, written: string, place: Place, isParameter: boolean) =>
    `The ${isParameter ? "parameter" : "name"} \`${written}\` at ${at(place)} is never used. Is it a misspelling of \`${meant}\`?`,
  defineNew: (name: string) =>
    `\`${name}\` is a new name, and Egg makes one with \`define(${name}, …)\`.`,
  setBound: (name: string) =>
    `\`${name}\` is already bound, and Egg changes a binding with \`set(${name}, …)\`.`,
  equalsSign: (sign: string) =>
    `Egg has no \`${sign}\`. Use \`define\` to make a binding, \`set\` to change one, or \`==\` to compare.`,
  noUpdate: (sign: string, name: string) =>
    `Egg has no \`${sign}\`. Write \`set(${name}, ${sign[0]}(${name}, …))\`.`,
  forLoop: (start = "start", test = "test", step = "step", body = "body") =>
    `Egg has no \`for\`. The same loop is \`do(${start}, while(${test}, do(${body}, ${step})))\`.`,
  push: (array: string, item: string, hasExtras: boolean) =>
    `Arrays never change in Egg. \`append\` makes a longer one, and \`set\` gives it the name: \`set(${array}, append(${array}, ${item}))\`.${hasExtras ? "" : " Turn on the extras to use `append`."}`,
  arraysNeverChange: (name: string, array: string) =>
    `${lacks(name)}, because arrays never change. Make a new one and give it the name, as in \`set(${array}, append(${array}, item))\` with the extras.`,
  lacksLoop: (name: string) =>
    `${lacks(name)}. Write it yourself with \`fun\`: count with \`while\` up to \`length(items)\`, and take each \`element(items, i)\`.`,
  lacksObjects: (name: string) =>
    `${lacks(name)}, and no objects or classes. Keep values together in an \`array\`, or in a \`fun\` that remembers them.`,
  lacksConcat: (name: string) =>
    `${lacks(name)}. \`+\` joins strings, and \`+("", value)\` makes one. To join arrays, \`append\` each item in a loop, with the extras.`,
  lacksMath: (name: string) =>
    `${lacks(name)}. Define what you need from the operators, as in \`define(max, fun(a, b, if(>(a, b), a, b)))\`.`,
  lacksControl: (name: string) =>
    `${lacks(name)}. Choose with \`if(test, yes, no)\`, nested if need be, and leave a \`while\` by making its condition \`false\`.`,
  lacksInput: (name: string) =>
    `${lacks(name)}, and reads nothing from outside. Put what the program needs in its text, with \`define\`.`,
  synonym: (word: string) => `In Egg the word for this is \`${word}\`.`,
  extra: (word: string) => `The book's Egg lacks this. Turn on the extras to use \`${word}\`.`,
  needsParameter: (name: string) =>
    `Nothing is called \`${name}\` here. If it is what the function is given, name it before the body: \`fun(${name}, …)\`.`,
  unknownName: (name: string) =>
    `Nothing is called \`${name}\` here. Make it with \`define(${name}, …)\`, or write \`"${name}"\` if it is text.`,
  notYetDefined: (name: string) =>
    `The \`define\` of \`${name}\` has not run at this point. A binding exists only from then on.`,
  outOfScope: (name: string, binder: Place) =>
    `The \`${name}\` at ${at(binder)} belongs to its own function, and cannot be seen from here.`,
  formAsValue: (name: string) =>
    `\`${name}\` is a special form, not a value. It can only be applied: \`${name}(…)\`.`,
  defineFirst: (name: string) =>
    `\`set\` changes a binding that exists. Make it first, with \`define(${name}, …)\`.`,
  useSet: (name: string) =>
    `\`define\` in a function makes a local \`${name}\`, and leaves the outer one as it was. To change the outer one, use \`set(${name}, …)\`.`,

  closesEarly: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}: a \`)\` closes it too early.`,
  formTooShort: (name: string, arity: number, count: number) => `${takes(name, arity, count)}.`,
  formTooLong: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. To put several expressions in one place, wrap them in \`do(…)\`.`,
  noElse: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. The last is for when the condition is false; write \`false\` if there is nothing to do. Or does a \`)\` close it too early?`,
  oneName: (form: string) =>
    `Each \`${form}\` is for one name. Write one for each: \`do(${form}(a, 1), ${form}(b, 2))\`.`,
  nameFirst: (name: string) =>
    `The first argument of \`${name}\` is a bare name, with no quotes or parentheses: \`${name}(x, 1)\`.`,
  bodyIsLast: () => "The last argument of `fun` is its body: `fun(x, *(x, 2))`.",
  bareParameters: () =>
    "Parameters are bare names, one after another, with no quotes or array around them: `fun(a, b, +(a, b))`.",
  oneBody: () =>
    "All but the last argument of `fun` are parameter names. For a body of several expressions, wrap them in `do(…)`.",
  dropsExtra: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. The book's Egg silently drops the extra ones.`,
  nestOperators: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. The book's Egg silently drops the extra ones; nest instead: \`${name}(${name}(a, b), c)\`.`,
  printsOne: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. The book's Egg silently drops the extra ones; join them with \`+\`, or print each one.`,
  missingGivesNaN: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. A missing one is undefined, so arithmetic gives NaN.`,
  missingIsUndefined: (name: string, arity: number, count: number) =>
    `${takes(name, arity, count)}. A missing one is undefined.`,
  noNegation: (operand: string) =>
    `\`-\` with one argument gives NaN. To negate, write \`-(0, ${operand})\`.`,

  argumentCount: (callee: string, arity: number, count: number) =>
    `\`${callee}\` expected ${arity} argument${arity === 1 ? "" : "s"}, but got ${count}.`,
  callsValue: (callee: string, value: string) =>
    `A \`(\` after \`${callee}\` calls it, but its value, \`${value}\`, is not a function.`,
  notAFunction: (callee: string) =>
    `A \`(\` after \`${callee}\` calls it, but its value is not a function.`,
  pastTheEnd: () =>
    "The first argument is undefined. That is what `element` gives past the end of an array, whose items count from 0.",
  arrayFirst: () => "The array comes first: `append(items, item)`.",
  tooNested: () => "Give the inner parts names with `define`, so that they nest less deeply.",
  endlessRecursion: () =>
    "A function may be calling itself for ever. Check that it has a case that stops, and that each call gets closer to it.",
  smallStack: () =>
    "Check that the recursion stops. If it only goes deep, use the interpreter, which has more room.",
  endlessGrowth: () => "A string, an array or a chain of calls may be growing without end.",
  mayNotStop: (name: string, test: string) =>
    `\`${name}\` keeps calling itself, and \`${test}\` may never stop it. Check that each call gets closer to the case that stops, and cannot step over it.`,
  slowRecursion: () =>
    "A function keeps calling itself. It may never reach a case that stops, or it may do the same work many times over.",
  mayStayTrue: (test: string) =>
    `The loop's condition, \`${test}\`, may never become \`false\`. Check that every time round, in every branch, the loop gets closer to that.`,
  endlessLoop: () =>
    "A loop may never end. `while` stops only at `false`; even 0 and an empty string count as true.",

  // The messages of remarks. Their hints follow.
  neverCalled: () => "This function is not called here",
  neverFalse: () => "This condition is never false",
  faultyLoop: () => "Once this loop starts, it may never end",
  shortLoop: () => "This loop does not repeat as it seems to",
  faultyRecursion: () => "This recursion never ends",
  unusedValue: () => "This value is never used",
  plainText: () => "This text is taken character by character",
  textNotName: (name: string) => `This is text, not the binding ${name}`,
  alwaysFalse: () => "This always gives false",
  oddOperand: (name: string) => `${name} may not do what you expect here`,
  noSuchItem: () => "This goes past the last item",

  callIt: (name: string, hasParameters: boolean) =>
    `\`${name}\` is a function, and its name alone does not call it. To call it, write \`${name}(${hasParameters ? "…" : ""})\`.`,
  onlyMakesFunction: () =>
    "This gives a function, and nothing calls it. Call it with parentheses, or name it with `define`. To just run some expressions, use `do(…)`.",
  numberIsTrue: (test: string) =>
    `A number is never \`false\`: even 0 counts as true. Compare it, as in \`>(${test}, 0)\` or \`==(${test}, 0)\`.`,
  valueIsTrue: (test: string) =>
    `\`${test}\` is never the value \`false\`, and every other value counts as true, even 0, any text and an empty array. Use a comparison, with \`==\`, \`<\` or \`>\`.`,
  nothingChanges: (name: string, test: string) =>
    `Nothing in the loop changes \`${name}\`, so the condition \`${test}\` stays as it is. Change it inside the loop, with \`set(${name}, …)\`.`,
  movesAway: (name: string, test: string) =>
    `The loop moves \`${name}\` the wrong way for \`${test}\`, so it either never starts or never ends. Turn round the comparison, or the step.`,
  startsAgain: (name: string) =>
    `This \`define\` is inside the loop, so \`${name}\` starts again each time round. Move it before the \`while\`.`,
  alwaysRecurs: (name: string) =>
    `\`${name}\` ends up calling itself every time. Use \`if\` to give it a case that stops, and put this call in the other branch.`,
  sameArguments: (name: string) =>
    `\`${name}\` calls itself with the same arguments, so it gets no closer to the case that stops.`,
  keepIt: (code: string, name: string) =>
    `\`${code}\` gives a new value and changes nothing. Show the value with \`print\`, or keep it with \`set(${name || "…"}, ${code})\`.`,
  writesInTest: (name: string, value: string) =>
    `This changes \`${name}\`, and compares nothing. To compare, write \`==(${name}, ${value})\`.`,
  onlyCompares: (name: string, value: string) =>
    `\`==\` only compares. To change \`${name}\`, write \`set(${name}, ${value})\`.`,
  noEarlyReturn: () =>
    "The value of this `if` is thrown away, and the program goes on: a function gives only its last value. Move what follows into a branch, or keep the value with `set`.",
  unreadLocal: (name: string) =>
    `\`define\` in a function makes a new binding, and nothing reads this one. To change the outer \`${name}\`, use \`set(${name}, …)\`.`,
  ignoredParameter: (name: string) =>
    `The function never reads its parameter \`${name}\`. Should \`${name}\` be in its body, in place of another name?`,
  forgetsCount: (name: string) =>
    `Each call makes a new \`${name}\`, so nothing is kept for the next. Move this \`define\` out of the function.`,
  ownParameter: (name: string) =>
    `\`${name}\` is a parameter, so \`set\` changes it only inside this call. Let the function give the new value, and use \`set\` where it is called.`,
  plainBackslash: () =>
    "In Egg a backslash is an ordinary character. For a new line, start one between the quotes, or use another `print`.",
  joinName: (name: string) =>
    `Nothing between quotes is worked out. To show the value of \`${name}\`, join it on: \`+("…", ${name})\`.`,
  dropQuotes: (name: string) =>
    `Quotes make text. For the value of \`${name}\`, which nothing uses yet, write it without quotes.`,
  whileGivesFalse: () =>
    "This value comes from a `while`, and `while` always gives `false`. Put the result after the loop: `do(while(…), result)`.",
  arrayIdentity: (sign: string) =>
    `\`${sign}\` asks whether two arrays are the very same one, not whether their items match. Compare their lengths and their items instead.`,
  addsArrays: () =>
    "`+` turns an array into text and joins the text. For a longer array use `append`, with the extras; to add up items, take each `element` in a loop.",
  arrayAsNumber: (sign: string, array: string) =>
    `\`${sign}\` does not work on a whole array. Did you mean \`length(${array})\`, or an item, \`element(${array}, i)\`?`,
  textAsNumber: (sign: string, text: string) =>
    `\`${sign}\` needs a number here, and \`${text}\` is text that is no number.`,
  quotedNumber: (sign: string, text: string) =>
    `\`${text}\` is text, so \`${sign}\` treats its digits as characters. For a number, leave out the quotes.`,
  joinsNumbers: () =>
    "The inner `+` gives text, so the second number is joined on, not added. Add the numbers first: `+(text, +(a, b))`.",
  chainedComparison: (sign: string, test: string) =>
    `\`${test}\` gives \`true\` or \`false\`, and that is what \`${sign}\` then compares. Make two comparisons: \`if(first, second, false)\`.`,
  hasNoItems: (name: string, value: string) =>
    `\`${name}\` needs a value that has items, and \`${value}\` is neither an array nor text.`,
  indexIsSecond: (name: string, value: string) =>
    `The array comes first: \`${name}(items, ${value})\`.`,
  lastIndex: (items: string) =>
    `Items count from 0, so the last index is \`-(length(${items}), 1)\`. Past it, \`element\` gives undefined.`,
  callsItems: (callee: string, index: string, value: string): string =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} To read an item, write \`element(${callee}, ${index})\`.`,
  hidesBuiltin: (name: string) =>
    `Your own \`${name}\` is not a function, and it hides the built-in one. Give yours another name.`,
  setsItem: (array: string) =>
    `Arrays never change in Egg, so an item cannot be set. Make a new array and give it the name: \`set(${array}, array(…))\`.`,
  functionHeading: (name: string, parameters: string) =>
    `\`define\` takes a bare name, and the parameters go in a \`fun\`: \`define(${name}, fun(${parameters}…))\`.`,
  namedFunction: (name: string, parameters: string) =>
    `\`fun\` takes no name, so it reads \`${name}\` as a parameter. Name a function with \`define(${name}, fun(${parameters}…))\`.`,
  nestIf: (test: string, value: string, next: string) =>
    `\`if\` has one condition and two branches. For another condition, nest a second \`if\`: \`if(${test}, ${value}, if(${next}, …, …))\`.`,
  unknownFunction: (name: string) =>
    `No function is called \`${name}\` here. Define it first: \`define(${name}, fun(…))\`.`,
  noBreak: () =>
    "A `false` in the body does not end a loop; only its condition can. Put the test there, in place of `true`.",
  whileNotUntil: (test: string) =>
    `\`while\` repeats as long as \`${test}\` is true, not until it is, so this runs once at most. Compare with \`<\` or \`>\`.`,
  resetCounter: (name: string) =>
    `Nothing puts \`${name}\` back to its start, so the inner loop runs only in the outer loop's first round. Use \`set(${name}, …)\` just before it.`,
  recursAway: (name: string) =>
    `Each time \`${name}\` calls itself, it moves further from the case that stops. Turn round the comparison, or the step.`,
  quotedBoolean: (_sign: string, text: string) =>
    `\`${text}\` is text, which equals neither \`true\` nor \`false\`. Leave out the quotes.`,
  needsFun: (name: string) =>
    `\`define\` works out its value at once, so \`${name}\` is not a function. Wrap the code in \`fun\`, after any parameters: \`define(${name}, fun(…))\`.`,
  callsArgument: (callee: string, value: string): string =>
    `${value ? hints.callsValue(callee, value) : hints.notAFunction(callee)} To pass a function as an argument, write its name with no parentheses.`,
};

export type Hints = typeof hints;
export type HintCode = keyof Hints;
