/** Arrows run in the gutters beside the columns of cards, so that none crosses a card. */

import { svgElement } from "../../shared/dom/element.js";
import { screenScale } from "./pane.js";

export interface Arrow {
  kind: "parent" | "capture";
  /** A card, or a row that is as wide as its card. */
  from: Element;
  to: Element;
  /** It is part of what this step is about. */
  active: boolean;
}

interface Rectangle {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface Route {
  arrow: Arrow;
  start: [number, number];
  end: [number, number];
  /** The edge of a column from which its lane is counted, and the way to count. */
  edge: number;
  direction: 1 | -1;
}

/** A vertical line in a gutter, which all the arrows of one kind to one card share. */
interface Bundle {
  routes: Route[];
  top: number;
  bottom: number;
  lane: number;
}

/** How far below the top of a card or row arrows start and end, so that they do not meet. */
const startOffset = { parent: 25, capture: 11 };
const endOffset = { parent: 7, capture: 16 };
const minStraightDrop = 12;
const maxStraightDrop = 24;
const firstLane = 15;
const laneWidth = 14;
const bend = 6;

/** The offsets are those of text of this size, and grow with it. */
const plainFontSize = 13;

function route(arrow: Arrow, from: Rectangle, to: Rectangle, middle: number, size: number): Route {
  const parent = arrow.kind === "parent";
  const startY = Math.min(from.top + startOffset[arrow.kind] * size, (from.top + from.bottom) / 2);
  const endY = to.top + endOffset[arrow.kind] * size;
  const between = (start: number, end: number, edge: number, direction: 1 | -1): Route => ({
    arrow,
    start: [start, startY],
    end: [end, endY],
    edge,
    direction,
  });
  if (to.right < from.left) return between(from.left, to.right, to.right, 1);
  if (to.left > from.right) return between(from.right, to.left, from.right, 1);
  // Within a column, parent arrows take the outer side, to leave the middle gutter clear.
  if (parent && from.left < middle) return between(from.left, to.left, to.left, -1);
  return between(from.right, to.right, to.right, 1);
}

function sameGutter(a: Route, b: Route): boolean {
  // A row ends a border's width inside its card.
  return Math.abs(a.edge - b.edge) < 4;
}

/** Gives each bundle the innermost lane that is free, short ones first so that few arrows cross. */
function bundle(routes: Route[]): Bundle[] {
  const bundles: Bundle[] = [];
  for (const next of routes) {
    const joins = ({ routes: [first] }: Bundle) =>
      first?.arrow.to === next.arrow.to &&
      first.arrow.kind === next.arrow.kind &&
      sameGutter(first, next);
    const empty = { routes: [], top: next.end[1], bottom: next.end[1], lane: -1 };
    const joined: Bundle = bundles.find(joins) ?? empty;
    if (joined === empty) bundles.push(joined);
    joined.routes.push(next);
    joined.top = Math.min(joined.top, next.start[1]);
    joined.bottom = Math.max(joined.bottom, next.start[1]);
  }
  bundles.sort((a, b) => a.bottom - a.top - (b.bottom - b.top));
  for (const next of bundles) {
    const rivals = bundles.filter(
      (other) =>
        sameGutter(other.routes[0] as Route, next.routes[0] as Route) &&
        other.top <= next.bottom + bend &&
        next.top <= other.bottom + bend,
    );
    const taken = new Set(rivals.map(({ lane }) => lane));
    do next.lane++;
    while (taken.has(next.lane));
  }
  return bundles;
}

function draw({ kind, active }: Arrow, line: string, tip: string): SVGGElement {
  return svgElement(
    "g",
    { class: `stepper-arrow stepper-arrow-${kind}`, "data-active": active },
    svgElement("path", { d: line }),
    svgElement("path", { class: "stepper-tip", d: tip }),
  );
}

function drawBent({ arrow, start: [startX, startY], end: [endX, endY] }: Route, lane: number) {
  const radius = Math.min(bend, Math.abs(endY - startY) / 2);
  const down = Math.sign(endY - startY) * radius;
  const out = Math.sign(lane - startX) * radius;
  const towards = Math.sign(endX - lane);
  const line = [
    `M${startX} ${startY}H${lane - out}q${out} 0 ${out} ${down}`,
    `V${endY - down}q0 ${down} ${towards * radius} ${down}H${endX - towards * 6}`,
  ];
  const head = `M${endX - towards} ${endY}l${-towards * 6} -3.5v7z`;
  const dot = `M${startX - 3} ${startY}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0`;
  return draw(arrow, line.join(""), arrow.kind === "capture" ? head + dot : head);
}

/** The shapes of arrows within `frame`, which run beside its `columns`. */
export function drawArrows(arrows: Arrow[], frame: HTMLElement, columns: Element[]): SVGGElement[] {
  const origin = frame.getBoundingClientRect();
  const scale = screenScale(frame);
  const textSize = Number.parseFloat(getComputedStyle(frame).fontSize) / plainFontSize;
  const measure = (target: Element): Rectangle => {
    const { left, top, width, height } = target.getBoundingClientRect();
    const [x, y] = [(left - origin.left) / scale, (top - origin.top) / scale];
    return { left: x, top: y, right: x + width / scale, bottom: y + height / scale };
  };
  const shapes: SVGGElement[] = [];
  const routes: Route[] = [];
  for (const arrow of arrows) {
    const [from, to] = [measure(arrow.from), measure(arrow.to)];
    const drop = from.top - to.bottom;
    if (
      arrow.kind === "parent" &&
      from.left === to.left &&
      drop > minStraightDrop &&
      drop < maxStraightDrop
    ) {
      const x = from.left + 22;
      shapes.push(
        draw(arrow, `M${x} ${from.top}V${to.bottom + 6}`, `M${x} ${to.bottom + 1}l3.5 6h-7z`),
      );
    } else {
      routes.push(route(arrow, from, to, frame.offsetWidth / 2, textSize));
    }
  }
  const bundles = bundle(routes);
  const walls = [...columns.map((column) => measure(column).left), frame.offsetWidth];
  for (const { routes: members, lane } of bundles) {
    const first = members[0] as Route;
    const { edge, direction } = first;
    const wall = walls.find((x) => x > edge + firstLane) ?? frame.offsetWidth;
    const room = (direction > 0 ? wall - edge : edge) - 2 * firstLane;
    const lanes = bundles.filter((other) => sameGutter(other.routes[0] as Route, first));
    const lastLane = Math.max(1, ...lanes.map((other) => other.lane));
    const spacing = Math.min(laneWidth, Math.max(room, firstLane) / lastLane);
    const x = edge + direction * (firstLane + lane * spacing);
    shapes.push(...members.map((member) => drawBent(member, x)));
  }
  // Where arrows share a line, the active one is on top.
  return shapes.sort((a, b) => Number("active" in a.dataset) - Number("active" in b.dataset));
}
