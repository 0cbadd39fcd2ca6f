import { RecentLines } from "../../../wasm/library/cells/recent-lines.js";
import type { PrintedLine, Span } from "../../../wasm/library/types.js";
import type { Output } from "../../runner/protocol.js";
import { isInProgram } from "../../runner/protocol.js";
import { codeText, hasRightToLeft } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";

/** The browser lays out only the chunks in view, which is what makes 10,000 lines cheap. */
const chunkLines = 100;
/** In a flood, the older ones are dropped before their turn comes, and so cost nothing. */
const chunksFilledAtOnce = 4;

interface Chunk {
  box: HTMLElement;
  /** The lines that are still to be put in the box. */
  waiting: PrintedLine[];
}

const sizeOf = ({ box, waiting }: Chunk) => box.childElementCount + waiting.length;

/** The lines of a log. It takes them at any rate, and draws them when asked, the latest first. */
export class LinesView {
  readonly #log: HTMLElement;
  readonly #recent = new RecentLines();
  /** They hold the lines from number `#first` up to `#end`. */
  #chunks: Chunk[] = [];
  #first = 0;
  #end = 0;
  readonly #spans = new WeakMap<Element, Span>();

  constructor(log: HTMLElement) {
    this.#log = log;
  }

  /** Whether another `draw` is needed. */
  get isBehind(): boolean {
    return this.#chunks.some(({ waiting }) => waiting.length > 0);
  }

  add(output: Output): void {
    this.#recent.addOutput(output);
  }

  /** Forgets all lines; the owner empties the log. */
  clear(): void {
    this.#recent.take();
    this.#chunks = [];
    this.#first = 0;
    this.#end = 0;
  }

  /** Gives every line its place, draws some, and says how many have been dropped. */
  draw(): number {
    const { dropped, lines } = this.#recent.peek();
    this.#dropBefore(dropped);
    for (const line of lines.slice(this.#end - dropped)) this.#place(line);
    const behind = this.#chunks.filter(({ waiting }) => waiting.length > 0);
    for (const { box, waiting } of behind.slice(-chunksFilledAtOnce)) {
      box.append(...waiting.splice(0).map((line) => this.#lineView(line)));
    }
    return dropped;
  }

  /** Where the program printed this line, if it is one. */
  spanOf(line: Element | null | undefined): Span | undefined {
    return line ? this.#spans.get(line) : undefined;
  }

  /** The line `distance` from this one, or the last if there is none to start from. */
  neighbour(line: HTMLElement | undefined, distance: number): HTMLElement | undefined {
    const drawn = [...this.#log.querySelectorAll<HTMLElement>(".console-line")];
    const index = line ? drawn.indexOf(line) : -1;
    return index < 0 ? drawn.at(-1) : (drawn[index + distance] ?? line);
  }

  #dropBefore(first: number): void {
    for (let oldest = this.#chunks[0]; oldest && this.#first < first; oldest = this.#chunks[0]) {
      if (this.#first + sizeOf(oldest) <= first) {
        this.#first += sizeOf(oldest);
        this.#chunks.shift()?.box.remove();
      } else {
        this.#first++;
        if (oldest.box.firstChild) oldest.box.firstChild.remove();
        else oldest.waiting.shift();
      }
    }
    this.#first = first;
    this.#end = Math.max(this.#end, first);
  }

  #place(line: PrintedLine): void {
    let chunk = this.#chunks.at(-1);
    const hasRoom = this.#end++ % chunkLines !== 0;
    if (!hasRoom) chunk?.box.classList.add("console-full");
    if (!chunk || !hasRoom || chunk.box !== this.#log.lastChild) {
      chunk = { box: element("div", { class: "console-lines", translate: "no" }), waiting: [] };
      this.#log.append(chunk.box);
      this.#chunks.push(chunk);
    }
    chunk.waiting.push(line);
  }

  #lineView({ text, from, to }: PrintedLine): HTMLElement {
    const isBidiArray = text.startsWith("[") && hasRightToLeft(text);
    const line = element("div", { class: "console-line" }, isBidiArray ? codeText(text) : text);
    if (isInProgram({ from, to })) this.#spans.set(line, { from, to });
    return line;
  }
}
