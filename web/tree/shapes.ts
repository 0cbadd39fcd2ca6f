/** The SVG of nodes and links, for the page and for exported pictures alike. */

import { svgElement } from "../dom/element.js";
import { type Box, type Boxes, boxHeight, type Cell, foldRoom, kindOf } from "./boxes.js";
import { type Drawing, edgeName, type Item, isOperator } from "./layout.js";

export interface Point {
  x: number;
  y: number;
}

const half = boxHeight / 2;
const baseline = 4.5;
const bend = 7;
/** From the end of a fold button to the line that joins the children. */
const stem = 8;

function path(name: string, d: string): SVGPathElement {
  return svgElement("path", { class: name, d });
}

/** A rectangle with round corners, centred on the row. */
function rounded(x: number, width: number, height: number, radius: number): string {
  const corner = (dx: number, dy: number) => `a${radius} ${radius} 0 0 1 ${dx} ${dy}`;
  const across = width - 2 * radius;
  const down = height - 2 * radius;
  const right = `${corner(radius, radius)}v${down}${corner(-radius, radius)}`;
  const left = `${corner(-radius, -radius)}v${-down}${corner(radius, -radius)}`;
  return `M${x + radius} ${-height / 2}h${across}${right}h${-across}${left}z`;
}

function text(name: string, x: number, cell: Cell): SVGTextElement {
  return svgElement("text", { class: name, x: x + cell.width / 2, y: baseline }, cell.text);
}

function foldButton(x: number, folded: boolean): SVGElement[] {
  const middle = x + foldRoom - 6;
  const shapes = [
    path("tree-fold tree-fold-target", rounded(x, folded ? 37 : 22, boxHeight + 4, 0)),
    path("tree-fold tree-fold-ring", `M${x} 0h3${rounded(middle - 6, 12, 12, 6)}`),
    path("tree-fold tree-fold-sign", `M${middle - 3} 0h6${folded ? "m-3 -3v6" : ""}`),
  ];
  const dots = `M${x + foldRoom + 6} 0h.1m5 0h.1m5 0h.1`;
  return folded ? [...shapes, path("tree-fold tree-dots", dots)] : shapes;
}

/** Words are round, values are square, and applications are in between. */
const cornerRadius = { word: half, apply: 6, value: 2 };

export function nodeClass(item: Item): string {
  return `tree-node tree-${item.node.type} tree-${kindOf(item.node)}`;
}

/** The shapes of a node whose box starts at the origin. */
export function nodeShapes(item: Item, box: Box): SVGElement[] {
  const { label, result, width } = box;
  const radius = cornerRadius[item.node.type];
  const shapes: SVGElement[] = [
    path("tree-halo", rounded(-2.5, width + 5, boxHeight + 5, radius + 2.5)),
    path("tree-box", rounded(0, width, boxHeight, radius)),
    text("tree-label", 0, label),
  ];
  if (result) {
    const chip = rounded(label.width, result.width - 2, boxHeight - 4, Math.max(radius - 2, 2));
    shapes.push(path("tree-result-box", chip), text("tree-result", label.width - 1, result));
  }
  if (item.foldable) shapes.push(...foldButton(width, item.folded));
  return shapes;
}

/** The sibling that the link to an item continues from, so that no stretch is drawn twice. */
function linkNeighbour(item: Item, parent: Item): Item {
  const below = item.y > parent.y;
  const sibling = parent.children[item.index + (below ? -1 : 1)];
  return sibling && (below ? sibling.y > parent.y : sibling.y < parent.y) ? sibling : parent;
}

/** The link from an item's parent to it; none for the root. */
export function linkPath(
  boxes: Boxes,
  item: Item,
  placeOf: (item: Item) => Point,
): string | undefined {
  if (!item.parent) return undefined;
  const parent = placeOf(item.parent);
  const child = placeOf(item);
  const neighbour = linkNeighbour(item, item.parent);
  const start = parent.x + boxes.of(item.parent).width + foldRoom;
  const trunk = start + stem;
  const drop = child.y - parent.y;
  const radius = Math.min(bend, Math.abs(drop) / 2);
  const turn = Math.sign(drop) * radius;
  const toTrunk =
    neighbour === item.parent || drop === 0
      ? `M${start} ${parent.y}H${trunk - radius}q${radius} 0 ${radius} ${turn}`
      : `M${trunk} ${placeOf(neighbour).y - turn}`;
  return `${toTrunk}V${child.y - turn}q0 ${turn} ${radius} ${turn}H${child.x}`;
}

export function linkClass(item: Item): string {
  return isOperator(item) ? "tree-link tree-operator-link" : "tree-link";
}

/** The name of the edge, to stand on the link just before its child at the origin. */
export function edgeLabel(item: Item, drawing: Drawing): SVGTextElement | undefined {
  const name = item.parent && edgeName(item, drawing);
  return name ? svgElement("text", { class: "tree-edge-name", x: -7, y: -4 }, name) : undefined;
}
