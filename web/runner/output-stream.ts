import { RecentLines } from "../../wasm/library/cells/recent-lines.js";
import type { PrintedLine } from "../../wasm/library/types.js";
import type { Output } from "./protocol.js";

const batchMilliseconds = 80;
/** How many lines may go singly in a burst; the allowance grows back by one a millisecond. */
const burstLines = 2000;

/** Sends printed lines in bounded batches, at a rate that a page can always keep up with. */
export class OutputStream {
  readonly #waiting = new RecentLines();
  readonly #send: (output: Output) => void;
  readonly #canPause: boolean;
  #sentAt = Number.NEGATIVE_INFINITY;
  #allowance = burstLines;

  /** A program that cannot pause may never give another chance, so its lines do not wait. */
  constructor(send: (output: Output) => void, canPause: boolean) {
    this.#send = send;
    this.#canPause = canPause;
  }

  add(line: PrintedLine): void {
    this.#waiting.add(line);
    if (this.#canPause) return;
    if (this.#allowance >= 1) this.flush();
    else this.flushIfDue();
  }

  flushIfDue(): void {
    if (performance.now() - this.#sentAt >= batchMilliseconds) this.flush();
  }

  flush(): void {
    const output = this.#waiting.take();
    if (output.lines.length === 0) return;
    this.#send(output);
    const now = performance.now();
    this.#allowance = Math.min(burstLines, this.#allowance + now - this.#sentAt) - 1;
    this.#sentAt = now;
  }
}
