import type { Reduction, Step } from "../../../wasm/library/types.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { isInProgram } from "../../runner/protocol.js";
import { element } from "../../shared/dom/element.js";
import { CallStack, type Reveal } from "./call-stack.js";
import { CodeLine, codePiece } from "./pane.js";
import { callTitle } from "./scope-card.js";
import { ScopeDiagram } from "./scope-diagram.js";

const maxFoldedCalls = 5;
/** Of the applications that wait, a folded reduction keeps this many at either end. */
const innermost = 5;
const outermost = 2;

/** A step of a run: what is left of the program, its scopes and its calls. */
export class EvaluationView {
  readonly element = element("div", { class: "stepper-view" });
  readonly #reduction: CodeLine;
  readonly scopes: ScopeDiagram;
  readonly #calls: CallStack;

  constructor(redraw: () => void, reveal: Reveal) {
    this.#reduction = new CodeLine("stepper-reduction", redraw);
    this.scopes = new ScopeDiagram(redraw);
    this.#calls = new CallStack("stepper-calls", maxFoldedCalls, redraw, reveal);
    const panes = [this.scopes.pane.element, this.#calls.pane.element];
    this.element.append(
      this.#reduction.element,
      element("div", { class: "stepper-panes" }, ...panes),
    );
  }

  reset(): void {
    for (const pane of [this.#reduction, this.scopes.pane, this.#calls.pane]) pane.reset();
  }

  show(step: Step, text: StepperText): void {
    this.#showReduction(step.reduction, step.phase, text);
    const rowOf = (call: Step["calls"][number]) => ({
      span: call,
      cells: [
        callTitle(call.text, call.scope, text),
        isInProgram(call) && element("span", { class: "stepper-place" }, text.line(call.line)),
      ],
    });
    const { calls, callDepth: depth } = step;
    this.#calls.show(
      { calls, depth, rowOf, headings: [text.callStack], bottom: text.program },
      text,
    );
    this.scopes.show(step, text);
  }

  destroy(): void {
    this.scopes.destroy();
  }

  #showReduction({ focus, waiting, depth }: Reduction, phase: Step["phase"], text: StepperText) {
    const line = this.#reduction;
    const folds = depth > innermost + outermost + 1;
    const folded = folds && !line.unfolded.has("waiting");
    const inner = folded ? waiting.slice(0, innermost) : waiting;
    // Of a very deep one, the trace does not give the outermost.
    const outer = folded && waiting.length === depth ? waiting.slice(-outermost) : [];
    const hidden = depth - inner.length - outer.length;

    const piece = (code: string) => codePiece("span", "stepper-waiting", code);
    const opening = (layers: typeof waiting) => layers.map(({ before }) => piece(before)).reverse();
    const closing = (layers: typeof waiting) => layers.map(({ after }) => piece(after));
    const label = folded ? `… ${text.moreWaiting(hidden)} …` : text.fewer;
    const fold = folds ? [line.foldButton("waiting", "stepper-more", label)] : [];
    const gap = () => (hidden > 0 ? [piece(" … ")] : []);
    const mark = codePiece("mark", `stepper-focus stepper-${phase}`, focus);
    const before = [...opening(outer), ...(folded ? [] : gap()), ...fold, ...opening(inner)];
    line.show(
      text.expression,
      [...before, mark, ...closing(inner), ...gap(), ...closing(outer)],
      mark,
    );
  }
}
