import { nodesAround, type SyntaxNode } from "../../../wasm/figures/spans.js";

function evaluates(parent: SyntaxNode, child: SyntaxNode): boolean {
  if (parent.type !== "apply" || !parent.form) return true;
  if (child === parent.operator) return false;
  if (parent.form === "fun") return child === parent.args.at(-1);
  const binds = parent.form === "define" || parent.form === "set";
  return !binds || child !== parent.args[0];
}

/** The innermost node at an offset; with `evaluated`, the innermost that has steps in a trace. */
export function nodeAt(
  tree: SyntaxNode,
  offset: number,
  { evaluated = false }: { evaluated?: boolean } = {},
): SyntaxNode | undefined {
  let found: SyntaxNode | undefined;
  for (const node of nodesAround(tree, offset)) {
    if (evaluated && found && !evaluates(found, node)) break;
    found = node;
  }
  return found;
}
