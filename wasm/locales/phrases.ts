/** The pieces of the stepper's sentences, in which code stays apart from words. */

export type Phrase = { text: string; code: boolean }[];

/** In a template, a string is code and a Phrase is more words. */
export function p(words: TemplateStringsArray, ...parts: (string | Phrase)[]): Phrase {
  return words.flatMap((text, index) => {
    const part = parts[index] ?? [];
    const rest = typeof part === "string" ? [{ text: part, code: true }] : part;
    return text ? [{ text, code: false }, ...rest] : rest;
  });
}

export function plain(text: string | number): Phrase {
  return [{ text: String(text), code: false }];
}

/** A call's first parameters, from their names and values in turn. */
export function parameters(arity: number, pairs: string[]): string {
  const shown = pairs.flatMap((name, at) => (at % 2 === 0 ? [`${name} = ${pairs[at + 1]}`] : []));
  return shown.join(", ") + (shown.length < arity ? ", …" : "");
}

export type Reach = [scopesOut: number, isBuiltin: boolean];
