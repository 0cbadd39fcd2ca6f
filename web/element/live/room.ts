import { parentOf } from "../backdrop.js";
import type { Cell } from "../cell.js";
import type { Situation } from "./view-choices.js";

/** In the cell's own pixels. With less the stepper goes beside the code, not below it. */
const stackedHeight = 600;
/** With less it cannot be used at all, and the cell takes the whole window. */
const leastHeight = 200;
/** Any narrower has no room for two columns. */
const leastWidth = 500;
const gap = 8;

/** How far down the window a cell can reach, if no scrolling could show what is beyond. */
function fixedBottom(host: HTMLElement, isScaled: boolean): number | undefined {
  let bottom: number | undefined;
  for (let node = parentOf(host); node; node = parentOf(node)) {
    const { overflowY } = getComputedStyle(node);
    const isPage = node === document.body || node === document.documentElement;
    if (/auto|scroll/.test(overflowY) && bottom === undefined) return undefined;
    if (!/hidden|clip/.test(overflowY)) continue;
    // An ordinary box that clips grows with what it holds. A deck of scaled slides does not.
    if (isPage && node.scrollHeight <= Math.max(innerHeight, node.clientHeight)) {
      bottom ??= innerHeight;
    } else if (isScaled) bottom ??= node.getBoundingClientRect().bottom;
  }
  return bottom;
}

/** Keeps a cell within its slide, and while it steps within the window. It can also fill that. */
export class Room {
  readonly #cell: Cell;
  readonly #onChange: () => void;
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
  #wasStepping = false;
  #isForced = false;
  #isLow = false;

  constructor(cell: Cell, signal: AbortSignal, onChange: () => void) {
    const { host, frame } = cell;
    this.#cell = cell;
    this.#onChange = onChange;
    for (const box of [host, frame.stepper]) this.#resizes.observe(box);
    addEventListener("resize", () => this.#fit(), { signal });
    signal.addEventListener("abort", () => {
      this.#resizes.disconnect();
      this.maximise(false);
    });
  }

  get isMaximised(): boolean {
    return this.#cell.frame.root.popover !== null;
  }

  get situation(): Situation {
    return { isStepping: this.#wasStepping, isLow: this.#isLow, isMaximised: this.isMaximised };
  }

  /** A popover is drawn above the page, free of any transform or clipping around it. */
  maximise(isWanted: boolean): void {
    const { host, frame } = this.#cell;
    const { root, shadow } = frame;
    if (isWanted === this.isMaximised) return;
    const focused = shadow.activeElement as HTMLElement | null;
    // The page keeps the cell's place.
    const { height } = getComputedStyle(host);
    root.parentElement?.style.setProperty("min-height", isWanted ? height : "");
    root.popover = isWanted ? "manual" : null;
    if (isWanted) root.showPopover();
    focused?.focus({ preventScroll: true });
    this.#isForced = false;
    this.#onChange();
    this.#fit();
  }

  #fit(): void {
    const { host, frame } = this.#cell;
    const { root } = frame;
    const { top, width } = host.getBoundingClientRect();
    if (width === 0) return;
    const isStepping = !frame.stepper.hidden;
    const before = JSON.stringify(this.situation);
    const hasBegun = isStepping && !this.#wasStepping;
    this.#wasStepping = isStepping;

    const scale = width / host.offsetWidth;
    const fills = host.hasAttribute("fill");
    const bottom = fills ? undefined : fixedBottom(host, Math.abs(scale - 1) > 0.01);
    const room = (bottom === undefined ? innerHeight : bottom - top) / scale - gap;
    const isBound = isStepping || bottom !== undefined;
    const available = this.isMaximised ? innerHeight : fills ? host.offsetHeight : room;
    root.style.setProperty("--room", isBound ? `${Math.max(room, leastHeight)}px` : "");
    this.#isLow = available < stackedHeight && root.offsetWidth >= leastWidth;
    if (JSON.stringify(this.situation) !== before) this.#onChange();

    if (!isStepping && this.#isForced) this.maximise(false);
    if (!hasBegun || fills || this.isMaximised) return;
    if (bottom === undefined) root.scrollIntoView({ block: "nearest" });
    else if (room < leastHeight) {
      this.maximise(true);
      this.#isForced = true;
    }
  }
}
