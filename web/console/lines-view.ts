import type { PrintedLine, Span } from "../../wasm/library/types.js";
import { codeText, hasRightToLeft } from "../dom/code-text.js";
import { element } from "../dom/element.js";
import type { Output } from "../runner/protocol.js";
import { isInProgram } from "../runner/protocol.js";
import { RecentLines } from "../runner/recent-lines.js";

/** The browser lays out only the chunks in view, which is what makes 10,000 lines cheap. */
const chunkLines = 100;

/** The lines of a log. It takes them at any rate, and draws the latest when asked. */
export class LinesView {
  readonly #log: HTMLElement;
  readonly #recent = new RecentLines();
  /** The elements of the lines from number `#firstDrawn` on. */
  #drawn: HTMLElement[] = [];
  #firstDrawn = 0;
  readonly #spans = new WeakMap<Element, Span>();

  constructor(log: HTMLElement) {
    this.#log = log;
  }

  add(output: Output): void {
    this.#recent.addOutput(output);
  }

  /** Forgets all lines; the owner empties the log. */
  clear(): void {
    this.#recent.take();
    this.#drawn = [];
    this.#firstDrawn = 0;
  }

  /** Brings the log up to date, and says how many lines have been dropped. */
  draw(): number {
    const { dropped, lines } = this.#recent.peek();
    for (const old of this.#drawn.splice(0, dropped - this.#firstDrawn)) {
      const chunk = old.parentElement;
      if (chunk?.lastChild === old) chunk.remove();
      else old.remove();
    }
    this.#firstDrawn = dropped;
    for (const line of lines.slice(this.#drawn.length)) this.#append(line);
    return dropped;
  }

  /** Where the program printed this line, if it is one. */
  spanOf(line: Element | null | undefined): Span | undefined {
    return line ? this.#spans.get(line) : undefined;
  }

  /** The line `distance` from this one, or the last if there is none to start from. */
  neighbour(line: HTMLElement | undefined, distance: number): HTMLElement | undefined {
    const index = line ? this.#drawn.indexOf(line) : -1;
    return index < 0 ? this.#drawn.at(-1) : (this.#drawn[index + distance] ?? line);
  }

  #append({ text, from, to }: PrintedLine): void {
    const isBidiArray = text.startsWith("[") && hasRightToLeft(text);
    const line = element("div", { class: "console-line" }, isBidiArray ? codeText(text) : text);
    if (isInProgram({ from, to })) this.#spans.set(line, { from, to });

    let chunk = this.#drawn.at(-1)?.parentElement;
    const hasRoom = (this.#firstDrawn + this.#drawn.length) % chunkLines !== 0;
    if (!hasRoom) chunk?.classList.add("console-full");
    if (!chunk || !hasRoom || chunk !== this.#log.lastChild) {
      chunk = this.#log.appendChild(element("div", { class: "console-lines" }));
    }
    chunk.append(line);
    this.#drawn.push(line);
  }
}
