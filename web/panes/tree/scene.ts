import { type Boxes, kindOf } from "../../../wasm/figures/boxes.js";
import { type Item, isOperator } from "../../../wasm/figures/layout.js";
import type { Point } from "../../../wasm/figures/picture.js";
import { edgeLabel, linkShape, nodeShapes } from "../../../wasm/figures/shapes.js";
import type { SyntaxNode } from "../../../wasm/figures/spans.js";
import type { Span } from "../../../wasm/library/types.js";
import { type Attributes, setAttributes, svgElement } from "../../shared/dom/element.js";
import { shapeElement } from "./pictures.js";
import { between, Transition } from "./transition.js";

/** An item that is in the document. */
interface Drawn {
  item: Item;
  group: SVGGElement;
  link: SVGElement;
  edgeName: SVGElement | undefined;
  /** All that its shapes depend on. */
  look: string;
  start: Point;
  at: Point;
  /** It has just been unfolded, or come out of one that has, so its children come out of it. */
  isUnfolding: boolean;
}

/** How many nodes inside this one start where it does. One that has no text comes before all. */
function rank(node: SyntaxNode): number {
  if (node.type !== "apply") return node.from < node.to ? 0 : -1;
  const [first] = node.args;
  return 1 + Math.max(rank(node.operator), first?.from === node.from ? rank(first) : 0);
}

/** Tells the nodes of a tree apart by how they start, which typing inside them leaves alone. */
function keyOf(item: Item, { from }: Span = item.node): string {
  return `${from} ${rank(item.node)}`;
}

/** Keeps the SVG elements of the items in view, and glides them to their places. */
export class Scene {
  readonly #links = svgElement("g", { "aria-hidden": "true" });
  /** A plain `g` is a group to the browser, which then takes what is in it for no part of a tree. */
  readonly #nodes = svgElement("g", { role: "none" });
  readonly element = svgElement("g", { role: "none" }, this.#links, this.#nodes);
  readonly #transition = new Transition();
  #drawn = new Map<string, Drawn>();
  #byItem = new Map<Item, Drawn>();
  #progress = 1;

  /** `describe` gives an item's state and accessible name, as attributes. */
  constructor(private readonly describe: (item: Item) => Attributes) {}

  /** After an edit, lets each element go on to show the node that its text has become. */
  follow(mapSpan: (span: Span) => Span): void {
    const moved = new Map<string, Drawn>();
    for (const drawn of this.#drawn.values()) {
      const key = keyOf(drawn.item, mapSpan(drawn.item.node));
      if (moved.has(key)) this.#remove(drawn);
      else moved.set(key, drawn);
    }
    this.#drawn = moved;
  }

  /** Draws exactly these items, which are in order. New `boxes` need `animate`. */
  draw(boxes: Boxes, items: Item[], animate: boolean): void {
    const previous = this.#drawn;
    this.#drawn = new Map();
    this.#byItem = new Map();
    for (const item of items) {
      let key = keyOf(item);
      // Nodes that a repair assumes have no text, so several may start at one place.
      while (this.#drawn.has(key)) key += "'";
      const known = previous.get(key);
      const drawn = known ?? this.#create(boxes, item, animate);
      previous.delete(key);
      if (known) known.isUnfolding = known.item.folded && !item.folded;
      drawn.item = item;
      if (animate) drawn.start = drawn.at;
      this.#drawn.set(key, drawn);
      this.#byItem.set(item, drawn);
      this.#dress(boxes, drawn);
    }
    for (const drawn of previous.values()) this.#remove(drawn);
    let next = this.#nodes.firstChild;
    for (const { group } of this.#drawn.values()) {
      // Moving an element that is already in place would take the focus from it.
      if (group === next) next = next.nextSibling;
      else this.#nodes.insertBefore(group, next);
    }
    if (animate) this.#transition.run((progress) => this.#place(boxes, progress));
    else this.#place(boxes, this.#progress);
  }

  elementOf(item: Item): SVGGElement | undefined {
    return this.#byItem.get(item)?.group;
  }

  itemOf(target: EventTarget | null): Item | undefined {
    const group = target instanceof Element && target.closest(".tree-node");
    return group
      ? [...this.#drawn.values()].find((drawn) => drawn.group === group)?.item
      : undefined;
  }

  destroy(): void {
    this.#transition.stop();
  }

  #create(boxes: Boxes, item: Item, animate: boolean): Drawn {
    const parent = animate && item.parent ? this.#byItem.get(item.parent) : undefined;
    const isUnfolding = parent?.isUnfolding === true;
    const at = isUnfolding ? parent.start : boxes.of(item);
    const group = svgElement("g", { role: "treeitem" });
    const link = this.#links.appendChild(svgElement("path"));
    return { item, group, link, edgeName: undefined, look: "", start: at, at, isUnfolding };
  }

  #remove({ group, link, edgeName }: Drawn): void {
    group.remove();
    link.remove();
    edgeName?.remove();
  }

  #dress(boxes: Boxes, drawn: Drawn): void {
    const { item, group, link } = drawn;
    const { x: _x, y: _y, node, mark, ...box } = boxes.of(item);
    const name = edgeLabel(boxes, item);
    const states = ["node", node.type, kindOf(node), mark?.kind, box.isOpen && "open"];
    const classes = states.flatMap((state) => (state ? `tree-${state}` : [])).join(" ");
    const look = JSON.stringify([
      classes,
      box,
      name,
      isOperator(item),
      item.folded,
      boxes.isTopDown,
    ]);
    if (look !== drawn.look) {
      drawn.look = look;
      group.setAttribute("class", classes);
      group.replaceChildren(...nodeShapes(boxes, item, true).map(shapeElement));
      drawn.link = shapeElement(linkShape(boxes, item));
      link.replaceWith(drawn.link);
      drawn.edgeName?.remove();
      drawn.edgeName = name && this.#links.appendChild(shapeElement(name));
    }
    setAttributes(group, this.describe(item));
  }

  #place(boxes: Boxes, progress: number): void {
    this.#progress = progress;
    const placeOf = (item: Item): Point => {
      const goal = boxes.of(item);
      const start = this.#byItem.get(item)?.start ?? goal;
      return { x: between(start.x, goal.x, progress), y: between(start.y, goal.y, progress) };
    };
    for (const drawn of this.#drawn.values()) {
      const { item, group, link } = drawn;
      drawn.at = placeOf(item);
      const transform = `translate(${drawn.at.x} ${drawn.at.y})`;
      group.setAttribute("transform", transform);
      drawn.edgeName?.setAttribute("transform", transform);
      link.setAttribute("d", linkShape(boxes, item, placeOf).d);
    }
  }
}
