import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic, Span } from "../../../wasm/library/types.js";
import { languages } from "../../../wasm/locales/locale.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import { element } from "../../shared/dom/element.js";
import { adviceView, type Remedies } from "./advice-view.js";

const severities = ["error", "warning", "info"] as const;

/** More than anyone reads, and few enough to underline at each pause in typing. */
const maxShown = 500;

interface Owner extends Remedies {
  reveal(span: Span): void;
}

/**
 * Underlines problems, and spells one out in a strip under the editor, where it can be reached
 * by touch and by keyboard as a tooltip cannot.
 */
export class Problems {
  readonly strip = element("div", { class: "editor-problem", hidden: true });
  readonly #view: EditorView;
  readonly #owner: Owner;
  #problems: Diagnostic[] = [];
  #spelledOut: Diagnostic | undefined;
  #text: EditorText | undefined;

  constructor(view: EditorView, owner: Owner) {
    this.#view = view;
    this.#owner = owner;
  }

  show(problems: Diagnostic[], text: EditorText): void {
    const { state } = this.#view;
    this.#text = text;
    this.#problems = severities
      .flatMap((severity) => problems.filter((problem) => problem.severity === severity))
      .filter((problem) => problem.to <= state.doc.length)
      .slice(0, maxShown);
    const diagnostics = this.#problems.map((problem) => ({
      from: problem.from,
      to: problem.to,
      severity: problem.severity,
      message: problem.message,
      renderMessage: () => this.#describe(problem, text),
    }));
    this.#view.dispatch(setDiagnostics(state, diagnostics));
    this.strip.inert = false;
    this.strip.hidden = this.#problems.length === 0;
    this.#spelledOut = undefined;
    this.followCursor();
  }

  /** After an edit the strip stays, so that nothing jumps, but its places are no longer true. */
  outdate(): void {
    this.#problems = [];
    this.strip.inert = true;
  }

  /** Spells out the problem at the cursor, or else the gravest. */
  followCursor(): void {
    const { selection, doc } = this.#view.state;
    const { head } = selection.main;
    const problem =
      this.#problems.find(({ from, to }) => from <= head && head <= to) ?? this.#problems[0];
    if (!problem || !this.#text || problem === this.#spelledOut) return;
    this.#spelledOut = problem;

    const line = doc.lineAt(problem.from);
    const label = this.#text.place(line.number, problem.from - line.from + 1);
    const place = element("button", { type: "button", class: "editor-place" }, label);
    place.addEventListener("click", () => this.#owner.reveal(problem));
    this.strip.dataset.severity = problem.severity;
    this.strip.replaceChildren(this.#describe(problem, this.#text, place));
  }

  #describe(problem: Diagnostic, text: EditorText, place?: HTMLElement): HTMLElement {
    const isCurrent = this.#problems.includes(problem);
    return element(
      "div",
      { class: "editor-diagnostic", dir: languages[text.locale].direction },
      element("p", {}, element("strong", {}, problem.message), " ", place),
      adviceView(problem, isCurrent ? this.#owner : {}, text),
    );
  }
}
