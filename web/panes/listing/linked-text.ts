import { selectAll } from "@codemirror/commands";
import { EditorState, StateEffect, StateField, Text } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars } from "@codemirror/view";
import { covers } from "../../../wasm/figures/spans.js";
import type { Listing, Span } from "../../../wasm/library/types.js";
import { element } from "../../shared/dom/element.js";
import { shortcutKeymap } from "../editor/input.js";
import { highlight, type Language } from "./highlight.js";

const marked = Decoration.mark({ class: "listing-marked" });
const setMarks = StateEffect.define<Span[]>();

const marks = StateField.define({
  create: () => Decoration.none,
  update(current, { effects, docChanged }) {
    const ranges: Span[] | undefined = effects.find((effect) => effect.is(setMarks))?.value;
    if (!ranges) return docChanged ? Decoration.none : current;
    return Decoration.set(ranges.map(({ from, to }) => marked.range(from, to)));
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/**
 * The stretches of a listing that came from the innermost expression around a span, and from the
 * expressions inside that one. They are in order, and none touches another.
 */
function rangesFor({ pieces }: Listing, span: Span): Span[] {
  let innermost: Span | undefined;
  for (const piece of pieces) {
    const tighter = !innermost || piece.to - piece.from < innermost.to - innermost.from;
    if (tighter && covers(piece, span)) innermost = piece;
  }
  const inside = pieces.filter((piece) => innermost && covers(innermost, piece));
  const ranges: Span[] = [];
  for (const { start, end } of inside.sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1);
    if (last && start <= last.to) last.to = Math.max(last.to, end);
    else if (start < end) ranges.push({ from: start, to: end });
  }
  return ranges;
}

/** The least change that turns one text into another, which keeps the scroll position. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (kept < shorter - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  const insert = Text.of(after.slice(from, after.length - kept).split("\n"));
  return { from, to: before.length - kept, insert };
}

export const createText = (language: Language) => new LinkedText(language);
export type CreateText = typeof createText;

/** Read-only generated text of any size, in which the part made from some source can be marked. */
export class LinkedText {
  readonly element = element("div", { class: "listing-text", dir: "ltr", translate: "no" });
  #view: EditorView | undefined;
  #listing: Listing = { text: "", pieces: [] };
  #label = "";
  #span: Span | undefined;
  /** A hidden view cannot scroll, so the mark is revealed again when the view appears. */
  readonly #resizes = new ResizeObserver(() => this.mark(this.#span));

  constructor(private readonly language: Language) {}

  setLabel(label: string): void {
    this.#label = label;
    this.#view?.dispatch({});
  }

  setListing(listing: Listing): void {
    this.#view ??= this.#createView();
    this.#view.dispatch({ changes: difference(this.#listing.text, listing.text) });
    this.#listing = listing;
  }

  /** Marks what came from the innermost expression around a span, and brings it into view. */
  mark(span: Span | undefined): void {
    this.#span = span;
    if (!this.#view || this.element.offsetHeight === 0) return;
    const ranges = span ? rangesFor(this.#listing, span) : [];
    this.#view.dispatch({ effects: setMarks.of(ranges) });
    if (ranges[0]) this.#view.dispatch({ effects: EditorView.scrollIntoView(ranges[0].from) });
  }

  /** Copies all the text. Where the browser forbids that, selects it and gives false. */
  async copy(): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(this.#listing.text);
      return true;
    } catch {
      this.#view?.focus();
      if (this.#view) selectAll(this.#view);
      return false;
    }
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.#view?.destroy();
  }

  #createView(): EditorView {
    this.#resizes.observe(this.element);
    return new EditorView({
      parent: this.element,
      extensions: [
        EditorState.readOnly.of(true),
        EditorView.contentAttributes.of(() => ({
          "aria-label": this.#label,
          inputmode: "none",
          tabindex: "0",
        })),
        EditorView.scrollHandler.of(scrollOnlyThisView),
        shortcutKeymap([{ key: "Mod-a", run: selectAll }]),
        highlightSpecialChars(),
        highlight(this.language),
        marks,
      ],
    });
  }
}

/** CodeMirror would also scroll the page, away from the editor in which the cursor moved. */
function scrollOnlyThisView(view: EditorView, { head }: { head: number }): boolean {
  const { scrollDOM } = view;
  const { top, height } = view.lineBlockAt(head);
  const inView =
    top >= scrollDOM.scrollTop && top + 2 * height <= scrollDOM.scrollTop + scrollDOM.clientHeight;
  if (!inView) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  const left = (head - view.state.doc.lineAt(head).from) * view.defaultCharacterWidth;
  const across = left - scrollDOM.scrollLeft;
  if (across < 0 || across > scrollDOM.clientWidth * 0.9) {
    scrollDOM.scrollLeft = left - scrollDOM.clientWidth / 2;
  }
  return true;
}
