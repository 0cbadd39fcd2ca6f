/** Replaces each use of a host's special form with the tree that it gives, as records for the core. */

import { NodeKind } from "../../../build/core-tables.js";
import type { Core } from "../core/core.js";
import { double, halves } from "../core/tree.js";
import type { Form, Span, Tree } from "../types.js";
import { describe, Unfit } from "./host-failure.js";

/** One more than the core allows, so that it is the core that reports a tree as too deep. */
const TOO_DEEP = 1001;
/** About what the longest source makes. A form that repeats its arguments can go far past it. */
const MAX_RECORD_WORDS = 48 * 1024 * 1024;

class TooLarge {}

type Unchecked = Partial<Record<"type" | "value" | "name" | "operator" | "args", unknown> & Span>;

class Expansion {
  readonly records: number[] = [];
  texts = "";
  private readonly textStarts = new Map<string, number>();
  /** The core stops at the first node that is too deep, so nothing after it matters. */
  private isTooDeep = false;

  constructor(
    private readonly sourceLength: number,
    private readonly core: Core,
  ) {}

  write(given: unknown, outer: Span, depth: number, rewrites: number): void {
    if (this.isTooDeep) return;
    if (this.records.length > MAX_RECORD_WORDS) throw new TooLarge();
    const node: Unchecked = given ?? {};
    const span = this.spanOf(node) ?? outer;
    if (depth === TOO_DEEP || rewrites === TOO_DEEP) {
      this.writeTooDeep(span);
    } else if (node.type === "apply" && Array.isArray(node.args)) {
      this.writeApply(node, node.args, span, depth, rewrites);
    } else if (node.type === "word" && typeof node.name === "string") {
      this.writeText(NodeKind.word, span, node.name);
    } else if (node.type === "value") {
      this.writeValue(node.value, span);
    } else {
      throw new Unfit("unfitTree", describe(given));
    }
  }

  private spanOf({ from = -1, to = -1 }: Unchecked): Span | undefined {
    const isInSource = from >= 0 && from <= to && to <= this.sourceLength;
    return isInSource && Number.isInteger(from) && Number.isInteger(to) ? { from, to } : undefined;
  }

  private writeApply(
    node: Unchecked,
    args: Tree<Span>[],
    span: Span,
    depth: number,
    rewrites: number,
  ): void {
    const operator: Unchecked = node.operator ?? {};
    const name = operator.type === "word" ? String(operator.name) : undefined;
    const form = name === undefined ? undefined : this.core.settings.forms.get(name);
    if (name !== undefined && form) {
      this.writeResult(name, form, args, span, depth, rewrites + 1);
      return;
    }
    this.write(node.operator, span, depth + 1, rewrites);
    for (const arg of args) this.write(arg, span, depth + 1, rewrites);
    if (!this.isTooDeep) this.records.push(NodeKind.apply, span.from, span.to, args.length);
  }

  /** Like the language's own forms, one that objects to its arguments fails only when evaluated. */
  private writeResult(
    name: string,
    form: Form,
    args: Tree<Span>[],
    span: Span,
    depth: number,
    rewrites: number,
  ): void {
    const start = this.records.length;
    try {
      this.write(form([...args]), span, depth, rewrites);
    } catch (cause) {
      if (cause instanceof TooLarge) throw cause;
      this.records.length = start;
      const fault = this.core.hostFailures.push({ name, cause }) - 1;
      this.records.push(NodeKind.fault, span.from, span.to, fault);
    }
  }

  private writeTooDeep({ from, to }: Span): void {
    this.records.push(NodeKind.boolean, from, to, 0);
    for (let level = 0; level < TOO_DEEP; level++) this.records.push(NodeKind.apply, from, to, 0);
    this.isTooDeep = true;
  }

  private writeValue(value: unknown, span: Span): void {
    if (typeof value === "string") {
      this.writeText(NodeKind.string, span, value);
    } else if (typeof value === "boolean") {
      this.records.push(NodeKind.boolean, span.from, span.to, Number(value));
    } else if (typeof value === "number") {
      double[0] = value;
      this.records.push(NodeKind.number, span.from, span.to, ...halves);
    } else {
      throw new Unfit("unfitTree", `{ type: "value", value: ${describe(value)} }`);
    }
  }

  private writeText(kind: number, span: Span, text: string): void {
    let start = this.textStarts.get(text);
    if (start === undefined) {
      start = this.texts.length;
      this.texts += text;
      this.textStarts.set(text, start);
    }
    this.records.push(kind, span.from, span.to, start, text.length);
  }
}

/** Undefined if the result is larger than any source could be. */
export function expandForms(
  tree: Tree<Span>,
  sourceLength: number,
  core: Core,
): { records: number[]; texts: string } | undefined {
  const expansion = new Expansion(sourceLength, core);
  try {
    expansion.write(tree, tree, 0, 0);
    return expansion;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
