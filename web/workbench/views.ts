import type { Listing, Meaning, Span, Tree } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { element } from "../dom/element.js";
import { Tabs } from "../dom/tabs.js";
import { ListingView } from "../listing/listing-view.js";
import { pageText } from "../locales/page-text.js";
import { TreeView } from "../tree/tree-view.js";
import type { ViewName } from "./options.js";

type Target = Exclude<ViewName, "tree">;

interface ViewsOptions {
  names: readonly ViewName[];
  locale: Locale;
  embedded: boolean | undefined;
  listing(target: Target): Listing | undefined;
  onHover(span: Span | undefined): void;
  onSelect(node: Tree<Meaning>): void;
  onNotice(text: string): void;
}

/** The tree and the listings. A listing is made only while it is the one on show. */
export class Views {
  readonly tree: TreeView | undefined;
  readonly #options: ViewsOptions;
  readonly #root = element("div", { class: "workbench-views" });
  readonly #tabs: Tabs<ViewName>;
  readonly #panels = new Map<ViewName, HTMLElement>();
  readonly #listings = new Map<Target, ListingView>();
  #shown: ViewName = "tree";
  #cursor = 0;
  #locale: Locale;

  constructor(parent: HTMLElement, options: ViewsOptions) {
    const { names } = options;
    const hasTabs = names.length > 1;
    this.#options = options;
    this.#locale = options.locale;
    this.#tabs = new Tabs(names, (name) => this.#show(name));
    for (const name of names) {
      const role = hasTabs ? "tabpanel" : "group";
      this.#panels.set(name, element("div", { class: "workbench-view", role }));
    }
    this.#root.append(hasTabs ? this.#tabs.root : "", ...this.#panels.values());
    parent.append(this.#root);

    this.#tabs.choose(names[0] ?? "tree");
    const treePanel = this.#panels.get("tree");
    this.tree = treePanel && new TreeView(treePanel, options);
    this.#label();
  }

  setTree(tree: Tree<Meaning> | undefined): void {
    this.tree?.setTree(tree);
    this.#updateListing();
  }

  setCursor(offset: number): void {
    this.#cursor = offset;
    this.tree?.setCursor(offset);
    if (this.#shown !== "tree") this.#listings.get(this.#shown)?.setCursor(offset);
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    for (const view of [this.tree, ...this.#listings.values()]) view?.setLocale(locale);
    this.#label();
  }

  destroy(): void {
    for (const view of [this.tree, ...this.#listings.values()]) view?.destroy();
    this.#root.remove();
  }

  #label(): void {
    const text = pageText(this.#locale).workbench;
    this.#tabs.setLabels(text.viewsLabel, text.views);
    for (const [name, panel] of this.#panels) panel.setAttribute("aria-label", text.views[name]);
  }

  #show(shown: ViewName): void {
    this.#shown = shown;
    for (const [name, panel] of this.#panels) panel.hidden = name !== shown;
    this.#updateListing();
  }

  #updateListing(): void {
    const target = this.#shown;
    const panel = this.#panels.get(target);
    if (target === "tree" || !panel) return;
    const view =
      this.#listings.get(target) ?? new ListingView(panel, { locale: this.#locale, target });
    this.#listings.set(target, view);
    view.setListing(this.#options.listing(target));
    view.setCursor(this.#cursor);
  }
}
