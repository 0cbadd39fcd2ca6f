/** The command line's arguments, checked. */

import { parseArgs } from "node:util";
import type { Limits, Options } from "../index.js";
import { locales, matchLocale } from "../locales/locale.js";

export const HELP = `Usage: egg [options] FILE       run a program (- reads standard input)
       egg [options]            read and evaluate expressions, one by one
       egg parse FILE           print the syntax tree as JSON
       egg check FILE...        report mistakes, without running
       egg format FILE          print the program, laid out
       egg compile FILE         print it as a stand-alone JavaScript program

Options:
  --engine NAME         interpreter (the default) or compiled
  --extras              allow the additions to the book's language
  --locale TAG          the language of errors and hints: ${locales.join(", ")}
  --positions           with parse: give each node its offsets
  --max-steps N         stop after N steps (no limit by default)
  --max-memory SIZE     in bytes, or with K, M or G (256M by default)
  --max-call-depth N    1000000 by default
  -h, --help            print this
  -v, --version         print the version

Exit codes: 0 for success, 1 for an error in the program, 2 for wrong use.
`;

export class UsageError extends Error {}

const commandNames = ["run", "parse", "check", "format", "compile"] as const;

export interface Request {
  command: (typeof commandNames)[number];
  files: string[];
  options: Options;
  positions: boolean;
  help: boolean;
  version: boolean;
}

const flags = {
  engine: { type: "string", default: "interpreter" },
  extras: { type: "boolean", default: false },
  locale: { type: "string", default: "en" },
  positions: { type: "boolean", default: false },
  "max-steps": { type: "string" },
  "max-memory": { type: "string" },
  "max-call-depth": { type: "string" },
  help: { type: "boolean", short: "h", default: false },
  version: { type: "boolean", short: "v", default: false },
} as const;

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
    return parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    throw wrongUse((error as Error).message.replace(/\. To specify.*/s, ""));
  }
}

export function readRequest(args: string[]): Request {
  const { values, positionals } = parse(args);
  const { engine, extras, locale, positions, help, version } = values;
  const named = commandNames.find((name) => name === positionals[0]);
  const files = positionals.slice(named ? 1 : 0);
  if (named && files.length === 0 && !help)
    throw wrongUse(`${named} needs a file, or - for standard input`);
  if (named !== "check" && files.length > 1) {
    throw wrongUse(
      named
        ? `${named} takes one file`
        : `"${files[0]}" is no command, and only one file can be run`,
    );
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
  return { command: named ?? "run", files, options, positions, help, version };
}
