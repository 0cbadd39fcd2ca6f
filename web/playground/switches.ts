import type { Engine } from "../../wasm/library/types.js";
import type { PlaygroundText } from "../../wasm/locales/en/page/playground.js";
import { element } from "../dom/element.js";
import { engines } from "../storage/preferences.js";
import { Choice } from "./choice.js";

/** How the program is run: the engine, and the extras. */
export class Switches {
  readonly root = element("div", { class: "playground-switches" });
  readonly #engine: Choice<Engine>;
  readonly #extras = element("input", { type: "checkbox", role: "switch" });
  readonly #extrasName = element("span");
  readonly #extrasLabel = element("label", {}, this.#extras, this.#extrasName);

  constructor(engine: Engine, onEngine: (engine: Engine) => void, onExtras: (on: boolean) => void) {
    this.#engine = new Choice(engines, engine, onEngine);
    this.#extras.addEventListener("change", () => onExtras(this.extras));
    this.root.append(this.#extrasLabel, this.#engine.root);
  }

  get extras(): boolean {
    return this.#extras.checked;
  }

  set extras(on: boolean) {
    this.#extras.checked = on;
  }

  setText(text: PlaygroundText): void {
    this.#engine.setLabels(text.engine, text.engines);
    this.#extrasName.textContent = text.extras;
    this.#extrasLabel.title = text.extrasHint;
  }
}
