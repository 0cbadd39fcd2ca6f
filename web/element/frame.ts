import styles from "egg:text/web/element/frame.css";
import { type Locale, languages } from "../../wasm/locales/locale.js";
import { appendCode } from "../shared/dom/code-text.js";
import { element, setAttributes } from "../shared/dom/element.js";
import { isSupportedBrowser } from "../shared/dom/support.js";
import type { CellText } from "./cell-text.js";

/** The cells whose plain text the reader saw before this script came. They keep its size. */
export const seenAsPlainText = new WeakSet<Element>();

/** A page that has been on show for less is still seen as appearing. */
const noticedMilliseconds = 150;

export function isPageOnShow(): boolean {
  const [paint] = performance.getEntriesByName("first-contentful-paint");
  return paint !== undefined && performance.now() - paint.startTime > noticedMilliseconds;
}

/** In pixels: the least that a tree is worth, and what the editor has beside its text. */
const leastColumnWidth = 340;
const gutterWidth = 76;
/** So many characters fit on a line of the narrowest cell. */
const narrowestLine = 26;

let sheet: CSSStyleSheet | undefined;

/** Constructed sheets, unlike `<style>`, need nothing from a content security policy. */
export function styleSheet(text: string): CSSStyleSheet {
  const made = new CSSStyleSheet();
  made.replaceSync(text);
  return made;
}

const pane = (name: string) => element("div", { class: `cell-${name}`, part: name });

/** A cell's boxes. They have their size before anything fills them, so that no text shifts. */
export class Frame {
  readonly shadow: ShadowRoot;
  /** The code as plain text: all there is until the cell is live, and what is printed. */
  readonly code = element("pre", { class: "cell-code", dir: "ltr", translate: "no", tabindex: 0 });
  readonly #caption = pane("caption");
  readonly toolbar = pane("toolbar");
  readonly editor = pane("editor");
  readonly tree = pane("tree");
  readonly stepper = pane("stepper");
  readonly console = pane("console");
  readonly exercise = pane("exercise");
  /** These scroll as one where room is short. */
  readonly results = element(
    "div",
    { class: "cell-results" },
    this.stepper,
    this.console,
    this.exercise,
  );
  readonly notices = pane("notices");
  readonly root = element(
    "div",
    { class: "cell", part: "frame" },
    this.#caption,
    this.toolbar,
    element("div", { class: "cell-panes" }, this.editor, this.tree, this.results),
    this.notices,
  );
  panes: string[] = [];
  /** In pixels. In a column as wide, no line of the code wraps. */
  columnWidth = leastColumnWidth;
  readonly #box = element("div", { class: "cell-box", translate: "yes" }, this.root);

  constructor(host: Element) {
    this.shadow = host.attachShadow({ mode: "open" });
    // An old browser would misread the styles. Without them it shows plain code.
    if (isSupportedBrowser()) {
      sheet ??= styleSheet(styles);
      this.shadow.adoptedStyleSheets = [sheet];
      this.#box.prepend(element("slot"));
    }
    this.shadow.append(this.#box);
    this.editor.append(this.code);
    this.stepper.hidden = true;
  }

  /** Only a tree is shown. */
  get isFigure(): boolean {
    return this.panes.every((name) => name === "tree");
  }

  /** Shows the code, and reserves room for what the author asks for. */
  layOut(text: CellText, locale: Locale, chosenScale: number | undefined): void {
    const { options, isExercise, source } = text.cell;
    const { panes: asked = ["editor", "console", "stepper"], predict, step } = options;
    const hasSrc = options.src !== undefined;
    const scale = chosenScale ?? options["text-scale"];
    this.panes = [
      ...asked,
      ...(isExercise || predict ? ["editor", "console"] : []),
      ...(asked.includes("parser") ? ["editor", "tree"] : []),
      ...(step ? [step.mode === "parse" ? "parser" : "stepper"] : []),
    ];
    const has = (name: string) => this.panes.includes(name);
    this.tree.hidden = !has("tree");
    this.exercise.hidden = !isExercise && !predict;
    this.exercise.style.setProperty("--bars", isExercise && predict ? "2" : "");
    this.#caption.textContent = options.caption ?? "";
    setAttributes(this.#box, { lang: locale, dir: languages[locale].direction });
    setAttributes(this.root, {
      "data-panes": this.panes.join(" "),
      "data-autorun": options.autorun && !predict,
      "data-src": hasSrc,
      "data-figure": this.isFigure,
      "data-step": step !== undefined && !predict,
    });
    this.#box.style.setProperty("--egg-text-scale", `${scale ?? ""}`);
    // A guess, since nothing here can parse: a tree has about one leaf for each comma.
    this.tree.style.setProperty("--leaves", `${hasSrc ? 8 : source.split(",").length}`);
    this.#showCode(text.current.source, scale ?? 1);
  }

  /** With none, the cell has the `color-scheme` that it inherits. */
  setScheme(scheme = ""): void {
    this.#box.style.colorScheme = scheme;
  }

  /** With nothing, takes the last failure away. */
  showFailure(children?: (Node | string)[]): void {
    this.notices.querySelector(".cell-failure")?.remove();
    const attributes = { class: "cell-failure", role: "alert", dir: "auto" };
    if (children) this.notices.prepend(element("p", attributes, ...children));
  }

  #showCode(source: string, scale: number): void {
    const lines = source.split("\n");
    const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
    const fontSize = scale * (matchMedia("(pointer: coarse)").matches ? 16 : 14);
    this.columnWidth = Math.max(leastColumnWidth, longest * 0.61 * fontSize + gutterWidth);
    const mostRows = lines.length + Math.floor(longest / narrowestLine);
    this.root.style.setProperty("--column", `${this.columnWidth}px`);
    this.editor.style.setProperty("--lines", `${lines.length}`);
    this.editor.style.setProperty("--least-lines", `${Math.min(3, mostRows)}`);
    this.code.textContent = "";
    appendCode(this.code, `${source}\n`);
  }
}
