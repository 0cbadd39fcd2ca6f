import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { iconButton, setLabel } from "./button.js";
import { element } from "./element.js";

const dots =
  "M4 12a1 1 0 1 0 2 0 1 1 0 1 0-2 0M11 12a1 1 0 1 0 2 0 1 1 0 1 0-2 0M18 12a1 1 0 1 0 2 0 1 1 0 1 0-2 0";

/** In pixels, between the menu and its button or the window's edge. */
const gap = 4;
/** In pixels: no control takes more than its width and this from the row. */
const mostSpacing = 16;

/** A row of controls that never wraps: the secondary ones that do not fit fold into a menu. */
export class Toolbar {
  readonly root = element("div", { class: "egg-toolbar" });
  readonly #menu = element("div", { class: "egg-menu", popover: true, role: "group" });
  readonly #opener: HTMLButtonElement;
  readonly #secondary: HTMLElement[];
  /** Each control in the menu, and what keeps its place in the row. */
  readonly #places = new Map<HTMLElement, Comment>();
  readonly #resizes = new ResizeObserver(() => {
    this.#isLaidOut = true;
    if (this.root.clientWidth !== this.#fittedWidth) this.fit();
  });
  /** To measure any sooner would lay a half-built page out, once for each toolbar. */
  #isLaidOut = false;
  #fittedWidth = 0;

  /**
   * `secondary` are among `controls` or inside them, and fold in the order given. One with
   * `data-in-menu` is always folded. A button closes the menu, unless it is in an element with
   * `data-keeps-menu`. The row takes its width from its parent.
   */
  constructor(controls: HTMLElement[], secondary: HTMLElement[], menuIcon = dots) {
    this.#opener = iconButton(() => {}, menuIcon);
    this.#secondary = secondary;
    this.#opener.classList.add("egg-more");
    this.#opener.popoverTargetElement = this.#menu;
    this.#opener.hidden = true;
    this.root.append(...controls, this.#opener, this.#menu);
    this.#menu.addEventListener("beforetoggle", () => this.#placeMenu());
    this.#menu.addEventListener("toggle", () => this.#isOpen || this.fit());
    this.#menu.addEventListener("keydown", (event) => {
      // It closes the menu, and nothing else.
      if (event.key === "Escape") event.stopPropagation();
    });
    // Captured, so that the focus goes back to the opener before a command moves it on.
    const closeForCommand = (event: Event) => {
      const target = event.target as Element;
      if (target.closest("button, a") && !target.closest("[data-keeps-menu]")) this.closeMenu();
    };
    this.#menu.addEventListener("click", closeForCommand, { capture: true });
    this.#resizes.observe(this.root);
  }

  /** Call after the controls have their new labels. */
  setLocale(locale: Locale, menuName = pageText(locale).workbench.more): void {
    setLabel(this.#opener, menuName);
    this.#menu.setAttribute("aria-label", menuName);
    this.fit();
  }

  /** Call when a control appears, goes or changes its width. A change of the row's is noticed. */
  fit(): void {
    this.#fittedWidth = 0;
    if (!this.#isLaidOut || this.root.clientWidth === 0 || this.#isOpen) return;
    const focused = this.root.querySelector<HTMLElement>(":focus");
    for (const [control, place] of this.#places) place.replaceWith(control);
    this.#places.clear();
    this.#opener.hidden = true;
    const { root } = this;
    const overflow = () => root.scrollWidth - root.clientWidth;
    const inRowOrder = [...root.querySelectorAll<HTMLElement>("*")];
    for (const control of inRowOrder) if (control.hasAttribute("data-in-menu")) this.#fold(control);
    const widths = this.#secondary.map((control) => [control, control.offsetWidth] as const);
    this.#fittedWidth = root.clientWidth;
    // Each look at the overflow lays the page out again, so it waits until the rest may fit.
    let leastOverflow = overflow();
    for (const [control, width] of widths) {
      if (leastOverflow <= 0 && overflow() <= 0) break;
      if (width === 0) continue;
      leastOverflow -= width + mostSpacing;
      this.#fold(control);
    }
    this.#menu.append(...inRowOrder.filter((control) => this.#places.has(control)));
    // Measuring hid the opener for a moment, and a control may have gone into the menu.
    if (focused)
      [focused, this.#opener].find((it) => it.checkVisibility())?.focus({ preventScroll: true });
  }

  closeMenu(): void {
    if (this.#isOpen) this.#menu.hidePopover();
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.root.remove();
  }

  #fold(control: HTMLElement): void {
    const place = document.createComment("");
    control.replaceWith(place);
    this.#places.set(control, place);
    this.#opener.hidden = false;
  }

  get #isOpen(): boolean {
    return this.#menu.matches(":popover-open");
  }

  /** Beside the opener, towards the middle of the window, where there is most room. */
  #placeMenu(): void {
    const { top, right, bottom, left } = this.#opener.getBoundingClientRect();
    const { clientWidth: width } = document.documentElement;
    const isBelow = top + bottom < innerHeight;
    const isRightward = left + right < width;
    Object.assign(this.#menu.style, {
      top: isBelow ? `${bottom + gap}px` : "auto",
      bottom: isBelow ? "auto" : `${innerHeight - top + gap}px`,
      left: isRightward ? `${left}px` : "auto",
      right: isRightward ? "auto" : `${width - right}px`,
      maxHeight: `${(isBelow ? innerHeight - bottom : top) - 2 * gap}px`,
      maxWidth: `${(isRightward ? width - left : right) - gap}px`,
    });
  }
}
