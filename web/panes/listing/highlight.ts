import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";

export type Language = "bytecode" | "javascript" | "json";

const string = /"(?:[^"\\]|\\.)*"/;
const number = /(?<![\w$#@])-?\d[\d.]*(?:e[+-]?\d+)?/;
/** Not coloured, but isolated, so that it cannot reorder what is around it. */
const foreignName = /[\w$]*[^\p{ASCII}][^\s"(),;[\]{}.]*/u;

/** Generated text is regular enough for patterns. Each name is a class; the first match wins. */
const tokens: Record<Language, Record<string, RegExp>> = {
  bytecode: {
    comment: /;.*/,
    string: /"[^"]*"/,
    name: foreignName,
    keyword: /(?<=^\s*\d+\s+)[A-Za-z_]\w*/,
    address: /^\s*\d+/,
    number,
  },
  javascript: {
    comment: /\/\/.*|\/\*.*?\*\//,
    string,
    name: foreignName,
    keyword:
      /\b(?:break|case|catch|class|const|continue|do|else|false|finally|for|function|if|instanceof|let|new|of|return|throw|true|try|typeof|undefined|var|while)\b/,
    number,
  },
  json: { key: /"\w+"(?=:)/, string, number },
};

/** Colours the part of a listing that is in view. */
export function highlight(language: Language) {
  const patterns = Object.entries(tokens[language]);
  const marks = patterns.map(([name]) => Decoration.mark({ class: `listing-${name}` }));
  const decorator = new MatchDecorator({
    regexp: new RegExp(patterns.map(([, { source }]) => `(${source})`).join("|"), "gu"),
    decoration: (match) => marks[match.slice(1).findIndex(Boolean)] ?? null,
  });
  return ViewPlugin.define(
    (view) => ({
      decorations: decorator.createDeco(view),
      update(update: ViewUpdate) {
        this.decorations = decorator.updateDeco(update, this.decorations);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
