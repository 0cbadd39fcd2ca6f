/** The command line's arguments, checked. */

import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import type { DrawOptions, Limits, Options } from "../index.js";
import { locales, matchLocale } from "../locales/locale.js";
import { type Section, sections } from "../verify/sections.js";

export class UsageError extends Error {}

const flags = {
  engine: { type: "string", default: "interpreter" },
  extras: { type: "boolean", default: false },
  locale: { type: "string", default: "en" },
  positions: { type: "boolean", default: false },
  fix: { type: "boolean", default: false },
  json: { type: "boolean", default: false },
  write: { type: "boolean", default: false },
  check: { type: "boolean", default: false },
  parse: { type: "boolean", default: false },
  text: { type: "boolean", default: false },
  literal: { type: "boolean", default: false },
  "top-down": { type: "boolean", default: false },
  theme: { type: "string" },
  through: { type: "string" },
  only: { type: "string" },
  cases: { type: "string", multiple: true },
  port: { type: "string" },
  "max-steps": { type: "string" },
  "max-time": { type: "string" },
  "max-memory": { type: "string" },
  "max-call-depth": { type: "string" },
  help: { type: "boolean", short: "h", default: false },
  version: { type: "boolean", short: "v", default: false },
} as const;

interface Usage {
  /** Its own flags. One that no command lists goes with all. */
  flags?: (keyof typeof flags)[];
  /** The least and the greatest number of arguments. */
  count: [number, number];
  /** Those arguments, in words. */
  takes: string;
  /** An earlier release ran a file of this name, so the name alone still does. */
  yieldsToFile?: true;
  /** It watches or bounds a run, which compiled code does not allow. */
  needsInterpreter?: true;
}

const oneProgram: Usage = { count: [1, 1], takes: "a file, or - for standard input" };
const programs: Usage = { ...oneProgram, count: [1, Infinity] };
const watching = { yieldsToFile: true, needsInterpreter: true } as const;

const usages = {
  run: oneProgram,
  parse: oneProgram,
  check: { ...programs, flags: ["fix", "json"] },
  format: { ...programs, flags: ["write", "check"] },
  compile: oneProgram,
  tree: { ...oneProgram, yieldsToFile: true, flags: ["text", "literal", "top-down", "theme"] },
  trace: { ...oneProgram, ...watching, flags: ["parse"] },
  test: { ...programs, ...watching, flags: ["json"] },
  grade: {
    ...watching,
    flags: ["json"],
    count: [2, Infinity],
    takes: "a lesson, and then answers",
  },
  verify: {
    flags: ["json", "through", "only", "cases"],
    count: [1, Infinity],
    takes: "at least one JavaScript file, or -- and then a command",
  },
  serve: { flags: ["port"], count: [0, 0], takes: "no file" },
  site: { count: [1, 1], takes: "one folder" },
} satisfies Record<string, Usage>;

type CommandName = keyof typeof usages;

const commandNames = Object.keys(usages) as CommandName[];
const usageOf = (command: CommandName): Usage => usages[command];

export interface Request {
  command: CommandName;
  files: string[];
  /** `files` is the command that `verify` is to test, with its arguments. */
  isCommand: boolean;
  options: Options;
  positions: boolean;
  fix: boolean;
  json: boolean;
  write: boolean;
  check: boolean;
  parse: boolean;
  drawing: DrawOptions;
  through: Section | undefined;
  only: Section | undefined;
  cases: string[];
  port?: string;
  help: boolean;
  version: boolean;
}

const limitFlags = {
  steps: "max-steps",
  time: "max-time",
  memory: "max-memory",
  callDepth: "max-call-depth",
} as const;

function wrongUse(message: string): UsageError {
  return new UsageError(`${message}\nTry egg --help.`);
}

function readNumber(flag: string, text: string): number {
  const isSize = flag === limitFlags.memory;
  const [, digits, unit] = text.match(isSize ? /^(\d+)(?:([kmg])i?b?)?$/i : /^(\d+)$/) ?? [];
  if (!digits) throw wrongUse(`--${flag} takes a whole number, not "${text}"`);
  return Number(digits) * 1024 ** (unit ? "kmg".indexOf(unit.toLowerCase()) + 1 : 0);
}

function readChoice<Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((it) => it === text);
  if (choice !== text) throw wrongUse(`--${flag} is one of ${choices.join(", ")}, not "${text}"`);
  return choice;
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: flags, allowPositionals: true, tokens: true });
  } catch (error) {
    throw wrongUse((error as Error).message.replace(/\. To specify.*/s, ""));
  }
}

type Parsed = ReturnType<typeof parse>;

/** `--cases` takes every argument up to the next flag or `--`. */
function sortArguments({ tokens }: Parsed) {
  const cases: string[] = [];
  const before: string[] = [];
  const afterDashes: string[] = [];
  let list = before;
  for (const token of tokens) {
    if (token.kind === "option-terminator") list = afterDashes;
    else if (token.kind === "option") list = token.name === "cases" ? cases : before;
    if (token.kind === "positional" || list === cases)
      list.push((token as { value: string }).value);
  }
  return { cases, before, afterDashes };
}

function readOptions({ values }: Parsed, command: CommandName): Options {
  const { engine, extras, locale } = values;
  if (engine !== "interpreter" && engine !== "compiled") {
    throw wrongUse(`--engine is interpreter or compiled, not "${engine}"`);
  }
  if (!locale.toLowerCase().startsWith(matchLocale(locale))) {
    throw wrongUse(`--locale is one of ${locales.join(", ")}, not "${locale}"`);
  }
  if (engine === "compiled" && usageOf(command).needsInterpreter) {
    throw wrongUse(`${command} needs the interpreter`);
  }
  const limits: Limits = {};
  for (const [limit, flag] of Object.entries(limitFlags)) {
    const text = values[flag];
    if (text === undefined) continue;
    if (engine === "compiled" || command === "compile") {
      throw wrongUse(`compiled code cannot enforce --${flag}; use the interpreter`);
    }
    limits[limit as keyof Limits] = readNumber(flag, text);
  }
  return { engine, extras, locale, limits };
}

function checkFlags({ values }: Parsed, request: Request): void {
  const { command, files, fix, json, write, check, through, only } = request;
  for (const flag of Object.keys(flags) as (keyof typeof flags)[]) {
    const owners = commandNames.filter((name) => usageOf(name).flags?.includes(flag));
    if (values[flag] && owners.length > 0 && !owners.includes(command)) {
      throw wrongUse(`--${flag} goes with ${owners.join(" or ")}`);
    }
  }
  if (write && check) throw wrongUse("format takes --write or --check, not both");
  if (through && only) throw wrongUse("verify takes --through or --only, not both");
  if (files.includes("-") && (write || (fix && json))) {
    throw wrongUse(`${write ? "--write" : "--fix with --json"} needs files, not standard input`);
  }
}

function checkCount({ command, files, write, check }: Request): void {
  const { count, takes } = usageOf(command);
  const [least, most] = count;
  if (files.length < least || (least > 0 && files[0] === "")) {
    throw wrongUse(`${command} needs ${takes}`);
  }
  if (files.length > most) throw wrongUse(`${command} takes ${most > 0 ? "only " : ""}${takes}`);
  if (command === "format" && files.length > 1 && !write && !check) {
    throw wrongUse("format takes one file, or several with --write or --check");
  }
}

function findCommand([word, ...rest]: string[]): CommandName | undefined {
  const command = commandNames.find((name) => name === word);
  if (!command || rest.length > 0 || !usageOf(command).yieldsToFile) return command;
  return statSync(command, { throwIfNoEntry: false })?.isDirectory() === false
    ? undefined
    : command;
}

export function readRequest(args: string[]): Request {
  const parsed = parse(args);
  const { values } = parsed;
  const { cases, before, afterDashes } = sortArguments(parsed);
  const words = [...before, ...afterDashes];
  const named = findCommand(words);
  const command = named ?? "run";
  const files = words.slice(named ? 1 : 0);
  if (!named && files.length > 1) {
    throw wrongUse(`"${files[0]}" is no command, and only one file can be run`);
  }
  const request: Request = {
    ...values,
    command,
    files,
    cases,
    isCommand: command === "verify" && before.length === 1 && afterDashes.length > 0,
    drawing: {
      format: values.text ? "text" : "svg",
      literal: values.literal,
      topDown: values["top-down"],
      theme: readChoice("theme", values.theme, ["light", "dark"]),
    },
    through: readChoice("through", values.through, sections),
    only: readChoice("only", values.only, sections),
    options: readOptions(parsed, command),
  };
  checkFlags(parsed, request);
  if (named && !values.help && !values.version) checkCount(request);
  return request;
}
