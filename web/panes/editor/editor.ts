import { isolateHistory, redo, undo } from "@codemirror/commands";
import { type ChangeDesc, Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap, placeholder, type ViewUpdate } from "@codemirror/view";
import type { Diagnostic, Fix, Span } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import { describeFix } from "./advice-view.js";
import { breakpointLines, breakpoints } from "./breakpoints.js";
import { completion } from "./completion.js";
import { foldHeader, isHeaderFolded } from "./folding.js";
import { help, type Knowledge } from "./help.js";
import { egg } from "./language.js";
import { type MarkKind, setMarks } from "./marks.js";
import { Problems } from "./problems.js";
import { setup } from "./setup.js";
import { TouchKeys } from "./touch-keys.js";
import { typeCharacter } from "./typing.js";

export interface EditorSettings {
  locale: Locale;
  extras: boolean;
  readOnly: boolean;
}

export interface EditorOptions {
  source: string;
  settings: EditorSettings;
  hasBreakpoints: boolean;
  enableExtras?(): void;
}

export interface EditorOwner {
  knowledge?: Knowledge;
  onChange?(changes: ChangeDesc): void;
  onCursor?(offset: number): void;
  /** Ctrl+Enter, which never makes a new line. */
  onRunKey?(): void;
  /** Whether Page Up and Page Down are the owner's for now, and leave the cursor alone. */
  takesPageKeys?(): boolean;
}

/** In pixels, as CodeMirror leaves when it scrolls. */
const cursorMargin = 5;

/** The offset in `after` that has as much ink before it as `offset` has in `before`. */
function sameInk(before: string, offset: number, after: string): number {
  const ink = /[^\s,]/g;
  let count = before.slice(0, offset).replace(/[\s,]/g, "").length;
  while (count > 0 && ink.test(after)) count--;
  return count > 0 ? after.length : ink.lastIndex;
}

export class Editor {
  owner: EditorOwner = {};
  readonly #root = element("div", { class: "editor" });
  readonly #configured = new Compartment();
  readonly #view: EditorView;
  readonly #problems: Problems;
  readonly #keys: TouchKeys;
  readonly #resizes = new ResizeObserver(() => this.#resized());
  #height = 0;
  #settings: EditorSettings;
  #source: string | undefined;

  /** The parent must already be in its document or shadow root, which gets CodeMirror's styles. */
  constructor(parent: HTMLElement, options: EditorOptions) {
    this.#settings = options.settings;
    parent.append(this.#root);
    this.#view = new EditorView({
      parent: this.#root,
      doc: options.source,
      extensions: [
        this.#ownerKeys(),
        setup,
        keymap.of([
          { key: "F8", run: () => this.#problems.visit(1), shift: () => this.#problems.visit(-1) },
        ]),
        options.hasBreakpoints ? breakpoints : [],
        this.#configured.of(this.#configuration()),
        EditorView.scrollMargins.of(() => ({ bottom: this.#keys.overlap })),
        EditorView.updateListener.of((update) => this.#updated(update)),
      ],
    });
    this.#problems = new Problems(this.#view, {
      text: () => this.#text,
      source: () => this.source,
      applyFix: (fix, madeFor) => this.applyFix(fix, madeFor),
      enableExtras: options.enableExtras,
      reveal: (span) => this.select(span),
    });
    this.#keys = new TouchKeys({
      element: this.#view.contentDOM,
      type: (character) => typeCharacter(this.#view, character),
      undo: () => undo(this.#view),
      redo: () => redo(this.#view),
    });
    this.#root.append(this.#problems.strip);
    this.#resizes.observe(this.#view.scrollDOM);
    this.#configureKeys();
    foldHeader(this.#view);
  }

  get source(): string {
    this.#source ??= this.#view.state.doc.toString();
    return this.#source;
  }

  get length(): number {
    return this.#view.state.doc.length;
  }

  get readOnly(): boolean {
    return this.#settings.readOnly;
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  /** The lines that have a breakpoint. */
  get breakpoints(): Span[] {
    return breakpointLines(this.#view.state);
  }

  /** Replaces the whole text, as one step that Undo takes back. */
  setSource(source: string): void {
    this.#replace({ from: 0, to: this.length, insert: source }, 0);
    foldHeader(this.#view);
  }

  /** Replaces the text with another layout of it, and keeps the cursor at its token. */
  setLayout(source: string): void {
    if (source === this.source) return;
    const cursor = sameInk(this.source, this.cursor, source);
    const wasFolded = isHeaderFolded(this.#view.state);
    this.#replace({ from: 0, to: this.length, insert: source }, cursor);
    if (wasFolded) foldHeader(this.#view);
  }

  /** Every Fix button ends here. A fix is applied to the text that it was made for, or not at all. */
  applyFix(fix: Fix, madeFor: string): void {
    if (madeFor !== this.source || this.readOnly) return;
    this.#replace(fix, fix.from + this.#view.state.toText(fix.insert).length);
    this.#view.focus();
    const news = `${this.#text.fixApplied} ${describeFix(fix, madeFor, this.#text)}`;
    this.#view.dispatch({ effects: EditorView.announce.of(news) });
  }

  configure(settings: EditorSettings): void {
    this.#settings = settings;
    this.#view.dispatch({ effects: this.#configured.reconfigure(this.#configuration()) });
    this.#configureKeys();
  }

  setProblems(problems: Diagnostic[]): void {
    const fixable = (problem: Diagnostic) =>
      this.#settings.readOnly ? { ...problem, fix: undefined, alternatives: undefined } : problem;
    this.#problems.show(problems.map(fixable));
  }

  mark(kind: MarkKind, spans: readonly Span[]): void {
    this.#view.dispatch({ effects: setMarks.of({ kind, spans }) });
  }

  setCursor(offset: number): void {
    this.#view.dispatch({ selection: { anchor: Math.min(offset, this.length) } });
  }

  /** Scrolls the editor, and never the page around it. */
  scrollTo(offset: number): void {
    const view = this.#view;
    view.requestMeasure({
      key: this,
      read: () => {
        const line = view.lineBlockAt(Math.min(offset, this.length));
        // Near enough, in a line that wraps.
        const share = (offset - line.from) / (line.length || 1);
        const top = line.top + share * (line.height - view.defaultLineHeight);
        const { scrollTop, clientHeight } = view.scrollDOM;
        const lowest = scrollTop + clientHeight - 2 * view.defaultLineHeight;
        const inView = top >= scrollTop && top <= lowest;
        return inView ? undefined : top - clientHeight / 3;
      },
      write: (top) => top === undefined || view.scrollDOM.scrollTo({ top }),
    });
  }

  /** Takes the user to a span: puts the cursor at its start, and marks it. */
  select(span: Span): void {
    this.setCursor(span.from);
    this.#view.dispatch({ scrollIntoView: true });
    this.mark("selected", [span]);
    this.#view.focus();
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#keys.hide();
    this.#resizes.disconnect();
    this.#problems.outdate();
    this.#view.destroy();
    this.#root.remove();
  }

  get #text() {
    return pageText(this.#settings.locale).editor;
  }

  #replace({ from, to, insert }: Fix, anchor: number): void {
    this.#view.dispatch({
      changes: { from, to, insert },
      selection: { anchor },
      annotations: isolateHistory.of("full"),
    });
    this.scrollTo(anchor);
  }

  /** When the strip or a keyboard takes room from the code, a cursor that was in view stays so. */
  #resized(): void {
    const view = this.#view;
    const { scrollDOM } = view;
    const lost = this.#height - scrollDOM.clientHeight;
    this.#height = scrollDOM.clientHeight;
    const cursor = lost > 0 && view.hasFocus && view.coordsAtPos(this.cursor);
    if (!cursor) return;
    const edge = scrollDOM.getBoundingClientRect().top + this.#height;
    const below = cursor.bottom + cursorMargin - edge;
    if (below > 0 && cursor.top < edge + lost) scrollDOM.scrollTop += below;
  }

  #configureKeys(): void {
    this.#keys.setText(this.#text);
    if (this.readOnly) this.#keys.root.remove();
    else this.#root.append(this.#keys.root);
  }

  #ownerKeys(): Extension {
    const run = () => {
      this.owner.onRunKey?.();
      return true;
    };
    const page = () => this.owner.takesPageKeys?.() ?? false;
    return Prec.highest(
      keymap.of([
        { key: "Mod-Enter", run },
        { key: "PageDown", run: page },
        { key: "PageUp", run: page },
      ]),
    );
  }

  #configuration(): Extension {
    const { extras, readOnly } = this.#settings;
    const text = this.#text;
    const knowledge: Knowledge = {
      namesAt: (offset) => this.owner.knowledge?.namesAt(offset) ?? [],
      wordAt: (offset) => this.owner.knowledge?.wordAt(offset),
    };
    return [
      egg({ extras }),
      help(knowledge, text),
      completion(knowledge, text),
      readOnly ? [] : placeholder(text.placeholder),
      EditorState.readOnly.of(readOnly),
      EditorState.phrases.of(text.phrases),
      EditorView.contentAttributes.of({ "aria-label": text.label, tabindex: "0" }),
    ];
  }

  #updated(update: ViewUpdate): void {
    if (update.docChanged) {
      this.#source = undefined;
      this.#problems.outdate();
      this.owner.onChange?.(update.changes.desc);
    } else if (update.selectionSet) {
      this.#problems.followCursor();
      this.owner.onCursor?.(this.cursor);
    }
  }
}
