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
import { editingKeys } from "../../panes/editor/input.js";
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

interface Listeners {
  onEdit(length: number): void;
  onCheck(): void;
}

export class JavaScriptEditor {
  readonly root = element("div", { class: "editor" });
  readonly #view = new EditorView({ parent: this.root });
  readonly #labels = new Compartment();
  readonly #extensions: Extension;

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
      javascriptLanguage,
      syntaxHighlighting(highlighter),
      keymap.of([{ key: "Mod-Enter", run: check }, ...closeBracketsKeymap]),
      editingKeys,
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && onEdit(state.doc.length),
      ),
    ];
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Another text, with a history of its own. It does not count as an edit. */
  open(doc: string): void {
    const labels = this.#labels.of(this.#labels.get(this.#view.state) ?? []);
    this.#view.setState(EditorState.create({ doc, extensions: [this.#extensions, labels] }));
  }

  setLabels(name: string, whenEmpty: string): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" });
    this.#view.dispatch({
      effects: this.#labels.reconfigure([attributes, placeholder(whenEmpty)]),
    });
  }

  showLine(number: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(number, doc.lines));
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.#view.focus();
  }
}
