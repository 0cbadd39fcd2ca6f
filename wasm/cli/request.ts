/** The command line's arguments, checked. */

import { parseArgs } from "node:util";
import type { Limits, Options } from "../index.js";
import { locales, matchLocale } from "../locales/locale.js";
import { type Section, sections } from "../verify/sections.js";

export const HELP = `Usage: egg [options] FILE       run a program (- reads standard input)
       egg [options]            read and evaluate expressions, one by one
       egg parse FILE           print the syntax tree as JSON
       egg check FILE...        report mistakes, without running
       egg format FILE...       print the program, laid out
       egg compile FILE         print it as a stand-alone JavaScript program
       egg verify FILE.js       test an interpreter of your own; this runs the file
       egg verify -- COMMAND... test one in any language, given a program's file
       egg serve                serve the playground to this machine
       egg site FOLDER          copy the playground into a folder

Options:
  --engine NAME         interpreter (the default) or compiled
  --extras              allow the additions to the book's language
  --locale TAG          the language of errors and hints: ${locales.join(", ")}
  --positions           with parse: give each node its offsets
  --fix                 with check: make each repair that is clearly best
  --json                with check or verify: print the report as JSON
  --write               with format: change the files themselves
  --check               with format: name the files that it would change
  --through SECTION     with verify: stop after ${sections.slice(0, 3).join(", ")},
                        ${sections.slice(3).join(", ")}
  --port N              with serve: 8000 by default
  --max-steps N         stop after N steps (no limit by default)
  --max-memory SIZE     in bytes, or with K, M or G (256M by default)
  --max-call-depth N    1000000 by default
  -h, --help            print this
  -v, --version         print the version

Exit codes: 0 for success, 1 for an error in the program, 2 for wrong use.
`;

export class UsageError extends Error {}

const commandNames = [
  "run",
  "parse",
  "check",
  "format",
  "compile",
  "verify",
  "serve",
  "site",
] as const;

type CommandName = (typeof commandNames)[number];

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
  through: Section | undefined;
  port?: string;
  help: boolean;
  version: boolean;
}

const flags = {
  engine: { type: "string", default: "interpreter" },
  extras: { type: "boolean", default: false },
  locale: { type: "string", default: "en" },
  positions: { type: "boolean", default: false },
  fix: { type: "boolean", default: false },
  json: { type: "boolean", default: false },
  write: { type: "boolean", default: false },
  check: { type: "boolean", default: false },
  through: { type: "string" },
  port: { type: "string" },
  "max-steps": { type: "string" },
  "max-memory": { type: "string" },
  "max-call-depth": { type: "string" },
  help: { type: "boolean", short: "h", default: false },
  version: { type: "boolean", short: "v", default: false },
} as const;

const flagOwners = {
  fix: ["check"],
  json: ["check", "verify"],
  write: ["format"],
  check: ["format"],
  through: ["verify"],
  port: ["serve"],
} satisfies Partial<Record<keyof Request, CommandName[]>>;

const limitFlags = {
  steps: "max-steps",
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

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: flags, allowPositionals: true, tokens: true });
  } catch (error) {
    throw wrongUse((error as Error).message.replace(/\. To specify.*/s, ""));
  }
}

function checkFlags(request: Request): void {
  const { command, files, fix, json, write, check } = request;
  for (const [flag, owners] of Object.entries<CommandName[]>(flagOwners)) {
    if (request[flag as keyof Request] && !owners.includes(command)) {
      throw wrongUse(`--${flag} goes with ${owners.join(" or ")}`);
    }
  }
  if (write && check) throw wrongUse("format takes --write or --check, not both");
  if (files.includes("-") && (write || (fix && json))) {
    throw wrongUse(`${write ? "--write" : "--fix with --json"} needs files, not standard input`);
  }
}

/** What is wrong with the number of arguments, if anything. */
function miscount({ command, files, isCommand, write, check }: Request): string | undefined {
  if (command === "serve") return files.length > 0 ? "serve takes no file" : undefined;
  if (command === "site")
    return files.length === 1 && files[0] ? undefined : "site takes one folder";
  if (command === "verify") {
    const isRight = files[0] && (isCommand || files.length === 1);
    return isRight ? undefined : "verify takes one JavaScript file, or -- and then a command";
  }
  if (files.length === 0) return `${command} needs a file, or - for standard input`;
  if (files.length === 1 || command === "check" || write || check) return undefined;
  return `${command} takes one file${command === "format" ? ", or several with --write or --check" : ""}`;
}

export function readRequest(args: string[]): Request {
  const { values, positionals, tokens } = parse(args);
  const { engine, extras, locale, help, version } = values;
  const named = commandNames.find((name) => name === positionals[0]);
  const files = positionals.slice(named ? 1 : 0);
  const terminator = tokens.find(({ kind }) => kind === "option-terminator");
  const isCommand = named === "verify" && terminator?.index === args.length - files.length - 1;
  if (!named && files.length > 1) {
    throw wrongUse(`"${files[0]}" is no command, and only one file can be run`);
  }
  const through = sections.find((section) => section === values.through);
  if (through !== values.through) {
    throw wrongUse(`--through is one of ${sections.join(", ")}, not "${values.through}"`);
  }
  if (engine !== "interpreter" && engine !== "compiled") {
    throw wrongUse(`--engine is interpreter or compiled, not "${engine}"`);
  }
  if (!locale.toLowerCase().startsWith(matchLocale(locale))) {
    throw wrongUse(`--locale is one of ${locales.join(", ")}, not "${locale}"`);
  }

  const limits: Limits = {};
  for (const [limit, flag] of Object.entries(limitFlags)) {
    const text = values[flag];
    if (text === undefined) continue;
    if (engine === "compiled" || named === "compile") {
      throw wrongUse(`compiled code cannot enforce --${flag}; use the interpreter`);
    }
    limits[limit as keyof Limits] = readNumber(flag, text);
  }
  const options: Options = { engine, extras, locale, limits };
  const request = { ...values, command: named ?? "run", files, isCommand, options, through };
  checkFlags(request);
  const problem = named && !help && !version && miscount(request);
  if (problem) throw wrongUse(problem);
  return request;
}
