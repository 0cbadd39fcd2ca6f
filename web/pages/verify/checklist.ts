/** The sections, each with its state. A failing one unfolds to show why. */

import { type Section, sections } from "../../../wasm/verify/sections.js";
import type { SectionResult } from "../../../wasm/verify/verify.js";
import { pageText } from "../../locales/page-text.js";
import { icon } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { type Context, FailureView } from "./failure-view.js";

const ring = "M12 3a9 9 0 1 0 0 18 9 9 0 1 0 0-18";
const icons = {
  waiting: ring,
  checking: "M12 3a9 9 0 1 0 9 9",
  passed: `${ring}M8 12.5l3 3 5-6.5`,
  failed: `${ring}M9 9l6 6M15 9l-6 6`,
};

type State = keyof typeof icons;

export class Checklist {
  readonly root = element("ol", { class: "interpreter-sections" });
  readonly #context: Context;
  readonly #rows = new Map(sections.map((section) => [section, element("li")]));
  readonly #failures: FailureView[] = [];
  #hasFailure = false;

  constructor(context: Context) {
    this.#context = context;
    this.root.append(...this.#rows.values());
    for (const section of sections) this.mark(section, "waiting");
  }

  mark(section: Section, state: State, count?: string): HTMLElement {
    const { sections: titles, page } = pageText(this.#context.locale).verify;
    const heading = element(
      state === "failed" ? "summary" : "div",
      { class: "interpreter-heading" },
      icon(icons[state]),
      element("span", {}, titles[section]),
      element("span", { class: "egg-visually-hidden" }, `: ${page.states[state]} `),
      count && element("small", { dir: "ltr" }, count),
    );
    const row = this.#rows.get(section) as HTMLElement;
    Object.assign(row.dataset, { section, state });
    row.replaceChildren(heading);
    return heading;
  }

  /** Only the first failure starts unfolded, since it may be the cause of the others. */
  show({ section, passed, total, failure }: SectionResult): void {
    const heading = this.mark(section, failure ? "failed" : "passed", `${passed}/${total}`);
    if (!failure) return;
    const details = element("details", { open: !this.#hasFailure }, heading);
    this.#hasFailure = true;
    this.#rows.get(section)?.append(details);
    const fill = () => {
      if (!details.open || details.children.length > 1) return;
      this.#failures.push(new FailureView(details, failure, this.#context));
    };
    details.addEventListener("toggle", fill);
    fill();
  }

  destroy(): void {
    for (const failure of this.#failures) failure.destroy();
    this.root.remove();
  }
}
