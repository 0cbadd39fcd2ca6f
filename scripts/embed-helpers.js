// Usage: node scripts/embed-helpers.js HEADER
// Writes the functions of core/javascript/helpers.js as a C table, which core/javascript/helpers.c reads.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const source = readFileSync(new URL("../core/javascript/helpers.js", import.meta.url), "utf8");
const functions = source.matchAll(/^export (function \$(\w+)\((?:.*\}$|[\s\S]*?^\}$))/gm);
/** Each exported function's text, by its name without the $. */
const texts = new Map([...functions].map(([, text, name = ""]) => [name, `${text}\n`]));

/** A name that is no helper is taken for a failure, so the C compiler finds any that is neither. */
function definition(text = "") {
  if (/[^\n -~]/.test(text))
    throw new Error(`A helper must be ASCII. Use \\u escapes in:\n${text}`);
  const mentions = new Set(text.match(/(?<=\$)\w+/g));
  const helpers = [...mentions].filter((name) => texts.has(name)).map((name) => `HELPER_${name}`);
  const failures = [...mentions]
    .filter((name) => !texts.has(name))
    .map((name) => `FAILURE_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`);
  /** @param {string[]} constants */
  const bits = (constants) => constants.map((constant) => `BIT(${constant})`).join(" | ") || "0";
  // In C, two question marks would begin a trigraph.
  const literal = JSON.stringify(text).replaceAll("??", "?\\?");
  return `${literal}, ${bits(helpers)}, ${bits(failures)}`;
}

const rows = [...texts].map(([name, text]) => `X(${name}, ${definition(text)})`);
const [header = "helper_table.h"] = process.argv.slice(2);
mkdirSync(dirname(header), { recursive: true });
writeFileSync(header, `${["#define HELPERS(X)", ...rows].join(" \\\n  ")}\n`);
