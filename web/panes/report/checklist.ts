/** The sections, each with its state. One that does not pass unfolds to show why. */

import type { Verdict } from "../../../wasm/verify/examiner.js";
import type { Section } from "../../../wasm/verify/sections.js";
import type { SectionResult, State } from "../../../wasm/verify/verify.js";
import { wordSection } from "../../../wasm/verify/wording.js";
import { pageText } from "../../locales/page-text.js";
import { icon } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { type Context, FindingView } from "./finding-view.js";

type RowState = State | "unchecked" | "underway";

const ring = "M12 3a9 9 0 1 0 0 18 9 9 0 1 0 0-18";
const icons: Record<RowState, string> = {
  unchecked: ring,
  underway: "M12 3a9 9 0 1 0 9 9",
  passed: `${ring}M8 12.5l3 3 5-6.5`,
  failed: `${ring}M9 9l6 6M15 9l-6 6`,
  waiting: `${ring}M12 7v5l3 2`,
  "not-started": `${ring}M8 12h8`,
};

export class Checklist {
  readonly root = element("ol", { class: "interpreter-sections" });
  readonly #context: Context;
  readonly #rows: Map<Section, HTMLElement>;
  readonly #findings: FindingView[] = [];
  #hasUnfolded = false;

  constructor(sections: readonly Section[], context: Context) {
    this.#context = context;
    this.#rows = new Map(sections.map((section) => [section, element("li")]));
    this.root.append(...this.#rows.values());
    for (const section of sections) this.mark(section, "unchecked");
  }

  mark(section: Section, state: RowState, count?: string, tag: "div" | "summary" = "div") {
    const { verify, interpreter } = pageText(this.#context.locale);
    const { unchecked, underway } = interpreter;
    const stateName = { ...verify.states, unchecked, underway }[state];
    // These say more than a count of cases would.
    const isWorded = state === "waiting" || state === "not-started";
    const heading = element(
      tag,
      { class: "interpreter-heading" },
      icon(icons[state]),
      element("span", {}, verify.sections[section]),
      element("span", { class: "egg-visually-hidden" }, `: ${isWorded ? "" : stateName} `),
      isWorded ? element("small", {}, stateName) : count && element("small", { dir: "ltr" }, count),
    );
    const row = this.#rows.get(section) as HTMLElement;
    Object.assign(row.dataset, { section, state });
    row.replaceChildren(heading);
    return heading;
  }

  /** Only the first section with a finding starts unfolded: that is the one to mend first. */
  show(result: SectionResult): void {
    const { section, state, passed, total, failure } = result;
    const heading = this.mark(section, state, `${passed}/${total}`, failure ? "summary" : "div");
    const row = this.#rows.get(section) as HTMLElement;
    const remarks = wordSection(result, pageText(this.#context.locale).verify).map((sentence) =>
      element("p", { class: "interpreter-remark" }, sentence),
    );
    if (!failure) {
      row.append(...remarks);
      return;
    }
    const open = this.#rows.size === 1 || (state === "failed" && !this.#hasUnfolded);
    this.#hasUnfolded ||= open;
    const body = element("div");
    const details = element("details", { open }, heading, body, ...remarks);
    row.append(details);
    const fill = () => {
      if (!details.open || body.firstChild) return;
      for (const verdict of this.#verdictsOf(result)) {
        this.#findings.push(new FindingView(body, verdict, this.#context));
      }
    };
    details.addEventListener("toggle", fill);
    fill();
  }

  destroy(): void {
    for (const finding of this.#findings) finding.destroy();
    this.root.remove();
  }

  /** What a section waits for is shown with it only if that has no row of its own. */
  #verdictsOf({ state, failure, findings, heldBy }: SectionResult): Verdict[] {
    if (state === "not-started" && failure) return [failure];
    return [...findings, ...heldBy.filter(({ section }) => !this.#rows.has(section))];
  }
}
