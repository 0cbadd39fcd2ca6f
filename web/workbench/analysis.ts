import { nodesAround } from "../../wasm/figures/spans.js";
import { EggError } from "../../wasm/library/error.js";
import type {
  Diagnostic,
  Egg,
  Fix,
  Listing,
  Meaning,
  Options,
  Tree,
  VisibleName,
} from "../../wasm/library/types.js";
import type { Note } from "../panes/tree/tree-footer.js";
import type { Remarks } from "../panes/tree/tree-view.js";
import type { Parts } from "./parts.js";

/** The tree of a longer text would take the page's own thread for seconds. It can still be run. */
export const maxAnalysedLength = 3_000_000;

const treeDelay = 40;
/** Long enough not to scold a name that is still being typed. */
const problemsDelay = 450;
/** A pause in typing must be this many times the last analysis, so typing stays fluid. */
const restFactor = 2;
const maxRest = 400;

interface Subject extends Pick<Parts, "repairedTree"> {
  source(): string;
  options(): Options;
  /** The programs whose definitions the text can use. */
  earlier(): string[];
  /** The button that takes a fix, unless the text cannot be changed. */
  fixAction?(fix: Fix): Note["action"];
  /** There are remarks if the text does not parse, and the tree is that of its best repair. */
  onTree(tree: Tree<Meaning> | undefined, remarks?: Remarks): void;
  onProblems(problems: Diagnostic[], doesParse: boolean): void;
}

function evaluates(parent: Tree<Meaning> | undefined, child: Tree<Meaning>): boolean {
  if (parent?.type !== "apply" || !parent.form) return true;
  if (child === parent.operator) return false;
  if (parent.form === "fun") return child === parent.args.at(-1);
  const binds = parent.form === "define" || parent.form === "set";
  return !binds || child !== parent.args[0];
}

/** What the library can say of the text without running it, kept up to date as one types. */
export class Analysis {
  readonly #subject: Subject;
  #egg: Egg | undefined;
  #tree: Tree<Meaning> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #rest = 0;

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** The tree of the text as it stands, or of its best repair, once it has been analysed. */
  get tree(): Tree<Meaning> | undefined {
    return this.#tree;
  }

  start(egg: Egg): void {
    this.#egg = egg;
    this.refresh();
  }

  textChanged(): void {
    this.#tree = undefined;
    this.#after(treeDelay + this.#rest, () => {
      this.#updateTree();
      this.#after(problemsDelay, () => this.#updateProblems());
    });
  }

  /** Analyses now, without waiting for a pause. */
  refresh(): void {
    this.cancel();
    if (!this.#egg) return;
    this.#updateTree();
    this.#updateProblems();
  }

  /** Analyses now if an edit is still waiting for it. */
  catchUp(): void {
    if (this.#timer !== undefined) this.refresh();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  namesAt(offset: number): VisibleName[] {
    return this.#ask((egg, source, options) => egg.namesAt(source, offset, options)) ?? [];
  }

  wordAt(offset: number) {
    const node = this.#tree && nodesAround(this.#tree, offset).at(-1);
    return node?.type === "word" ? node : undefined;
  }

  /** The innermost node at an offset that has steps in a trace. */
  evaluatedAt(offset: number): Tree<Meaning> | undefined {
    const path = this.#tree ? nodesAround(this.#tree, offset) : [];
    const end = path.findIndex((node, at) => !evaluates(path[at - 1], node));
    return path.at(end < 0 ? -1 : end - 1);
  }

  listing(target: "bytecode" | "javascript"): Listing | undefined {
    return this.#ask((egg, source, options) => egg.listing(source, target, options));
  }

  formatted(): string | undefined {
    return this.#ask((egg, source, options) => egg.format(source, options));
  }

  #after(milliseconds: number, work: () => void): void {
    this.cancel();
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      work();
    }, milliseconds);
  }

  /** Between two keys a text is often broken. Its tree then stays as it was until the pause. */
  #updateTree(): void {
    const start = performance.now();
    this.#tree = this.#outline();
    if (!this.#tree) return;
    this.#subject.onTree(this.#tree);
    this.#rest = Math.min(maxRest, (performance.now() - start) * restFactor);
  }

  #updateProblems(): void {
    const problems = this.#check();
    const doesParse = this.#tree !== undefined;
    if (!this.#tree) this.#repairTree(problems[0]);
    this.#subject.onProblems(problems, doesParse);
  }

  #repairTree(problem: Diagnostic | undefined): void {
    const repaired = this.#subject.repairedTree(this.#subject.source(), problem, {
      outline: (source) => this.#outline(source),
      check: (source) => this.#check(source),
    });
    this.#tree = repaired?.tree;
    let remarks: Remarks | undefined;
    if (repaired && problem) {
      const action = problem.fix && this.#subject.fixAction?.(problem.fix);
      const text = problem.hint ?? problem.message;
      remarks = { marks: repaired.marks, note: { text, action } };
    }
    this.#subject.onTree(this.#tree, remarks);
  }

  #outline(text?: string): Tree<Meaning> | undefined {
    return this.#ask((egg, source, options) => egg.outline(source, options), text);
  }

  #check(text?: string): Diagnostic[] {
    return this.#ask((egg, source, options) => egg.check(source, options), text) ?? [];
  }

  /** The names that earlier programs define are declared as bindings, which are never called. */
  #options(egg: Egg): Options {
    const options = this.#subject.options();
    const names = this.#subject
      .earlier()
      .flatMap((source) => egg.namesAt(`${source}\n`, source.length + 1, options))
      .filter(({ kind }) => kind === "binding");
    return { ...options, bindings: Object.fromEntries(names.map(({ name }) => [name, () => {}])) };
  }

  /** Gives undefined where the text has no answer; `check` is what tells the user why. */
  #ask<Answer>(
    question: (egg: Egg, source: string, options: Options) => Answer,
    source = this.#subject.source(),
  ) {
    if (!this.#egg || source.length > maxAnalysedLength) return undefined;
    try {
      return question(this.#egg, source, this.#options(this.#egg));
    } catch (error) {
      if (error instanceof EggError) return undefined;
      throw error;
    }
  }
}
