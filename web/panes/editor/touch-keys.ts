import type { EditorText } from "../../locales/en/page/editor.js";
import { iconButton, setLabel } from "../../shared/dom/button.js";
import { element } from "../../shared/dom/element.js";

/** What a phone's keyboard keeps on its second and third pages, most used first. */
const characters = [...'(),"+-*/<>=#'];

/** The tap that takes the focus away must land before the page closes up under it. */
const lingerMilliseconds = 200;

interface Field {
  element: HTMLElement;
  type(character: string): void;
  undo(): void;
  redo(): void;
}

/** On a touch screen, a row of keys under a field while that has the focus. */
export class TouchKeys {
  readonly root = element("div", { class: "editor-keys", role: "group", dir: "ltr", hidden: true });
  readonly #undo: HTMLElement;
  readonly #redo: HTMLElement;
  #whileShown: AbortController | undefined;
  #hiding: ReturnType<typeof setTimeout> | undefined;
  #lift = 0;
  #isComposing = false;

  constructor(field: Field) {
    // The keyboard would write the word that it is composing over what a key does.
    const afterComposing = (act: () => void) => () => {
      if (this.#isComposing) {
        field.element.blur();
        field.element.focus({ preventScroll: true });
      }
      act();
    };
    for (const type of ["compositionstart", "compositionend"]) {
      field.element.addEventListener(type, () => {
        this.#isComposing = type === "compositionstart";
      });
    }
    const keys = characters.map((character) => {
      const key = element("button", { type: "button" }, character);
      key.addEventListener(
        "click",
        afterComposing(() => field.type(character)),
      );
      return key;
    });
    this.#undo = iconButton(afterComposing(field.undo), "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3");
    this.#redo = iconButton(afterComposing(field.redo), "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3");
    for (const key of [...keys, this.#undo, this.#redo]) key.tabIndex = -1;
    this.root.append(
      element("div", { tabindex: -1, translate: "no" }, ...keys),
      this.#undo,
      this.#redo,
    );
    // The focus stays in the field, and so the keyboard stays open.
    this.root.addEventListener("mousedown", (event) => event.preventDefault());
    field.element.addEventListener("focus", () => this.#show());
    field.element.addEventListener("blur", () => {
      this.#hiding = setTimeout(() => this.hide(), lingerMilliseconds);
    });
  }

  /** How much of the field the row covers. */
  get overlap(): number {
    return this.#lift > 0 ? this.root.offsetHeight : 0;
  }

  setText(text: EditorText): void {
    this.root.setAttribute("aria-label", text.keys);
    setLabel(this.#undo, text.undo);
    setLabel(this.#redo, text.redo);
  }

  hide(): void {
    this.#whileShown?.abort();
    this.root.hidden = true;
  }

  #show(): void {
    clearTimeout(this.#hiding);
    this.hide();
    if (!matchMedia("(pointer: coarse)").matches) return;
    this.root.hidden = false;
    this.#whileShown = new AbortController();
    const options = { signal: this.#whileShown.signal, capture: true, passive: true };
    for (const source of [window, visualViewport]) {
      for (const type of ["resize", "scroll"]) {
        source?.addEventListener(type, () => this.#stayInView(), options);
      }
    }
    this.#stayInView();
  }

  /** The keyboard may cover the end of the field. The row then rides on top of the keyboard. */
  #stayInView(): void {
    const { top, bottom } = this.root.getBoundingClientRect();
    const edge = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
    const highest = this.root.parentElement?.getBoundingClientRect().top ?? top;
    this.#lift = Math.max(0, this.#lift + Math.min(bottom - edge, top - highest));
    this.root.style.translate = `0 ${-this.#lift}px`;
  }
}
