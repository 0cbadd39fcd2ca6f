import type { PrintedLine } from "../types.js";

/** Lines printed, after a number of earlier ones that were too many to keep. */
export interface Output {
  dropped: number;
  lines: PrintedLine[];
}

export const maxLines = 10_000;
export const maxLineLength = 20_000;
/** Over all the lines kept, so that a flood of long lines is bounded too. */
const maxCharacters = 4_000_000;

/** The text, cut where a console would no longer be of use to read it. */
function cut(text: string): string {
  if (text.length <= maxLineLength) return text;
  const start = text.slice(0, maxLineLength - 1).replace(/[\ud800-\udbff]$/, "");
  // A copy, because a slice would keep all of the long text alive.
  return structuredClone(`${start}…`);
}

/** The latest printed lines, and a count of those that made room for them. */
export class RecentLines {
  #lines: PrintedLine[] = [];
  #dropped = 0;
  #characters = 0;

  add(line: PrintedLine): void {
    const text = cut(line.text);
    this.#lines.push(text === line.text ? line : { ...line, text });
    this.#characters += text.length;
    // Trimming only now and then keeps the cost of a line constant.
    if (this.#lines.length > 2 * maxLines || this.#characters > 2 * maxCharacters) this.#trim();
  }

  addOutput({ dropped, lines }: Output): void {
    this.skip(dropped);
    for (const line of lines) this.add(line);
  }

  /** Counts lines that are already lost. All before them go too, so that no gap is hidden. */
  skip(count: number): void {
    if (count === 0) return;
    const { dropped, lines } = this.take();
    this.#dropped = dropped + lines.length + count;
  }

  peek(): Output {
    this.#trim();
    return { dropped: this.#dropped, lines: this.#lines };
  }

  /** Gives what there is, and starts afresh. */
  take(): Output {
    const output = this.peek();
    this.#lines = [];
    this.#dropped = 0;
    this.#characters = 0;
    return output;
  }

  #trim(): void {
    let count = 0;
    for (const { text } of this.#lines) {
      if (this.#lines.length - count <= maxLines && this.#characters <= maxCharacters) break;
      this.#characters -= text.length;
      count++;
    }
    this.#lines.splice(0, count);
    this.#dropped += count;
  }
}
