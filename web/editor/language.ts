/** Egg for CodeMirror 6. This is the package's `egg-playground/codemirror`. */

/// <reference path="../modules.d.ts" />

import {
  bidiIsolates,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  LanguageSupport,
  LRLanguage,
  type TreeIndentContext,
} from "@codemirror/language";
import { styleTags, tags } from "@lezer/highlight";
import { parser } from "./egg.grammar";

/** One level in from the line of the `(`, or back at it for a line that starts with `)`. */
function indentArguments(context: TreeIndentContext): number {
  const closes = /^\s*\)/.test(context.textAfter);
  return context.lineIndent(context.node.from) + (closes ? 0 : context.unit);
}

const bookLanguage = LRLanguage.define({
  name: "egg",
  parser: parser.configure({
    props: [
      styleTags({
        FormWord: tags.keyword,
        BuiltinWord: tags.standard(tags.variableName),
        BooleanWord: tags.bool,
        Word: tags.variableName,
        NumberLiteral: tags.number,
        StringLiteral: tags.string,
        Comment: tags.lineComment,
        "( )": tags.paren,
        ",": tags.separator,
      }),
      indentNodeProp.add({ ArgumentList: indentArguments, StringLiteral: () => null }),
      foldNodeProp.add({ ArgumentList: foldInside }),
    ],
  }),
  languageData: {
    commentTokens: { line: "#" },
    closeBrackets: { brackets: ["(", '"'], before: ")," },
    indentOnInput: /^\s*\)$/,
  },
});

const extrasLanguage = bookLanguage.configure({ top: "Sequence", dialect: "extras" });

/** Highlighting, brackets, indentation and folding. `extras` accepts what Egg's extras do. */
export function egg({ extras = false }: { extras?: boolean } = {}): LanguageSupport {
  return new LanguageSupport(extras ? extrasLanguage : bookLanguage, bidiIsolates());
}
