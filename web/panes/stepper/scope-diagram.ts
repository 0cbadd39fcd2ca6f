import type { Picture } from "../../../wasm/figures/picture.js";
import type { Scope, Step } from "../../../wasm/library/types.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { element, svgElement } from "../../shared/dom/element.js";
import { type Arrow, drawArrows } from "./arrows.js";
import { Pane } from "./pane.js";
import { type CardContext, heldCard, scopeCard } from "./scope-card.js";
import { chooseScopes, heldValues } from "./scope-choice.js";
import { scopePicture } from "./scope-picture.js";

function legend(text: StepperText): HTMLElement {
  return element(
    "div",
    { class: "stepper-heading", "aria-hidden": "true" },
    element("span", {}, text.scopes),
    element("span", { class: "stepper-key stepper-arrow-parent" }, text.parentKey),
    element("span", { class: "stepper-key stepper-arrow-capture" }, text.captureKey),
  );
}

/** The scopes in which a word is looked up at this step. */
function lookupChain({ scopes }: Step): Set<Scope> {
  return new Set(scopes.slice(0, scopes.findIndex(({ parent }) => parent === undefined) + 1));
}

/** Scopes as cards, with arrows to their parents and from functions to what they captured. */
export class ScopeDiagram {
  readonly pane: Pane;
  readonly #canvas = svgElement("svg", { class: "stepper-arrows", "aria-hidden": "true" });
  readonly #resizes = new ResizeObserver(() => this.#drawArrows());
  #arrows: Arrow[] = [];

  constructor(redraw: () => void) {
    this.pane = new Pane("stepper-scopes", redraw);
    this.#resizes.observe(this.pane.content);
  }

  show(step: Step, text: StepperText): void {
    const { pane } = this;
    const { essential, waiting } = chooseScopes(step);
    const unfolded = pane.unfolded.has("scopes");
    // Oldest first, so that each keeps its place from step to step.
    const scopes = [...(unfolded ? step.scopes : essential)].sort((a, b) => a.id - b.id);
    const captures: [HTMLElement, number][] = [];
    const context: CardContext = {
      text,
      pane,
      step,
      onCapture: (row, scope) => captures.push([row, scope]),
    };

    const outer = element("div", { class: "stepper-column" });
    const inner = element("div", { class: "stepper-column" });
    const folded = step.scopes.length - essential.size;
    const label = unfolded ? text.fewer : text.moreScopes(folded);
    const more = folded > 0 ? pane.foldButton("scopes", "stepper-more", label) : undefined;
    if (more) inner.append(more);
    const cards = new Map<number | undefined, HTMLElement>();
    for (const scope of scopes) {
      const card = scopeCard(scope, waiting.has(scope), context);
      cards.set(scope.id, card);
      (scope.kind === "call" ? inner : outer).append(card);
    }
    const values = heldValues(step);
    const held = values.length > 0 ? inner.appendChild(heldCard(values, context)) : undefined;

    const chain = lookupChain(step);
    const arrowTo = (id: number | undefined, arrow: Omit<Arrow, "to">): Arrow[] => {
      const to = id === undefined ? undefined : (cards.get(id) ?? more);
      return to ? [{ ...arrow, to }] : [];
    };
    this.#arrows = [
      ...scopes.flatMap((scope) => {
        const from = cards.get(scope.id) as HTMLElement;
        return arrowTo(scope.parent, { kind: "parent", from, active: chain.has(scope) });
      }),
      ...captures.flatMap(([from, id]) => arrowTo(id, { kind: "capture", from, active: true })),
    ];

    const board = element("div", { class: "stepper-board", dir: "ltr" });
    board.append(outer, inner, this.#canvas);
    pane.element.ariaLabel = text.scopes;
    pane.replace(legend(text), board);
    this.#drawArrows();
    const touched = board.querySelector(".stepper-binding:is([data-changed], [data-read])");
    pane.follow([cards.get(step.scopes[0]?.id), held, touched]);
  }

  /** Laid out anew inside `host`, so that it is the same whatever room the pane has, or if it has none. */
  picture(step: Step, text: StepperText, title: string, host: Element): Picture {
    const copy = new ScopeDiagram(() => {});
    for (const key of this.pane.unfolded) copy.pane.unfolded.add(key);
    const sheet = element("div", { class: "stepper-body stepper-sheet" }, copy.pane.element);
    host.append(sheet);
    copy.show(step, text);
    const picture = scopePicture(copy.#canvas.parentElement as HTMLElement, title);
    copy.destroy();
    sheet.remove();
    return picture;
  }

  destroy(): void {
    this.#resizes.disconnect();
  }

  #drawArrows(): void {
    const board = this.#canvas.parentElement;
    if (!board) return;
    const columns = [...board.querySelectorAll(".stepper-column")];
    this.#canvas.replaceChildren(...drawArrows(this.#arrows, board, columns));
  }
}
