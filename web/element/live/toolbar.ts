import type { ElementText } from "../../../wasm/locales/en/page/element.js";
import { button, icon, setLabel } from "../../dom/button.js";
import { element, setAttributes } from "../../dom/element.js";
import type { Program } from "../../storage/program.js";
import { encodeFragment } from "../../storage/share-link.js";

interface ToolbarState {
  text: ElementText;
  /** Undefined where there is nothing that the reader could edit. */
  isEdited: boolean | undefined;
  playground: URL | undefined;
  /** What "Open in playground" takes along. */
  program: Program;
}

/** The workbench's controls, with Reset and "Open in playground" after them. */
export class Toolbar {
  readonly controls = element("div", { class: "cell-controls" });
  readonly #reset: HTMLButtonElement;
  readonly #open = element(
    "a",
    { class: "egg-icon-button", part: "open", target: "_blank", rel: "noopener", hidden: true },
    icon("M14 4h6v6M20 4l-9 9M18 14v6H4V6h6"),
  );
  #latest: ToolbarState | undefined;

  constructor(parent: HTMLElement, reset: () => void) {
    this.#reset = button(() => this.#latest?.isEdited && reset(), "M4 4v6h6M4.5 10A8 8 0 1 1 5 16");
    this.#reset.part.add("reset");
    parent.replaceChildren(this.controls, this.#reset, this.#open);
  }

  async update(state: ToolbarState): Promise<void> {
    const { text, isEdited, playground, program } = state;
    this.#latest = state;
    setLabel(this.#reset, text.reset);
    setLabel(this.#open, text.open);
    setAttributes(this.#reset, {
      title: text.reset,
      hidden: isEdited === undefined,
      "aria-disabled": !isEdited && "true",
    });
    const fragment = playground && (await encodeFragment(program));
    if (state !== this.#latest) return;
    setAttributes(this.#open, {
      href: fragment && new URL(fragment, playground).href,
      hidden: !fragment,
    });
  }
}
