import type { Listing, Span } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import type { CreateText, LinkedText } from "./linked-text.js";

export interface ListingViewOptions {
  locale: Locale;
  target: "bytecode" | "javascript";
  createText: CreateText;
}

/** A program's bytecode or JavaScript, with the part for the expression at the cursor marked. */
export class ListingView {
  readonly #root = element("div", { class: "listing" });
  readonly #caption = element("p", { class: "listing-caption" });
  readonly #text: LinkedText;
  readonly #target: ListingViewOptions["target"];
  #locale: Locale;
  #state: "empty" | "current" | "stale" = "empty";
  #cursor: Span | undefined;

  constructor(parent: HTMLElement, { locale, target, createText }: ListingViewOptions) {
    this.#target = target;
    this.#locale = locale;
    this.#text = createText(target);
    this.#root.append(this.#caption, this.#text.element);
    parent.append(this.#root);
    this.setLocale(locale);
  }

  /** undefined: the text does not parse; the last listing stays, dimmed and unmarked. */
  setListing(listing: Listing | undefined): void {
    if (listing) {
      this.#state = "current";
      this.#text.setListing(listing);
    } else if (this.#state === "current") {
      this.#state = "stale";
    }
    this.#showState();
    this.#mark();
  }

  setCursor(offset: number): void {
    this.#cursor = { from: offset, to: offset };
    this.#mark();
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    this.#text.setLabel(pageText(locale).listing[this.#target]);
    this.#showState();
  }

  destroy(): void {
    this.#text.destroy();
    this.#root.remove();
  }

  #mark(): void {
    this.#text.mark(this.#state === "current" ? this.#cursor : undefined);
  }

  #showState(): void {
    const text = pageText(this.#locale).listing;
    const state = this.#state;
    this.#caption.textContent = state === "current" ? text.about[this.#target] : text[state];
    this.#root.classList.toggle("listing-stale", state === "stale");
  }
}
