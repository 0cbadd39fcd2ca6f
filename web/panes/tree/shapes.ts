/** The SVG of nodes and links, for the page and for exported pictures alike. */

import {
  type Box,
  type Boxes,
  boxHeight,
  type Cell,
  foldRoom,
  kindOf,
  type Point,
  padding,
} from "../../../wasm/figures/boxes.js";
import { edgeName, type Item, isOperator } from "../../../wasm/figures/layout.js";
import { headRoom } from "../../../wasm/figures/top-down.js";
import { svgElement } from "../../shared/dom/element.js";

const half = boxHeight / 2;
const baseline = 4.5;
const ringRadius = 6;
const badgeHeight = 18;

function path(name: string, d: string): SVGPathElement {
  return svgElement("path", { class: name, d });
}

/** A rectangle with round corners, around a point. */
function rounded({ x, y }: Point, width: number, height: number, radius: number): string {
  const corner = (dx: number, dy: number) => `a${radius} ${radius} 0 0 1 ${dx} ${dy}`;
  const across = width - 2 * radius;
  const down = height - 2 * radius;
  const right = `${corner(radius, radius)}v${down}${corner(-radius, radius)}`;
  const left = `${corner(-radius, -radius)}v${-down}${corner(radius, -radius)}`;
  return `M${x - across / 2} ${y - height / 2}h${across}${right}h${-across}${left}z`;
}

function text(name: string, { x, y }: Point, cell: Cell): SVGTextElement {
  return svgElement("text", { class: name, x, y: y + baseline }, cell.text);
}

/** On the side of the box where the children are. */
function foldButton({ width }: Box, folded: boolean, isTopDown: boolean): SVGElement[] {
  const out = (distance: number): Point =>
    isTopDown ? { x: width / 2, y: half + distance } : { x: width + distance, y: 0 };
  const [start, end, middle] = [out(0), out(foldRoom - 2 * ringRadius), out(foldRoom - ringRadius)];
  const ring = rounded(middle, 2 * ringRadius, 2 * ringRadius, ringRadius);
  const reach = folded ? 37 : 22;
  const [across, down] = isTopDown ? [boxHeight + 4, reach] : [reach, boxHeight + 4];
  const shapes = [
    path("tree-fold tree-fold-target", rounded(out(reach / 2), across, down, 0)),
    path("tree-fold tree-fold-ring", `M${start.x} ${start.y}L${end.x} ${end.y}${ring}`),
    path("tree-fold tree-fold-sign", `M${middle.x - 3} ${middle.y}h6${folded ? "m-3 -3v6" : ""}`),
  ];
  const dots = out(foldRoom + (isTopDown ? 6 : 11));
  if (folded) shapes.push(path("tree-fold tree-dots", `M${dots.x - 5} ${dots.y}h.1m5 0h.1m5 0h.1`));
  return shapes;
}

/** Words are round, values are square, and applications are in between. */
const cornerRadius = { word: half, apply: 6, value: 2 };

export function nodeClass({ node, mark, isOpen }: Box): string {
  const states = [node.type, kindOf(node), mark?.kind, isOpen && "open"];
  return ["node", ...states.filter(Boolean)].map((name) => `tree-${name}`).join(" ");
}

/** The shapes of a node whose box starts at the origin. */
export function nodeShapes(boxes: Boxes, item: Item): SVGElement[] {
  const box = boxes.of(item);
  const { label, result, badge, width } = box;
  const radius = cornerRadius[box.node.type];
  const middle = { x: width / 2, y: 0 };
  const around = rounded(middle, width + 5, boxHeight + 5, radius + 2.5);
  const shapes: SVGElement[] = [
    path("tree-halo", around),
    path("tree-box", rounded(middle, width, boxHeight, radius)),
    text("tree-label", { x: label.width / 2, y: 0 }, label),
  ];
  if (box.mark && !badge) shapes.push(path("tree-mark", around));
  if (box.hasFoldButton) shapes.push(...foldButton(box, item.folded, boxes.isTopDown));
  if (result) {
    const [at, inset] = boxes.isTopDown
      ? [{ x: width / 2, y: -half - headRoom / 2 - 1 }, padding]
      : [{ x: label.width + result.width / 2 - 1, y: 0 }, 2];
    const corner = Math.min(Math.max(radius - 2, 2), (result.width - inset) / 2);
    const chip = rounded(at, result.width - inset, boxHeight - 4, corner);
    shapes.push(path("tree-result-box", chip), text("tree-result", at, result));
  }
  if (badge) {
    const chipWidth = badge.width - padding - 2;
    const at = { x: width - 7 + chipWidth / 2, y: -half - 3 };
    // A comma hangs low, and would touch the edge.
    shapes.push(
      path("tree-badge-box", rounded(at, chipWidth, badgeHeight, 4)),
      text("tree-badge", { x: at.x, y: at.y - (badge.text === "," ? 4 : 0.5) }, badge),
    );
  }
  return shapes;
}

/** The link from an item's parent to it, if it has one yet. */
export function linkPath(
  boxes: Boxes,
  item: Item,
  placeOf: (item: Item) => Point,
): string | undefined {
  const { parent } = item;
  return parent && boxes.marking.isLinked(item) ? boxes.link(item, parent, placeOf) : undefined;
}

export function linkClass(item: Item): string {
  return isOperator(item) ? "tree-link tree-operator-link" : "tree-link";
}

/** The name of the edge, to stand at the end of the link to its child at the origin. */
export function edgeLabel(boxes: Boxes, item: Item): SVGTextElement | undefined {
  const name = boxes.marking.isLinked(item) && edgeName(item, boxes.layout.drawing);
  const { width, result } = boxes.of(item);
  if (!name || (boxes.isTopDown && result)) return undefined;
  const place = boxes.isTopDown
    ? { class: "tree-edge-name tree-centred", x: width / 2, y: -half - 5 }
    : { class: "tree-edge-name", x: -7, y: -4 };
  return svgElement("text", place, name);
}
