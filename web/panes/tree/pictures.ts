/** Pictures on the page: as elements, and as files in the colours of the current theme. */

import type { Boxes } from "../../../wasm/figures/boxes.js";
import {
  type Area,
  fontSize,
  inColours,
  type Paint,
  type Palette,
  type Picture,
  palettes,
  type Shape,
  sheetOf,
  writeSvg,
} from "../../../wasm/figures/picture.js";
import { download } from "../../shared/dom/download.js";
import { element, svgElement } from "../../shared/dom/element.js";

export const pictureFormats = ["svg", "png"] as const;
export type PictureFormat = (typeof pictureFormats)[number];

export const saveIcon = "M12 4v11M7 11l5 5 5-5M5 20h14";

/** The longest side of a picture. Browsers refuse a canvas much larger than this. */
const maxSide = { svg: 100_000, png: 16_000 };
const maxPixels = 16_000_000;
const pngScale = 2;

const colourNames = Object.keys(palettes.light);
const variables = Object.fromEntries(colourNames.map((name) => [name, `var(--egg-${name})`]));

export function shapeElement(shape: Shape): SVGElement {
  const paint = { class: shape.name, ...inColours(shape.paint, variables) };
  if ("d" in shape) return svgElement("path", { ...paint, d: shape.d });
  return svgElement("text", { ...paint, x: shape.x, y: shape.y }, shape.text);
}

export function pictureElement({ title, area, groups }: Picture): SVGSVGElement {
  const { width, height, viewBox } = sheetOf(area);
  const picture = svgElement("svg", { width, height, viewBox, role: "img", "aria-label": title });
  for (const { x, y, shapes } of groups) {
    const group = picture.appendChild(svgElement("g", { transform: `translate(${x} ${y})` }));
    for (const shape of shapes) group.append(shapeElement(shape));
  }
  return picture;
}

/** Of a tree that is too large for a picture: as much as one holds, from the view onwards. */
export function partToExport(boxes: Boxes, view: Area, format: PictureFormat): Area | undefined {
  const side = maxSide[format];
  const from = (left: number, top: number) =>
    boxes.bounds({ left, top, right: left + side, bottom: top + side });
  const start = from(0, 0);
  if (start.right < side && start.bottom < side) return undefined;
  const end = boxes.bounds({ ...view, right: view.left + side, bottom: view.top + side });
  const left = start.right < side ? 0 : view.left;
  return from(left, Math.max(0, Math.min(view.top, end.bottom - side)));
}

/** A computed colour, in a notation that every reader of SVG knows. A mixed one is in another. */
export function plainColour(computed: string): string {
  const parts = /^color\(srgb (\S+) (\S+) ([^\s)]+)(?: \/ ([^)]+))?/.exec(computed);
  if (!parts) return computed;
  const channels = parts.slice(1, 4).map((part) => Math.round(Number(part) * 255));
  return `rgba(${channels.join(", ")}, ${parts[4] ?? 1})`;
}

/** The colours and the type that apply in `host`, whose page may have chosen its own. */
function themeIn(host: Element): { palette: Palette; font: string } {
  const probe = host.appendChild(element("span", { hidden: true }));
  Object.assign(probe.style, { fontFamily: "var(--egg-code-font)", forcedColorAdjust: "none" });
  const colours = colourNames.map((name) => {
    probe.style.color = variables[name] as string;
    return [name, plainColour(getComputedStyle(probe).color)];
  });
  const font = getComputedStyle(probe).fontFamily;
  probe.remove();
  return { palette: Object.fromEntries(colours), font };
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape, paint: Paint, font: string) {
  const outline = new Path2D("d" in shape ? shape.d : "");
  if (paint.fill !== "none") {
    context.globalAlpha = paint["fill-opacity"] ?? 1;
    context.fillStyle = paint.fill;
    context.fill(outline);
  }
  if ("text" in shape) {
    const size = paint["font-size"] ?? fontSize;
    context.font = `${paint["font-weight"] ?? 400} ${size}px ${paint["font-family"] ?? font}`;
    context.textAlign = paint["text-anchor"] === "end" ? "right" : "center";
    context.fillText(shape.text, shape.x, shape.y);
  } else if (paint.stroke) {
    context.globalAlpha = paint["stroke-opacity"] ?? 1;
    context.strokeStyle = paint.stroke;
    context.lineWidth = paint["stroke-width"] ?? 1;
    context.lineCap = paint["stroke-linecap"] ?? "butt";
    context.setLineDash(paint["stroke-dasharray"]?.split(" ").map(Number) ?? []);
    context.stroke(outline);
  }
}

/** Paints the shapes one by one: a content security policy may forbid loading the SVG as an image. */
async function toPng(
  { area, groups }: Picture,
  palette: Palette,
  font: string,
): Promise<Blob | null> {
  const { x, y, width, height } = sheetOf(area);
  const byArea = Math.sqrt(maxPixels / (width * height));
  const scale = Math.min(pngScale, byArea, maxSide.png / Math.max(width, height));
  const canvas = element("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  const context = canvas.getContext("2d");
  if (!context) return null;
  context.direction = "ltr";
  context.fillStyle = palette.surface as string;
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const group of groups) {
    context.setTransform(scale, 0, 0, scale, (group.x - x) * scale, (group.y - y) * scale);
    for (const shape of group.shapes)
      paintShape(context, shape, inColours(shape.paint, palette), font);
  }
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

/** Saves a picture as `host` would show it. Gives false if the browser could not make the file. */
export async function savePicture(
  name: string,
  format: PictureFormat,
  picture: Picture,
  host: Element,
): Promise<boolean> {
  const { palette, font } = themeIn(host);
  const file =
    format === "png"
      ? await toPng(picture, palette, font)
      : new Blob([writeSvg(picture, palette, font)], { type: "image/svg+xml" });
  if (file) download(`${name}.${format}`, file);
  return file !== null;
}
