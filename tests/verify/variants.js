// The test interpreter in other shapes: faulty, unfinished, or right in another way.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

export const asModule = readFileSync(new URL("interpreter.js", import.meta.url), "utf8");
export const script = asModule.replace(/^export .*\n/m, "");

/** `edits` are the text to find and its replacement, in turn. */
export function edited(source, ...edits) {
  if (edits.length === 0) return source;
  const [found, replacement, ...others] = edits;
  const result = source.replace(found, () => replacement);
  assert.ok(result !== source, `${found} is not in the interpreter`);
  return edited(result, ...others);
}

export const before = (text) => script.slice(0, script.indexOf(text));

export const withoutExercises = edited(
  before("topScope.array ="),
  "(?:\\s|#[^\\n]*)*",
  "\\s*",
  '(),#"]',
  '(),"]',
);

export const asCommand = (source) =>
  `${source}\nrun(require("node:fs").readFileSync(process.argv[2], "utf8"));`;

const allArguments = "node.args.map((arg) => evaluate(arg, scope))";
const ifTest = "isTrue = evaluate(args[0], scope) !== false";
const whileTest = "while (evaluate(args[0], scope) !== false)";
const newScope = "const local = Object.create(scope);";
const ownerLoop = "while (owner && !Object.hasOwn(owner, name))";

/** By section: what is wrong, and the edits that make it so. */
export const faults = {
  parsing: {
    "a number stays text": ["Number(number[0])", "number[0]"],
    "a number need not end at a boundary": ["\\d+\\b", "\\d+"],
    "a number may have a fraction": ["\\d+\\b", "\\d+(\\.\\d+)?\\b"],
    "a string runs to the last quote": ['"([^"]*)"', '"([^]*)"'],
    "a string cannot be empty": ['"([^"]*)"', '"([^"]+)"'],
    "a string cannot span lines": ['"([^"]*)"', '"([^"\\n]*)"'],
    "a quote does not end a word": ['(),#"]+', "(),#]+"],
    "words lose their case": ["name: word[0]", "name: word[0].toLowerCase()"],
    "a tab is no space": ["(?:\\s|", "(?:[^\\S\\t]|"],
    "an application cannot be applied": ["while (take(/^\\(/))", "if (take(/^\\(/))"],
    "commas may be left out": ['if (!take(/^,/) && peek() !== ")")', "if (take(/^,/) && false)"],
    "text may follow the program": ["peek() !== undefined", "false"],
    "its errors are plain ones": ['SyntaxError("A comma', 'Error("A comma'],
  },
  evaluation: {
    "a false binding counts as none": ["!(node.name in scope)", "!scope[node.name]"],
    "an unbound word gives undefined": ["!(node.name in scope)", "false"],
    "forms inherit from Object": ["forms = Object.create(null)", "forms = {}"],
    "arguments go from right to left": [
      allArguments,
      `${allArguments.replace("args", "args.toReversed()")}.reverse()`,
    ],
    "arguments come before the check": [
      "if (typeof callee",
      `if (typeof callee !== "function") ${allArguments}; if (typeof callee`,
    ],
    "a string can name a form": [
      "node.operator.name]",
      "node.operator.name ?? node.operator.value]",
    ],
  },
  forms: {
    "if takes JavaScript's truth": [ifTest, "isTrue = evaluate(args[0], scope)"],
    "if wants exactly true": [ifTest, "isTrue = evaluate(args[0], scope) === true"],
    "if evaluates both branches": [
      "evaluate(args[isTrue ? 1 : 2], scope)",
      "args.slice(1).map((arg) => evaluate(arg, scope))[isTrue ? 0 : 1]",
    ],
    "if allows a fourth argument": ["args.length === 3", "args.length >= 3"],
    "while compares loosely": [whileTest, whileTest.replace("!==", "!=")],
    "while gives nothing": ["  return false;", ""],
    "an empty do gives nothing": ["scope), false)", "scope), undefined)"],
    "do makes a scope": [
      "(args, scope) => args.reduce",
      "(args, outer, scope = Object.create(outer)) => args.reduce",
    ],
    "define gives nothing": ["return defined;", ""],
    "define takes any target": [' && args[0].type === "word");', ");"],
  },
  environment: {
    "== is strict": ["a == b", "a === b"],
    "< includes equality": ["a < b", "a <= b"],
    "/ rounds down": ["a / b", "Math.floor(a / b)"],
    "print gives nothing": ["return printed;", ""],
    "print quotes strings": ["log(printed)", "log(JSON.stringify(printed))"],
    "runs share the top scope": ["Object.create(topScope)", "topScope"],
    "the top scope inherits from Object": ["topScope = Object.create(null)", "topScope = {}"],
  },
  functions: {
    "surplus arguments are dropped": ["values.length !== p", "values.length < p"],
    "a call makes no scope": [newScope, "const local = scope;"],
    "all calls share a scope": [
      newScope,
      "",
      "return (...values)",
      `${newScope} return (...values)`,
    ],
    "a closure copies its scope": [
      "return (...values)",
      "const copy = Object.create(null); for (const name in scope) copy[name] = scope[name]; return (...values)",
      newScope,
      "const local = Object.create(copy);",
    ],
    "scope is dynamic": [
      "return callee(...values)",
      "return callee.apply(scope, values)",
      "return (...values) =>",
      "return function (...values)",
      newScope,
      "const local = Object.create(this);",
    ],
    "fun eats its tree": [
      "const parameters = args.slice(0, -1);",
      "const parameters = args.slice(0, -1); if (args.length) args = args.splice(-1);",
    ],
    "define changes an outer binding": [
      "scope[args[0].name] = defined;",
      `let at = scope; while (at && !Object.hasOwn(at, args[0].name)) at = Object.getPrototypeOf(at);
      (at && at !== topScope ? at : scope)[args[0].name] = defined;`,
    ],
  },
  arrays: {
    "one number is a size": ["(...items) => items;", "(...items) => new Array(...items);"],
    "nested arrays are flattened": ["(...items) => items;", "(...items) => items.flat();"],
    "indexes start at 1": ["items[at]", "items[at - 1]"],
    "element takes its item out": ["items[at]", "items.splice(at, 1)[0]"],
  },
  comments: {
    "only one comment is skipped": ["(?:\\s|#[^\\n]*)*", "\\s*(?:#[^\\n]*)?\\s*"],
    "a comment needs a line end": ["#[^\\n]*", "#[^\\n]*\\n"],
    "a comment cannot be empty": ["#[^\\n]*", "#[^\\n]+"],
    "comments are cut out of strings": ["rest = source", 'rest = source.replace(/#.*/g, "")'],
  },
  set: {
    "set binds locally": ["owner[name] = value", "scope[name] = value"],
    "set looks only one scope out": [ownerLoop, ownerLoop.replace("while", "if")],
    "set passes over a zero": [ownerLoop, `${ownerLoop.slice(0, -1)} || owner?.[name] === 0)`],
    "set defines what is unbound": [/if \(!owner\) throw .*/, "owner ??= scope;"],
  },
};

/** No prepared case meets these, so random programs must. */
export const rareFaults = {
  parsing: ["value: string[1]", 'value: string[1].replaceAll("\\t", " ")'],
  forms: ["args.reduce((_, arg)", "args.filter((_, at) => at !== 5).reduce((_, arg)"],
  arrays: ["items[at]", "items[at % 3]"],
};

/** Each differs from ours only in what the chapter leaves open. */
export const rightVariants = {
  "# does not end a word": ['(),#"]+', '(),"]+'],
  "nodes have more keys": ["name: word[0]", "name: word[0], left: rest.length"],
  "errors have their own classes": [
    'new TypeError("Not',
    'new (class extends TypeError { name = "EggError" })("Not',
  ],
  "built-ins check their arguments, and + takes many": [
    '"+": (a, b) => a + b',
    '"+": (...all) => all.reduce((a, b) => a + b)',
    "const values = node",
    'if (callee.length > 0 && callee.length !== node.args.length) throw new TypeError("Count"); const values = node',
  ],
  "arrays are objects, with checked bounds": [
    "(...items) => items;",
    "(...items) => ({ items });",
    "(items) => items.length",
    "({ items }) => items.length",
    "(items, at) => items[at]",
    "({ items }, at) => { if (at in items) return items[at]; throw new RangeError(); }",
  ],
  "set looks before it evaluates, and has no checks": [
    /demand\(args\[0\]\?.*/,
    "",
    "const value = evaluate(source, scope);",
    "",
    "owner[name] = value;",
    "const value = (owner[name] = evaluate(source, scope));",
  ],
  "it logs as it goes, and prints to stdout": [
    "const form =",
    'console.log("applying", node); const form =',
    "console.log(printed)",
    'process.stdout.write(printed + "\\n")',
  ],
  "built-ins take a list": [
    "return callee(...values)",
    "return callee(values)",
    "return (...values) =>",
    "return (values) =>",
    /$/,
    `for (const [name, plain] of Object.entries(topScope)) {
      if (typeof plain === "function") topScope[name] = (list) => plain(...list);
    }`,
  ],
  "each run makes its own top scope": [
    "Object.create(topScope)",
    "Object.assign(Object.create(null), topScope, { print: (it) => (console.log(it), it) })",
  ],
};
