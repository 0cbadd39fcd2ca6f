/**
 * Finds Egg's strings, comments and parentheses where neither the core nor the editor's grammar
 * can be asked: before they have loaded, and at a key, when the text seldom parses and the tree of
 * a long one lags behind. tests/web/scanner.test.js holds it to the core.
 */

type Token = "(" | ")" | "string" | "unclosed string" | "comment";

function scan(text: string, visit: (token: Token, from: number, to: number) => void): void {
  const comment = /#.*/y;
  // A key may scan the whole text, and a match for each parenthesis is several times as slow.
  for (let from = 0, to = 1; from < text.length; from = to++) {
    const character = text[from];
    if (character === "(" || character === ")") visit(character, from, to);
    else if (character === '"') {
      const close = text.indexOf('"', to);
      to = close < 0 ? text.length : close + 1;
      visit(close < 0 ? "unclosed string" : "string", from, to);
    } else if (character === "#") {
      comment.lastIndex = from;
      comment.test(text);
      to = comment.lastIndex;
      visit("comment", from, to);
    }
  }
}

/** What a text leaves open. */
export interface Nesting {
  /** What the end of the text is in. */
  inside: "code" | "string" | "comment";
  /** The offsets of the parentheses that are still open, outermost first. */
  open: number[];
  /** Whether some `)` closes nothing. */
  hasStray: boolean;
}

export function nestingOf(text: string): Nesting {
  const nesting: Nesting = { inside: "code", open: [], hasStray: false };
  scan(text, (token, from, to) => {
    if (token === "(") nesting.open.push(from);
    else if (token === ")") nesting.hasStray = nesting.open.pop() === undefined || nesting.hasStray;
    else if (token === "unclosed string") nesting.inside = "string";
    else if (token === "comment" && to === text.length) nesting.inside = "comment";
  });
  return nesting;
}

/** The text with spaces in place of these tokens, so that all else keeps its offset. */
export function blankOut(text: string, ...tokens: Token[]): string {
  let blanked = "";
  scan(text, (token, from, to) => {
    if (tokens.includes(token)) blanked += text.slice(blanked.length, from) + " ".repeat(to - from);
  });
  return blanked + text.slice(blanked.length);
}

/** The words and numbers of a text. */
export function wordsOf(text: string): string[] {
  return blankOut(text, "string", "unclosed string", "comment").match(/[^\s(),]+/g) ?? [];
}
