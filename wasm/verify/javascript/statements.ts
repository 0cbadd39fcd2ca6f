/** Tells a file's example calls from the statements that build its interpreter. */

import type { AnyNode, Program } from "acorn";
import { ancestor, full } from "acorn-walk";
import { chapterNames, roleOf } from "./names.js";

export interface Role {
  isExample: boolean;
  /** It holds no assignment and no function, so leaving it out takes nothing away. */
  isPlain: boolean;
  /** It calls `run` itself, and what `run` does is not meant to last. */
  callsRun: boolean;
}

export function isFunction({ type }: AnyNode): boolean {
  return type.includes("Function") || type.startsWith("Class");
}

/** The statement that an `export` stands before. */
export function unexported(node: AnyNode): AnyNode {
  return ("declaration" in node && (node.declaration as AnyNode)) || node;
}

function namesInPattern(pattern: AnyNode | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesInPattern);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesInPattern);
    case "Property":
      return namesInPattern(pattern.value);
    case "AssignmentPattern":
      return namesInPattern(pattern.left);
    case "RestElement":
      return namesInPattern(pattern.argument);
    default:
      return [];
  }
}

export function declaredNames(node: AnyNode): string[] {
  if (node.type === "VariableDeclaration") {
    return node.declarations.flatMap(({ id }) => namesInPattern(id));
  }
  const isNamed = node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
  return isNamed ? namesInPattern(node.id) : [];
}

function contains(node: AnyNode, test: (inner: AnyNode) => boolean): boolean {
  let isFound = false;
  full(node, (inner) => {
    isFound ||= test(inner);
  });
  return isFound;
}

/** Whether it waits outside any function. */
export function awaits(node: AnyNode): boolean {
  let isFound = false;
  ancestor(node, {
    AwaitExpression(_node, _state, around) {
      isFound ||= !around.some(isFunction);
    },
    ForOfStatement(loop, _state, around) {
      isFound ||= loop.await && !around.some(isFunction);
    },
  });
  return isFound;
}

function calls(node: AnyNode, names: Set<string>): boolean {
  return contains(node, (inner) => {
    if (inner.type !== "CallExpression") return false;
    const callee = inner.callee.type === "MemberExpression" ? inner.callee.property : inner.callee;
    return [callee, ...inner.arguments].some(
      (it) => it.type === "Identifier" && names.has(it.name),
    );
  });
}

/** `function f`, `const f = () => …` or `table.entry = …`. */
function isDefinition(node: AnyNode): boolean {
  if (node.type === "VariableDeclaration") {
    return node.declarations.some(({ init }) => init && isFunction(init));
  }
  if (node.type !== "ExpressionStatement") return isFunction(node);
  const { expression } = node;
  return expression.type === "AssignmentExpression" && expression.left.type === "MemberExpression";
}

export function rolesOf(program: Program): Role[] {
  const statements = program.body.map(unexported);
  const { parse, evaluate, run } = chapterNames;
  const runners = new Set([...parse, ...evaluate, ...run]);
  full(program, (node) => {
    const named = node.type === "MemberExpression" ? node.property : node;
    if (named.type === "Identifier" && roleOf(named.name)) runners.add(named.name);
  });
  for (let known = 0; known < runners.size; ) {
    known = runners.size;
    const callers = statements.filter((node) => isDefinition(node) && calls(node, runners));
    for (const name of callers.flatMap(declaredNames)) runners.add(name);
  }

  const tries = statements.map((node) => !isDefinition(node) && calls(node, runners));
  // What stands between the last definition and the last example, such as reading a file named on
  // the command line, prepares that example.
  const exporting = (node: AnyNode) =>
    contains(node, (inner) => inner.type === "Identifier" && /^(module|exports)$/.test(inner.name));
  const lastDefinition = statements.findLastIndex(
    (node) => node.type === "ExpressionStatement" && isDefinition(node) && !exporting(node),
  );
  const firstFree = Math.max(lastDefinition, statements.findIndex(isDefinition));
  return statements.map((node, at) => ({
    isExample: tries[at] || (at > firstFree && at < tries.lastIndexOf(true) && !isDefinition(node)),
    isPlain:
      !node.type.endsWith("Declaration") &&
      !contains(node, (inner) => isFunction(inner) || inner.type === "AssignmentExpression"),
    callsRun: calls(node, new Set(run)),
  }));
}
