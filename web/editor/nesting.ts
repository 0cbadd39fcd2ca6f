/**
 * What a text leaves open. The syntax tree cannot say: while one types, the text seldom parses,
 * and the tree of a long one lags behind.
 */

export interface Nesting {
  /** What the end of the text is in. */
  inside: "code" | "string" | "comment";
  /** The offsets of the brackets that are still open, outermost first. */
  open: number[];
  /** Whether some `)` closes nothing. */
  hasStray: boolean;
}

export function nestingOf(text: string): Nesting {
  const nesting: Nesting = { inside: "code", open: [], hasStray: false };
  const token = /[()]|"[^"]*("?)|#.*/g;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found, closingQuote] = match;
    if (found === "(") nesting.open.push(match.index);
    else if (found === ")") nesting.hasStray = nesting.open.pop() === undefined || nesting.hasStray;
    else if (closingQuote === "") nesting.inside = "string";
    else if (!closingQuote && token.lastIndex === text.length) nesting.inside = "comment";
  }
  return nesting;
}

/** The words and numbers of a text. */
export function wordsOf(text: string): string[] {
  return text.replace(/"[^"]*"?|#.*/g, " ").match(/[^\s(),]+/g) ?? [];
}

/** Whether more lines could yet make a program of this text, which is not one so far. */
export function isUnfinished(text: string): boolean {
  const { inside, open, hasStray } = nestingOf(text);
  const isOnlyComments = text.replace(/#.*/g, "").trim() === "";
  return !hasStray && (inside === "string" || open.length > 0 || isOnlyComments);
}
