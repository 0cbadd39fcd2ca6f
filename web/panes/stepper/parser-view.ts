import { plainCode, shorten } from "../../../wasm/figures/plain-text.js";
import type { ParserCall, ParseStep } from "../../../wasm/library/types.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { codeText } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { CallStack, type Reveal } from "./call-stack.js";
import { CodeLine, codePiece } from "./pane.js";

const maxFoldedCalls = 8;
/** In characters: of the text on either side of the parser, and in a cell of the stack. */
const maxAround = 40;

function withoutIndentation(text: string): string {
  return text.replace(/\n\s+/g, "\n");
}

function start(source: string, from: number, to = source.length): string {
  const part = withoutIndentation(source.slice(from, Math.min(to, from + 8 * maxAround)));
  return shorten(part, maxAround);
}

function end(source: string, to: number): string {
  const characters = [...withoutIndentation(source.slice(Math.max(0, to - 8 * maxAround), to))];
  return (characters.length > maxAround ? "…" : "") + characters.slice(-maxAround).join("");
}

/** A step of a parse: the text, parted where the parser stands, and its unfinished calls. */
export class ParserView {
  readonly element = element("div", { class: "stepper-view" });
  readonly #line: CodeLine;
  readonly #calls: CallStack;
  #source = "";

  constructor(redraw: () => void, reveal: Reveal) {
    this.#line = new CodeLine("stepper-text", redraw);
    this.#calls = new CallStack("stepper-parser-calls", maxFoldedCalls, redraw, reveal);
    const panes = element("div", { class: "stepper-panes" }, this.#calls.pane.element);
    this.element.append(this.#line.element, panes);
  }

  reset(source: string): void {
    this.#source = source;
    for (const pane of [this.#line, this.#calls.pane]) pane.reset();
  }

  show({ offset, calls, callDepth: depth }: ParseStep, text: StepperText): void {
    const source = this.#source;
    const caret = element("span", { class: "stepper-caret" });
    caret.append(element("span", { class: "egg-visually-hidden" }, ` ${text.remaining} `));
    const read = codePiece("span", "stepper-read", end(source, offset));
    const unread = codePiece("span", "stepper-unread", start(source, offset));
    this.#line.show(text.text, [read, caret, unread], caret);

    const cell = (code: string) => element("span", {}, codeText(plainCode(code)));
    const rowOf = ({ name, offset: given, expression }: ParserCall) => ({
      span: expression ?? { from: given, to: given },
      cells: [
        cell(name),
        cell(expression ? start(source, expression.from, expression.to) : ""),
        given < source.length
          ? cell(start(source, given))
          : element("span", { class: "stepper-place" }, text.nothing),
      ],
    });
    const headings = [text.callStack, text.givenExpression, text.givenText];
    this.#calls.show({ calls, depth, rowOf, headings, bottom: cell("parse") }, text);
  }
}
