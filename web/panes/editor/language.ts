/** Egg for CodeMirror 6. This is the package's `egg-playground/codemirror`. */

/// <reference path="../../modules.d.ts" />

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

/**
 * Under the first argument, as the book has it, or one level in if the `(` ends its line. A `)`
 * goes back under the start of that line.
 */
function indentArguments(context: TreeIndentContext): number {
  const { node, state, pos, simulatedBreak } = context;
  // A break between a comma and the `)` is made for one more argument.
  const before = simulatedBreak === pos ? context.lineAt(pos, -1).text : "";
  const closes = /^\s*\)/.test(context.textAfter) && !/,\s*$/.test(before);
  const lineEnd = Math.min(pos, state.doc.lineAt(node.from).to);
  const gap = /^\s*(?=[^\s#])/.exec(state.sliceDoc(node.from + 1, lineEnd))?.[0];
  if (gap !== undefined && !closes) return context.column(node.from + 1 + gap.length);
  return context.lineIndent(node.from) + (closes ? 0 : context.unit);
}

const bookLanguage = LRLanguage.define({
  name: "egg",
  parser: parser.configure({
    // The unit that is parsed again at a key. The default is four times this.
    bufferLength: 256,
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
