// One program as different people would type it.

import { Random } from "./random.js";

const tokensOf = (source) => source.match(/"[^"]*"|#.*\n?|[(),]|[^\s(),#"]+/g);

/** Joins the tokens with what `gap` gives for each pair of them, or a space where one is needed. */
function joined(source, gap) {
  let depth = 0;
  const pieces = tokensOf(source).map((token, at, tokens) => {
    const next = tokens[at + 1];
    depth += (token === "(") - (token === ")");
    if (next === undefined) return token;
    const isNeeded = !/[(,]/.test(token) && !/^[(),]/.test(next);
    return token + (gap(token, next, depth) || (isNeeded ? " " : ""));
  });
  return pieces.join("");
}

const newLine = (depth) => `\n${"  ".repeat(depth)}`;

/** Each takes a program and a seed, and keeps the program's tree. */
export const layouts = {
  "as written": (source) => source,
  "on one line": (source) => joined(source, (token) => (token === "," ? " " : "")),
  "breaking after commas": (source) =>
    joined(source, (token, _next, depth) => (token === "," ? newLine(depth) : "")),
  "with brackets on their own lines": (source) =>
    joined(source, (token, next, depth) => {
      if (next === ")") return newLine(depth - 1);
      return token === "(" || token === "," ? newLine(depth) : "";
    }),
  "with odd gaps and comments": (source, seed) => {
    const random = new Random(seed);
    const gaps = [" ", "\n", "\n\n", "\n   ", " \n", " # (a\n", '#"\n', " # b) :)\n", '#("c")\n '];
    return joined(source, () => (random.chance(30) ? random.pick(gaps) : ""));
  },
};

/** As typed by someone who leaves indentation to the editor. Strings keep theirs. */
export function withoutLeadingSpaces(source) {
  return source.replace(/("[^"]*"|#.*)|(?<=\n) +/g, "$1");
}

/** A program whose strings hold all that an editor might take for code. */
export const awkwardStrings = `do(
  print("(a"), print("b)"), print("#c"), print(""), print(" "),
  print("two
  lines (
) and
   a margin"),
  "f"("()")(")"))`;
