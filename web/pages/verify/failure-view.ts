/** One failure: the rule, the program, and what was due beside what came. */

import type { Locale } from "../../../wasm/locales/locale.js";
import type { Verdict } from "../../../wasm/verify/examiner.js";
import type { Outcome } from "../../../wasm/verify/outcome.js";
import { type Remark, showProgram, wordOutcomes, wordPlace } from "../../../wasm/verify/wording.js";
import { pageText } from "../../locales/page-text.js";
import type { TreeView } from "../../panes/tree/tree-view.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { encodeFragment } from "../../shared/storage/share-link.js";
import { drawTree } from "./tree-difference.js";

export interface Context {
  locale: Locale;
  showLine(line: number): void;
}

export function remarkView({ words, code, place }: Remark, context: Context): HTMLElement {
  const view = element("p", {}, prose(words), " ", code && codeText(code));
  if (place) {
    const name = wordPlace(place, pageText(context.locale).verify);
    const link = element("button", { type: "button", class: "interpreter-line" }, name);
    link.addEventListener("click", () => context.showLine(place.line));
    view.append(" ", link);
  }
  return view;
}

const treeOf = ({ ending }: Outcome) => (ending.kind === "tree" ? ending.tree : undefined);

export class FailureView {
  readonly root = element("div", { class: "interpreter-failure" });
  readonly #trees: TreeView[] = [];

  /** A tree is drawn to the size of its place, so `parent` must be on show. */
  constructor(parent: HTMLElement, verdict: Verdict, context: Context) {
    const text = pageText(context.locale).verify;
    const labelled = (label: string, ...content: Node[]) =>
      element("div", {}, element("h3", {}, label), ...content);
    const program = (label: string, source: string) =>
      labelled(label, element("pre", {}, codeText(showProgram(source, text))));
    const sides = element("div", { class: "interpreter-sides" });
    const step = element("a", { class: "egg-button", target: "_blank" }, text.page.step);
    encodeFragment({ source: verdict.program, extras: false }).then((fragment) => {
      step.href = `index.html?step${treeOf(verdict.expected) ? "=parse" : ""}${fragment}`;
    });
    this.root.append(
      element("p", {}, prose(text.rules[verdict.rule])),
      ...verdict.before.map((source) => program(text.before, source)),
      program(text.program, verdict.program),
      sides,
      step,
    );
    parent.append(this.root);

    const remarks = wordOutcomes(verdict, text);
    const frames = { expected: element("div"), actual: element("div") };
    for (const side of ["expected", "actual"] as const) {
      const views = remarks[side].map((remark) => remarkView(remark, context));
      sides.append(labelled(text[side], frames[side], ...views));
    }
    for (const [side, other] of [
      ["expected", "actual"],
      ["actual", "expected"],
    ] as const) {
      const tree = treeOf(verdict[side]);
      if (!tree) continue;
      frames[side].className = "interpreter-tree";
      this.#trees.push(drawTree(frames[side], tree, treeOf(verdict[other]), context.locale));
    }
  }

  destroy(): void {
    for (const tree of this.#trees) tree.destroy();
    this.root.remove();
  }
}
