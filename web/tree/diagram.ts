import type { Span, Step } from "../../wasm/library/types.js";
import type { TreeText } from "../../wasm/locales/en/page/tree.js";
import { type Attributes, svgElement } from "../dom/element.js";
import { type Area, Boxes } from "./boxes.js";
import { type Item, itemAround, type Layout } from "./layout.js";
import { bindersOf, stepMarks, treeItemAttributes } from "./marks.js";
import { createMeasure } from "./measure.js";
import { Scene } from "./scene.js";
import { minScale, Viewport } from "./viewport.js";

/** A tree opens no smaller than this, even if only a part of it then fits. */
const legibleScale = 0.85;
/** Up to this size a tree is in the document as a whole, for screen readers and find-in-page. */
const maxWholeItems = 400;
/** Pixels drawn beyond the view, so that panning seldom has to draw. */
const overscan = 120;

function encloses(outer: Area, inner: Area): boolean {
  const across = outer.left <= inner.left && inner.right <= outer.right;
  return across && outer.top <= inner.top && inner.bottom <= outer.bottom;
}

/** The SVG of a layout: what is in view, what is marked, and how the view follows changes. */
export class Diagram {
  readonly svg = svgElement("svg", { class: "tree-diagram", role: "tree" });
  readonly scene = new Scene((item) => this.#describe(item));
  readonly viewport: Viewport;
  boxes: Boxes | undefined;
  selected: Item | undefined;
  #binders = new Set<Item | undefined>();
  #current: Item | undefined;
  #drawnArea: Area | undefined;
  readonly #measure = createMeasure(this.svg);
  #text: TreeText;
  readonly #resizes = new ResizeObserver(([entry]) => entry && this.#resize(entry.contentRect));

  constructor(text: TreeText, embedded: boolean) {
    this.#text = text;
    this.svg.append(this.scene.element);
    this.viewport = new Viewport(this.svg, this.scene.element, embedded, () => {
      if (!this.#drawnArea || !encloses(this.#drawnArea, this.viewport.area())) this.#draw(false);
    });
  }

  /** Takes the size of `frame`, which the SVG fills. Nothing is drawn while it has none. */
  observe(frame: HTMLElement): void {
    this.#resizes.observe(frame);
  }

  setText(text: TreeText): void {
    this.#text = text;
    this.#draw(false);
  }

  /** Shows a layout at a step, with the item around `selection` selected. */
  show(layout: Layout, step: Step | undefined, selection: Span | undefined): void {
    const { current, results } = stepMarks(layout, step);
    this.boxes = new Boxes(layout, this.#measure, results);
    this.#current = current;
    this.#mark(selection && itemAround(layout, selection));
    this.#draw(true);
  }

  select(item: Item | undefined): void {
    this.#mark(item);
    this.#draw(false);
    this.reveal(item);
  }

  reveal(item = this.#current): void {
    if (item && this.boxes && this.#visible) this.viewport.reveal(this.boxes.areaOf(item));
  }

  /** Shows a new program from its start. */
  open(): void {
    this.viewport.chosen = false;
    if (this.boxes && this.#visible)
      this.viewport.frame(this.#bounds(this.boxes), legibleScale, false);
  }

  /** Keeps the view after a change, unless that would hide a tree that fits, or show nothing. */
  keepInView(): void {
    const { boxes, viewport } = this;
    if (!boxes || !this.#visible) return;
    const bounds = this.#bounds(boxes);
    const fits = viewport.scaleToFit(bounds) >= legibleScale;
    if (!viewport.chosen && fits && !viewport.shows(bounds)) {
      viewport.frame(bounds, legibleScale, true);
    } else if (viewport.area().top > boxes.layout.root.bottom) {
      this.reveal(boxes.layout.items.at(-1));
    }
  }

  fit(): void {
    if (!this.boxes) return;
    this.viewport.chosen = true;
    this.viewport.frame(this.#bounds(this.boxes), minScale, true);
  }

  /** The item that Tab leads to. */
  get tabStop(): Item | undefined {
    return this.selected ?? this.boxes?.layout.root;
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.viewport.destroy();
    this.scene.destroy();
  }

  get #visible(): boolean {
    return this.viewport.width > 0;
  }

  /** As much of the tree as the smallest scale can show. */
  #bounds(boxes: Boxes): Area {
    const { width, height } = this.viewport;
    return boxes.bounds({ left: 0, top: 0, right: width / minScale, bottom: height / minScale });
  }

  #resize({ width, height }: DOMRectReadOnly): void {
    const appears = !this.#visible;
    Object.assign(this.viewport, { width: height > 0 ? width : 0, height });
    if (!this.viewport.chosen) this.open();
    this.#draw(false);
    if (appears || !this.viewport.chosen) this.reveal(this.#current ?? this.selected);
  }

  #mark(item: Item | undefined): void {
    this.selected = item;
    if (this.boxes) this.#binders = bindersOf(this.boxes.layout, item);
  }

  #draw(animate: boolean): void {
    const { boxes, tabStop } = this;
    if (!boxes || !tabStop || !this.#visible) return;
    this.#drawnArea = this.viewport.area(overscan);
    let { items } = boxes.layout;
    if (items.length > maxWholeItems) {
      const needed = new Set([...boxes.within(this.#drawnArea), tabStop]);
      items = [...needed].sort((a, b) => a.order - b.order);
    }
    const focused = this.svg.matches(":focus-within");
    this.scene.draw(boxes, items, animate);
    if (focused) this.scene.elementOf(tabStop)?.focus({ preventScroll: true });
  }

  #describe(item: Item): Attributes {
    const boxes = this.boxes as Boxes;
    return {
      ...treeItemAttributes(item, boxes.of(item), this.#text),
      tabindex: item === this.tabStop ? 0 : -1,
      "aria-selected": String(item === this.selected),
      "aria-current": item === this.#current && "step",
      "data-binds": this.#binders.has(item),
      "data-finished": boxes.results.has(item),
    };
  }
}
