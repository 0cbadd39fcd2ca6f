import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { button, icon, iconButton, setLabel } from "../../shared/dom/button.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { textScales } from "../../shared/storage/preferences.js";
import type { Program } from "../../shared/storage/program.js";
import { encodeFragment } from "../../shared/storage/share-link.js";
import { TextSize } from "../../workbench/text-size.js";

const icons = {
  reset: "M4 4v6h6M4.5 10A8 8 0 1 1 5 16",
  open: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  expand: "m7 7 5 5 5-5M7 13l5 5 5-5",
  maximise: "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6",
};

interface Commands {
  reset(): void;
  fillWindow(isWanted: boolean): void;
  setTextScale(scale: number): void;
}

interface ToolbarState {
  /** Undefined where there is nothing that the reader could edit. */
  isEdited: boolean | undefined;
  canFillWindow: boolean;
  textScale: number;
  playground: URL | undefined;
  /** What "Open in playground" takes along. */
  program: Program;
}

/** Undefined for anything but the address of a page. */
export function playgroundAddress(given: string): URL | undefined {
  if (!given || !URL.canParse(given, document.baseURI)) return undefined;
  const address = new URL(given, document.baseURI);
  return ["http:", "https:", location.protocol].includes(address.protocol) ? address : undefined;
}

/** Run, Step and Reset. All else is in its menu, so that a cell stays calm beside its page's text. */
export class CellToolbar {
  /** For the workbench's controls, and for those of its panes. */
  readonly controls = element("div", { class: "cell-controls" });
  readonly menu = element("div", { class: "cell-commands", "data-in-menu": true });
  readonly #locale: Locale;
  readonly #choices: HTMLElement[];
  readonly #reset: HTMLButtonElement;
  readonly #maximise: HTMLButtonElement;
  readonly #open = element(
    "a",
    { class: "egg-icon-button", part: "open", target: "_blank", rel: "noopener", hidden: true },
    icon(icons.open),
  );
  readonly #textSize: TextSize;
  readonly #bar: Toolbar;
  #latest: ToolbarState | undefined;
  /** All that the row's width depends on. Fitting it costs a layout. */
  #fitted = "";

  constructor(parent: HTMLElement, locale: Locale, choices: HTMLElement[], commands: Commands) {
    const text = pageText(locale).element;
    // Any click opens out a fitted cell. This button shows that there is more.
    const expand = iconButton(() => parent.querySelector("button")?.focus(), icons.expand);
    this.#locale = locale;
    this.#choices = choices;
    this.#reset = button(() => this.#latest?.isEdited && commands.reset(), icons.reset);
    this.#maximise = iconButton(
      () => commands.fillWindow(this.#maximise.ariaPressed !== "true"),
      icons.maximise,
    );
    this.#textSize = new TextSize(1, commands.setTextScale);
    this.#textSize.setLocale(locale);
    this.#textSize.root.classList.add("cell-text-size");
    expand.classList.add("cell-expand");
    this.#reset.part.add("reset");
    this.#maximise.part.add("maximise");
    setLabel(this.#reset, text.reset);
    setLabel(this.#maximise, text.maximise);
    setLabel(this.#open, text.open);
    setLabel(expand, text.expand);
    this.#reset.title = text.reset;

    const inMenu = [this.#maximise, this.#open, this.#textSize.root, this.menu];
    for (const control of inMenu) control.toggleAttribute("data-in-menu", true);
    this.#bar = new Toolbar(
      [this.controls, ...choices, expand, this.#reset, ...inMenu],
      [this.#reset, ...choices],
    );
    parent.append(this.#bar.root);
  }

  async update(state: ToolbarState): Promise<void> {
    const { isEdited, canFillWindow, textScale, playground, program } = state;
    this.#latest = state;
    setAttributes(this.#reset, {
      hidden: isEdited === undefined,
      "aria-disabled": !isEdited && "true",
    });
    this.#maximise.hidden = !canFillWindow;
    // An author's scale need not be one of those on offer.
    const distance = (scale: number) => Math.abs(scale - textScale);
    this.#textSize.root.value = `${textScales.toSorted((a, b) => distance(a) - distance(b))[0]}`;
    this.#fit();

    const fragment = playground && (await encodeFragment(program));
    if (state !== this.#latest) return;
    const address = fragment ? new URL(fragment, playground) : undefined;
    address?.searchParams.set("lang", this.#locale);
    setAttributes(this.#open, { href: address?.href, hidden: !address });
  }

  /** The way out of a filled window is in plain sight. */
  showRoom(fillsWindow: boolean): void {
    setAttributes(this.#maximise, {
      "aria-pressed": `${fillsWindow}`,
      "data-in-menu": !fillsWindow,
    });
    this.#fit();
  }

  destroy(): void {
    this.#bar.destroy();
  }

  #fit(): void {
    const optional = [this.#reset, ...this.#choices].map(({ hidden }) => hidden);
    const fitted = [...optional, this.#maximise.ariaPressed].join();
    if (fitted !== this.#fitted) this.#bar.setLocale(this.#locale);
    this.#fitted = fitted;
  }
}
