import { nextDiagnostic, previousDiagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import type { Diagnostic, Fix, Span } from "../../../wasm/library/types.js";
import { languages } from "../../../wasm/locales/locale.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import { prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { adviceView, type Remedies, remedyButtons } from "./advice-view.js";

const severities = ["error", "warning", "info"] as const;

/** More than anyone reads, and few enough to underline at each pause in typing. */
const maxShown = 500;

/** Speech interrupts as an underline does not, so it waits for a longer pause. */
const announcementMilliseconds = 1500;

interface Owner {
  text(): EditorText;
  source(): string;
  applyFix(fix: Fix, madeFor: string): void;
  enableExtras?(): void;
  reveal(span: Span): void;
}

/**
 * Underlines problems, announces them, and spells one out in a strip under the editor, where it
 * can be reached by touch and by keyboard as a tooltip cannot.
 */
export class Problems {
  readonly strip = element("div", { class: "editor-problem", hidden: true });
  readonly #view: EditorView;
  readonly #owner: Owner;
  #problems: Diagnostic[] = [];
  #spelledOut: Diagnostic | undefined;
  #isOutdated = false;
  #announced: Diagnostic | undefined;
  #announcing: ReturnType<typeof setTimeout> | undefined;

  constructor(view: EditorView, owner: Owner) {
    this.#view = view;
    this.#owner = owner;
  }

  show(problems: Diagnostic[]): void {
    const { state } = this.#view;
    this.#problems = severities
      .flatMap((severity) => problems.filter((problem) => problem.severity === severity))
      .filter((problem) => problem.to <= state.doc.length)
      .slice(0, maxShown);
    const diagnostics = this.#problems.map((problem) => ({
      from: problem.from,
      to: problem.to,
      severity: problem.severity,
      message: problem.message,
      renderMessage: () => this.#describe(problem, this.#remedies(problem)),
    }));
    this.#view.dispatch(setDiagnostics(state, diagnostics));
    this.strip.inert = false;
    this.strip.hidden = this.#problems.length === 0;
    this.#spelledOut = undefined;
    this.followCursor();
    if (this.#isOutdated) {
      this.#announcing = setTimeout(() => this.#announceNews(), announcementMilliseconds);
    }
    this.#isOutdated = false;
  }

  /** After an edit the strip stays, so that nothing jumps, but its places are no longer true. */
  outdate(): void {
    clearTimeout(this.#announcing);
    this.#isOutdated = true;
    this.#problems = [];
    this.strip.inert = true;
  }

  /** Selects the next or the previous problem, and announces it. */
  visit(direction: 1 | -1): boolean {
    (direction > 0 ? nextDiagnostic : previousDiagnostic)(this.#view);
    if (!this.#isOutdated) this.#announce(this.#spelledOut);
    return true;
  }

  /** Spells out the problem at the cursor, or else the gravest. */
  followCursor(): void {
    const { main } = this.#view.state.selection;
    const problem =
      this.#problems.find(({ from, to }) => from === main.from && to === main.to) ??
      this.#problems.find(({ from, to }) => from <= main.head && main.head <= to) ??
      this.#problems[0];
    if (!problem || problem === this.#spelledOut) return;
    this.#spelledOut = problem;

    const text = this.#owner.text();
    const place = element(
      "button",
      { type: "button", class: "editor-place" },
      this.#placeOf(problem),
    );
    place.addEventListener("click", () => this.#owner.reveal(problem));
    this.strip.dataset.severity = problem.severity;
    this.strip.dir = languages[text.locale].direction;
    // The buttons stand apart from the words, which scroll where room is short.
    const buttons = remedyButtons(problem, this.#remedies(problem), text);
    const words = this.#describe(problem, {});
    words.lastElementChild?.append(place);
    this.strip.replaceChildren(
      words,
      element("div", { class: "editor-advice editor-remedies" }, ...buttons),
    );
  }

  #placeOf({ from }: Span): string {
    const line = this.#view.state.doc.lineAt(from);
    return this.#owner.text().place(line.number, from - line.from + 1);
  }

  #remedies(problem: Diagnostic): Remedies {
    if (!this.#problems.includes(problem)) return {};
    const { source, applyFix, enableExtras } = this.#owner;
    const madeFor = source();
    return { madeFor, applyFix: (fix) => applyFix(fix, madeFor), enableExtras };
  }

  #describe(problem: Diagnostic, remedies: Remedies): HTMLElement {
    const text = this.#owner.text();
    return element(
      "div",
      { class: "editor-diagnostic", dir: languages[text.locale].direction, translate: "yes" },
      element("p", {}, element("strong", {}, problem.message)),
      adviceView(problem, remedies, text),
    );
  }

  /** Tells whoever is writing what has changed since they last heard. */
  #announceNews(): void {
    const [now, before] = [this.#spelledOut, this.#announced];
    const isSame = now?.message === before?.message && now?.hint === before?.hint;
    if (this.#view.hasFocus && !isSame) this.#announce(now);
  }

  #announce(problem: Diagnostic | undefined): void {
    this.#announced = problem;
    const sentences = problem
      ? [`${problem.message}, ${this.#placeOf(problem)}`, prose(problem.hint ?? "").textContent]
      : [this.#owner.text().noMistakes];
    const effects = sentences.flatMap((said) => (said ? [EditorView.announce.of(said)] : []));
    this.#view.dispatch({ effects });
  }
}
