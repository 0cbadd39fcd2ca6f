/** The shapes of nodes and links, for the page and for pictures alike. */

import { type Box, type Boxes, boxHeight, type Cell, foldRoom, kindOf, padding } from "./boxes.js";
import { edgeName, type Item, isOperator } from "./layout.js";
import {
  type Area,
  type Group,
  type Paint,
  type Picture,
  type Point,
  rounded,
  type Shape,
} from "./picture.js";
import { headRoom } from "./top-down.js";

const half = boxHeight / 2;
const baseline = 4.5;
const ringRadius = 6;
const badgeHeight = 18;

/** Words are round, values are square, and applications are in between. */
const cornerRadius = { word: half, apply: 6, value: 2 };

const lettering = (fill: string): Paint => ({ fill, "text-anchor": "middle" });
const bold = (fill: string): Paint => ({ ...lettering(fill), "font-weight": 600 });
const outlined = (ink: string, tint: number, strength: number): Paint => ({
  fill: ink,
  "fill-opacity": tint,
  stroke: ink,
  "stroke-opacity": strength,
});

function nodePaints(ink: string) {
  const label = lettering(ink);
  return {
    apply: { box: outlined(ink, 0.09, 0.6), label },
    form: { box: outlined(ink, 1, 1), label: bold("surface") },
    open: { box: { ...outlined(ink, 0, 1), "stroke-dasharray": "4 3" }, label },
    word: { box: outlined(ink, 0, 0.45), label },
    value: { box: { fill: ink, "fill-opacity": 0.13 }, label },
  };
}

const byKind = {
  form: nodePaints("form"),
  application: nodePaints("builtin"),
  builtin: nodePaints("builtin"),
  name: nodePaints("word"),
  number: nodePaints("number"),
  string: nodePaints("string"),
};

const wrongRing = { ...outlined("error", 0.1, 1), "stroke-width": 2 };
const byMark = {
  assumed: {
    ring: { ...outlined("success", 0.1, 1), "stroke-width": 2, "stroke-dasharray": "3 2" },
    box: { fill: "surface", stroke: "success", "stroke-dasharray": "3 2" },
    label: bold("success"),
  },
  surplus: { ring: wrongRing, box: outlined("error", 1, 1), label: bold("surface") },
  different: { ring: wrongRing, box: { fill: "surface", stroke: "error" }, label: bold("error") },
};

const result = { box: { fill: "accent" }, label: lettering("on-accent") };
const line = { fill: "none", stroke: "muted", "stroke-linecap": "round" } as const;
const link = { fill: "none", stroke: "muted", "stroke-opacity": 0.55, "stroke-width": 1.25 };
const paints = {
  unseen: { fill: "none" },
  current: { fill: "mark", stroke: "accent", "stroke-width": 2 },
  foldRing: { ...line, fill: "surface", "stroke-opacity": 0.55 },
  dots: { ...line, "stroke-width": 2.5 },
  operatorLink: { ...link, stroke: "builtin", "stroke-opacity": 0.9, "stroke-dasharray": "3 2.5" },
  nameBeside: { fill: "muted", "font-size": 10, "text-anchor": "end" },
  nameAbove: { fill: "muted", "font-size": 10, "text-anchor": "middle" },
} as const;

function path(name: string, paint: Paint, d: string): Shape {
  return { name, paint, d };
}

function text(name: string, paint: Paint, { x, y }: Point, cell: Cell): Shape {
  return { name, paint, x, y: y + baseline, text: cell.text };
}

/** On the side of the box where the children are. */
function foldButton({ width }: Box, folded: boolean, isTopDown: boolean): Shape[] {
  const out = (distance: number): Point =>
    isTopDown ? { x: width / 2, y: half + distance } : { x: width + distance, y: 0 };
  const [start, end, middle] = [out(0), out(foldRoom - 2 * ringRadius), out(foldRoom - ringRadius)];
  const stalk = folded ? `M${start.x} ${start.y}L${end.x} ${end.y}` : "";
  const ring = rounded(middle, 2 * ringRadius, 2 * ringRadius, ringRadius);
  const sign = `M${middle.x - 3} ${middle.y}h6${folded ? "m-3 -3v6" : ""}`;
  const reach = folded ? 37 : 22;
  const [across, down] = isTopDown ? [boxHeight + 4, reach] : [reach, boxHeight + 4];
  const shapes = [
    path("tree-fold tree-fold-target", paints.unseen, rounded(out(reach / 2), across, down, 0)),
    path("tree-fold tree-fold-ring", paints.foldRing, stalk + ring),
    path("tree-fold tree-fold-sign", line, sign),
  ];
  const { x, y } = out(foldRoom + (isTopDown ? 6 : 11));
  if (folded) shapes.push(path("tree-fold", paints.dots, `M${x - 5} ${y}h.1m5 0h.1m5 0h.1`));
  return shapes;
}

function paintsOf({ node, isOpen, isFinished }: Box): { box: Paint; label: Paint } {
  // A literal is its own value.
  if (node.type === "value" && isFinished) return result;
  const looks = byKind[kindOf(node)];
  if (isOpen) return looks.open;
  return node.type === "apply" && node.form ? looks.form : looks[node.type];
}

/**
 * The shapes of a node whose box starts at the origin. A live one also has those that answer to
 * the pointer: a halo, and a button that folds it.
 */
export function nodeShapes(boxes: Boxes, item: Item, isLive: boolean): Shape[] {
  const box = boxes.of(item);
  const { label, result: value, mark, badge, width } = box;
  const radius = cornerRadius[box.node.type];
  const middle = { x: width / 2, y: 0 };
  const around = () => rounded(middle, width + 5, boxHeight + 5, radius + 2.5);
  const own = paintsOf(box);
  const shapes: Shape[] = [];
  if (isLive || box.isCurrent) {
    shapes.push(path("tree-halo", box.isCurrent ? paints.current : paints.unseen, around()));
  }
  shapes.push(
    path("tree-box", own.box, rounded(middle, width, boxHeight, radius)),
    text("tree-label", own.label, { x: label.width / 2, y: 0 }, label),
  );
  if (mark && !badge) shapes.push(path("tree-mark", byMark[mark.kind].ring, around()));
  if (box.hasFoldButton && (isLive || item.folded)) {
    shapes.push(...foldButton(box, item.folded, boxes.isTopDown));
  }
  if (value) {
    const [at, inset] = boxes.isTopDown
      ? [{ x: width / 2, y: -half - headRoom / 2 - 1 }, padding]
      : [{ x: label.width + value.width / 2 - 1, y: 0 }, 2];
    const corner = Math.min(Math.max(radius - 2, 2), (value.width - inset) / 2);
    const chip = rounded(at, value.width - inset, boxHeight - 4, corner);
    shapes.push(
      path("tree-result-box", result.box, chip),
      text("tree-result", result.label, at, value),
    );
  }
  if (mark && badge) {
    const chipWidth = badge.width - padding - 2;
    const at = { x: width - 7 + chipWidth / 2, y: -half - 3 };
    // A comma hangs low, and would touch the edge.
    const raised = { x: at.x, y: at.y - (badge.text === "," ? 4 : 0.5) };
    shapes.push(
      path("tree-badge-box", byMark[mark.kind].box, rounded(at, chipWidth, badgeHeight, 4)),
      text("tree-badge", byMark[mark.kind].label, raised, badge),
    );
  }
  return shapes;
}

/** The link from an item's parent to it. It has no length while the parser has not made it. */
export function linkShape(
  boxes: Boxes,
  item: Item,
  placeOf: (item: Item) => Point = (other) => boxes.of(other),
) {
  const { parent } = item;
  const d = parent && boxes.marking.isLinked(item) ? boxes.link(item, parent, placeOf) : "";
  return { name: "tree-link", paint: isOperator(item) ? paints.operatorLink : link, d };
}

/** The name of the edge, to stand at the end of the link to its child at the origin. */
export function edgeLabel(boxes: Boxes, item: Item): Shape | undefined {
  const label = boxes.marking.isLinked(item) && edgeName(item, boxes.layout.drawing);
  const { width, result: value } = boxes.of(item);
  if (!label || (boxes.isTopDown && value)) return undefined;
  const place = boxes.isTopDown
    ? { paint: paints.nameAbove, x: width / 2, y: -half - 5 }
    : { paint: paints.nameBeside, x: -7, y: -4 };
  return { name: "tree-edge-name", text: label, ...place };
}

function* groupsOf(boxes: Boxes, items: Item[]): Iterable<Group> {
  for (const item of items) {
    if (boxes.marking.isLinked(item)) yield { x: 0, y: 0, shapes: [linkShape(boxes, item)] };
  }
  for (const item of items) {
    if (!boxes.marking.isSeen(item)) continue;
    const { x, y } = boxes.of(item);
    const shapes = nodeShapes(boxes, item, false);
    const name = edgeLabel(boxes, item);
    if (name) shapes.push(name);
    yield { x, y, shapes };
  }
}

/** A tree as it stands, with its folds and marks: all of it, or what is in a `part`. */
export function treePicture(boxes: Boxes, title: string, part?: Area): Picture {
  const items = part ? boxes.within(part).sort((a, b) => a.order - b.order) : boxes.layout.items;
  return { title, area: part ?? boxes.wholeBounds(), groups: groupsOf(boxes, items) };
}
