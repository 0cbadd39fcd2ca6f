import type { SyntaxNode } from "../../../wasm/figures/spans.js";
import type { Listing } from "../../../wasm/library/types.js";
import type { englishKeys } from "../../../wasm/locales/tree-keys.js";

/** Indentation stops growing here, or a deep and wide tree would be gigabytes of spaces. */
const maxIndent = 40;

function literal(value: number | string | boolean): string {
  // JSON.stringify would write null for a number of more than 308 digits.
  return value === Number.POSITIVE_INFINITY ? "1e999" : JSON.stringify(value);
}

/** The book's tree as JSON, with each node's text linked to its source. */
export function treeAsJson(tree: SyntaxNode, keys: typeof englishKeys): Listing {
  const listing: Listing = { text: "", pieces: [] };
  const newLine = (depth: number) => `\n${"  ".repeat(Math.min(depth, maxIndent))}`;

  function write(node: SyntaxNode, depth: number): void {
    const start = listing.text.length;
    const type = `"${keys.type}": "${keys[node.type]}"`;
    if (node.type === "word") {
      listing.text += `{${type}, "${keys.name}": ${literal(node.name)}}`;
    } else if (node.type === "value") {
      listing.text += `{${type}, "${keys.value}": ${literal(node.value)}}`;
    } else {
      const inside = newLine(depth + 1);
      listing.text += `{${inside}${type},${inside}"${keys.operator}": `;
      write(node.operator, depth + 1);
      listing.text += `,${inside}"${keys.args}": [`;
      node.args.forEach((arg, index) => {
        listing.text += `${index > 0 ? "," : ""}${newLine(depth + 2)}`;
        write(arg, depth + 2);
      });
      listing.text += `${node.args.length > 0 ? inside : ""}]${newLine(depth)}}`;
    }
    listing.pieces.push({ from: node.from, to: node.to, start, end: listing.text.length });
  }

  write(tree, 0);
  return listing;
}
