/** The library's public types. Offsets count UTF-16 units; lines and columns start at 1. */

import type { FormName } from "../../build/core-tables.js";
import type { Locale } from "../locales/locale.js";
import type { RunResult } from "./cells/types.js";
import type { EggError } from "./error.js";

export interface Span {
  from: number;
  to: number;
}

// Trees

export interface ValueNode {
  type: "value";
  /** A boolean only in a tree that a custom form made. */
  value: number | string | boolean;
}

export interface WordNode {
  type: "word";
  name: string;
}

export interface ApplyNode<Extra = unknown> {
  type: "apply";
  operator: Tree<Extra>;
  args: Tree<Extra>[];
}

/** The book's syntax tree, with `Extra` on every node. */
export type Tree<Extra = unknown> = (ValueNode | WordNode | ApplyNode<Extra>) & Extra;

export type { FormName };

export interface Meaning extends Span {
  /** On an application of a special form and on its word: the form's English name. */
  form?: FormName;
  /** On a word that may mean a built-in: its English name. */
  builtin?: string;
  /** On a word: the parameters and `define` targets that may bind it, nearest scope first. */
  boundAt?: readonly Span[];
}

// Values and options

/** An Egg function. JavaScript can hold it and hand it back to the same run, but not call it. */
export type OpaqueFunction = () => never;

export type Value = number | string | boolean | undefined | OpaqueFunction | Value[];

// biome-ignore lint/suspicious/noExplicitAny: a host function declares the arguments it expects.
export type HostFunction = (...args: any[]) => unknown;

export type Binding = number | string | boolean | undefined | HostFunction | readonly Binding[];

/** A special form: makes the tree to evaluate from the trees of its arguments. */
export type Form = (args: Tree<Span>[]) => Tree;

export type Engine = "interpreter" | "compiled";

export interface Limits {
  /** Two for each node evaluated, as a trace counts them. */
  steps?: number;
  /** In bytes. */
  memory?: number;
  callDepth?: number;
  /** In milliseconds. */
  time?: number;
}

export interface Options {
  print?: (line: string) => void;
  engine?: Engine;
  /** A language tag such as "pt-BR". One without a translation gives English. */
  locale?: Locale | (string & {});
  extras?: boolean;
  bindings?: Readonly<Record<string, Binding>>;
  forms?: Readonly<Record<string, Form>>;
  limits?: Limits;
}

export type SyntaxOptions = Pick<Options, "locale" | "extras">;

export interface TraceOptions extends Options {
  /** Is added to the source's spans, as in a session. */
  offset?: number;
  /** Inputs that run first, as in a session but in silence. One that fails is passed over. */
  earlier?: readonly { source: string; offset?: number }[];
}

export interface GradeOptions extends Options {
  /** The texts of the cells above in the same session. They run first, in silence. */
  earlier?: readonly string[];
  /** Leaves out the checks that come after the first failure. */
  bail?: boolean;
}

export interface DrawOptions extends SyntaxOptions {
  /** "text" is for a terminal. It has a line for each node, and no direction or theme. */
  format?: "svg" | "text";
  /** The book's tree: `apply` nodes, with `operator` and `args` edges. */
  literal?: boolean;
  topDown?: boolean;
  theme?: "light" | "dark";
}

// Diagnostics

export interface Fix extends Span {
  insert: string;
}

export interface Advice {
  hint?: string;
  fix?: Fix;
  /** Where repairs are too close to call, and so there is no `fix`: those that the hint names. */
  alternatives?: Fix[];
  /** For a syntax error: the edits, in order, of the likeliest reading. To show, not to apply. */
  guess?: Fix[];
  /** A second place that the hint speaks of, such as the `(` that was never closed. */
  related?: Span;
  /** The text would be accepted with `extras: true`. */
  needsExtras?: boolean;
}

export interface Diagnostic extends Span, Advice {
  severity: "error" | "warning" | "info";
  message: string;
  /** The program may run as it is, and `fix` may change what it does. `check --fix` leaves it. */
  isFixUnsafe?: boolean;
}

/** An application whose function has not yet returned. */
export interface Call extends Span {
  /** The operator's word, or "" where the operator is no word. */
  name: string;
  line: number;
  column: number;
}

export interface VisibleName {
  name: string;
  kind: "form" | "builtin" | "parameter" | "binding";
  /** For a form or built-in: its English name. */
  meaning?: string;
}

/** Generated text. Each piece says that `text.slice(start, end)` came from a span of the source. */
export interface Listing {
  text: string;
  pieces: (Span & { start: number; end: number })[];
}

// Sessions

/** A printed line, with the span of the application that printed it. */
export interface PrintedLine extends Span {
  text: string;
}

/** A run that proceeds only while `advance` is called, so that its owner can stay responsive. */
export interface Job {
  /**
   * Runs for about this long, or to the end, and says whether the program has ended, or throws its EggError.
   * The compiled engine cannot pause: it runs to the end.
   */
  advance(milliseconds?: number): boolean;
  /** The result, once the program has ended. */
  value(): Value;
  /** The result as it is shown inside an array, cut at `maxLength` with "…". */
  show(maxLength?: number): string;
}

export interface Session {
  run(source: string): Value;
  /**
   * Starts a job, and abandons the previous one if it is unfinished; its bindings stay.
   * `onLine` replaces the session's `print`. The spans of a session's inputs start at `offset`
   * (default 0), so that a caller can tell which input an error or a line came from.
   */
  start(source: string, how?: { onLine?: (line: PrintedLine) => void; offset?: number }): Job;
  dispose(): void;
}

// Traces

export interface ShownValue {
  /** As it is shown inside an array, cut at 200 characters. */
  value: string;
  /** For a function or an array: the same, but with `fun(a, b)` or `+` for `<function>`. */
  label?: string;
  /** For a function: the name that it was defined under, if any. */
  functionName?: string;
  /** The ids of the scopes captured by this function, or by the functions in this array. */
  captures: number[];
}

export interface ScopeBinding extends ShownValue {
  name: string;
  /** This step defined or set it. */
  changed: boolean;
  /** This step read it. */
  read: boolean;
}

export interface Scope {
  /** The same at every step of a trace. */
  id: number;
  parent: number | undefined;
  kind: "builtins" | "program" | "call";
  /** For a call: the name that its function was defined under, or "". */
  name: string;
  /** For a call: it has returned, and the scope lives on in a closure. */
  returned: boolean;
  /** The built-ins' scope lists only those that the program mentions. */
  bindings: ScopeBinding[];
  /** How many bindings past the first 1,000 are left out. */
  moreBindings: number;
}

/** What is left of the program: `waiting` from last to first is wrapped around `focus`. */
export interface Reduction {
  /** On entering, the expression; on leaving, its value. */
  focus: string;
  /** The applications that wait for that value, innermost first, at most 100. */
  waiting: { before: string; after: string }[];
  /** How many wait, including any left out of `waiting`. */
  depth: number;
}

export interface Step extends Span, Pick<ShownValue, "label" | "functionName"> {
  phase: "enter" | "leave";
  /** On leaving: the result as it is shown inside an array, cut at 200 characters. */
  value: string | undefined;
  /** On leaving: the ids of the scopes that the result captured. */
  captures: number[];
  /** What happens, in the trace's locale. Code stands between backticks; see `sentenceParts`. */
  sentence: string;
  /** The same sentence in pieces, so that a backtick in the user's own text stays text. */
  sentenceParts: { text: string; code: boolean }[];
  /** The finished operands of the current call's unfinished applications, and of this one. */
  operands: (Span & ShownValue)[];
  /** The current scope and all its parents in order; then up to 40 that calls and closures hold. */
  scopes: Scope[];
  /** Innermost first, at most 1,000; each with the id of its `scope`, and a `text` like `f(2, 3)`. */
  calls: (Call & { scope: number; text: string })[];
  /** The number of unfinished calls, including any left out of `calls`. */
  callDepth: number;
  printed: number;
  reduction: Reduction;
  /** How many of the steps before this one are `notable`. */
  notableBefore: number;
}

/** Which step to look for. A step must meet every condition given. */
export interface StepQuery {
  backwards?: boolean;
  phase?: "enter" | "leave";
  /** Leave out the steps that teach nothing, such as entering a literal. */
  notable?: boolean;
  /** A step of the node with exactly this span. */
  node?: Span;
  /** A step of an outermost expression, or a function's body, that starts in one of these spans. */
  breakpoints?: Span[];
  maxCallDepth?: number;
}

export interface Trace {
  readonly length: number;
  /** "steps" is the step limit; "error" is any other failure. Both set `error`. */
  readonly ending: "value" | "error" | "steps";
  readonly error: EggError | undefined;
  at(step: number): Step;
  /** The nearest matching step after (or before) `step`, which may be -1 or `length`. */
  find(step: number, query: StepQuery): number | undefined;
  /** The notable step that has this many others before it. */
  findNotable(count: number): number | undefined;
  /** The step that made the `undefined` or `NaN` that a step's value, or a printed line, is or holds. */
  findOrigin(of: { step: number } | { line: number }): number | undefined;
  /** The printed lines from index `start` up to, but not including, `end`. */
  lines(start: number, end: number): PrintedLine[];
  dispose(): void;
}

/** A trace that is recorded only while `advance` is called, so that its owner can stop it. */
export interface Recording {
  /** Records for about this long, or to the end, and says whether the program has ended. */
  advance(milliseconds?: number): boolean;
  /** Ends the recording, and gives its trace. If the program had not ended, `error` says so. */
  stop(): Trace;
}

/** An unfinished call of one of the two functions of the book's parser. */
export interface ParserCall {
  name: "parseExpression" | "parseApply";
  /** Where the text that it was given starts. */
  offset: number;
  /** For `parseApply`: the expression that it was given. */
  expression?: Span;
}

export interface ParseStep extends Pick<Step, "sentence" | "sentenceParts" | "callDepth"> {
  /** How far the text is read. */
  offset: number;
  /** The token that the step reads, or only looks at. At either end of the text it is empty. */
  token: Span;
  /** The node that the step finishes, if it finishes one. */
  node?: Span;
  /** Innermost first, at most 1,000. */
  calls: ParserCall[];
}

export interface ParseTrace {
  readonly length: number;
  /** What `parse` would throw. The last step says what was expected there. */
  readonly error: EggError | undefined;
  /** As much as was read. An application that is never closed ends one past the text. */
  readonly tree: Tree<Span> | undefined;
  at(step: number): ParseStep;
  /** The nearest matching step after (or before) `step`, which may be -1 or `length`. */
  find(step: number, query: Pick<StepQuery, "backwards" | "maxCallDepth">): number | undefined;
  dispose(): void;
}

export interface Egg {
  parse(source: string, options: SyntaxOptions & { positions: true }): Tree<Span>;
  parse(source: string, options?: SyntaxOptions & { positions?: boolean }): Tree;
  run(source: string, options?: Options): Value;
  check(source: string, options?: Options): Diagnostic[];
  format(source: string, options?: SyntaxOptions): string;
  compile(source: string, options?: Options): string;
  session(options?: Options): Session;
  trace(source: string, options?: TraceOptions): Trace;
  startTrace(source: string, options?: TraceOptions): Recording;
  traceParse(source: string, options?: SyntaxOptions): ParseTrace;
  /** Runs an answer, by default the cell's own program, as the cell would: with its setup and checks. */
  grade(cell: string, answer?: string, options?: GradeOptions): RunResult;

  /** The tree with positions, and with what each word means. */
  outline(source: string, options?: SyntaxOptions): Tree<Meaning>;
  /** The syntax tree as a stand-alone SVG, or as text. */
  drawTree(source: string, options?: DrawOptions): string;
  /** The names and forms that can be used at an offset. The text need not parse. */
  namesAt(source: string, offset: number, options?: Options): VisibleName[];
  /**
   * For a prompt. If more lines could complete the text: a few characters that are just as
   * unfinished, to put before the next line when asking again. Otherwise undefined.
   */
  unfinished(source: string, options?: SyntaxOptions): string | undefined;
  /** The program as the interpreter or the compiler has it, linked to the source. */
  listing(source: string, target: "bytecode" | "javascript", options?: Options): Listing;
}
