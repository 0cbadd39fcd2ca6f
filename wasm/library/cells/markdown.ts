/** The Egg fences of a Markdown text. It carries a Markdown parser, so the package's entry point leaves it out. */

import MarkdownIt, { type StateBlock } from "markdown-it";

export interface Fence {
  /** What stands between the fence's marks, for `readBlock`. */
  text: string;
  /** The line of the document, counted from 1, on which that text starts. */
  line: number;
}

/** `egg`, `egg title="…"`, `egg{2}`, Quarto's `{egg}`, Pandoc's `{.egg}` and MyST's `{code-block} egg`. */
const eggLanguage = /^(\{code(-block)?\}\s+|\{\s*|\{[^}]*?\.)?egg(?![\w+#.-])/i;

export const isMarkdownName = (name: string) => /\.(mdx?|[qr]md|markdown|mdown|mkd)$/i.test(name);

const textOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number) =>
  src.slice((bMarks[line] as number) + (tShift[line] as number), eMarks[line]);

/** Reads the lines that are indented this far as blocks, where CommonMark would take them for code. */
function readIndented(state: StateBlock, start: number, end: number, columns: number): true {
  const { blkIndent } = state;
  let last = start;
  while (last < end && (state.isEmpty(last) || (state.sCount[last] as number) >= columns)) last++;
  state.blkIndent = columns;
  state.level++;
  state.md.block.tokenize(state, start, last);
  state.level--;
  state.blkIndent = blkIndent;
  state.line = last;
  return true;
}

/** MkDocs's admonitions and tabs. */
function admonition(state: StateBlock, start: number, end: number): boolean {
  if (!/^(!!!|\?\?\?\+?|===[!+]?) +\S/.test(textOf(state, start))) return false;
  return readIndented(state, start + 1, end, (state.sCount[start] as number) + 4);
}

/** In MDX, a line of tags stands alone, and indentation means nothing. */
function jsx(state: StateBlock, start: number, end: number): boolean {
  const columns = state.sCount[start] as number;
  if (columns >= state.blkIndent + 4) return readIndented(state, start, end, columns);
  if (!/^<.*>\s*$/.test(textOf(state, start))) return false;
  state.line = start + 1;
  return true;
}

/** `name` is the file's, which tells MDX from other Markdown. */
export function readFences(markdown: string, name = ""): Fence[] {
  const isMdx = /\.mdx$/i.test(name);
  const parser = new MarkdownIt({ html: !isMdx }).disable("inline");
  parser.block.ruler.before("fence", "admonition", admonition);
  if (isMdx) parser.block.ruler.before("code", "jsx", jsx);
  return parser
    .parse(markdown, {})
    .filter(({ type, info }) => type === "fence" && eggLanguage.test(info.trim()))
    .map(({ content, map }) => ({ text: content, line: (map?.[0] ?? 0) + 2 }));
}
