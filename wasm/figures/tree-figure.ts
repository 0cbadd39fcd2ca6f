/** A syntax tree as an SVG file or as a drawing for a terminal, made without a browser. */

import type { FigureText } from "../locales/en/figures.js";
import { labelOf } from "./boxes.js";
import { edgeName, type Item, type Layout, layOut } from "./layout.js";
import { Marking } from "./marks.js";
import { fontSize, palettes, writeSvg } from "./picture.js";
import { printable, shorten } from "./plain-text.js";
import { treePicture } from "./shapes.js";
import { SidewaysBoxes } from "./sideways.js";
import type { SyntaxNode } from "./spans.js";
import { TopDownBoxes } from "./top-down.js";

export interface TreeFigureOptions {
  /** "text" is for a terminal. It has a line for each node, and no direction or theme. */
  format?: "svg" | "text";
  /** The book's tree: `apply` nodes, with `operator` and `args` edges. */
  literal?: boolean;
  topDown?: boolean;
  theme?: "light" | "dark";
}

const font =
  "ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', 'Noto Sans Mono', 'Noto Sans Arabic', monospace";
const maxTitleCode = 200;
/** In characters. Indentation stops growing here, or a deep and wide tree would be gigabytes. */
const maxIndent = 160;

/**
 * Nobody knows the font that the picture will be shown in, so widths are estimated, in ems, and on
 * the generous side. The first that matches counts.
 */
const widths: [RegExp, number][] = [
  [/\p{Emoji_Presentation}|.\ufe0f/u, 1.3],
  [/[\p{M}\p{Cf}]/u, 0],
  [/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{ASCII}…]/u, 0.61],
  // Ligatures of whole phrases.
  [/\ufdfd/u, 10],
  [/[\ufdf0-\ufdfc]/u, 1.8],
  [/[\p{Script_Extensions=Arabic}\p{Script=Hebrew}]/u, 0.65],
];
const otherWidth = 1;
/** A character, or a sequence that is drawn as one emoji. */
const glyph =
  /\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\ufe0f|\u200d\p{Extended_Pictographic})*|./gu;

function createEstimate(): (label: string) => number {
  const known = new Map<string, number>();
  function widthOf(text: string): number {
    const width = known.get(text) ?? widths.find(([kind]) => kind.test(text))?.[1] ?? otherWidth;
    if (!known.has(text)) known.set(text, width);
    return width;
  }
  return (label) => {
    const ems = /^[ -~]*$/.test(label)
      ? label.length * widthOf("0")
      : (label.match(glyph) ?? []).reduce((sum, text) => sum + widthOf(text), 0);
    return Math.ceil(ems * fontSize);
  };
}

/** Names the program by its start, on one line, so that the title tells what the picture shows. */
export function treeTitle(tree: SyntaxNode, text: FigureText): string {
  let code = "";
  function write(node: SyntaxNode): void {
    if (node.type !== "apply") {
      code += labelOf(node, "compact", maxTitleCode);
      return;
    }
    write(node.operator);
    code += "(";
    for (const [index, arg] of node.args.entries()) {
      if (code.length > 2 * maxTitleCode) return;
      if (index > 0) code += ", ";
      write(arg);
    }
    code += ")";
  }
  write(tree);
  return text.treeTitle(printable(shorten(code, maxTitleCode)));
}

function drawAsText({ root, drawing }: Layout): string {
  const lines: string[] = [];
  function write(item: Item, branch: string, indent: string): void {
    const edge = item.parent && edgeName(item, drawing);
    const label = printable(labelOf(item.node, drawing, Infinity));
    // A call with no arguments would look like its word.
    const isBareCall = item.node.type === "apply" && item.children.length === 0;
    lines.push(`${branch}${edge ? `${edge}: ` : ""}${label}${isBareCall ? "()" : ""}\n`);
    const start = indent.length > maxIndent ? `…${indent.slice(1 - maxIndent)}` : indent;
    for (const child of item.children) {
      const isLast = child === item.children.at(-1);
      write(child, start + (isLast ? "└── " : "├── "), start + (isLast ? "    " : "│   "));
    }
  }
  write(root, "", "");
  return lines.join("");
}

/** `tree` is an outline, which tells special forms and built-ins apart. The text ends in a newline. */
export function treeFigure(tree: SyntaxNode, options: TreeFigureOptions, text: FigureText): string {
  const layout = layOut(tree, options.literal ? "literal" : "compact", new Set());
  if (options.format === "text") return drawAsText(layout);
  const Arrangement = options.topDown ? TopDownBoxes : SidewaysBoxes;
  const boxes = new Arrangement(layout, createEstimate(), new Marking(layout));
  const picture = treePicture(boxes, treeTitle(tree, text));
  return writeSvg(picture, palettes[options.theme ?? "light"], font);
}
