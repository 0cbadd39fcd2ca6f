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
  const comment = /#.*/y;
  // A key may scan the whole text, and a match for each bracket is several times as slow.
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "(") nesting.open.push(at);
    else if (character === ")")
      nesting.hasStray = nesting.open.pop() === undefined || nesting.hasStray;
    else if (character === '"') {
      at = text.indexOf('"', at + 1);
      if (at < 0) return { ...nesting, inside: "string" };
    } else if (character === "#") {
      comment.lastIndex = at;
      comment.test(text);
      at = comment.lastIndex;
      if (at === text.length) return { ...nesting, inside: "comment" };
    }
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
