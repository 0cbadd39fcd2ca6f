/** Pictures of the tree that carry their own colours and type, to look the same anywhere. */

import type { Area, Boxes } from "../../../wasm/figures/boxes.js";
import type { Item } from "../../../wasm/figures/layout.js";
import { setAttributes, svgElement } from "../../shared/dom/element.js";
import { edgeLabel, linkClass, linkPath, nodeClass, nodeShapes } from "./shapes.js";

export type PictureFormat = "svg" | "png";

/** The longest side of a picture. Browsers refuse a canvas much larger than this. */
const maxSide = { svg: 100_000, png: 16_000 };
const maxPixels = 16_000_000;
const pngScale = 2;
const margin = 16;

const paint = ["fill", "fill-opacity"];
const line = ["stroke", "stroke-opacity", "stroke-width", "stroke-linecap", "stroke-dasharray"];
const type = ["font-family", "font-size", "font-weight", "font-style", "text-anchor"];

/** The whole tree; of one that is too large, as much as a picture holds, from the view onwards. */
function areaToExport(boxes: Boxes, view: Area, side: number): { area: Area; whole: boolean } {
  const from = (left: number, top: number) =>
    boxes.bounds({ left, top, right: left + side, bottom: top + side });
  const start = from(0, 0);
  if (start.right < side && start.bottom < side) return { area: start, whole: true };
  const end = boxes.bounds({ ...view, right: view.left + side, bottom: view.top + side });
  const left = start.right < side ? 0 : view.left;
  return { area: from(left, Math.max(0, Math.min(view.top, end.bottom - side))), whole: false };
}

function drawItem(boxes: Boxes, item: Item): SVGElement[] {
  const box = boxes.of(item);
  const d = linkPath(boxes, item, (other) => boxes.of(other));
  const hasButton = item.folded || !boxes.isTopDown;
  const unseen = `.tree-halo, ${hasButton ? ".tree-fold-target" : ".tree-fold"}`;
  const group = svgElement(
    "g",
    { class: nodeClass(box), transform: `translate(${box.x} ${box.y})` },
    ...nodeShapes(boxes, item).filter((shape) => !shape.matches(unseen)),
    edgeLabel(boxes, item),
  );
  return d ? [svgElement("path", { class: linkClass(item), d }), group] : [group];
}

/** Copies what the stylesheet says of each kind of shape into attributes. */
function inlineStyles(picture: SVGSVGElement, host: Element): void {
  const styles = new Map<string, Record<string, string>>();
  const shapes = [...picture.querySelectorAll("path, text")];
  const kindOf = (shape: Element) => `${shape.parentElement?.classList}/${shape.classList}`;
  host.append(picture);
  for (const shape of shapes) {
    if (styles.has(kindOf(shape))) continue;
    const computed = getComputedStyle(shape);
    const names = [...paint, ...(shape.tagName === "text" ? type : line)];
    const entries = names.map((name) => [name, computed.getPropertyValue(name)]);
    styles.set(kindOf(shape), Object.fromEntries(entries));
  }
  picture.remove();
  for (const shape of shapes) setAttributes(shape, styles.get(kindOf(shape)) ?? {});
}

function drawPicture(boxes: Boxes, area: Area, host: Element): SVGSVGElement {
  const [x, y] = [Math.floor(area.left) - margin, Math.floor(area.top) - margin];
  const [width, height] = [Math.ceil(area.right) + margin - x, Math.ceil(area.bottom) + margin - y];
  const picture = svgElement(
    "svg",
    { width, height, viewBox: `${x} ${y} ${width} ${height}`, direction: "ltr" },
    svgElement("path", { class: "tree-paper", d: `M${x} ${y}h${width}v${height}H${x}z` }),
  );
  for (const item of boxes.within(area).sort((a, b) => a.order - b.order)) {
    if (boxes.marking.isSeen(item)) picture.append(...drawItem(boxes, item));
  }
  inlineStyles(picture, host);
  // Keeps the spaces in strings.
  picture.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  return picture;
}

function paintShape(context: CanvasRenderingContext2D, shape: Element): void {
  const get = (name: string) => shape.getAttribute(name) ?? "";
  const outline = new Path2D(get("d"));
  if (get("fill") !== "none") {
    context.globalAlpha = Number(get("fill-opacity"));
    context.fillStyle = get("fill");
    context.fill(outline);
  }
  if (shape.tagName === "text") {
    context.font = ["font-style", "font-weight", "font-size", "font-family"].map(get).join(" ");
    context.textAlign = get("text-anchor") === "end" ? "right" : "center";
    context.fillText(shape.textContent ?? "", Number(get("x")), Number(get("y")));
  } else if (get("stroke") !== "none") {
    context.globalAlpha = Number(get("stroke-opacity"));
    context.strokeStyle = get("stroke");
    context.lineWidth = Number.parseFloat(get("stroke-width"));
    context.lineCap = get("stroke-linecap") as CanvasLineCap;
    context.setLineDash(
      get("stroke-dasharray")
        .match(/[\d.]+/g)
        ?.map(Number) ?? [],
    );
    context.stroke(outline);
  }
}

/** Paints the shapes one by one: a content security policy may forbid loading the SVG as an image. */
async function toPng(picture: SVGSVGElement): Promise<Blob | null> {
  const { x, y, width, height } = picture.viewBox.baseVal;
  const byArea = Math.sqrt(maxPixels / (width * height));
  const scale = Math.min(pngScale, byArea, maxSide.png / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  const context = canvas.getContext("2d");
  if (!context) return null;
  context.direction = "ltr";
  for (const shape of picture.querySelectorAll("path, text")) {
    const shift = shape.closest("g")?.transform.baseVal.getItem(0).matrix ?? { e: 0, f: 0 };
    context.setTransform(scale, 0, 0, scale, (shift.e - x) * scale, (shift.f - y) * scale);
    paintShape(context, shape);
  }
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

/** `host` is an element in which the tree's stylesheet applies. No file: the browser refused. */
export async function exportPicture(
  format: PictureFormat,
  boxes: Boxes,
  view: Area,
  host: Element,
): Promise<{ file: Blob | null; whole: boolean }> {
  const { area, whole } = areaToExport(boxes, view, maxSide[format]);
  const picture = drawPicture(boxes, area, host);
  if (format === "png") return { file: await toPng(picture), whole };
  const markup = new XMLSerializer().serializeToString(picture);
  return { file: new Blob([markup], { type: "image/svg+xml" }), whole };
}
