import { element, setAttributes } from "./element.js";

/** A drop-down list of named values. */
export class Choice<Value extends string> {
  readonly root = element("select", { class: "egg-select" });

  constructor(values: readonly Value[], chosen: Value, onChoose: (value: Value) => void) {
    this.root.append(...values.map((value) => element("option", { value })));
    this.root.value = chosen;
    this.root.addEventListener("change", () => onChoose(this.root.value as Value));
  }

  setLabels(label: string, labels: Record<Value, string>): void {
    setAttributes(this.root, { "aria-label": label, title: label });
    for (const option of this.root.options) option.textContent = labels[option.value as Value];
  }
}
