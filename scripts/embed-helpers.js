// Usage: node scripts/embed-helpers.js HEADER
// Writes the functions of core/javascript/*.js as a C table, which core/javascript/helpers.c reads.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/**
 * Each exported function's text, by its name without the $.
 * @param {string} file
 */
function readHelpers(file) {
  const source = readFileSync(new URL(`../core/javascript/${file}`, import.meta.url), "utf8");
  const functions = source.matchAll(/^export (function \$(\w+)\((?:.*\}$|[\s\S]*?^\}$))/gm);
  return new Map([...functions].map(([, text, name = ""]) => [name, `${text}\n`]));
}

const plain = readHelpers("helpers.js");
const hosted = readHelpers("hosted-helpers.js");
const names = new Set([...plain.keys(), ...hosted.keys()]);

/** A name that is no helper is taken for a failure, so the C compiler finds any that is neither. */
function definition(text = "") {
  if (/[^\n -~]/.test(text))
    throw new Error(`A helper must be ASCII. Use \\u escapes in:\n${text}`);
  const mentions = new Set(text.match(/(?<=\$)\w+/g));
  mentions.delete("host");
  const helpers = [...mentions].filter((name) => names.has(name)).map((name) => `HELPER_${name}`);
  const failures = [...mentions]
    .filter((name) => !names.has(name))
    .map((name) => `FAILURE_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`);
  /** @param {string[]} constants */
  const bits = (constants) => constants.map((constant) => `BIT(${constant})`).join(" | ") || "0";
  // In C, two question marks would begin a trigraph.
  const literal = JSON.stringify(text).replaceAll("??", "?\\?");
  return `DEFINITION(${literal}, ${bits(helpers)}, ${bits(failures)})`;
}

const rows = [...names].map((name) => {
  const [own, forHost] = [plain.get(name), hosted.get(name)];
  return `X(${name}, ${definition(own)}, ${definition(forHost ?? own)})`;
});
const [header = "helper_table.h"] = process.argv.slice(2);
mkdirSync(dirname(header), { recursive: true });
writeFileSync(header, `${["#define HELPERS(X)", ...rows].join(" \\\n  ")}\n`);
