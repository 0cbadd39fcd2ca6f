import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import { Choice } from "../shared/dom/choice.js";
import { textScales } from "../shared/storage/preferences.js";

/** Chooses among `textScales`. The shell gives the choice to `--egg-text-scale` and `Settings`. */
export class TextSize {
  readonly root: HTMLSelectElement;
  readonly #choice: Choice<string>;

  constructor(scale: number, onChange: (scale: number) => void) {
    this.#choice = new Choice(textScales.map(String), String(scale), (chosen) =>
      onChange(Number(chosen)),
    );
    this.root = this.#choice.root;
  }

  setLocale(locale: Locale): void {
    const { textSize, textAt } = pageText(locale).workbench;
    const labels = textScales.map((scale) => [
      scale,
      textAt(scale.toLocaleString(locale, { style: "percent" })),
    ]);
    this.#choice.setLabels(textSize, Object.fromEntries(labels));
  }
}
