import type { Span, Step } from "../../wasm/library/types.js";
import type { TreeText } from "../../wasm/locales/en/page/tree.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { download } from "../dom/download.js";
import { element } from "../dom/element.js";
import { LinkedText } from "../listing/linked-text.js";
import { pageText } from "../locales/page-text.js";
import { Diagram } from "./diagram.js";
import { listenToDiagram, zoomStep } from "./diagram-input.js";
import { Edits } from "./edits.js";
import { exportPicture, type PictureFormat } from "./export.js";
import { Folds, sameProgram } from "./folds.js";
import { englishKeys, spanishKeys, treeAsJson } from "./json.js";
import { type Item, itemAround, type Layout, layOut } from "./layout.js";
import type { SyntaxNode } from "./node-at.js";
import { createToolbars, type Mode } from "./tree-toolbar.js";

export interface TreeViewOptions {
  locale: Locale;
  /** In someone else's page: a plain wheel and a single finger scroll that page. */
  embedded?: boolean;
  onHover(span: Span | undefined): void;
  onSelect(node: SyntaxNode): void;
  onNotice(text: string): void;
}

/** A program's syntax tree, as a diagram or as JSON, linked to its source. */
export class TreeView {
  readonly #options: TreeViewOptions;
  readonly #root = element("div", { class: "tree" });
  readonly #canvas = element("div", { class: "tree-canvas" });
  readonly #status = element("p", { class: "tree-status" });
  readonly #json = new LinkedText("json");
  readonly #folds = new Folds();
  readonly #edits = new Edits();
  readonly #diagram: Diagram;
  readonly #toolbars = createToolbars({
    setMode: (mode) => this.#setMode(mode),
    zoom: (direction) => this.#diagram.viewport.zoomBy(zoomStep ** direction),
    fit: () => this.#diagram.fit(),
    foldAll: () => this.#foldAll(true),
    unfoldAll: () => this.#foldAll(false),
    save: (format) => this.#save(format),
    copyJson: () => this.#copyJson(),
    toggleSpanishKeys: () => {
      this.#spanishKeys = !this.#spanishKeys;
      this.setLocale(this.#locale);
    },
  });
  #locale: Locale;
  #mode: Mode = "compact";
  #spanishKeys = false;
  #tree: SyntaxNode | undefined;
  #parses = true;
  #layout: Layout | undefined;
  #step: Step | undefined;
  /** The cursor, or the node that was chosen in the diagram. */
  #selection: Span | undefined;

  constructor(parent: HTMLElement, options: TreeViewOptions) {
    this.#options = options;
    this.#locale = options.locale;
    this.#diagram = new Diagram(this.#text, options.embedded ?? false);
    listenToDiagram(this.#diagram, {
      hover: (item) => options.onHover(item && this.#edits.mapSpan(item.node)),
      select: (item) => this.#select(item),
      toggleFold: (item) => this.#toggleFold(item),
    });
    this.#canvas.append(this.#diagram.svg);
    this.#diagram.observe(this.#canvas);
    const body = element(
      "div",
      { class: "tree-body" },
      this.#canvas,
      this.#json.element,
      this.#status,
    );
    this.#root.classList.toggle("tree-embedded", options.embedded ?? false);
    this.#root.append(this.#toolbars.top, body, this.#toolbars.bottom);
    parent.append(this.#root);
    this.setLocale(options.locale);
  }

  /** undefined: the text does not parse; the last good tree stays, dimmed. */
  setTree(tree: SyntaxNode | undefined): void {
    const previous = this.#tree;
    this.#parses = tree !== undefined;
    this.#tree = tree ?? previous;
    this.#showState();
    if (!tree || tree === previous) return;
    const fresh = !previous || (this.#edits.replaced(previous) && !sameProgram(previous, tree));
    if (fresh) this.#folds.clear();
    else this.#folds.carryOver(previous, tree);
    this.#diagram.scene.follow((span) => this.#edits.mapSpan(span));
    this.#edits.clear();
    this.#showTree();
    if (fresh) {
      // The height that the diagram asks for, where its parent leaves it the choice.
      this.#root.style.setProperty("--tree-height", `${this.#layout?.root.bottom ?? 0}px`);
      this.#diagram.open();
    } else {
      this.#diagram.keepInView();
    }
  }

  /** Call on each edit, so that folds follow their nodes. */
  mapPositions(map: (offset: number) => number): void {
    this.#folds.mapPositions(map);
    this.#edits.add(map);
    this.#selection &&= { from: map(this.#selection.from), to: map(this.#selection.to) };
  }

  setCursor(offset: number): void {
    this.#selection = { from: offset, to: offset };
    if (this.#edits.pending) return;
    if (this.#layout) this.#diagram.select(itemAround(this.#layout, this.#selection));
    this.#json.mark(this.#selection);
  }

  setStep(step: Step | undefined): void {
    this.#step = step;
    this.#root.classList.toggle("tree-stepping", step !== undefined);
    this.#json.mark(step ?? this.#selection);
    if (!this.#layout) return;
    this.#diagram.show(this.#layout, step, this.#selection);
    this.#diagram.reveal();
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    this.#diagram.setText(this.#text);
    this.#diagram.svg.setAttribute("aria-label", this.#text.tree);
    this.#json.setLabel(this.#text.json);
    this.#showState();
    if (this.#mode === "json") this.#showTree();
  }

  destroy(): void {
    this.#diagram.destroy();
    this.#json.destroy();
    this.#root.remove();
  }

  get #text(): TreeText {
    return pageText(this.#locale).tree;
  }

  #showState(): void {
    const json = this.#mode === "json";
    const text = this.#text;
    this.#toolbars.update({
      text,
      mode: this.#mode,
      spanishKeys: this.#locale === "es" ? this.#spanishKeys : undefined,
    });
    this.#canvas.hidden = json || !this.#tree;
    this.#json.element.hidden = !json || !this.#tree;
    this.#root.classList.toggle("tree-stale", !this.#parses && this.#tree !== undefined);
    this.#status.hidden = this.#parses;
    this.#status.textContent = this.#tree ? text.stale : text.empty;
  }

  #showTree(): void {
    if (!this.#tree) return;
    if (this.#mode === "json") {
      const keys = this.#locale === "es" && this.#spanishKeys ? spanishKeys : englishKeys;
      this.#layout = undefined;
      this.#json.setListing(treeAsJson(this.#tree, keys));
      this.#json.mark(this.#step ?? this.#selection);
    } else {
      this.#layout = layOut(this.#tree, this.#mode, this.#folds.nodes);
      this.#diagram.show(this.#layout, this.#step, this.#selection);
    }
  }

  #setMode(mode: Mode): void {
    this.#mode = mode;
    this.#showState();
    this.#showTree();
    this.#diagram.open();
    this.#diagram.reveal(this.#step ? undefined : this.#diagram.selected);
  }

  #select(item: Item): void {
    const node = this.#edits.mapNode(item.node);
    this.#selection = { from: node.from, to: node.to };
    this.#diagram.select(item);
    this.#options.onSelect(node);
  }

  #toggleFold(item: Item): void {
    if (item.folded) this.#folds.delete(item.node);
    else this.#folds.add(item.node, this.#edits.mapSpan(item.node));
    this.#showTree();
    // Only what follows the item is added or removed, and it stays under the pointer.
    const moved = this.#layout?.items[item.order] ?? item;
    this.#diagram.viewport.panBy(0, item.y - moved.y);
    this.#diagram.keepInView();
  }

  /** Folding leaves the root open, which gives an outline of the program. */
  #foldAll(fold: boolean): void {
    this.#folds.clear();
    if (fold && this.#tree?.type === "apply") {
      for (const node of [this.#tree.operator, ...this.#tree.args]) {
        if (node.type === "apply") this.#folds.add(node, this.#edits.mapSpan(node));
      }
    }
    this.#showTree();
    this.#diagram.open();
  }

  async #save(format: PictureFormat): Promise<void> {
    const { boxes, viewport } = this.#diagram;
    if (!boxes) return this.#options.onNotice(this.#text.empty);
    const { file, whole } = await exportPicture(format, boxes, viewport.area(), this.#root);
    if (!file) return this.#options.onNotice(this.#text.notSaved);
    download(`egg-tree.${format}`, file);
    if (!whole) this.#options.onNotice(this.#text.partlySaved);
  }

  async #copyJson(): Promise<void> {
    if (!this.#tree) return this.#options.onNotice(this.#text.empty);
    this.#options.onNotice((await this.#json.copy()) ? this.#text.copied : this.#text.notCopied);
  }
}
