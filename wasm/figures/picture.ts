/** A picture as plain data, which the page turns into elements and `writeSvg` into a file. */

export interface Point {
  x: number;
  y: number;
}

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** SVG's attributes. A colour is the name of one of the palette's, or a colour in CSS. */
export interface Paint {
  fill: string;
  "fill-opacity"?: number;
  stroke?: string;
  "stroke-opacity"?: number;
  "stroke-width"?: number;
  "stroke-dasharray"?: string;
  "stroke-linecap"?: "round";
  "font-family"?: string;
  "font-size"?: number;
  "font-weight"?: number;
  "text-anchor"?: "middle" | "end";
}

/** Its name is its class, by which a stylesheet can paint it otherwise. */
export type Shape = { name: string; paint: Paint } & ({ d: string } | (Point & { text: string }));

/** Shapes whose origin is at a point. */
export interface Group extends Point {
  shapes: Shape[];
}

export interface Picture {
  /** What a screen reader says for it. */
  title: string;
  area: Area;
  /** From back to front. They may be made as they are read, and so can be read only once. */
  groups: Iterable<Group>;
}

export const fontSize = 13;
const margin = 16;
/** Until they are joined, lines are heaps of small strings, which the collector has to move. */
const linesToJoin = 256;

/** As in the page's palette.css, which a test holds them to. */
export const palettes = {
  light: {
    surface: "#fffdf8",
    muted: "#69604f",
    accent: "#f4b223",
    "on-accent": "#2b1f04",
    error: "#b3261e",
    success: "#2b6a34",
    mark: "#fdeab4",
    form: "#9a3f0b",
    builtin: "#17618c",
    word: "#2b261e",
    number: "#7a3c9e",
    string: "#2b6a34",
  },
  dark: {
    surface: "#201d19",
    muted: "#b0a692",
    accent: "#f2b636",
    "on-accent": "#2b1f04",
    error: "#ff9a8d",
    success: "#93d19a",
    mark: "#47391a",
    form: "#f6ad6b",
    builtin: "#86c5ea",
    word: "#ede6d8",
    number: "#d3aef2",
    string: "#a5d595",
  },
};

export type Palette = Record<string, string>;

/** A paint with the palette's colours in place of their names. */
export function inColours(paint: Paint, palette: Palette): Paint {
  const { fill, stroke } = paint;
  const outline = stroke && { stroke: palette[stroke] ?? stroke };
  return { ...paint, fill: palette[fill] ?? fill, ...outline };
}

/** A rectangle with round corners, around a point. */
export function rounded({ x, y }: Point, width: number, height: number, radius: number): string {
  const corner = `a${radius} ${radius} 0 0 1 `;
  const across = width - 2 * radius;
  const down = height - 2 * radius;
  const right = `${corner}${radius} ${radius}v${down}${corner}${-radius} ${radius}`;
  const left = `${corner}${-radius} ${-radius}v${-down}${corner}${radius} ${-radius}`;
  return `M${x - across / 2} ${y - height / 2}h${across}${right}h${-across}${left}z`;
}

/** The sheet that an area is drawn on: in whole pixels, with a margin. */
export function sheetOf({ left, top, right, bottom }: Area) {
  const [x, y] = [Math.floor(left) - margin, Math.floor(top) - margin];
  const [width, height] = [Math.ceil(right) + margin - x, Math.ceil(bottom) + margin - y];
  return { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` };
}

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character] as string);
}

function attributes(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join("");
}

/**
 * An SVG file that needs nothing else. It is painted by attributes: a stylesheet in it would reach
 * the whole of a page that includes it, and some programs ignore one. Texts must be `printable`.
 */
export function writeSvg({ title, area, groups }: Picture, palette: Palette, font: string): string {
  const painted = new Map<Paint, string>();
  function write(shape: Shape): string {
    const paint = painted.get(shape.paint) ?? attributes(inColours(shape.paint, palette));
    painted.set(shape.paint, paint);
    if ("d" in shape) return `<path d="${shape.d}"${paint}/>`;
    // Browsers keep runs of spaces only where the text itself asks for that.
    const spaces = shape.text.includes(" ") ? ' xml:space="preserve"' : "";
    return `<text x="${shape.x}" y="${shape.y}"${paint}${spaces}>${escaped(shape.text)}</text>`;
  }

  const { x, y, width, height, viewBox } = sheetOf(area);
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox,
    role: "img",
    direction: "ltr",
    "font-family": font,
    "font-size": fontSize,
    style: "font-variant-ligatures:none",
  };
  const paper = {
    name: "paper",
    paint: { fill: "surface" },
    d: `M${x} ${y}h${width}v${height}H${x}z`,
  };
  let file = `<svg${attributes(root)}>\n<title>${escaped(title)}</title>\n${write(paper)}\n`;
  let lines: string[] = [];
  for (const group of groups) {
    const shapes = group.shapes.reduce((line, shape) => line + write(shape), "");
    const isMoved = group.x !== 0 || group.y !== 0;
    lines.push(
      isMoved ? `<g transform="translate(${group.x} ${group.y})">${shapes}</g>\n` : `${shapes}\n`,
    );
    if (lines.length < linesToJoin) continue;
    file += lines.join("");
    lines = [];
  }
  return `${file}${lines.join("")}</svg>\n`;
}
