import type { Span, Step } from "../../wasm/library/types.js";
import type { StepperText } from "../../wasm/locales/en/page/stepper.js";
import { element } from "../dom/element.js";
import { Pane } from "./pane.js";
import { callTitle } from "./scope-card.js";

const maxFoldedCalls = 5;

/** The calls that have not returned, innermost first. Each leads to its place in the source. */
export class CallStack {
  readonly pane: Pane;

  constructor(
    redraw: () => void,
    private readonly onReveal: (span: Span) => void,
  ) {
    this.pane = new Pane("stepper-calls", redraw);
  }

  show({ calls, callDepth }: Step, text: StepperText): void {
    const unfolded = this.pane.isUnfolded("calls");
    const folds = callDepth > maxFoldedCalls + 1;
    const shown = folds && !unfolded ? calls.slice(0, maxFoldedCalls) : calls;
    const more = callDepth - shown.length;
    const rows = shown.map((call, index) => {
      const place = element("span", { class: "stepper-place" }, text.line(call.line));
      const attributes = { type: "button", class: "stepper-call", "data-key": callDepth - index };
      const made = element(
        "button",
        attributes,
        callTitle(call.name, call.scope, text),
        " ",
        place,
      );
      made.addEventListener("click", () => this.onReveal({ from: call.from, to: call.to }));
      return made;
    });
    const rest = [
      unfolded && more > 0 && element("div", { class: "stepper-call" }, text.moreCalls(more)),
      folds &&
        this.pane.foldButton("calls", "stepper-more", unfolded ? text.fewer : text.moreCalls(more)),
      element("div", { class: "stepper-call" }, text.program),
    ];
    const items = [...rows, ...rest].flatMap((row) => (row ? element("li", {}, row) : []));
    this.pane.element.ariaLabel = text.callStack;
    this.pane.replace(
      element("div", { class: "stepper-heading", "aria-hidden": "true" }, text.callStack),
      element("ol", {}, ...items),
    );
  }
}
