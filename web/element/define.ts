import { Cell, type Site } from "./cell.js";
import { isPageOnShow, seenAsPlainText } from "./frame.js";
import { tagName } from "./markup.js";
import type { EggPlaygroundElement } from "./types.js";

/** Defines `<egg-playground>`, unless another copy of this code has. */
export function defineElement(site: Site): void {
  if (customElements.get(tagName)) return;

  class EggPlayground extends HTMLElement implements EggPlaygroundElement {
    readonly #cell = new Cell(this, site);

    get value(): string {
      return this.#cell.upToDate().text.current.source;
    }

    set value(source: string) {
      this.#cell.setValue(`${source ?? ""}`);
    }

    get defaultValue(): string {
      return this.#cell.upToDate().text.original.source;
    }

    get isExercise(): boolean {
      return this.#cell.upToDate().text.cell.isExercise;
    }

    get solved(): boolean {
      return this.#cell.upToDate().text.wasSolved;
    }

    run() {
      return this.#cell.run();
    }

    stop(): void {
      this.#cell.stop();
    }

    connectedCallback(): void {
      this.#cell.connect();
      // One that was set before the element was defined hides the accessor.
      if (Object.hasOwn(this, "value")) {
        const { value } = this;
        Reflect.deleteProperty(this, "value");
        this.value = value;
      }
    }

    disconnectedCallback(): void {
      this.#cell.disconnect();
    }
  }

  for (const host of isPageOnShow() ? document.querySelectorAll(tagName) : [])
    seenAsPlainText.add(host);
  customElements.define(tagName, EggPlayground);
}
