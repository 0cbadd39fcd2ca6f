/** The checker of readers' interpreters. Code stands between backticks. */

import type { Rule } from "../../verify/cases.js";

/** Each says what is at stake, and not how to write it. */
const rules: Record<Rule, string> = {
  numbers: "A run of digits is a number in base ten, and its node holds a number.",
  strings: 'A string is all that stands between one `"` and the next, exactly as written.',
  words: "A word may hold any character that has no other job in the syntax.",
  digits: "A number is digits and nothing else. Digits that run into a letter are part of a word.",
  signs:
    "The chapter's numbers have no sign and no point: `-1` is a word, and `1.5` is no Egg. If you added them on purpose, nothing else waits for this.",
  applications:
    "Any expression followed by parentheses is an application, with any number of arguments.",
  chains: "An application is an expression too, so it can be applied in its turn.",
  space: "Any amount of white space, of any kind, may stand before and after every token.",
  commas: "Exactly one comma separates two arguments, and one may follow the last.",
  unfinished: "Text that stops short, or lacks an expression where one is due, is a `SyntaxError`.",
  oneExpression: "A program is one expression. Anything after it is a `SyntaxError`.",
  freshParse: "A program's tree does not depend on what was parsed before it.",
  literals: "A number or a string evaluates to itself.",
  lookup:
    "A word gives its binding, whatever the value. A word with no binding is a `ReferenceError`.",
  calls:
    "An application calls its operator with the values of its arguments, and gives the result.",
  nonFunctions:
    "Applying anything but a function is a `TypeError`. Only a word can name a special form.",
  order:
    "The operator is evaluated and checked first, then each argument once, from left to right.",
  if: "`if` evaluates its condition once, then only the chosen branch, and gives that branch's value.",
  do: "`do` evaluates all its arguments in order. It gives the last value, or `false` if there is none.",
  define:
    "`define` evaluates its second argument once, binds the word to that value, and gives it.",
  while:
    "`while` evaluates its condition before each pass, for as many passes as it takes, and gives `false`.",
  truth: "In a condition, Egg counts just one value as false: `false`.",
  sameScope: "`do`, `if` and `while` work in the scope around them, and make none of their own.",
  formShapes: "A special form with the wrong number or kind of arguments is a `SyntaxError`.",
  formWords: "The name of a special form is not a binding, and no binding can hide the form.",
  booleans: "`true` and `false` are words that the top scope binds to the two booleans.",
  print: "`print` writes its argument as one line, and gives it back.",
  arithmetic: "`+`, `-`, `*` and `/` do to their two arguments what JavaScript's operators do.",
  comparisons:
    "`==`, `<` and `>` compare their two arguments as JavaScript does, and give a boolean.",
  conversions: "Egg's operators convert strings and booleans as JavaScript's of the same name do.",
  builtinsAreBindings:
    "A built-in is a binding like any other: a program can rename it or hide it.",
  nothingInherited: "A scope holds what Egg put there, and none of JavaScript's own names.",
  freshRun: "Each run starts afresh: nothing that one program does reaches the next.",
  parameters:
    "A call evaluates each argument once, where the call is, and binds it to its parameter.",
  bodies: "A function's body is evaluated at every call, and at no other time.",
  arity: "A call with too many or too few arguments is a `TypeError`.",
  funShape:
    "`fun` needs a body, and only words may come before it. Anything else is a `SyntaxError`.",
  localScope: "Every call has a new scope, which holds its parameters and what it defines.",
  closures:
    "A function sees the scope where it was made, as that scope is now, and not its caller's.",
  recursion: "A function can call itself or a later one, and no call disturbs another.",
  functionValues: "A function is a value: it can be passed, returned and tested.",
  array: "`array` has one item for each argument, and `length` counts them.",
  element: "`element` gives the item at an index, counting from 0, just as it was stored.",
  nesting: "An item may be any value, even another array or a function.",
  arrayValues:
    "Arrays and their three functions are ordinary values, and using an array never changes it.",
  commentExtent:
    "A comment runs from `#` to the end of its line or of the program, whatever it holds.",
  commentRuns: "Comments and white space may follow one another any number of times.",
  commentPlaces: "A comment may stand wherever white space may.",
  hashInString: "Inside a string, `#` is a character like any other.",
  setUpdates:
    "`set` evaluates its second argument once, gives a binding that value, and gives the value.",
  setReaches:
    "`set` changes the nearest binding of the word, however far out, and makes no new one.",
  setUnbound: "`set` of a word that no scope binds is a `ReferenceError`, and binds nothing.",
  setShape: "`set` needs a word and a value.",
  own: "One of your own cases gives another result than it states.",
  random:
    "The prepared cases pass, but a random program gave another result. This is its smallest form.",
};

export const verify = {
  rules,
  sections: {
    parsing: "Parsing",
    evaluation: "Evaluation",
    forms: "Special forms",
    environment: "The environment",
    functions: "Functions",
    arrays: "Arrays",
    comments: "Comments",
    set: "Fixing scope: set",
    own: "Own cases",
  },

  before: "After",
  program: "Program",
  expected: "Expected",
  actual: "Yours",
  emptyProgram: "(an empty program)",
  prints: "prints",
  printsNothing: "prints nothing",
  endings: {
    tree: "gives the tree",
    value: "gives",
    error: "throws",
    finished: "ends without an error",
    failed: "fails",
    timeout: "does not end within the time limit",
    crash: "stops the interpreter itself, perhaps for lack of memory",
    missing: "cannot run it: the file has no run, nor evaluate with topScope",
  },
  place: (line: number, file?: string) => `line ${line}${file ? ` of ${file}` : ""}`,

  syntax: (place: string) => `The JavaScript has a syntax error at ${place}:`,
  threw: (place: string) => `Loading stopped with an error at ${place}:`,
  hung: (place: string) => `Loading never got past ${place}.`,
  exampleThrew: (place: string) => `The example at ${place} threw an error, and was passed over:`,
  exampleHung: (place: string) => `The example at ${place} did not end, and was passed over.`,
  noInterpreter:
    "The file has no function `parse` and no function `run`, at its top level or among its exports.",
  onlyParser: "The file has no `evaluate` and no `run` yet, so only its parser is checked.",
  noParser: "The file has no `parse`, so its syntax is checked by running programs.",
  slips: "which is JavaScript's own error, about a name in your code",
  origin: "Case",
  states: { passed: "passes", failed: "fails", waiting: "waiting", "not-started": "not started" },
  waitingFor: (count: number, sections: string[]) =>
    `${count} ${count === 1 ? "case waits" : "cases wait"} for ${sections.join(", ")}.`,
  waitingHere: (count: number) =>
    `${count} more ${count === 1 ? "case waits" : "cases wait"} for what is found so far.`,
  refusesEarly: "It refuses an unbound word before running, as a compiler may.",
  lessons: {
    parser: "Text is parsed by calling",
    runner: "Programs are run by calling",
    nodes: "These nodes have keys of their own, and are read as the chapter's:",
    otherTrees:
      "The trees are not like the chapter's, so the syntax is checked by running programs.",
    noValues: "A run gives no value, so values are seen through `print`.",
    logs: "It logs lines of its own, which are not counted as printed.",
    types: "The code was read as TypeScript.",
    page: "The code uses a page, and was given an empty one.",
  },
  noChapter: "If this is an exercise, give the file with the chapter's code before it.",
  noCases: "The file has no program with a `#| output:` or `#| check:` line.",
  summary: (passed: number, total: number) => `Sections that pass: ${passed} of ${total}.`,
};

export type VerifyText = typeof verify;
