/** Making a program smaller while it still shows a difference. */

import type { Egg, Span, Tree } from "../library/types.js";

/** The text without one stretch of it, for stretches of every length. */
export function shorterTexts(text: string): string[] {
  const texts: string[] = [];
  for (let size = text.length; size > 0; size = size > 8 ? size >> 1 : size - 1) {
    for (let from = 0; from < text.length; from += size > 8 ? size >> 1 : 1) {
      texts.push(text.slice(0, from) + text.slice(from + size), text.slice(from, from + size));
    }
  }
  return texts;
}

/** The program with one node dropped or made simpler. Its forms stay well made. */
export function simplerPrograms(egg: Egg, program: string): string[] {
  const programs: string[] = [];
  const textOf = ({ from, to }: Span) => program.slice(from, to);

  function visit(node: Tree<Span>): void {
    const replace = (text: string) =>
      programs.push(program.slice(0, node.from) + text + program.slice(node.to));
    programs.push(textOf(node));
    for (const literal of ["0", "1", "2"]) replace(literal);
    if (node.type !== "apply") return;

    const { operator, args } = node;
    const name = textOf(operator);
    const without = (list: Tree<Span>[], at: number) =>
      list.flatMap((arg, index) => (index === at ? [] : textOf(arg))).join(", ");
    const isCallOfFun = operator.type === "apply" && textOf(operator.operator) === "fun";
    args.forEach((_, at) => {
      if (name === "do" || name === "array") replace(`${name}(${without(args, at)})`);
      if (isCallOfFun) replace(`fun(${without(operator.args, at)})(${without(args, at)})`);
    });
    if (isCallOfFun && operator.args.length > 0) replace(textOf(operator.args.at(-1) as Span));
    if (operator.type === "apply") visit(operator);
    for (const arg of ["define", "set", "fun"].includes(name) ? args.slice(-1) : args) {
      replace(textOf(arg));
      visit(arg);
    }
  }

  visit(egg.parse(program, { positions: true }));
  return programs;
}

const bySize = (a: string, b: string) => a.length - b.length || (a < b ? -1 : Number(a > b));

/** `judge` says whether a program still differs, or that there is no time for more. */
export async function shrink(
  program: string,
  candidatesOf: (program: string) => string[],
  judge: (program: string) => Promise<boolean | "enough">,
): Promise<void> {
  const tried = new Set<string>();
  for (const candidate of candidatesOf(program).sort(bySize)) {
    if (bySize(candidate, program) >= 0) return;
    if (tried.has(candidate)) continue;
    tried.add(candidate);
    const verdict = await judge(candidate);
    if (verdict === "enough") return;
    if (verdict) return shrink(candidate, candidatesOf, judge);
  }
}
