/** The scope diagram as a picture. The browser has laid it out, so its shapes are read off the page. */

import type { Area, Paint, Picture, Shape } from "../../../wasm/figures/picture.js";
import { plainColour } from "../tree/pictures.js";
import { screenScale } from "./pane.js";

/** Gives the place of something on the screen, in the picture. */
type Locate = (target: Element | Range) => Area;

/** From the middle of a line to its baseline, in ems. */
const baselineDrop = 0.35;
const corners = ["TopLeft", "TopRight", "BottomRight", "BottomLeft"] as const;

function outline({ left, top, right, bottom }: Area, radii: number[]): string {
  const [a = 0, b = 0, c = 0, d = 0] = radii;
  const turn = (radius: number, x: number, y: number) => `A${radius} ${radius} 0 0 1 ${x} ${y}`;
  const upper = `M${left} ${top + a}${turn(a, left + a, top)}H${right - b}${turn(b, right, top + b)}`;
  return `${upper}V${bottom - c}${turn(c, right - c, bottom)}H${left + d}${turn(d, left, bottom - d)}z`;
}

function boxShapes(box: HTMLElement, area: Area): Shape[] {
  const style = getComputedStyle(box);
  const background = plainColour(style.backgroundColor);
  const paint: Paint = { fill: /^rgba.*, 0\)$/.test(background) ? "none" : background };
  if (Number.parseFloat(style.borderTopWidth) > 0) {
    paint.stroke = plainColour(style.borderTopColor);
    paint["stroke-width"] = "current" in box.dataset ? 3 : 1;
    if (style.borderTopStyle === "dashed") paint["stroke-dasharray"] = "4 3";
  }
  if (paint.fill === "none" && !paint.stroke) return [];
  const radii = corners.map((corner) => Number.parseFloat(style[`border${corner}Radius`]));
  const shapes = [{ name: "box", paint, d: outline(area, radii) }];
  if ("changed" in box.dataset) {
    const bar = outline({ ...area, right: area.left + 3 }, []);
    shapes.push({ name: "bar", paint: { fill: "accent" }, d: bar });
  }
  return shapes;
}

/** A text for each line that the browser has broken it into. */
function textShapes(node: Text, locate: Locate): Shape[] {
  const style = getComputedStyle(node.parentElement as Element);
  const size = Number.parseFloat(style.fontSize);
  const paint: Paint = {
    fill: plainColour(style.color),
    "font-family": style.fontFamily,
    "font-size": size,
    "font-weight": Number(style.fontWeight),
    "text-anchor": "middle",
  };
  const shapes: Shape[] = [];
  const line = new Range();
  const endLine = () => {
    const { left, top, right, bottom } = locate(line);
    const text = /^[ -~]*$/.test(`${line}`) ? `${line}` : `\u2068${line}\u2069`;
    const y = (top + bottom) / 2 + size * baselineDrop;
    if (text.trim()) shapes.push({ name: "text", paint, text, x: (left + right) / 2, y });
    line.collapse(false);
  };
  line.setStart(node, 0);
  line.collapse(true);
  for (const character of node.data) {
    const end = line.endOffset;
    line.setEnd(node, end + character.length);
    const { top, bottom } = locate(line);
    if (bottom - top < 2.2 * size) continue;
    line.setEnd(node, end);
    endLine();
    line.setEnd(node, end + character.length);
  }
  endLine();
  return shapes;
}

function arrowShape(path: SVGPathElement): Shape {
  const { fill, stroke, strokeWidth } = getComputedStyle(path);
  const paint = {
    fill: plainColour(fill),
    ...(stroke !== "none" && { stroke: plainColour(stroke) }),
    "stroke-width": Number.parseFloat(strokeWidth),
  };
  return { name: "arrow", paint, d: path.getAttribute("d") ?? "" };
}

export function scopePicture(board: HTMLElement, title: string): Picture {
  const origin = board.getBoundingClientRect();
  const scale = screenScale(board);
  const locate: Locate = (target) => {
    const { left, top, right, bottom } = target.getBoundingClientRect();
    const x = (value: number) => Math.round((value - origin.left) / scale);
    const y = (value: number) => Math.round((value - origin.top) / scale);
    return { left: x(left), top: y(top), right: x(right), bottom: y(bottom) };
  };
  const shapesIn = (parent: Node): Shape[] =>
    [...parent.childNodes].flatMap((node) => {
      if (node instanceof Text) return textShapes(node, locate);
      if (node instanceof SVGPathElement) return arrowShape(node);
      if (!(node instanceof HTMLElement)) return shapesIn(node);
      if (node.matches(".egg-visually-hidden")) return [];
      return [...boxShapes(node, locate(node)), ...shapesIn(node)];
    });
  const parts = [...board.querySelectorAll(".stepper-column > *, .stepper-arrow")].map(locate);
  const area = parts.reduce((all, part) => ({
    left: Math.min(all.left, part.left),
    top: Math.min(all.top, part.top),
    right: Math.max(all.right, part.right),
    bottom: Math.max(all.bottom, part.bottom),
  }));
  return { title, area, groups: [{ x: 0, y: 0, shapes: shapesIn(board) }] };
}
