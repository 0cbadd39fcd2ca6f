import type { TreeText } from "../../locales/en/page/tree.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";

export interface Note {
  /** Code is between backticks. */
  text: string;
  /** Its `description` says what it will change. */
  action?: { label: string; description?: string; act(): void };
}

const legendKinds = {
  program: ["form", "application", "name", "value"],
  // The parser knows no special forms.
  parser: ["application", "open", "name", "value"],
} as const;

/** The line under the tree: its legend, or a note in its place. */
export class TreeFooter {
  readonly #legend = element("div", { class: "tree-legend", "aria-hidden": "true" });
  readonly #noteText = element("p");
  readonly #action = button(() => this.#action.ariaDisabled || this.#note?.action?.act());
  readonly #noteLine = element("div", { class: "tree-note" }, this.#noteText, this.#action);
  readonly element = element("div", { class: "tree-footer" }, this.#legend, this.#noteLine);
  #note: Note | undefined;

  show(text: TreeText, subject: keyof typeof legendKinds, note: Note | undefined): void {
    if (note && note !== this.#note) this.#action.ariaDisabled = null;
    this.#note = note;
    this.#legend.hidden = note !== undefined;
    this.#noteLine.hidden = note === undefined;
    this.#legend.replaceChildren(
      ...legendKinds[subject].map((kind) => {
        const name = kind === "open" ? text.open : text.kinds[kind];
        return element("span", { class: `tree-key-${kind}` }, name);
      }),
    );
    this.#noteText.replaceChildren(prose(note?.text ?? ""));
    this.#noteText.title = this.#noteText.textContent ?? "";
    this.#action.hidden = !note?.action;
    setLabel(this.#action, note?.action?.label ?? "");
    const description = note?.action?.description;
    if (description) this.#action.title = `${this.#noteText.textContent} ${description}`;
  }

  /** A note speaks of one text, so after an edit its action waits for the next note. */
  withdrawAction(): void {
    // A disabled button would drop the focus.
    this.#action.ariaDisabled = "true";
  }
}
