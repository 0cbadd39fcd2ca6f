import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import type { StepMode } from "../../panes/stepper/course.js";
import { iconButton, setLabel } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";
import { keepFocusIn } from "../../shared/dom/focus.js";
import { Tabs } from "../../shared/dom/tabs.js";
import type { Preferences } from "../../shared/storage/preferences.js";
import {
  Arranger,
  type PaneName,
  paneLabels,
  paneNames,
  type ViewName,
} from "../../workbench/panes.js";
import { splitter } from "./splitter.js";

/** In pixels. The media queries of layout.css and header.css use the same. */
const needs = { width: 761, height: 581, widthOfTwoColumns: 600 };

const maximiseIcon = "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6";
const restoreIcon = "M20 10h-6V4M14 10l6-6M4 14h6v6M10 14l-6 6";

function box(name: string, ...children: HTMLElement[]): HTMLElement {
  return element("div", { class: `playground-${name}` }, ...children);
}

function pane(name: string, ...children: HTMLElement[]): HTMLElement {
  return element("div", { class: `playground-pane playground-${name}` }, ...children);
}

interface LayoutOptions {
  locale: Locale;
  preferences: Preferences;
  onResize(changed: Partial<Preferences>): void;
  onView(name: ViewName | undefined): void;
  onArranged(): void;
}

/** The page under its header: resizable panes, of which a small screen shows one or two. */
export class Layout {
  readonly root = element("main", { class: "playground-main" });
  readonly toolbar = box("toolbar");
  readonly notices = box("notices");
  /** The editor's button is for the toolbar to show. */
  readonly maximisers = {
    editor: iconButton(() => this.#maximise("editor"), maximiseIcon),
    console: iconButton(() => this.#maximise("console"), maximiseIcon),
    scopes: iconButton(() => this.#maximise("scopes"), maximiseIcon),
  };
  readonly panes = {
    editor: pane("editor"),
    views: pane("views"),
    console: pane("log", this.maximisers.console),
    exercise: box("exercise"),
    stepper: pane("stepper"),
    scopes: pane("scopes", this.maximisers.scopes),
  };
  readonly #options: LayoutOptions;
  readonly #arranger = new Arranger();
  readonly #tabs = new Tabs(paneNames, (name) => {
    this.#arranger.choose(name);
    this.arrange();
  });
  readonly #maximiseTab = iconButton(() => this.#maximise(this.#shownTab), maximiseIcon);
  readonly #restore = iconButton(() => this.#maximise(undefined), restoreIcon);
  readonly #results = box("console", this.panes.console, this.panes.exercise);
  readonly #stepping = box("stepping", this.panes.stepper, this.panes.scopes);
  readonly #widthSplitter: HTMLElement;
  readonly #heightSplitter: HTMLElement;
  #shownTab: PaneName = "editor";
  #stepMode: StepMode | undefined;
  #locale: Locale;

  constructor(options: LayoutOptions) {
    const { preferences, onResize } = options;
    const { editor, views } = this.panes;
    this.#options = options;
    this.#locale = options.locale;
    this.#widthSplitter = splitter(this.root, {
      size: "width",
      percent: preferences.editorWidth,
      onChange: (editorWidth) => onResize({ editorWidth }),
    });
    this.#heightSplitter = splitter(this.root, {
      size: "height",
      percent: preferences.editorHeight,
      onChange: (editorHeight) => onResize({ editorHeight }),
    });
    const tabRow = box("tabs", this.#tabs.root, this.#maximiseTab, this.#restore);
    this.root.append(
      box("source", this.toolbar, editor),
      this.#heightSplitter,
      this.#results,
      this.#stepping,
      this.#widthSplitter,
      box("side", tabRow, views),
      this.notices,
    );
    // Whatever the arrangement becomes, it must not hide what is being typed.
    editor.addEventListener("focusin", () => this.show("editor"));
    keepFocusIn(document.body);
    addEventListener("resize", () => this.arrange());
  }

  /** Brings a pane into view, if it is not already. */
  show(name: PaneName): void {
    this.#arranger.show(name);
    this.arrange();
    if (name === "console") this.#results.scrollTop = 0;
  }

  setStepping(mode: StepMode | undefined): void {
    this.#stepMode = mode;
    this.#arranger.setStepping(mode !== undefined);
    this.setLocale(this.#locale);
  }

  /** The first call must come once `root` is in the page. */
  setLocale(locale: Locale): void {
    this.#locale = locale;
    const text = pageText(locale).playground;
    this.#tabs.setLabels(text.panesLabel, this.#names);
    this.#widthSplitter.setAttribute("aria-label", text.editorWidth);
    this.#heightSplitter.setAttribute("aria-label", text.editorHeight);
    for (const [name, button] of Object.entries(this.maximisers)) {
      setLabel(button, text.maximise(this.#names[name as PaneName]));
    }
    setLabel(this.#restore, text.showAllPanes);
    this.arrange();
  }

  get #names(): Record<PaneName, string> {
    return paneLabels(this.#locale, this.#stepMode);
  }

  #maximise(name: PaneName | undefined): void {
    this.#arranger.isMaximised = name !== undefined;
    this.show(name ?? this.#shownTab);
    (name ? this.#restore : this.#maximiseTab).focus();
  }

  arrange(): void {
    const { clientWidth: width, clientHeight: height } = document.documentElement;
    const { arrangement, tabs, tab, box, view } = this.#arranger.arrange({ width, height, needs });
    this.#shownTab = tab;
    this.#tabs.show(tab, tabs);
    Object.assign(this.root.dataset, { arrangement, box });
    this.#stepping.hidden = this.#stepMode === undefined;
    this.#restore.hidden = !this.#arranger.isMaximised;
    this.#maximiseTab.hidden = this.maximisers.editor.hidden = arrangement === "single";
    this.maximisers.console.hidden = this.maximisers.scopes.hidden = arrangement !== "all";
    setLabel(this.#maximiseTab, pageText(this.#locale).playground.maximise(this.#names[tab]));
    this.#options.onView(view);
    this.#options.onArranged();
  }
}
