import { appendCode } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { plainCode } from "../tree/plain-text.js";
import { Pane } from "./pane.js";

/** A stretch of a line of code. */
export function codePiece(tag: "span" | "mark", name: string, code: string): HTMLElement {
  const made = element(tag, { class: name });
  appendCode(made, plainCode(code));
  return made;
}

/** Code under a heading, in a strip whose height is fixed so that nothing below it moves. */
export class CodeLine extends Pane {
  constructor(name: string, redraw: () => void) {
    super(name, redraw);
    this.element.classList.add("stepper-line");
  }

  /** `focus` is the piece to keep in view. */
  show(heading: string, pieces: Node[], focus: Element): void {
    this.element.ariaLabel = heading;
    this.replace(
      element("div", { class: "stepper-heading", "aria-hidden": "true" }, heading),
      element("code", { class: "egg-code" }, ...pieces),
    );
    this.follow([focus]);
  }
}
