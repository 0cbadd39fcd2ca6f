import { blankOut, nestingOf } from "../../../wasm/library/scanner.js";
import type { ConsoleText } from "../../locales/en/page/console.js";
import type { EditorText } from "../../locales/en/page/editor.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import { TouchKeys } from "../editor/touch-keys.js";

const maxRows = 6;

/** Whether more lines could yet make a program of this text, which is not one so far. */
export function needsMoreLines(text: string): boolean {
  const { inside, open, hasStray } = nestingOf(text);
  const isOnlyComments = blankOut(text, "comment").trim() === "";
  return !hasStray && (inside === "string" || open.length > 0 || isOnlyComments);
}

/**
 * The line under the console. Enter evaluates, or starts a new line while a parenthesis or a string is
 * open. The arrows go through earlier input.
 */
export class Prompt {
  readonly #field = element("textarea", {
    class: "egg-code",
    rows: 1,
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
    enterkeyhint: "send",
    spellcheck: "false",
  });
  // Only these commands write to a text area's own history of edits.
  readonly #keys = new TouchKeys({
    element: this.#field,
    type: (character) => document.execCommand("insertText", false, character),
    undo: () => document.execCommand("undo"),
    redo: () => document.execCommand("redo"),
  });
  readonly root = element(
    "div",
    {},
    element("label", { class: "console-prompt", dir: "ltr", translate: "no" }, this.#field),
    this.#keys.root,
  );
  readonly #onInput: (source: string) => void;
  readonly #history: string[] = [];
  #position = 0;
  /** What was being typed before going back in the history. */
  #unsent = "";

  constructor(onInput: (source: string) => void) {
    this.#onInput = onInput;
    this.#field.addEventListener("keydown", (event) => this.#keyDown(event));
    this.#field.addEventListener("input", () => this.#fit());
  }

  setText(text: ConsoleText, editorText: EditorText): void {
    this.#keys.setText(editorText);
    setAttributes(this.#field, { "aria-label": text.prompt, placeholder: text.promptHint });
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.shiftKey || event.ctrlKey || event.metaKey) return;
    const { value, selectionStart, selectionEnd } = this.#field;
    const onFirstLine = !value.slice(0, selectionStart).includes("\n");
    const onLastLine = !value.slice(selectionEnd).includes("\n");
    if (event.key === "Enter" && !(value && needsMoreLines(value))) this.#send(value);
    else if (event.key === "ArrowUp" && onFirstLine) this.#recall(this.#position - 1);
    else if (event.key === "ArrowDown" && onLastLine) this.#recall(this.#position + 1);
    else return;
    event.preventDefault();
  }

  #send(source: string): void {
    if (!source.trim()) return;
    if (source !== this.#history.at(-1)) this.#history.push(source);
    this.#position = this.#history.length;
    this.#show("");
    this.#onInput(source);
  }

  #recall(position: number): void {
    if (position < 0 || position > this.#history.length) return;
    if (this.#position === this.#history.length) this.#unsent = this.#field.value;
    this.#position = position;
    this.#show(this.#history[position] ?? this.#unsent);
  }

  #show(source: string): void {
    this.#field.value = source;
    this.#fit();
  }

  #fit(): void {
    this.#field.rows = this.#field.value.split("\n", maxRows).length;
  }
}
