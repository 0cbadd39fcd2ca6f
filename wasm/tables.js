/** Writes build/core-tables.ts: what TypeScript needs of the core's tables, so that it has no copy. */

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

/**
 * The rows of some of the core's tables, each cell as its text. The C preprocessor reads them.
 * @param {string[]} tables
 * @returns {string[][][]}
 */
function readTables(tables) {
  const input = `#include "syntax/failure.h"
    #undef true
    #undef false
    #define ROW(...) #__VA_ARGS__,
    TABLES [${tables.map((table) => `[${table}(ROW) null]`)}]`;
  const text = execFileSync("emcc", ["-E", "-P", "-Icore", "-xc", "-"], {
    input,
    encoding: "utf8",
  });
  /** @type {string[][]} */
  const rows = JSON.parse(text.slice(text.lastIndexOf("TABLES") + "TABLES".length));
  /** @param {string} row */
  const cells = (row) => row.split(/, +/).map((cell) => cell.replace(/^"|"$/g, ""));
  return rows.map((table) => table.slice(0, -1).map(cells));
}

/** @param {string} name */
const camelCase = (name) => name.toLowerCase().replace(/_(.)/g, (_, next) => next.toUpperCase());

/**
 * One of the plain enums of egg.h, whose members count from 0.
 * @param {string} header
 * @param {string} type
 * @param {string} prefix
 */
function readEnum(header, type, prefix) {
  const [, body] = header.match(new RegExp(`typedef enum \\{([^}=]*)\\} ${type};`)) ?? [];
  if (!body) throw new Error(`core/egg.h has no plain enum named ${type}`);
  const members = body.match(/\w+/g) ?? [];
  return Object.fromEntries(members.map((name, at) => [camelCase(name.slice(prefix.length)), at]));
}

const header = readFileSync("core/egg.h", "utf8").replace(/\/\/.*/g, "");
const [forms = [], builtins = [], spanish = [], failures = []] = readTables([
  "FORMS",
  "BUILTINS",
  "SPANISH_WORDS",
  "FAILURES",
]);

const english = [
  ...forms.map(([name, word, , , extra]) => ({ name, word, kind: "form", extra })),
  ...builtins.map(([name, , word, arity, gives, , extra]) => {
    return {
      name,
      word,
      kind: arity === "0" && gives === "BOOLEAN" ? "boolean" : "builtin",
      extra,
    };
  }),
];
const vocabulary = english.map(({ word, kind, extra }) => {
  return { word, meaning: word, kind, isExtra: extra === "true" };
});
for (const [word, form, builtin] of spanish) {
  const [kind, name] = form === "NONE" ? ["builtin", builtin] : ["form", form];
  const meaning = english.find((entry) => entry.kind === kind && entry.name === name)?.word;
  vocabulary.push({ word, meaning, kind, isExtra: false });
}

const enums = {
  Purpose: readEnum(header, "EggPurpose", "EGG_FOR_"),
  NodeKind: readEnum(header, "EggNodeKind", "EGG_NODE_"),
  ParseEvent: readEnum(header, "EggParseEvent", "EGG_PARSE_"),
  ValueType: readEnum(header, "EggType", "EGG_"),
  Status: readEnum(header, "EggStatus", "EGG_"),
};
const constants = { vocabulary, failureCodes: failures.map(([, code]) => code), ...enums };
const lines = [
  "// Written by wasm/tables.js.",
  ...Object.entries(constants).map(
    ([name, value]) => `export const ${name} = ${JSON.stringify(value, null, 2)} as const;`,
  ),
  `export type FormName = ${forms.map(([, word]) => JSON.stringify(word)).join(" | ")};`,
  ...Object.keys(enums).map(
    (name) => `export type ${name} = (typeof ${name})[keyof typeof ${name}];`,
  ),
];
writeFileSync("build/core-tables.ts", `${lines.join("\n")}\n`);
