import { plainCode } from "../../../wasm/figures/plain-text.js";
import { appendCode, hasRightToLeft } from "../../shared/dom/code-text.js";
import { type Child, element } from "../../shared/dom/element.js";

/** In pixels, around what is scrolled into view. */
const room = 6;

/** How much a CSS transform, such as a slide's, enlarges an element on the screen. */
export function screenScale(target: HTMLElement): number {
  return target.getBoundingClientRect().width / target.offsetWidth || 1;
}

/** A scrolling pane that is drawn anew at each step, and keeps its scroll position and focus. */
export class Pane {
  readonly element: HTMLElement;
  readonly content: HTMLElement;
  /** The keys of what the user has unfolded, which stays so from step to step. */
  readonly unfolded = new Set<string>();
  /** Where the pane last scrolled itself. Any other position is the user's, and is kept. */
  #ownScroll = 0;
  #followed: (Element | null | undefined)[] = [];
  #isShown = false;

  constructor(
    name: string,
    private readonly redraw: () => void,
  ) {
    this.content = element("div", { class: `${name}-content` });
    const attributes = { class: `stepper-pane ${name}`, role: "group", tabindex: 0 };
    this.element = element("div", attributes, this.content);
    new ResizeObserver(() => this.#resize()).observe(this.element);
  }

  reset(): void {
    this.unfolded.clear();
    this.element.scrollTop = this.#ownScroll = 0;
  }

  /** A button that folds and unfolds whatever `key` stands for. */
  foldButton(key: string, name: string, ...children: Child[]): HTMLButtonElement {
    const expanded = String(this.unfolded.has(key));
    const attributes = { type: "button", class: name, "data-key": key, "aria-expanded": expanded };
    const made = element("button", attributes, ...children);
    made.addEventListener("click", () => {
      if (!this.unfolded.delete(key)) this.unfolded.add(key);
      this.redraw();
    });
    return made;
  }

  /** Elements that take the focus carry a `data-key`, by which they are found again. */
  replace(...children: Node[]): void {
    const { scrollTop, clientHeight } = this.element;
    const focused = this.content.querySelector<HTMLElement>(":focus");
    const userScrolled = this.#userScrolled;
    const chosen = userScrolled && scrollTop > 0;
    this.content.style.minBlockSize = chosen ? `${scrollTop + clientHeight}px` : "";
    this.content.replaceChildren(...children);
    if (chosen) this.element.scrollTop = scrollTop;
    else if (!userScrolled) this.#ownScroll = this.element.scrollTop;
    if (!focused) return;
    const keyed = [...this.content.querySelectorAll<HTMLElement>("[data-key]")];
    const heir = keyed.find(({ dataset }) => dataset.key === focused.dataset.key);
    (heir ?? this.element).focus({ preventScroll: true });
  }

  /**
   * Scrolls just far enough to show these elements, unless the user has scrolled. If they do not
   * all fit, the later ones win.
   */
  follow(targets: (Element | null | undefined)[]): void {
    this.#followed = targets;
    if (this.#userScrolled) return;
    const frame = this.element.getBoundingClientRect();
    const scale = screenScale(this.element);
    for (const target of targets) {
      if (!target) continue;
      const { top, bottom } = target.getBoundingClientRect();
      const above = (top - frame.top) / scale - room;
      const below = (bottom - frame.bottom) / scale + room;
      // One that is taller than the pane, and fills it, is in view enough.
      if (above < 0 && below < 0) this.element.scrollTop += Math.max(above, below);
      if (above > 0 && below > 0) this.element.scrollTop += Math.min(above, below);
    }
    const { scrollUnit } = this;
    this.element.scrollTop = Math.round(this.element.scrollTop / scrollUnit) * scrollUnit;
    this.#ownScroll = this.element.scrollTop;
  }

  /** In pixels. The pane scrolls itself to a multiple of this. */
  protected get scrollUnit(): number {
    return 1;
  }

  /** A pane that grows is scrolled back by the browser, which is not the user's doing. */
  get #userScrolled(): boolean {
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    return Math.abs(scrollTop - Math.min(this.#ownScroll, scrollHeight - clientHeight)) > 1;
  }

  #resize(): void {
    // Browsers differ in where they leave a pane that was hidden.
    if (!this.#isShown) this.#ownScroll = this.element.scrollTop;
    this.#isShown = this.element.clientHeight > 0;
    this.follow(this.#followed);
  }
}

/** A stretch of a line of code. */
export function codePiece(tag: "span" | "mark", name: string, code: string): HTMLElement {
  const made = element(tag, { class: name, translate: "no" });
  const text = plainCode(code);
  // A browser may break a line between a sign and its `(`. Right-to-left strings must stay whole.
  const pieces = hasRightToLeft(text) ? [text] : text.split(/([^\w\s]\()/);
  for (const [at, piece] of pieces.entries()) {
    if (at % 2 === 0) appendCode(made, piece);
    else made.append(element("span", { class: "stepper-unbroken" }, piece));
  }
  return made;
}

/** Code under a heading, in a strip whose height is fixed so that nothing below it moves. */
export class CodeLine extends Pane {
  constructor(name: string, redraw: () => void) {
    super(name, redraw);
    this.element.classList.add("stepper-line");
  }

  /** No line is cut through. */
  protected override get scrollUnit(): number {
    return Number.parseFloat(getComputedStyle(this.element).lineHeight) || 1;
  }

  /** `focus` is the piece to keep in view. */
  show(heading: string, pieces: Node[], focus: Element): void {
    this.element.ariaLabel = heading;
    this.replace(
      element("div", { class: "stepper-heading", "aria-hidden": "true" }, heading),
      element("code", { class: "egg-code" }, ...pieces),
    );
    this.follow([focus]);
  }
}
