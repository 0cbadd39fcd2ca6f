import type { Boxes } from "../../../wasm/figures/boxes.js";
import {
  type Drawing,
  type Item,
  itemAround,
  type Layout,
  layOut,
} from "../../../wasm/figures/layout.js";
import type { Overlay, Reading, TreeMark } from "../../../wasm/figures/marks.js";
import type { Area, Picture } from "../../../wasm/figures/picture.js";
import { treePicture } from "../../../wasm/figures/shapes.js";
import type { SyntaxNode } from "../../../wasm/figures/spans.js";
import { treeTitle } from "../../../wasm/figures/tree-figure.js";
import type { Span, Step } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { englishKeys, spanishKeys } from "../../../wasm/locales/tree-keys.js";
import type { TreeText } from "../../locales/en/page/tree.js";
import { pageText } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import type { CreateText, LinkedText } from "../listing/linked-text.js";
import { Diagram } from "./diagram.js";
import { listenToDiagram, zoomStep } from "./diagram-input.js";
import { Edits } from "./edits.js";
import { Folds, sameProgram } from "./folds.js";
import { treeAsJson } from "./json.js";
import { type PictureFormat, partToExport, pictureElement, savePicture } from "./pictures.js";
import { type Note, TreeFooter } from "./tree-footer.js";
import { createToolbar, type Mode, type ToolbarActions } from "./tree-toolbar.js";

/** More would be specks on a page, and keep the browser from printing for seconds. */
const maxPrintedItems = 5000;

export interface Remarks {
  marks: readonly TreeMark[];
  /** Stands under the tree. */
  note?: Note;
}

export interface TreeViewOptions {
  locale: Locale;
  createText: CreateText;
  /** In someone else's page: a plain wheel and a single finger scroll that page. */
  embedded?: boolean;
  /** Only the diagram, without the toolbar and the legend. */
  bare?: boolean;
  /** All of the tree, as high as it needs, with no toolbar or legend. */
  figure?: boolean;
  /** Where its commands go, in place of a toolbar. */
  menu?: HTMLElement;
  /** How it is drawn at first. */
  drawing?: Drawing;
  topDown?: boolean;
  onHover?(span: Span | undefined): void;
  onSelect?(node: SyntaxNode): void;
  onNotice?(text: string): void;
}

/** A program's syntax tree, as a diagram or as JSON, linked to its source. */
export class TreeView {
  readonly #options: TreeViewOptions;
  readonly #root = element("div", { class: "tree" });
  readonly #canvas = element("div", { class: "tree-canvas", translate: "no" });
  readonly #status = element("p", { class: "tree-status" });
  readonly #print = element("div", { class: "tree-print", translate: "no" });
  readonly #printing = new AbortController();
  readonly #json: LinkedText;
  readonly #folds = new Folds();
  readonly #edits = new Edits();
  readonly #diagram: Diagram;
  readonly #footer = new TreeFooter();
  readonly #toolbar: ReturnType<typeof createToolbar>;
  readonly #commands: ToolbarActions = {
    setMode: (mode) => this.#setMode(mode),
    toggleTopDown: () => {
      this.#diagram.isTopDown = !this.#diagram.isTopDown;
      this.#setMode(this.#mode);
    },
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
  };
  #locale: Locale;
  #mode: Mode;
  #spanishKeys = false;
  #tree: SyntaxNode | undefined;
  #parses = true;
  #layout: Layout | undefined;
  #remarks: Remarks | undefined;
  #step: Step | undefined;
  #reading: Reading | undefined;
  /** The cursor, or the node that was chosen in the diagram. */
  #selection: Span | undefined;

  constructor(parent: HTMLElement, options: TreeViewOptions) {
    this.#options = options;
    this.#locale = options.locale;
    this.#json = options.createText("json");
    this.#diagram = new Diagram(this.#text, options.embedded ?? false, options.figure ?? false);
    this.#toolbar = createToolbar(this.#commands, this.#root, options.menu);
    this.#mode = options.drawing ?? "compact";
    this.#diagram.isTopDown = options.topDown ?? false;
    listenToDiagram(this.#diagram, {
      hover: (item) => options.onHover?.(item && this.#nodeNow(item)),
      select: (item) => this.#select(item),
      toggleFold: (item) => this.#toggleFold(item),
      isStepping: () => this.#isStepping,
    });
    this.#canvas.append(this.#diagram.svg);
    this.#diagram.observe(this.#canvas);
    const body = element(
      "div",
      { class: "tree-body" },
      this.#canvas,
      this.#json.element,
      this.#status,
      this.#print,
    );
    this.#root.classList.toggle("tree-embedded", options.embedded ?? false);
    this.#root.classList.toggle("tree-figure", options.figure ?? false);
    if (options.menu) options.menu.append(this.#toolbar.element);
    else if (!options.bare && !options.figure) this.#root.append(this.#toolbar.element);
    this.#root.append(body);
    if (!options.bare) this.#root.append(this.#footer.element);
    const { signal } = this.#printing;
    addEventListener("beforeprint", () => this.preparePrint(), { signal });
    addEventListener("afterprint", () => this.#print.replaceChildren(), { signal });
    parent.append(this.#root);
    this.setLocale(options.locale);
  }

  /** undefined: the text does not parse; the last good tree stays, dimmed. */
  setTree(tree: SyntaxNode | undefined, remarks?: Remarks): void {
    const previous = this.#tree;
    const hasNewRemarks = remarks !== this.#remarks;
    this.#remarks = remarks;
    this.#parses = tree !== undefined;
    this.#tree = tree ?? previous;
    this.#showState();
    if (!tree || tree === previous) {
      if (hasNewRemarks) this.#showTree();
      return;
    }
    const fresh = !previous || (this.#edits.replaced(previous) && !sameProgram(previous, tree));
    if (fresh) this.#folds.clear();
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
    this.#footer.withdrawAction();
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
    this.#showProgress();
  }

  /** Shows the tree that the parser is building, in place of the program's. */
  setReading(reading: Reading | undefined): void {
    const isSameTree = reading?.tree === this.#reading?.tree;
    this.#reading = reading;
    if (!isSameTree) {
      this.#showState();
      this.#showTree();
      this.#diagram.open();
    }
    this.#showProgress();
  }

  /** In place of the options' `drawing` and `topDown`, and of what the user has chosen since. */
  setDrawing(drawing: Drawing | undefined, topDown: boolean): void {
    this.#diagram.isTopDown = topDown;
    this.#setMode(drawing ?? "compact");
  }

  setTextScale(scale: number): void {
    this.#diagram.viewport.naturalScale = scale;
    this.#diagram.open();
    this.#diagram.reveal();
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    this.#diagram.setText(this.#text);
    this.#diagram.svg.setAttribute("aria-label", this.#text.tree);
    this.#json.setLabel(this.#text.json);
    this.#showToolbar();
    this.#showState();
    if (this.#mode === "json") this.#showTree();
  }

  /** Paper has no view to move, so it gets a picture of the whole tree. */
  preparePrint(): void {
    const { boxes } = this.#diagram;
    this.#print.replaceChildren();
    if (!boxes || this.#canvas.hidden || boxes.layout.items.length > maxPrintedItems) return;
    this.#print.append(pictureElement(this.#picture(boxes)));
  }

  destroy(): void {
    this.#printing.abort();
    this.#diagram.destroy();
    this.#json.destroy();
    this.#toolbar.destroy();
    this.#root.remove();
  }

  get #text(): TreeText {
    return pageText(this.#locale).tree;
  }

  get #shownTree(): SyntaxNode | undefined {
    return this.#reading?.tree ?? this.#tree;
  }

  get #isStepping(): boolean {
    return (this.#step ?? this.#reading) !== undefined;
  }

  get #overlay(): Overlay {
    const reading = this.#reading;
    return reading ? { reading } : { step: this.#step, marks: this.#remarks?.marks };
  }

  /** An item's node, with its places in the text as it stands. */
  #nodeNow({ node }: Item): SyntaxNode {
    return this.#reading ? node : this.#edits.mapNode(node);
  }

  #spanNow(span: Span): Span {
    return this.#reading ? span : this.#edits.mapSpan(span);
  }

  #showToolbar(): void {
    this.#toolbar.update({
      locale: this.#locale,
      mode: this.#mode,
      isTopDown: this.#diagram.isTopDown,
      spanishKeys: this.#locale === "es" ? this.#spanishKeys : undefined,
    });
  }

  #showState(): void {
    const json = this.#mode === "json";
    const text = this.#text;
    const hasTree = this.#shownTree !== undefined;
    const isStale = hasTree && !this.#parses && !this.#reading;
    const note = isStale ? { text: text.stale } : this.#reading ? undefined : this.#remarks?.note;
    this.#canvas.hidden = json || !hasTree;
    this.#json.element.hidden = !json || !hasTree;
    this.#root.classList.toggle("tree-stale", isStale);
    this.#root.classList.toggle("tree-as-json", json);
    this.#status.hidden = hasTree || this.#parses;
    this.#status.textContent = text.empty;
    this.#footer.show(text, this.#reading ? "parser" : "program", note);
  }

  #showTree(): void {
    const tree = this.#shownTree;
    this.#layout = undefined;
    if (!tree) return;
    this.#folds.moveTo(tree, (node) => this.#spanNow(node));
    if (this.#mode === "json") {
      const keys = this.#locale === "es" && this.#spanishKeys ? spanishKeys : englishKeys;
      this.#json.setListing(treeAsJson(tree, keys));
      this.#markJson();
    } else {
      this.#layout = layOut(tree, this.#mode, this.#folds.nodes);
      this.#diagram.show(this.#layout, this.#overlay, this.#selection);
    }
  }

  #showProgress(): void {
    this.#root.classList.toggle("tree-stepping", this.#isStepping);
    // The room that the stepper takes is wanted for the tree.
    this.#footer.element.hidden = this.#step !== undefined;
    this.#markJson();
    if (this.#layout) this.#diagram.showStep(this.#layout, this.#overlay, this.#selection);
  }

  #markJson(): void {
    this.#json.mark(this.#step ?? this.#reading?.current ?? this.#selection);
  }

  #setMode(mode: Mode): void {
    this.#mode = mode;
    this.#showToolbar();
    this.#showState();
    this.#showTree();
    this.#diagram.open();
    this.#diagram.reveal(this.#diagram.boxes?.marking.current ?? this.#diagram.selected);
  }

  #select(item: Item): void {
    const node = this.#nodeNow(item);
    this.#selection = { from: node.from, to: node.to };
    this.#diagram.select(item);
    this.#options.onSelect?.(node);
  }

  #toggleFold(item: Item): void {
    const before = this.#diagram.boxes?.of(item);
    if (item.folded) this.#folds.delete(item.node);
    else this.#folds.add(item.node, this.#nodeNow(item));
    this.#showTree();
    // Only what follows the item is added or removed, and it stays under the pointer.
    const after = this.#diagram.boxes?.of(this.#layout?.items[item.order] ?? item);
    if (before && after) this.#diagram.viewport.panBy(before.x - after.x, before.y - after.y);
    this.#diagram.keepInView();
  }

  /** Folding leaves the root open, which gives an outline of the program. */
  #foldAll(fold: boolean): void {
    this.#folds.clear();
    const tree = this.#shownTree;
    if (fold && tree?.type === "apply") {
      for (const node of [tree.operator, ...tree.args]) {
        if (node.type === "apply") this.#folds.add(node, this.#spanNow(node));
      }
    }
    this.#showTree();
    this.#diagram.open();
  }

  #picture(boxes: Boxes, part?: Area): Picture {
    return treePicture(boxes, treeTitle(boxes.layout.root.node, this.#text), part);
  }

  async #save(format: PictureFormat): Promise<void> {
    const { boxes, viewport } = this.#diagram;
    if (!boxes) return this.#options.onNotice?.(this.#text.empty);
    const part = partToExport(boxes, viewport.area(), format);
    const isSaved = await savePicture("egg-tree", format, this.#picture(boxes, part), this.#root);
    if (!isSaved) this.#options.onNotice?.(this.#text.notSaved);
    else if (part) this.#options.onNotice?.(this.#text.partlySaved);
  }

  async #copyJson(): Promise<void> {
    if (!this.#shownTree) return this.#options.onNotice?.(this.#text.empty);
    this.#options.onNotice?.((await this.#json.copy()) ? this.#text.copied : this.#text.notCopied);
  }
}
