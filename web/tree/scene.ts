import type { Span } from "../../wasm/library/types.js";
import { type Attributes, setAttributes, svgElement } from "../dom/element.js";
import type { Boxes } from "./boxes.js";
import { edgeName, type Item } from "./layout.js";
import { edgeLabel, linkClass, linkPath, nodeClass, nodeShapes, type Point } from "./shapes.js";
import { between, Transition } from "./transition.js";

/** An item that is in the document. */
interface Drawn {
  item: Item;
  group: SVGGElement;
  link: SVGPathElement;
  edgeName: SVGTextElement | undefined;
  /** All that its shapes depend on. */
  look: string;
  start: Point;
  at: Point;
}

/** Tells the nodes of a tree apart: only applications can start at the same place. */
function keyOf(item: Item, { from, to }: Span = item.node): number {
  return item.node.type === "apply" ? -to : from;
}

/** Keeps the SVG elements of the items in view, and glides them to their places. */
export class Scene {
  readonly #links = svgElement("g", { "aria-hidden": "true" });
  readonly #nodes = svgElement("g");
  readonly element = svgElement("g", {}, this.#links, this.#nodes);
  readonly #transition = new Transition();
  #drawn = new Map<number, Drawn>();
  #progress = 1;

  /** `describe` gives an item's state and accessible name, as attributes. */
  constructor(private readonly describe: (item: Item) => Attributes) {}

  /** After an edit, lets each element go on to show the node that its text has become. */
  follow(mapSpan: (span: Span) => Span): void {
    const moved = new Map<number, Drawn>();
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
    for (const item of items) {
      const key = keyOf(item);
      const drawn = previous.get(key) ?? this.#create(boxes, item, animate);
      previous.delete(key);
      drawn.item = item;
      if (animate) drawn.start = drawn.at;
      this.#drawn.set(key, drawn);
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
    return this.#drawn.get(keyOf(item))?.group;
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
    const place = { x: boxes.of(item).x, y: item.y };
    const parent = animate && item.parent ? this.#drawn.get(keyOf(item.parent)) : undefined;
    const at = parent?.start ?? place;
    const group = svgElement("g", { role: "treeitem" });
    const link = this.#links.appendChild(svgElement("path"));
    return { item, group, link, edgeName: undefined, look: "", start: at, at };
  }

  #remove({ group, link, edgeName }: Drawn): void {
    group.remove();
    link.remove();
    edgeName?.remove();
  }

  #dress(boxes: Boxes, drawn: Drawn): void {
    const { item, group, link } = drawn;
    const box = boxes.of(item);
    const { drawing } = boxes.layout;
    const look = JSON.stringify([
      [nodeClass(item), item.foldable, item.folded, item.parent && edgeName(item, drawing)],
      [box.label, box.result],
    ]);
    if (look !== drawn.look) {
      drawn.look = look;
      group.setAttribute("class", nodeClass(item));
      group.replaceChildren(...nodeShapes(item, box));
      link.setAttribute("class", linkClass(item));
      drawn.edgeName?.remove();
      drawn.edgeName = edgeLabel(item, drawing);
      if (drawn.edgeName) this.#links.append(drawn.edgeName);
    }
    setAttributes(group, this.describe(item));
  }

  #place(boxes: Boxes, progress: number): void {
    this.#progress = progress;
    const placeOf = (item: Item): Point => {
      const goal = { x: boxes.of(item).x, y: item.y };
      const start = this.#drawn.get(keyOf(item))?.start ?? goal;
      return { x: between(start.x, goal.x, progress), y: between(start.y, goal.y, progress) };
    };
    for (const drawn of this.#drawn.values()) {
      const { item, group, link } = drawn;
      drawn.at = placeOf(item);
      const transform = `translate(${drawn.at.x} ${drawn.at.y})`;
      group.setAttribute("transform", transform);
      drawn.edgeName?.setAttribute("transform", transform);
      setAttributes(link, { d: linkPath(boxes, item, placeOf) });
    }
  }
}
