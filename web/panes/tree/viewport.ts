import { type Selection, select } from "d3-selection";
import { type D3ZoomEvent, ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Area } from "../../../wasm/figures/picture.js";
import { between, Transition } from "./transition.js";

export const minScale = 0.1;
const maxScale = 4;
/** A small tree is enlarged, but no more than this. */
const maxFitScale = 1.2;
const margin = 10;

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** In a host page, a plain wheel and a single finger belong to the page. A pinch sets ctrlKey. */
function isOurs(event: Event, embedded: boolean): boolean {
  if (event instanceof WheelEvent) return !embedded || event.ctrlKey || event.metaKey;
  if (event instanceof MouseEvent) return event.button === 0 && !event.ctrlKey;
  return !embedded || (event as TouchEvent).touches.length > 1;
}

/** Which part of the drawing is in view: panned and zoomed by the user, or moved by the program. */
export class Viewport {
  width = 0;
  height = 0;
  /** The user has chosen this view, so nothing may frame the tree anew. */
  chosen = false;
  /** In a figure there is nothing to pan or zoom to. */
  isLocked = false;
  /** The scale at which labels have the size of text that the user wants. */
  naturalScale = 1;
  #current = zoomIdentity;
  /** Where a transition is heading. Moves add up from here. */
  #goal = zoomIdentity;
  readonly #svg: Selection<SVGSVGElement, unknown, null, undefined>;
  readonly #zoom = zoom<SVGSVGElement, unknown>();
  readonly #transition = new Transition();

  constructor(svg: SVGSVGElement, content: SVGGElement, embedded: boolean, onMove: () => void) {
    this.#zoom
      .scaleExtent([minScale, maxScale])
      .extent(() => [
        [0, 0],
        [this.width, this.height],
      ])
      .clickDistance(4)
      .touchable(true)
      .filter((event) => !this.isLocked && isOurs(event, embedded))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) {
          this.#transition.stop();
          this.#goal = transform;
          this.chosen = true;
        }
        this.#current = transform;
        content.setAttribute("transform", transform.toString());
        onMove();
      });
    svg.addEventListener("wheel", (event) => this.#scroll(event, embedded), { passive: false });
    this.#svg = select(svg).call(this.#zoom).on("dblclick.zoom", null);
  }

  /** What is in view, and `extra` pixels around it, in the drawing's coordinates. */
  area(extra = 0): Area {
    const [left, top] = this.#current.invert([-extra, -extra]);
    const [right, bottom] = this.#current.invert([this.width + extra, this.height + extra]);
    return { left, top, right, bottom };
  }

  shows(area: Area): boolean {
    const [left, top] = this.#goal.apply([area.left, area.top]);
    const [right, bottom] = this.#goal.apply([area.right, area.bottom]);
    return left >= 0 && top >= 0 && right <= this.width && bottom <= this.height;
  }

  scaleToFit({ left, top, right, bottom }: Area): number {
    const across = (this.width - 2 * margin) / (right - left);
    const down = (this.height - 2 * margin) / (bottom - top);
    return Math.min(across, down, maxFitScale * this.naturalScale);
  }

  /** Centres an area. If it does not fit at `leastScale`, shows its top left corner. */
  frame(area: Area, leastScale: number, animate: boolean): void {
    const scale = Math.max(leastScale, this.scaleToFit(area));
    const start = (room: number, from: number, to: number) =>
      Math.round(Math.max(margin, (room - (to - from) * scale) / 2) - from * scale);
    const x = start(this.width, area.left, area.right);
    const y = start(this.height, area.top, area.bottom);
    this.#moveTo(new ZoomTransform(scale, x, y), animate);
  }

  /** Pans, if need be, until an area is in view with some of its surroundings. */
  reveal(area: Area, animate = true): void {
    if (this.shows(area)) return;
    const { k, x, y } = this.#goal;
    const shift = (start: number, room: number, from: number, to: number) => {
      if (start + from * k >= 0 && start + to * k <= room) return start;
      const around = clamp((room - (to - from) * k) / 2, 0, room / 4);
      return Math.min(margin, clamp(start, around - from * k, room - around - to * k));
    };
    const left = shift(x, this.width, area.left, area.right);
    const top = shift(y, this.height, area.top, area.bottom);
    this.#moveTo(new ZoomTransform(k, left, top), animate);
  }

  /** In the drawing's coordinates. */
  panBy(dx: number, dy: number, animate = true): void {
    if (!this.isLocked) this.#moveTo(this.#goal.translate(dx, dy), animate);
  }

  zoomBy(factor: number): void {
    if (this.isLocked) return;
    const scale = clamp(this.#goal.k * factor, minScale, maxScale);
    const [x, y] = this.#goal.invert([this.width / 2, this.height / 2]);
    this.chosen = true;
    const goal = new ZoomTransform(scale, this.width / 2 - x * scale, this.height / 2 - y * scale);
    this.#moveTo(goal, true);
  }

  /** Shows the drawing as it is, neither moved nor scaled. */
  reset(): void {
    this.#moveTo(zoomIdentity, false);
  }

  destroy(): void {
    this.#transition.stop();
  }

  /** With Shift, the wheel moves through a tall tree instead of zooming. */
  #scroll(event: WheelEvent, embedded: boolean): void {
    if (!event.shiftKey || embedded || this.isLocked) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.chosen = true;
    this.panBy(0, -(event.deltaY || event.deltaX) / this.#goal.k, false);
  }

  #moveTo(goal: ZoomTransform, animate: boolean): void {
    const from = this.#current;
    this.#goal = goal;
    this.#transition.stop();
    const frame = (progress: number) => {
      const part = (key: "k" | "x" | "y") => between(from[key], goal[key], progress);
      this.#zoom.transform(this.#svg, new ZoomTransform(part("k"), part("x"), part("y")));
    };
    // A long flight would draw a screenful of new nodes for each frame, and show only a blur.
    const near = Math.hypot(goal.x - from.x, goal.y - from.y) < 3 * (this.width + this.height);
    if (animate && near) this.#transition.run(frame);
    else frame(1);
  }
}
