/** One finding: the rule, the program, and what was due beside what came. */

import type { Locale } from "../../../wasm/locales/locale.js";
import type { Verdict } from "../../../wasm/verify/examiner.js";
import type { Place } from "../../../wasm/verify/outcome.js";
import { type Remark, showProgram, wordOutcomes, wordPlace } from "../../../wasm/verify/wording.js";
import { pageText } from "../../locales/page-text.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { beside } from "../../shared/dom/script.js";
import { encodeFragment } from "../../shared/storage/share-link.js";
import type { TreeView } from "../tree/tree-view.js";
import { drawTree, treeOf } from "./tree-difference.js";

export interface Context {
  locale: Locale;
  /** The way to show a line of the reader's, if its file is in an editor. */
  wayTo(place: Place): (() => void) | undefined;
}

export function placeLink(place: Place, context: Context): HTMLElement {
  const name = wordPlace(place, pageText(context.locale).verify);
  // A right-to-left sentence would pull a name such as 12_language.js apart.
  const at = place.file ? name.lastIndexOf(place.file) : -1;
  const file = at >= 0 && element("bdi", { dir: "ltr", translate: "no" }, place.file);
  const parts = file ? [name.slice(0, at), file, name.slice(at + file.textContent.length)] : [name];
  const show = context.wayTo(place);
  if (!show) return element("span", {}, ...parts);
  const link = element("button", { type: "button", class: "interpreter-line" }, ...parts);
  link.addEventListener("click", show);
  return link;
}

/** A place that the words name is a link where it stands. Any other comes last. */
export function remarkView({ words, code, place }: Remark, context: Context): HTMLElement {
  const link = place && placeLink(place, context);
  const [before = "", after] = link ? words.split(link.textContent) : [words];
  const shown = code ? [" ", codeText(code)] : [];
  const parts =
    after === undefined ? [...shown, link && " ", link] : [link, prose(after), ...shown];
  return element("p", {}, prose(before), ...parts);
}

export class FindingView {
  readonly root = element("div", { class: "interpreter-failure" });
  readonly #trees: TreeView[] = [];

  /** A tree is drawn to the size of its place, so `parent` must be on show. */
  constructor(parent: HTMLElement, verdict: Verdict, context: Context) {
    const { locale } = context;
    const { verify: text, interpreter } = pageText(locale);
    const labelled = (label: string, ...content: Node[]) =>
      element("div", {}, element("h3", {}, label), ...content);
    const program = (label: string, source: string) =>
      labelled(label, element("pre", {}, codeText(showProgram(source, text))));
    const sides = element("div", { class: "interpreter-sides" });
    const step = element("a", { class: "egg-button", target: "_blank" }, interpreter.step);
    encodeFragment({ source: verdict.program, extras: false }).then((fragment) => {
      const mode = treeOf(verdict.expected) ? "=parse" : "";
      step.href = beside(`index.html?lang=${locale}&step${mode}${fragment}`);
    });
    this.root.append(
      remarkView({ words: text.rules[verdict.rule], place: verdict.origin }, context),
      ...verdict.before.map((source) => program(text.before, source)),
      program(text.program, verdict.program),
      sides,
      // Our stepper does not know the words that an own case is about.
      verdict.origin ? "" : step,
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
      this.#trees.push(drawTree(frames[side], tree, treeOf(verdict[other]), locale));
    }
  }

  destroy(): void {
    for (const tree of this.#trees) tree.destroy();
    this.root.remove();
  }
}
