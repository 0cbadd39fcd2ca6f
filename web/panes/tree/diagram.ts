import { type Boxes, kindOf } from "../../../wasm/figures/boxes.js";
import { type Item, isOperator, itemAround, type Layout } from "../../../wasm/figures/layout.js";
import { bindersOf, Marking, type Overlay } from "../../../wasm/figures/marks.js";
import { type Area, fontSize, sheetOf } from "../../../wasm/figures/picture.js";
import { SidewaysBoxes } from "../../../wasm/figures/sideways.js";
import { TopDownBoxes } from "../../../wasm/figures/top-down.js";
import type { Span } from "../../../wasm/library/types.js";
import type { TreeText } from "../../locales/en/page/tree.js";
import { type Attributes, setAttributes, svgElement } from "../../shared/dom/element.js";
import { Scene } from "./scene.js";
import { minScale, Viewport } from "./viewport.js";

/** A tree that fits at this share of its natural size, with labels of 9 pixels, is kept whole in view. */
const readableScale = 0.7;
/** A larger tree opens at this size, with a part of it in view. */
const partScale = 0.85;
/** Up to this size a tree is in the document as a whole, for screen readers and find-in-page. */
const maxWholeItems = 400;
/** A larger tree would slow its page if it were all drawn, so it is no figure, and has a view. */
const maxFigureItems = 2000;
/** Pixels drawn beyond the view, so that panning seldom has to draw. */
const overscan = 120;
const maxRemembered = 5000;

function encloses(outer: Area, inner: Area): boolean {
  const across = outer.left <= inner.left && inner.right <= outer.right;
  return across && outer.top <= inner.top && inner.bottom <= outer.bottom;
}

/** Gives the width of a label in the font of `element`, without making the browser lay out. */
function createMeasure(element: Element): (label: string) => number {
  const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const widths = new Map<string, number>();
  return (label) => {
    if (widths.size >= maxRemembered) widths.clear();
    // The font is known only once the element is in a document.
    if (widths.size === 0) context.font = `${fontSize}px ${getComputedStyle(element).fontFamily}`;
    const width = widths.get(label) ?? Math.ceil(context.measureText(label).width);
    widths.set(label, width);
    return width;
  };
}

/** An item's place in the ARIA tree. The elements are not nested, since most are left out. */
function treeItemAttributes(item: Item, boxes: Boxes, text: TreeText): Attributes {
  const { node, label, result, mark, isOpen, hasFoldButton } = boxes.of(item);
  const name = [
    // What is seen comes first and together, so that it can be spoken as a command.
    result ? `${label.text} → ${result.text}` : label.text,
    text.kinds[kindOf(node)],
    isOperator(item) && boxes.marking.isLinked(item) && text.operator,
    isOpen && text.open,
    mark && `${mark.token ?? ""} ${text.marks[mark.kind]}`.trim(),
  ];
  return {
    "aria-label": name.filter(Boolean).join(", "),
    "aria-level": item.depth + 1,
    "aria-posinset": item.index + 1,
    "aria-setsize": item.parent?.children.length ?? 1,
    "aria-expanded": hasFoldButton && String(!item.folded),
  };
}

/** The SVG of a layout: what is in view, what is marked, and how the view follows changes. */
export class Diagram {
  readonly svg = svgElement("svg", { class: "tree-diagram", role: "tree", tabindex: -1 });
  readonly scene = new Scene((item) => this.#describe(item));
  readonly viewport: Viewport;
  boxes: Boxes | undefined;
  selected: Item | undefined;
  isTopDown = false;
  #binders = new Set<Item | undefined>();
  #drawnArea: Area | undefined;
  readonly #measure = createMeasure(this.svg);
  #text: TreeText;
  readonly #resizes = new ResizeObserver(([entry]) => entry && this.#resize(entry.contentRect));

  constructor(
    text: TreeText,
    embedded: boolean,
    private readonly wantsFigure: boolean,
  ) {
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

  /** Shows a layout, with the item around `selection` selected. */
  show(layout: Layout, overlay: Overlay, selection: Span | undefined): void {
    this.boxes = this.#arrange(layout, overlay);
    this.svg.classList.toggle("tree-top-down", this.isTopDown);
    if (this.wantsFigure) this.#sizeFigure(this.boxes);
    this.#mark(selection && itemAround(layout, selection));
    this.#draw(true);
  }

  /** Shows a step. A tree that can stay whole in view does; in any other the view follows the step. */
  showStep(layout: Layout, overlay: Overlay, selection: Span | undefined): void {
    const { boxes: before, viewport } = this;
    this.show(layout, overlay, selection);
    if (!before || !this.boxes || !this.#hasView) return;
    const bounds = this.#bounds(this.boxes);
    const staysWhole = viewport.chosen ? viewport.shows(this.#bounds(before)) : this.#fits(layout);
    if (staysWhole && !viewport.shows(bounds)) viewport.frame(bounds, this.#leastScale, true);
    this.reveal();
  }

  select(item: Item | undefined): void {
    if (item && !this.boxes?.marking.isSeen(item)) return;
    this.#mark(item);
    this.#draw(false);
    this.reveal(item);
  }

  reveal(item = this.boxes?.marking.current): void {
    if (item && this.boxes && this.#hasView) this.viewport.reveal(this.boxes.areaOf(item));
  }

  /** Shows a new program from its start. */
  open(): void {
    const { boxes, viewport } = this;
    viewport.chosen = false;
    if (!boxes || !this.#hasView) return;
    const least = this.#fits(boxes.layout) ? this.#leastScale : partScale * viewport.naturalScale;
    viewport.frame(this.#bounds(boxes), least, false);
    if (boxes.isTopDown) viewport.reveal(boxes.areaOf(boxes.layout.root), false);
  }

  /** Keeps the view after a change, unless that would hide a tree that fits, or show nothing. */
  keepInView(): void {
    const { boxes, viewport } = this;
    if (!boxes || !this.#hasView) return;
    const bounds = this.#bounds(boxes);
    if (!viewport.chosen && !viewport.shows(bounds) && this.#fits(boxes.layout)) {
      viewport.frame(bounds, this.#leastScale, true);
      return;
    }
    const { left, top, right, bottom } = boxes.bounds(viewport.area());
    if (top > bottom || (boxes.isTopDown && left > right)) this.reveal(boxes.layout.items.at(-1));
  }

  fit(): void {
    if (!this.boxes || !this.#hasView) return;
    this.viewport.chosen = true;
    this.viewport.frame(this.#bounds(this.boxes), minScale, true);
  }

  /** The item that Tab leads to. */
  get tabStop(): Item | undefined {
    const { boxes, selected } = this;
    if (selected && boxes?.marking.isSeen(selected)) return selected;
    return boxes?.layout.items.find((item) => boxes.marking.isSeen(item));
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.viewport.destroy();
    this.scene.destroy();
  }

  get #isFigure(): boolean {
    return this.viewport.isLocked;
  }

  get #hasView(): boolean {
    return this.viewport.width > 0 && !this.#isFigure;
  }

  /** A figure has no view that could move. Its stylesheet fits all of it to the width there is. */
  #sizeFigure(boxes: Boxes): void {
    const { svg, viewport } = this;
    const sheet =
      boxes.layout.items.length > maxFigureItems ? undefined : sheetOf(boxes.wholeBounds());
    const wasFigure = this.#isFigure;
    viewport.isLocked = sheet !== undefined;
    setAttributes(svg, { viewBox: sheet?.viewBox });
    svg.classList.toggle("tree-whole", this.#isFigure);
    if (!sheet) return;
    svg.style.setProperty("--tree-width", `${sheet.width}px`);
    if (!wasFigure) viewport.reset();
  }

  #arrange(layout: Layout, overlay: Overlay): Boxes {
    const Arrangement = this.isTopDown ? TopDownBoxes : SidewaysBoxes;
    return new Arrangement(layout, this.#measure, new Marking(layout, overlay));
  }

  get #leastScale(): number {
    return readableScale * this.viewport.naturalScale;
  }

  /** Judged without a step's values, so that the answer is the same at every step. */
  #fits(layout: Layout): boolean {
    const { viewport } = this;
    const scale = viewport.scaleToFit(this.#bounds(this.#arrange(layout, {})));
    return scale >= this.#leastScale;
  }

  /** As much of the tree as the smallest scale can show. */
  #bounds(boxes: Boxes): Area {
    const { width, height } = this.viewport;
    return boxes.bounds({ left: 0, top: 0, right: width / minScale, bottom: height / minScale });
  }

  #resize({ width, height }: DOMRectReadOnly): void {
    const appears = !this.#hasView;
    Object.assign(this.viewport, { width: height > 0 ? width : 0, height });
    if (!this.viewport.chosen) this.open();
    this.#draw(false);
    if (appears || !this.viewport.chosen) this.reveal(this.boxes?.marking.current ?? this.selected);
  }

  #mark(item: Item | undefined): void {
    this.selected = item;
    if (this.boxes) this.#binders = bindersOf(this.boxes.layout, item);
  }

  #draw(animate: boolean): void {
    const { boxes, tabStop } = this;
    if (!boxes || !(this.#hasView || this.#isFigure)) return;
    this.#drawnArea = this.viewport.area(overscan);
    let { items } = boxes.layout;
    if (items.length > maxWholeItems && !this.#isFigure) {
      const needed = new Set([...boxes.within(this.#drawnArea), ...(tabStop ? [tabStop] : [])]);
      items = [...needed].sort((a, b) => a.order - b.order);
    }
    const focused = this.svg.matches(":focus-within");
    this.scene.draw(
      boxes,
      items.filter((item) => boxes.marking.isSeen(item)),
      animate,
    );
    // Before the parser has finished a node, only the tree itself can keep the focus.
    const heir = (tabStop && this.scene.elementOf(tabStop)) ?? this.svg;
    if (focused && !heir.matches(":focus")) heir.focus({ preventScroll: !this.#isFigure });
  }

  #describe(item: Item): Attributes {
    const boxes = this.boxes as Boxes;
    return {
      ...treeItemAttributes(item, boxes, this.#text),
      tabindex: item === this.tabStop ? 0 : -1,
      "aria-selected": String(item === this.selected),
      "aria-current": item === boxes.marking.current && "step",
      "data-binds": this.#binders.has(item),
    };
  }
}
