/** `egg trace`: a run as the lines of its reduction, or a parse as the parser's steps. */

import { printable } from "../figures/plain-text.js";
import type { Egg, Meaning, Options, ParseTrace, Reduction, Trace, Tree } from "../index.js";
import { reportFailure } from "./report.js";
import type { Request } from "./request.js";
import { runSetup, setupOf } from "./setup.js";
import type { SourceFile } from "./source.js";
import { flushOrLeave, stderr, stdout } from "./streams.js";

/** Some thousands of lines. The library's own default would give millions. */
const DEFAULT_STEPS = 20_000;
const RAISING = "--max-steps sets the limit.\n";

/** Says whether all were written. Wording a step takes far longer than running it, so time counts here too. */
function writeLines(lines: Iterable<string>, time = Infinity): boolean {
  const deadline = performance.now() + time;
  for (const line of lines) {
    stdout.write(`${printable(line)}\n`);
    flushOrLeave();
    if (performance.now() > deadline) {
      stderr.write(`egg: the trace is past its time limit of ${time} ms\n`);
      return false;
    }
  }
  return true;
}

function textOf({ focus, waiting, depth }: Reduction): string {
  const text = waiting.reduce((inner, { before, after }) => before + inner + after, focus);
  return depth > waiting.length ? `… ${text} …` : text;
}

/** Where each application that is no special form ends, by where its last operand does. */
function findCalls(tree: Tree<Meaning>): Map<number, number> {
  const ends = new Map<number, number>();
  const nodes = [tree];
  for (const node of nodes) {
    if (node.type !== "apply") continue;
    if (!node.form) ends.set((node.args.at(-1) ?? node.operator).to, node.to);
    nodes.push(node.operator);
    for (const argument of node.args) nodes.push(argument);
  }
  return ends;
}

/** Inside a function only the calls of functions are told; outside, those of built-ins too. */
function* reductions(trace: Trace, calls: Map<number, number>) {
  const results = new Set(calls.values());
  const bodies = { breakpoints: [{ from: 0, to: 2 ** 31 - 1 }] };
  let index: number | undefined = 0;
  if (trace.length === 0) return;
  let before = trace.at(0);
  while (index !== undefined && index < trace.length) {
    const step = trace.at(index);
    const { reduction, callDepth, to } = step;
    const isLeaving = step.phase === "leave";
    const isOutside = callDepth === 0;
    if (callDepth > before.callDepth) {
      const focus = step.calls[0]?.text ?? reduction.focus;
      yield { text: textOf({ ...reduction, focus }), isCall: true };
    } else if (isLeaving && (callDepth < before.callDepth || index === trace.length - 1)) {
      yield { text: textOf(reduction), isCall: false };
    } else if (isLeaving && isOutside && results.has(to)) {
      if (calls.get(before.to) === to) yield { text: textOf(before.reduction), isCall: false };
      yield { text: textOf(reduction), isCall: false };
    }
    // After a body comes the application that it gives its value to.
    const isBodyEnd: boolean = isLeaving && callDepth >= before.callDepth;
    index = isOutside || isBodyEnd ? index + 1 : trace.find(index, bodies);
    before = step;
  }
}

/** A result often reads as the call that it leads to. Two calls that read alike are both told. */
function* distinct(lines: ReturnType<typeof reductions>) {
  let last = { text: "", isCall: false };
  for (const line of lines) {
    if (line.text !== last.text || (line.isCall && last.isCall)) yield line.text;
    last = line;
  }
}

function traceRun(egg: Egg, file: SourceFile, given: Options): boolean {
  const options = { ...given, print() {}, limits: { steps: DEFAULT_STEPS, ...given.limits } };
  // A trace passes over a setup that fails.
  runSetup(egg, file, options).session.dispose();
  const earlier = setupOf(file).map(({ text, offset }) => ({ source: text, offset }));
  const trace = egg.trace(file.text, { ...options, earlier });
  const lines = distinct(reductions(trace, findCalls(egg.outline(file.text, options))));
  if (!writeLines(lines, given.limits?.time)) return false;
  if (trace.error) reportFailure(trace.error, [file, ...setupOf(file)]);
  if (trace.ending === "steps") stderr.write(RAISING);
  return !trace.error;
}

function* parserSteps(trace: ParseTrace, text: string, count: number) {
  let [line, lineStart, read] = [1, 0, 0];
  for (let index = 0; index < count; index++) {
    const { token, sentence } = trace.at(index);
    for (; read < token.from; read++) {
      if (text[read] === "\n") [line, lineStart] = [line + 1, read + 1];
    }
    yield `${line}:${token.from - lineStart + 1}: ${sentence}`;
  }
}

function traceParse(egg: Egg, { text }: SourceFile, options: Options): boolean {
  const trace = egg.traceParse(text, options);
  const { steps = DEFAULT_STEPS, time } = options.limits ?? {};
  if (!writeLines(parserSteps(trace, text, Math.min(steps, trace.length)), time)) return false;
  if (trace.length > steps) {
    stderr.write(`egg: the parse is past its step limit of ${steps} steps\n${RAISING}`);
    return false;
  }
  if (trace.error) throw trace.error;
  return true;
}

export function trace(egg: Egg, file: SourceFile, { parse, options }: Request): boolean {
  return (parse ? traceParse : traceRun)(egg, file, options);
}
