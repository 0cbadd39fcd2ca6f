import type { Span } from "../../../wasm/library/types.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { type Child, element } from "../../shared/dom/element.js";
import { Pane } from "./pane.js";

export interface CallRow {
  /** Where a click on it leads. */
  span: Span;
  cells: Child[];
}

export interface Stack<Call> {
  /** Innermost first. There may be fewer than `depth`. */
  calls: Call[];
  depth: number;
  rowOf(call: Call): CallRow;
  headings: string[];
  /** What made the outermost call. */
  bottom: Child;
}

export interface Reveal {
  onReveal(span: Span): void;
  /** If not, only a pointer can follow a call, which shows its line or its text in any case. */
  hasButtons: boolean;
}

/** The calls that have not returned, innermost first. Each leads to its place in the source. */
export class CallStack {
  readonly pane: Pane;

  constructor(
    name: string,
    private readonly maxFoldedCalls: number,
    redraw: () => void,
    private readonly reveal: Reveal,
  ) {
    this.pane = new Pane(name, redraw);
  }

  show<Call>({ calls, depth, rowOf, headings, bottom }: Stack<Call>, text: StepperText): void {
    const unfolded = this.pane.unfolded.has("calls");
    const folds = depth > this.maxFoldedCalls + 1;
    const shown = folds && !unfolded ? calls.slice(0, this.maxFoldedCalls) : calls;
    const more = depth - shown.length;
    const rows = shown.map(rowOf).map(({ span: { from, to }, cells }, index) => {
      const { hasButtons, onReveal } = this.reveal;
      const attributes = {
        type: hasButtons && "button",
        class: "stepper-call",
        "data-key": depth - index,
      };
      const parts = cells.flatMap((cell) => [cell, " "]);
      const made = element(hasButtons ? "button" : "div", attributes, ...parts);
      made.addEventListener("click", () => onReveal({ from, to }));
      return made;
    });
    const rest = [
      unfolded && more > 0 && element("div", { class: "stepper-call" }, text.moreCalls(more)),
      folds &&
        this.pane.foldButton("calls", "stepper-more", unfolded ? text.fewer : text.moreCalls(more)),
      element("div", { class: "stepper-call" }, bottom),
    ];
    const items = [...rows, ...rest].flatMap((row) => (row ? element("li", {}, row) : []));
    const titles = headings.map((heading) => element("span", {}, heading));
    this.pane.element.ariaLabel = text.callStack;
    this.pane.replace(
      element("div", { class: "stepper-heading", "aria-hidden": "true" }, ...titles),
      element("ol", {}, ...items),
    );
  }
}
