import type { ElementText } from "../../locales/en/page/element.js";
import { Choice } from "../../shared/dom/choice.js";
import { setAttributes } from "../../shared/dom/element.js";
import type { Frame } from "../frame.js";

const sideViews = ["scopes", "tree", "console"] as const;
const wholeViews = ["all", "editor", "tree", "console", "stepper"] as const;

export interface Situation {
  isStepping: boolean;
  isLow: boolean;
  isMaximised: boolean;
}

/** Which pane goes beside the code in a low window, and which fills a maximised cell. */
export class ViewChoices {
  readonly #frame: Frame;
  readonly #side = new Choice(sideViews, "scopes", () => this.#changed());
  readonly #whole = new Choice(wholeViews, "all", () => this.#changed());
  readonly controls = [this.#side.root, this.#whole.root];
  readonly #changed: () => void;

  /** `onChoose` must lead to `update`. */
  constructor(frame: Frame, text: ElementText, onChoose: () => void) {
    this.#frame = frame;
    this.#changed = onChoose;
    this.#side.setLabels(text.besideCode, text.views);
    this.#whole.setLabels(text.fillWith, text.views);
  }

  /** Something is happening in this pane, so another must not fill the window alone. */
  reveal(pane: string): void {
    const whole = this.#whole.root;
    if (whole.value === "all" || whole.value === pane) return;
    whole.value = "all";
    this.#changed();
  }

  update({ isStepping, isLow, isMaximised }: Situation): void {
    const { root, panes } = this.#frame;
    const offered = ["all", "scopes", ...panes.filter((name) => name !== "stepper")];
    if (isStepping) offered.push("editor", "stepper");
    const [side, whole] = [this.#side.root, this.#whole.root];
    for (const list of this.controls) {
      for (const option of list.options) option.disabled = !offered.includes(option.value);
      if (!offered.includes(list.value)) list.selectedIndex = 0;
    }
    if (!isMaximised) whole.selectedIndex = 0;
    whole.hidden = !isMaximised;
    side.hidden = !isStepping || !isLow || whole.value !== "all";
    setAttributes(root, {
      "data-side": !side.hidden && side.value,
      "data-only": whole.value !== "all" && whole.value,
    });
  }
}
