import { element, setAttributes } from "./element.js";

/** A row of tabs. Showing the chosen one's panel is up to `onChoose`. */
export class Tabs<Name extends string> {
  readonly root = element("div", { class: "egg-tabs", role: "tablist" });
  readonly #tabs = new Map<Name, HTMLButtonElement>();
  readonly #onChoose: (name: Name) => void;

  constructor(names: readonly Name[], onChoose: (name: Name) => void) {
    this.#onChoose = onChoose;
    names.forEach((name, index) => {
      const tab = element("button", { type: "button", role: "tab" });
      tab.addEventListener("click", () => this.choose(name));
      tab.addEventListener("keydown", (event) => {
        const next = names.at(this.#indexFor(event.key, index) % names.length);
        if (next === undefined || next === name) return;
        event.preventDefault();
        this.choose(next);
        this.#tabs.get(next)?.focus();
      });
      this.#tabs.set(name, tab);
      this.root.append(tab);
    });
  }

  choose(chosen: Name): void {
    for (const [name, tab] of this.#tabs) {
      setAttributes(tab, {
        "aria-selected": `${name === chosen}`,
        tabindex: name === chosen ? 0 : -1,
      });
    }
    this.#onChoose(chosen);
  }

  setLabels(label: string, labels: Record<Name, string>): void {
    this.root.setAttribute("aria-label", label);
    for (const [name, tab] of this.#tabs) tab.textContent = labels[name];
  }

  #indexFor(key: string, index: number): number {
    const right = getComputedStyle(this.root).direction === "rtl" ? -1 : 1;
    return { ArrowRight: index + right, ArrowLeft: index - right, Home: 0, End: -1 }[key] ?? index;
  }
}
