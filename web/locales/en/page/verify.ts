/** "Your interpreter", and a check wherever it is shown. What a check finds is worded in wasm/. */
export const interpreterText = {
  title: "Your interpreter",
  introduction:
    "Paste the Egg that you are building from chapter 12 of Eloquent JavaScript, or open its file. A parser is enough to begin with.",
  privacy:
    "Your code stays in this browser, and runs only when you press Check or Run, with no network.",
  translation: "",
  tutorial: "Tutorial",
  language: "Language",
  editor: "Your JavaScript",
  placeholder: "Your parse, evaluate, topScope and run go here. Example calls can stay.",
  results: "Results",
  check: "Check",
  stop: "Stop",
  open: "Open",
  save: "Save",
  earlier: "Earlier drafts",
  step: "Open in the stepper",
  checking: "Checking…",
  notLoaded: "The code could not be checked.",
  stopped: "Stopped.",
  edited: "The code has changed since this check.",
  opened: (name: string) => `Opened ${name}.`,
  kept: "What was here is under Earlier drafts.",
  unreadable: (name: string, reason: string) => `${name} could not be opened: ${reason}`,
  notKept: "This browser will not keep your draft. Press Save to keep it as a file.",
  broken: (reason: string) => `The check could not be run: ${reason}`,
  add: "Add files",
  files: "Files, in the order in which they load",
  moveEarlier: "Move this file earlier",
  remove: "Remove this file",
  noSuchFile: "this file is not open; add it with Add files",
  unchecked: "not checked",
  underway: "checking",
  forbidden: (directives: string) =>
    `This site does not let your JavaScript run. Its Content Security Policy needs \`${directives}\`.`,
  notReceived: "The code did not come from the book. Please paste it here.",
  program: "An Egg program for your interpreter",
  ours: "Our result",
  noTree: "Press Run to see the tree that your parser gives.",
  treeUnseen: "Your parser gave no tree that can be drawn.",
  useSkeleton: "Start from a skeleton",
  /** Its comments. */
  skeleton: {
    start: "Fill in one function at a time, and press Check.",
    parse: "Gives the tree of a program's text. A node is one of these:",
    specialForms:
      "if, while, do, define and fun. Each takes the trees of its arguments, and a scope.",
    evaluate: "Gives the value of a tree, in a scope.",
    topScope: "What every program starts with: true, false, the operators and print.",
    run: "Parses a program, and evaluates it in a new scope inside topScope.",
  },
};

export type InterpreterText = typeof interpreterText;
