import type { ParseStep, ParseTrace, Span, Step } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import type { ConsoleView } from "../panes/console/console-view.js";
import type { Editor } from "../panes/editor/editor.js";
import type { StepMode } from "../panes/stepper/course.js";
import { type Course, isParseStep } from "../panes/stepper/course.js";
import { evaluationCourse } from "../panes/stepper/evaluation-course.js";
import { parseCourse } from "../panes/stepper/parse-course.js";
import { type Occasion, StepperView } from "../panes/stepper/stepper-view.js";
import type { TreeView } from "../panes/tree/tree-view.js";
import { isInProgram } from "../runner/protocol.js";
import type { RemoteTrace } from "../runner/remote-trace.js";

interface SteppingOptions {
  locale: Locale;
  scopes?: HTMLElement;
  menu?: HTMLElement;
  editor: Editor;
  tree: TreeView;
  console: ConsoleView;
  nodeAtCursor(): Span | undefined;
  onReveal(span: Span): void;
  onClose(): void;
}

const markKinds = ["selected", "entering", "leaving", "read", "unread"] as const;

/** Keeps the editor, the tree and the console in agreement with the stepper. */
export class Stepping {
  readonly view: StepperView;
  readonly #pane: HTMLElement;
  readonly #options: SteppingOptions;
  #course: Course | undefined;
  /** What the course is made from: one or the other. */
  #run: RemoteTrace | undefined;
  #parse: ParseTrace | undefined;
  /** How many lines the console holds, and how many the current step has printed. */
  #shownLines = 0;
  #wantedLines = 0;

  constructor(pane: HTMLElement, options: SteppingOptions) {
    this.#pane = pane;
    this.#options = options;
    pane.hidden = true;
    this.view = new StepperView(pane, {
      ...options,
      breakpoints: () => options.editor.breakpoints,
      cursor: () => options.editor.cursor,
      onStep: (step) => (isParseStep(step) ? this.#showParsing(step) : this.#showEvaluation(step)),
    });
  }

  get active(): boolean {
    return this.#course !== undefined;
  }

  get mode(): StepMode | undefined {
    return this.#course?.mode;
  }

  /** Takes the place of whatever is being stepped, and goes `steps` steps in. */
  begin(trace: RemoteTrace | ParseTrace, occasion: Occasion, steps: number): void {
    this.#release();
    if ("tree" in trace) {
      this.#parse = trace;
      this.#course = parseCourse(trace);
    } else {
      this.#run = trace;
      this.#course = evaluationCourse(trace);
    }
    this.#shownLines = 0;
    this.#pane.hidden = false;
    this.view.begin(this.#course, occasion);
    for (let step = 0; step < steps; step++) this.view.stepForward();
  }

  end(): void {
    if (!this.#course) return;
    const hadFocus = this.view.hasFocus;
    this.#release();
    this.view.end();
    this.#pane.hidden = true;
    if (hadFocus) this.#options.editor.focus();
  }

  #release(): void {
    if (!this.#course) return;
    this.#course.dispose();
    this.#course = this.#run = this.#parse = undefined;
    this.#mark({});
    this.#options.tree.setStep(undefined);
    this.#options.tree.setReading(undefined);
  }

  #showEvaluation(step: Step): void {
    const { editor, tree } = this.#options;
    this.#mark({ [step.phase === "enter" ? "entering" : "leaving"]: step });
    tree.setStep(step);
    if (isInProgram(step)) editor.scrollTo(step.from);
    this.#showLines(step.printed);
  }

  #showParsing({ offset, token, node, calls }: ParseStep): void {
    const { editor, tree } = this.#options;
    this.#mark({
      read: { from: 0, to: offset },
      unread: { from: offset, to: editor.length },
      ...(node ? { leaving: node } : { entering: token }),
    });
    editor.scrollTo(offset);
    // A step that only looks at its token is about the expression in hand.
    const current = node ?? (offset > token.from ? token : calls[0]?.expression);
    const grown = this.#parse?.tree;
    tree.setReading(grown && { tree: grown, offset, current });
  }

  #mark(spans: Partial<Record<(typeof markKinds)[number], Span>>): void {
    for (const kind of markKinds) this.#options.editor.mark(kind, spans[kind] ? [spans[kind]] : []);
  }

  async #showLines(count: number): Promise<void> {
    const { console } = this.#options;
    const shown = this.#shownLines;
    this.#wantedLines = count;
    if (!this.#run || count === shown) return;
    const start = count > shown ? shown : 0;
    const output = await this.#run.output(start, count);
    if (this.#wantedLines !== count) return;
    if (this.#shownLines !== shown) return this.#showLines(count);
    if (start === 0) console.clear();
    console.print(output);
    console.flush();
    this.#shownLines = count;
  }
}
