// What every site's page holds. Its own file says where, by the words CHAPTER and NUMBERED.

import { importSource } from "../../web/build/bundle.js";

const { embedCode } = await importSource("web/pages/playground/embed-code.ts");

const first = `do(define(twice, fun(f, fun(x, f(f(x))))),

   # Neither a heading nor *emphasis*
   if(<(1, 2), print("green ham & <b>eggs</b>"), false),
   print(twice(fun(n, *(n, *(2, 1))))(3)))`;

const exercise = "do(define(double, fun(n, n)), print(double(21)))";
const options = `#| panes: editor tree console
#| check: double(4) => 8
#| output: 42
#| hint: The body must multiply.
#| solution:
#|   do(define(double, fun(n, *(n, 2))), print(double(21)))`;

const pasted = `do(define(_a_, *(2, *(3, 4))),

    # {{ not a template }} [nor](a-link)
    print("</pre> \`x\` $1$ -- ... \\n"),
    <(_a_, 5))`;

const numbered = 'do(print(\n1\n),\n\n   print("two\nlines"))';

/** The programs that the page's cells must hold, in order. */
export const programs = [first, exercise, pasted, numbered];

const fence = (code) => `\`\`\`egg\n${code}\n\`\`\``;
const html = embedCode({ source: pasted, extras: false }, "http://localhost/").split(
  "</script>",
)[1];

const chapter = (pastedHtml) =>
  [
    "## A program",
    fence(first),
    "## An exercise",
    fence(`${options}\n${exercise}`),
    "## Pasted from the playground",
    pastedHtml,
  ].join("\n\n");

export function fillIn(page) {
  const isAsciiDoc = page.startsWith("= ");
  const text = chapter(isAsciiDoc ? `++++\n${html.trim()}\n++++` : html.trim());
  return page.replace("CHAPTER", () => text).replace("NUMBERED", () => numbered);
}
