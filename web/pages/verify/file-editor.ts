/** The editor of the reader's files, one at a time. */

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { history } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { isMarkdownName } from "../../../wasm/library/cells/markdown.js";
import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import { editingKeys } from "../../panes/editor/input.js";
import { egg } from "../../panes/editor/language.js";
import { element } from "../../shared/dom/element.js";

/** The classes are those of the Egg editor's style sheet. */
const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "editor-form" },
  {
    tag: [tags.function(tags.definition(tags.variableName)), tags.regexp],
    class: "editor-builtin",
  },
  { tag: [tags.number, tags.bool, tags.null], class: "editor-number" },
  { tag: tags.string, class: "editor-string" },
  { tag: tags.comment, class: "editor-comment" },
]);

/** Any other file is a part of the interpreter. */
export const holdsCases = ({ name }: SourceFile) => /\.egg$/i.test(name) || isMarkdownName(name);

function languageOf(file: SourceFile): Extension {
  if (!holdsCases(file)) return [javascriptLanguage, syntaxHighlighting(highlighter)];
  return isMarkdownName(file.name) ? [] : egg();
}

interface Listeners {
  onEdit(text: string): void;
  onCheck(): void;
}

export class FileEditor {
  readonly root = element("div", { class: "editor", translate: "no" });
  readonly #view = new EditorView({ parent: this.root });
  readonly #labelling = new Compartment();
  readonly #extensions: Extension;
  /** Each file keeps its cursor and its history while another is on show. */
  readonly #states = new WeakMap<SourceFile, EditorState>();
  #file: SourceFile | undefined;
  #labels: Extension = [];

  constructor({ onEdit, onCheck }: Listeners) {
    const check = () => {
      onCheck();
      return true;
    };
    this.#extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      keymap.of([{ key: "Mod-Enter", run: check }, ...closeBracketsKeymap]),
      editingKeys,
      this.#labelling.of([]),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(`${state.doc}`)),
    ];
  }

  /** It does not count as an edit. */
  show(file: SourceFile): void {
    if (file === this.#file) return;
    if (this.#file) this.#states.set(this.#file, this.#view.state);
    this.#file = file;
    const extensions = [this.#extensions, languageOf(file)];
    this.#view.setState(
      this.#states.get(file) ?? EditorState.create({ doc: file.text, extensions }),
    );
    this.#view.dispatch({ effects: this.#labelling.reconfigure(this.#labels) });
  }

  setLabels(name: string, whenEmpty: string): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" });
    this.#labels = [attributes, placeholder(whenEmpty)];
    this.#view.dispatch({ effects: this.#labelling.reconfigure(this.#labels) });
  }

  /** Replaces the text, as an edit that Undo takes back. */
  fill(insert: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, selection: { anchor: 0 } });
    this.#view.focus();
  }

  showLine(number: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(number, doc.lines)));
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.#view.focus();
  }
}
