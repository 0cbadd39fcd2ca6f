import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import type { StepMode } from "../../panes/stepper/course.js";
import { Choice } from "../../shared/dom/choice.js";
import { setAttributes } from "../../shared/dom/element.js";
import { Arranger, type PaneName, paneLabels, paneNames } from "../../workbench/panes.js";
import { parentOf } from "../backdrop.js";
import type { Frame } from "../frame.js";

/** In the cell's own pixels: what stepping needs for all its panes, and a tree below the code. */
const steppingHeight = 580;
const treeHeight = 200;
/** With less it cannot be used at all, and the cell takes the whole window. */
const leastHeight = 200;
/** A low room that is this wide has two columns, even if the code must wrap. */
const ampleWidth = 800;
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

/** All of the page but the element and what holds it. */
function allAround(node: Element): HTMLElement[] {
  const siblings = [...(node.parentNode?.children ?? [])].filter((it) => it !== node);
  const holder = node.parentElement ?? (node.getRootNode() as ShadowRoot).host;
  return [
    ...(siblings as HTMLElement[]),
    ...(holder && holder !== document.body ? allAround(holder) : []),
  ];
}

function offer(list: HTMLSelectElement, values: string[], chosen: string): void {
  for (const option of list.options) {
    option.hidden = option.disabled = !values.includes(option.value);
  }
  list.value = chosen;
}

/** Keeps a cell within its slide, and while it steps within the window. It can also fill that. */
export class Room {
  readonly #host: HTMLElement;
  readonly #frame: Frame;
  readonly #locale: Locale;
  readonly #onChange: () => void;
  readonly #arranger = new Arranger();
  readonly #besideCode = new Choice(paneNames, "scopes", (name) => this.#choose(name));
  readonly #alone = new Choice(["all", ...paneNames], "all", (name) => {
    this.#arranger.isMaximised = name !== "all";
    this.#choose(name === "all" ? "editor" : name);
  });
  /** The lists that choose among the panes that take turns. Each hides while it has no use. */
  readonly choices = [this.#besideCode.root, this.#alone.root];
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
  #isStepping = false;
  #isForced = false;
  /** What a filled window covers, which neither Tab nor a screen reader may then reach. */
  #covered: HTMLElement[] = [];

  constructor(
    {
      host,
      frame,
      locale,
      signal,
    }: { host: HTMLElement; frame: Frame; locale: Locale; signal: AbortSignal },
    onChange: () => void,
  ) {
    this.#host = host;
    this.#frame = frame;
    this.#onChange = onChange;
    this.#locale = locale;
    this.#label(undefined);
    // A cell that is about the parser is there for the tree to be seen growing.
    if (frame.panes.includes("parser")) this.#arranger.watch("tree");
    for (const list of this.choices) list.hidden = true;
    this.#resizes.observe(host);
    addEventListener("resize", () => this.fit(), { signal });
    signal.addEventListener("abort", () => {
      this.#resizes.disconnect();
      this.fillWindow(false);
    });
  }

  get fillsWindow(): boolean {
    return this.#frame.root.popover !== null;
  }

  /** A popover is drawn above the page, free of any transform or clipping around it. */
  fillWindow(isWanted: boolean): void {
    const { root, shadow } = this.#frame;
    if (isWanted === this.fillsWindow) return;
    const focused = shadow.activeElement as HTMLElement | null;
    // The page keeps the cell's place.
    const { height } = getComputedStyle(this.#host);
    root.parentElement?.style.setProperty("min-height", isWanted ? height : "");
    root.popover = isWanted ? "manual" : null;
    if (isWanted) root.showPopover();
    for (const node of this.#covered) node.inert = false;
    this.#covered = isWanted ? allAround(this.#host).filter(({ inert }) => !inert) : [];
    for (const node of this.#covered) node.inert = true;
    focused?.focus({ preventScroll: true });
    this.#isForced = this.#arranger.isMaximised = false;
    this.fit();
  }

  show(name: PaneName): void {
    this.#arranger.show(name);
    this.fit();
    if (name === "console") this.#frame.results.scrollTop = 0;
  }

  /** Stepping that the reader has not asked for never moves or covers the page. */
  setStepping(mode: StepMode | undefined, isAskedFor: boolean): void {
    const isStepping = mode !== undefined;
    this.#label(mode);
    if (isStepping === this.#isStepping) return;
    this.#isStepping = isStepping;
    this.#arranger.setStepping(isStepping);
    if (!isStepping && this.#isForced) this.fillWindow(false);
    this.fit();
    if (isStepping) this.#frame.results.scrollTop = 0;
    if (!isStepping || !isAskedFor || this.#hasSetHeight) return;
    const { height, isFixed } = this.#roomInPage();
    if (!isFixed) this.#frame.root.scrollIntoView({ block: "nearest" });
    else if (height < leastHeight) {
      this.fillWindow(true);
      this.#isForced = true;
    }
  }

  /** Call when the cell's panes change. A change of its size is noticed. */
  fit(): void {
    const { root, panes, columnWidth } = this.#frame;
    const width = root.offsetWidth;
    if (width === 0) return;
    const inPage = this.#hasSetHeight ? undefined : this.#roomInPage();
    const isBound = inPage !== undefined && (this.#isStepping || inPage.isFixed);
    root.style.setProperty("--room", isBound ? `${Math.max(inPage.height, leastHeight)}px` : "");

    const isTreeBelow = panes.includes("tree") && width < 2 * columnWidth;
    const needs = {
      width: 0,
      height: this.#isStepping ? steppingHeight + (isTreeBelow ? treeHeight : 0) : 0,
      widthOfTwoColumns: Math.min(2 * columnWidth, ampleWidth),
    };
    const offered = this.#isStepping ? [...panes, "editor", "scopes"] : panes;
    const { arrangement, tabs, tab, box } = this.#arranger.arrange(
      { width, height: Math.max(inPage?.height ?? root.offsetHeight, 0), needs },
      paneNames.filter((name) => offered.includes(name)),
    );
    setAttributes(root, {
      "data-arrangement": arrangement,
      "data-box": arrangement !== "all" && box,
      "data-bound": isBound || !inPage,
    });
    offer(this.#besideCode.root, tabs, tab);
    offer(this.#alone.root, ["all", ...offered], arrangement === "single" ? tab : "all");
    this.#besideCode.root.hidden = arrangement === "all" || arrangement === "single";
    this.#alone.root.hidden = !this.fillsWindow;
    this.#onChange();
  }

  get #hasSetHeight(): boolean {
    return this.fillsWindow || this.#host.hasAttribute("fill");
  }

  #roomInPage(): { height: number; isFixed: boolean } {
    const { top, width } = this.#host.getBoundingClientRect();
    const scale = width / this.#host.offsetWidth || 1;
    const bottom = fixedBottom(this.#host, Math.abs(scale - 1) > 0.01);
    const height = (bottom === undefined ? innerHeight : bottom - top) / scale - gap;
    return { height, isFixed: bottom !== undefined };
  }

  #label(mode: StepMode | undefined): void {
    const { besideCode, fillWith, allPanes } = pageText(this.#locale).element;
    const labels = paneLabels(this.#locale, mode);
    this.#besideCode.setLabels(besideCode, labels);
    this.#alone.setLabels(fillWith, { all: allPanes, ...labels });
  }

  #choose(name: PaneName): void {
    this.#arranger.choose(name);
    this.fit();
  }
}
