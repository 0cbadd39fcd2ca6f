import type { Engine } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { Choice } from "../../shared/dom/choice.js";
import { element } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { engines } from "../../shared/storage/preferences.js";

interface RunBarOptions {
  /** Holds the workbench's Run, Stop, Step and Format. */
  controls: HTMLElement;
  maximiser: HTMLElement;
  engine: Engine;
  extras: boolean;
  onEngine(engine: Engine): void;
  onExtras(on: boolean): void;
}

/** The bar above the code: the workbench's controls, and how the program is run. */
export class RunBar {
  readonly #toolbar: Toolbar;
  readonly #engine: Choice<Engine>;
  readonly #extras = element("input", { type: "checkbox", role: "switch" });
  readonly #extrasName = element("span");
  readonly #extrasLabel = element("label", { class: "playground-switch" });

  constructor(parent: HTMLElement, options: RunBarOptions) {
    const { controls, maximiser } = options;
    this.#engine = new Choice(engines, options.engine, options.onEngine);
    this.extras = options.extras;
    this.#extras.addEventListener("change", () => options.onExtras(this.extras));
    this.#extrasLabel.append(this.#extras, this.#extrasName);
    const format = controls.querySelectorAll<HTMLElement>("[part=format]");
    this.#toolbar = new Toolbar(
      [controls, this.#extrasLabel, this.#engine.root, maximiser],
      [this.#engine.root, this.#extrasLabel, ...format, maximiser],
    );
    parent.append(this.#toolbar.root);
  }

  get extras(): boolean {
    return this.#extras.checked;
  }

  set extras(on: boolean) {
    this.#extras.checked = on;
  }

  fit(): void {
    this.#toolbar.fit();
  }

  setLocale(locale: Locale): void {
    const text = pageText(locale).playground;
    this.#engine.setLabels(text.engine, text.engines);
    this.#extrasName.textContent = text.extras;
    this.#extrasLabel.title = text.extrasHint;
    this.#toolbar.setLocale(locale);
  }
}
