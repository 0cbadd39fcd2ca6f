import { readFileSync } from "node:fs";

/** A Markdown page's code blocks, each with the words after its opening fence. */
export function blocksOf(path) {
  const fences = readFileSync(path, "utf8").matchAll(/^(`{3,})(.*)\n([\s\S]*?)^\1$/gm);
  return [...fences].map(([, , kind, text]) => ({ kind, text }));
}

export function examplesOf(path, kind) {
  return blocksOf(path).flatMap((block) => (block.kind === kind ? [block.text] : []));
}
