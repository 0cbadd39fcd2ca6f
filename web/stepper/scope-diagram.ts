import type { Scope, Step } from "../../wasm/library/types.js";
import { element, svgElement } from "../dom/element.js";
import type { StepperText } from "../locales/stepper.js";
import { type Arrow, drawArrows } from "./arrows.js";
import { Pane } from "./pane.js";
import { type CardContext, heldCard, scopeCard } from "./scope-card.js";
import { chooseScopes, heldValues } from "./scope-choice.js";

const maxFoldedScopes = 7;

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
    const total = step.scopes.length;
    const folds = total > maxFoldedScopes + 1;
    const scopes = chooseScopes(
      step,
      folds && !pane.isUnfolded("scopes") ? maxFoldedScopes : total,
    );
    const captures: [HTMLElement, number][] = [];
    const context: CardContext = {
      text,
      pane,
      scopes: new Map(step.scopes.map((scope) => [scope.id, scope])),
      onCapture: (row, scope) => captures.push([row, scope]),
    };

    const outer = element("div", { class: "stepper-column" });
    const inner = element("div", { class: "stepper-column" });
    const hidden = total - scopes.length;
    const label = hidden > 0 ? text.moreScopes(hidden) : text.fewer;
    const more = folds ? pane.foldButton("scopes", "stepper-more", label) : undefined;
    if (more) inner.append(more);
    const cards = new Map<number | undefined, HTMLElement>();
    for (const scope of scopes) {
      const card = scopeCard(scope, scope === step.scopes[0], context);
      cards.set(scope.id, card);
      (scope.kind === "call" ? inner : outer).append(card);
    }
    const values = heldValues(step);
    const held = values.length > 0 ? inner.appendChild(heldCard(values, context)) : undefined;

    this.#arrows = [];
    const point = (
      kind: Arrow["kind"],
      from: Element | undefined,
      id: number | undefined,
      active: boolean,
    ) => {
      const to = id === undefined ? undefined : (cards.get(id) ?? more);
      if (from && to) this.#arrows.push({ kind, from, to, active });
    };
    const chain = lookupChain(step);
    for (const scope of scopes)
      point("parent", cards.get(scope.id), scope.parent, chain.has(scope));
    for (const [row, id] of captures) point("capture", row, id, true);

    const board = element(
      "div",
      { class: "stepper-board", dir: "ltr" },
      outer,
      inner,
      this.#canvas,
    );
    pane.element.ariaLabel = text.scopes;
    pane.replace(legend(text), board);
    this.#drawArrows();
    // Of these, the later matter more, if not all fit.
    const busy = board.querySelector(".stepper-binding:is([data-changed], [data-read])");
    for (const part of [cards.get(step.scopes[0]?.id), held, busy]) {
      if (part) pane.follow(part);
    }
  }

  destroy(): void {
    this.#resizes.disconnect();
  }

  #drawArrows(): void {
    const board = this.#canvas.parentElement;
    if (!board) return;
    const gutter = Number.parseFloat(getComputedStyle(board).paddingRight);
    this.#canvas.replaceChildren(...drawArrows(this.#arrows, board, gutter));
  }
}
