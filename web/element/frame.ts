import styles from "egg:styles/web/element/frame.css";
import { type Locale, languages } from "../../wasm/locales/locale.js";
import { appendCode } from "../shared/dom/code-text.js";
import { element, setAttributes } from "../shared/dom/element.js";
import { isSupportedBrowser } from "../shared/dom/support.js";
import type { CellText } from "./cell-text.js";
import { chosenScale, scaleOf } from "./text-scale.js";

export const paneNames = ["editor", "console", "tree", "stepper", "parser"];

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
  readonly code = element("pre", { class: "cell-code", dir: "ltr", tabindex: 0 });
  readonly #caption = pane("caption");
  readonly toolbar = pane("toolbar");
  readonly editor = pane("editor");
  readonly tree = pane("tree");
  readonly stepper = pane("stepper");
  readonly console = pane("console");
  readonly exercise = pane("exercise");
  readonly notices = pane("notices");
  readonly root = element(
    "div",
    { class: "cell", part: "frame" },
    this.#caption,
    this.toolbar,
    element("div", { class: "cell-program" }, this.editor, this.tree, this.stepper),
    this.console,
    this.exercise,
    this.notices,
  );
  panes: string[] = [];
  readonly #box = element("div", { class: "cell-box" }, this.root);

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

  /** Whether the cell keeps to the room that its plain text took, so that the page stays still. */
  set isFitted(isFitted: boolean) {
    this.shadow.host.toggleAttribute("data-fitted", isFitted);
  }

  /** Reserves room for what the author asks for. */
  layOut(text: CellText, locale: Locale): void {
    const asked = text.words("panes").filter((name) => paneNames.includes(name));
    const { isExercise, original } = text;
    const hasSrc = text.option("src") !== undefined;
    const scale = chosenScale() ?? scaleOf(text.option("text-scale"));
    this.panes = [
      ...(asked.length ? asked : ["editor", "console", "stepper"]),
      ...(isExercise ? ["editor", "console"] : []),
      ...(asked.includes("parser") ? ["editor", "tree"] : []),
    ];
    const has = (name: string) => this.panes.includes(name);
    this.tree.hidden = !has("tree");
    this.exercise.hidden = !isExercise;
    this.#caption.textContent = text.option("caption") ?? "";
    setAttributes(this.#box, { lang: locale, dir: languages[locale].direction });
    setAttributes(this.root, {
      "data-panes": this.panes.join(" "),
      "data-autorun": text.flag("autorun"),
      "data-src": hasSrc,
      "data-figure": this.panes.every((name) => name === "tree"),
    });
    this.#box.style.setProperty("--egg-text-scale", `${scale ?? ""}`);
    // A guess, since nothing here can parse: a tree has about one leaf for each comma.
    this.tree.style.setProperty("--leaves", `${hasSrc ? 8 : original.source.split(",").length}`);
    this.editor.style.setProperty("--lines", `${text.current.source.split("\n").length}`);
  }

  /** With none, the cell has the `color-scheme` that it inherits. */
  setScheme(scheme = ""): void {
    this.#box.style.colorScheme = scheme;
  }

  showFailure(...children: (Node | string)[]): void {
    this.isFitted = false;
    this.notices.prepend(
      element("p", { class: "cell-failure", role: "alert", dir: "auto" }, ...children),
    );
  }

  showCode(source: string): void {
    this.code.textContent = "";
    appendCode(this.code, `${source}\n`);
  }
}
