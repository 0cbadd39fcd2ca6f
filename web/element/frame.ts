import styles from "egg:styles/web/element/frame.css";
import { appendCode } from "../dom/code-text.js";
import { element, setAttributes } from "../dom/element.js";
import { exerciseParts } from "./markup.js";

export const paneNames = ["editor", "console", "tree", "stepper"];

export function wordsOf(host: Element, attribute: string): string[] {
  return host.getAttribute(attribute)?.match(/[^\s,]+/g) ?? [];
}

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
    this.toolbar,
    element("div", { class: "cell-program" }, this.editor, this.tree),
    this.stepper,
    this.console,
    this.exercise,
    this.notices,
  );
  panes: string[] = [];

  constructor(host: Element) {
    sheet ??= styleSheet(styles);
    this.shadow = host.attachShadow({ mode: "open" });
    this.shadow.adoptedStyleSheets = [sheet];
    this.shadow.append(element("slot"), this.root);
    this.editor.append(this.code);
    this.stepper.hidden = true;
  }

  /** Reserves room for what the markup asks for. */
  layOut(host: Element, original: string): void {
    const asked = wordsOf(host, "panes").filter((name) => paneNames.includes(name));
    const isExercise = host.querySelector(exerciseParts) !== null;
    const hasSrc = host.hasAttribute("src");
    this.panes = [
      ...(asked.length ? asked : ["editor", "console", "stepper"]),
      ...(isExercise ? ["editor", "console"] : []),
    ];
    const has = (name: string) => this.panes.includes(name);
    this.toolbar.hidden = this.panes.every((name) => name === "tree");
    this.tree.hidden = !has("tree");
    this.exercise.hidden = !isExercise;
    setAttributes(this.root, {
      "data-panes": this.panes.join(" "),
      "data-autorun": host.hasAttribute("autorun"),
      "data-src": hasSrc,
    });
    // A guess, since nothing here can parse: a tree has about one leaf for each comma.
    this.tree.style.setProperty("--leaves", `${hasSrc ? 8 : original.split(",").length}`);
  }

  showCode(source: string): void {
    this.code.textContent = "";
    appendCode(this.code, `${source}\n`);
  }
}
