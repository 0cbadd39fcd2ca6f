import type { PlaygroundText } from "../../wasm/locales/en/page/playground.js";
import { element } from "../dom/element.js";
import { Tabs } from "../dom/tabs.js";
import type { Preferences } from "../storage/preferences.js";
import { splitter } from "./splitter.js";

const book = "https://eloquentjavascript.net/12_language.html";

function pane(name: string): HTMLElement {
  return element("div", { class: `playground-pane playground-${name}` });
}

/** The page under its header: resizable panes, which a phone shows one at a time. */
export class Layout {
  readonly main = element("main", { class: "playground-main" });
  readonly footer = element("footer", { class: "playground-footer" });
  readonly panes = {
    controls: element("div"),
    editor: pane("editor"),
    views: pane("views"),
    console: pane("console"),
    stepper: pane("stepper"),
  };
  readonly tabs = new Tabs(["editor", "views", "console"], (name) => {
    this.main.dataset.tab = name;
  });
  readonly #widthSplitter: HTMLElement;
  readonly #heightSplitter: HTMLElement;

  constructor(
    switches: HTMLElement,
    preferences: Preferences,
    onResize: (changed: Partial<Preferences>) => void,
  ) {
    const { controls, editor, views, console, stepper } = this.panes;
    this.#widthSplitter = splitter(this.main, {
      size: "width",
      percent: preferences.editorWidth,
      onChange: (editorWidth) => onResize({ editorWidth }),
    });
    this.#heightSplitter = splitter(this.main, {
      size: "height",
      percent: preferences.editorHeight,
      onChange: (editorHeight) => onResize({ editorHeight }),
    });
    const toolbar = element("div", { class: "egg-toolbar playground-toolbar" }, controls, switches);
    this.main.append(
      element("div", { class: "playground-source" }, toolbar, this.tabs.root, editor),
      this.#heightSplitter,
      console,
      stepper,
      this.#widthSplitter,
      views,
    );
    this.tabs.choose("editor");
  }

  setText(text: PlaygroundText): void {
    this.tabs.setLabels(text.panesLabel, text.panes);
    this.#widthSplitter.setAttribute("aria-label", text.editorWidth);
    this.#heightSplitter.setAttribute("aria-label", text.editorHeight);
    const [before, after] = text.credit;
    const title = element(
      "a",
      { href: book, lang: "en" },
      element("cite", {}, "Eloquent JavaScript"),
    );
    this.footer.replaceChildren(
      element("p", {}, before, title, after),
      element("a", { href: "NOTICES.txt" }, text.licences),
    );
  }
}
