import type { ConsoleText } from "../../locales/en/page/console.js";
import type { Output } from "../../runner/protocol.js";
import { element } from "../../shared/dom/element.js";

/** An output longer than this is summarised. */
const maxLines = 10;
const maxCharacters = 600;
const maxQuoted = 100;

const shorten = (line: string) => (line.length > maxQuoted ? `${line.slice(0, maxQuoted)}…` : line);

/**
 * What a screen reader hears of the console. The log cannot be the live region: it is drawn from
 * its end, and drawn again at each step back.
 */
export class Announcer {
  readonly root = element("div", { class: "egg-visually-hidden", "aria-live": "polite" });
  readonly #text: () => ConsoleText;
  #sentences: string[] = [];
  /** The lines that are still to be told of: their number, the first few, and the last. */
  #unheard = { count: 0, first: [] as string[], last: "" };
  /** How many lines the log holds, and how many it held before it was last emptied. */
  #held = 0;
  #heldBefore = 0;
  #isBusy = false;

  constructor(text: () => ConsoleText) {
    this.#text = text;
  }

  clear(): void {
    this.#heldBefore = this.#held;
    this.#held = 0;
    this.#takeLines();
    this.#sentences = [];
    this.root.replaceChildren();
  }

  /** Nothing is said while a run lasts. Its lines are news, even if the last run printed them. */
  setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy;
    if (isBusy) this.#heldBefore = 0;
    else this.#speakSoon();
  }

  print({ dropped, lines }: Output): void {
    const heard = Math.max(this.#held, this.#heldBefore);
    this.#held += dropped + lines.length;
    this.#heldBefore = 0;
    const count = this.#held - heard;
    if (count <= 0) return;
    const unheard = this.#unheard;
    const fresh = lines.slice(-count);
    unheard.count += count;
    unheard.first.push(...fresh.slice(0, maxLines - unheard.first.length).map(({ text }) => text));
    unheard.last = fresh.at(-1)?.text ?? unheard.last;
    this.#speakSoon();
  }

  /** Says these in their turn, after the lines printed so far. */
  add(sentences: string[]): void {
    this.#sentences.push(...this.#takeLines(), ...sentences);
    this.#speakSoon();
  }

  /** Says these at once. */
  say(sentences: string[]): void {
    const { emptyLine } = this.#text();
    this.root.replaceChildren(
      ...sentences.map((text) => element("p", {}, text.trim() || emptyLine)),
    );
  }

  #takeLines(): string[] {
    const { count, first, last } = this.#unheard;
    this.#unheard = { count: 0, first: [], last: "" };
    if (count === first.length && first.join("").length <= maxCharacters) return first;
    return [count === 1 ? shorten(last) : this.#text().printed(count, shorten(last))];
  }

  /** A run's end and its outcome come one after the other, and make one announcement. */
  #speakSoon(): void {
    queueMicrotask(() => {
      if (this.#isBusy) return;
      const sentences = [...this.#sentences.splice(0), ...this.#takeLines()];
      if (sentences.length > 0) this.say(sentences);
    });
  }
}
