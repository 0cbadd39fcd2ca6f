import type { CellOptions } from "../../wasm/library/cells/types.js";
import type { Listing, Meaning, Span, Tree } from "../../wasm/library/types.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import type { CreateText } from "../panes/listing/linked-text.js";
import { ListingView } from "../panes/listing/listing-view.js";
import type { Remarks } from "../panes/tree/tree-view.js";
import { TreeView } from "../panes/tree/tree-view.js";
import { element } from "../shared/dom/element.js";
import type { ViewName } from "./panes.js";

type Target = Exclude<ViewName, "tree">;

interface ViewsOptions {
  locale: Locale;
  createText: CreateText;
  embedded?: boolean;
  figure?: boolean;
  menu?: HTMLElement;
  listing(target: Target): Listing | undefined;
  onHover(span: Span | undefined): void;
  onSelect(node: Tree<Meaning>): void;
  onNotice(text: string): void;
}

/** The tree and the listings, one at a time. A listing is made only while it is on show. */
export class Views {
  readonly tree: TreeView;
  readonly #options: ViewsOptions;
  readonly #root = element("div", { class: "workbench-views" });
  readonly #panels = new Map<ViewName, HTMLElement>();
  readonly #listings = new Map<Target, ListingView>();
  #shown: ViewName | undefined;
  #undrawn: Parameters<TreeView["setTree"]> | undefined;
  #drawing = "";
  #cursor = 0;
  #locale: Locale;

  constructor(parent: HTMLElement, options: ViewsOptions) {
    this.#options = options;
    this.#locale = options.locale;
    parent.append(this.#root);
    this.tree = new TreeView(this.#addPanel("tree"), options);
  }

  show(shown: ViewName | undefined): void {
    if (shown === this.#shown) return;
    this.#shown = shown;
    for (const [name, panel] of this.#panels) panel.hidden = name !== (shown ?? "tree");
    this.#draw();
  }

  setTree(tree: Tree<Meaning> | undefined, remarks?: Remarks): void {
    this.#undrawn = [tree, remarks];
    this.#draw();
  }

  /** As an author's `tree` option has it. The reader's own choice stays until that changes. */
  setDrawing(words: CellOptions["tree"] = []): void {
    if (`${words}` === this.#drawing) return;
    this.#drawing = `${words}`;
    this.tree.setDrawing(
      words.includes("literal") ? "literal" : "compact",
      words.includes("top-down"),
    );
  }

  setCursor(offset: number): void {
    this.#cursor = offset;
    this.tree.setCursor(offset);
    if (this.#shown && this.#shown !== "tree") this.#listings.get(this.#shown)?.setCursor(offset);
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    for (const view of [this.tree, ...this.#listings.values()]) view.setLocale(locale);
    this.#label();
  }

  destroy(): void {
    for (const view of [this.tree, ...this.#listings.values()]) view.destroy();
    this.#root.remove();
  }

  #addPanel(name: ViewName): HTMLElement {
    const panel = element("div", { class: "workbench-view", role: "group" });
    this.#panels.set(name, panel);
    this.#label();
    return this.#root.appendChild(panel);
  }

  #label(): void {
    const { panes } = pageText(this.#locale).workbench;
    for (const [name, panel] of this.#panels) panel.setAttribute("aria-label", panes[name]);
  }

  #draw(): void {
    const target = this.#shown;
    if (!target) return;
    if (this.#undrawn) this.tree.setTree(...this.#undrawn);
    this.#undrawn = undefined;
    if (target === "tree") return;
    const { createText } = this.#options;
    const view =
      this.#listings.get(target) ??
      new ListingView(this.#addPanel(target), { locale: this.#locale, target, createText });
    this.#listings.set(target, view);
    view.setListing(this.#options.listing(target));
    view.setCursor(this.#cursor);
  }
}
