import { element, setAttributes } from "./element.js";

/** A row of tabs. Showing the chosen one's panel is up to `onChoose`. */
export class Tabs<Name extends string> {
  readonly root = element("div", { class: "egg-tabs", role: "tablist" });
  readonly #tabs = new Map<Name, HTMLButtonElement>();
  readonly #onChoose: (name: Name) => void;
  #offered: readonly Name[];

  constructor(names: readonly Name[], onChoose: (name: Name) => void) {
    this.#onChoose = onChoose;
    this.#offered = names;
    for (const name of names) {
      const tab = element("button", { type: "button", role: "tab" });
      tab.addEventListener("click", () => this.choose(name));
      tab.addEventListener("keydown", (event) => {
        const offered = this.#offered;
        const next = offered.at(this.#indexFor(event.key, offered.indexOf(name)) % offered.length);
        if (next === undefined || next === name) return;
        event.preventDefault();
        this.choose(next);
        this.#tabs.get(next)?.focus();
      });
      this.#tabs.set(name, tab);
      this.root.append(tab);
    }
  }

  choose(chosen: Name): void {
    this.show(chosen);
    this.#onChoose(chosen);
  }

  /** Marks a tab without telling `onChoose`, and hides those that are not `offered`. */
  show(chosen: Name, offered = this.#offered): void {
    this.#offered = offered;
    for (const [name, tab] of this.#tabs) {
      setAttributes(tab, {
        hidden: !offered.includes(name),
        "aria-selected": `${name === chosen}`,
        tabindex: name === chosen ? 0 : -1,
      });
    }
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
