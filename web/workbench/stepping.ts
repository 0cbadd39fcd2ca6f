import type { Span, Step } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import type { ConsoleView } from "../console/console-view.js";
import type { Editor } from "../editor/editor.js";
import type { RemoteTrace } from "../runner/remote-trace.js";
import { StepperView } from "../stepper/stepper-view.js";
import type { TreeView } from "../tree/tree-view.js";

interface SteppingOptions {
  locale: Locale;
  editor: Editor;
  tree: TreeView | undefined;
  console: ConsoleView | undefined;
  nodeAtCursor(): Span | undefined;
  onReveal(span: Span): void;
  onClose(): void;
}

/** Keeps the editor, the tree and the console in agreement with the stepper. */
export class Stepping {
  readonly view: StepperView;
  readonly #pane: HTMLElement;
  readonly #options: SteppingOptions;
  #trace: RemoteTrace | undefined;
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
      onStep: (step) => this.#show(step),
    });
  }

  get active(): boolean {
    return this.#trace !== undefined;
  }

  begin(trace: RemoteTrace, steps: number): void {
    this.#trace = trace;
    this.#shownLines = 0;
    this.#pane.hidden = false;
    this.view.setTrace(trace);
    for (let step = 0; step < steps; step++) this.view.stepForward();
  }

  end(): void {
    if (!this.#trace) return;
    const hadFocus = this.#pane.matches(":focus-within");
    this.#trace.dispose();
    this.#trace = undefined;
    this.view.setTrace(undefined);
    this.#pane.hidden = true;
    this.#mark(undefined);
    if (hadFocus) this.#options.editor.focus();
  }

  #show(step: Step): void {
    this.#mark(step);
    this.#options.editor.scrollTo(step.from);
    this.#showLines(step.printed);
  }

  #mark(step: Step | undefined): void {
    const { editor, tree } = this.#options;
    editor.mark("selected", []);
    editor.mark("entering", step?.phase === "enter" ? [step] : []);
    editor.mark("leaving", step?.phase === "leave" ? [step] : []);
    tree?.setStep(step);
  }

  async #showLines(count: number): Promise<void> {
    const { console } = this.#options;
    const shown = this.#shownLines;
    this.#wantedLines = count;
    if (!console || !this.#trace || count === shown) return;
    const start = count > shown ? shown : 0;
    const output = await this.#trace.output(start, count);
    if (this.#wantedLines !== count) return;
    if (this.#shownLines !== shown) return this.#showLines(count);
    if (start === 0) console.clear();
    console.print(output);
    console.flush();
    this.#shownLines = count;
  }
}
