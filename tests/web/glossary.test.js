// Holds every text of a language to its terms in docs/translating.md.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { marked } from "marked";
import { locales } from "../support/teaching.js";

const [glossary, avoided] = marked
  .lexer(readFileSync("docs/translating.md", "utf8"))
  .filter(({ type }) => type === "table");

/** The book's own message, and the name of `[` and `]`. */
const exceptions = /Setting undefined variable|square brackets/g;

/** Comments, keys and what a template puts in, none of which a reader sees. */
const code = /\/\*[\s\S]*?\*\/|^\s*\/\/.*|(?<=^\s*|[{,] )\w+:|\$\{[^`"}]*\}/gm;

function textsIn(locale) {
  return [`wasm/locales/${locale}`, `web/locales/${locale}`]
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => {
      const file = join(entry.parentPath, entry.name);
      const text = readFileSync(file, "utf8").replace(exceptions, "");
      // An option's value, such as the pane `parser`, is the same in every language.
      return { file, text: text.replace(file.endsWith(".ts") ? code : /^#\| panes:.*/gm, "") };
    });
}

function uses(text, word) {
  const flags = /^\p{Lu}/u.test(word) ? "u" : "iu";
  const pattern = `(?<!\\p{L})${word.replaceAll(" ", "\\s+")}(e?s)?(?!\\p{L})`;
  return new RegExp(pattern, flags).test(text);
}

for (const locale of locales) {
  const texts = textsIn(locale);

  test(`${locale}: no text uses a word to avoid`, () => {
    const [, words] = avoided.rows.find(([tag]) => tag.text === `\`${locale}\``);
    const found = words.text
      .split(", ")
      .flatMap((word) =>
        texts.filter(({ text }) => uses(text, word)).map(({ file }) => `${file}: ${word}`),
      );
    assert.deepEqual(found, []);
  });

  test(`${locale}: the texts use each term of the glossary`, () => {
    const column = glossary.header.findIndex((tag) => tag.text === `\`${locale}\``);
    const terms = glossary.rows.map((row) => row[column].text);
    const unused = terms.filter((term) => !texts.some(({ text }) => uses(text, term)));
    assert.deepEqual(unused, []);
  });
}
