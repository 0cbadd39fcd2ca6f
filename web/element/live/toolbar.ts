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
  textSize: "M3 19 9 5l6 14M5.5 14h7M19 5v6M16 8h6",
  maximise: "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6",
};

interface Commands {
  reset(): void;
  toggleMaximised(): void;
  setTextScale(scale: number): void;
}

interface ToolbarState {
  locale: Locale;
  /** Undefined where there is nothing that the reader could edit. */
  isEdited: boolean | undefined;
  /** Undefined where the cell fills its window already. */
  isMaximised: boolean | undefined;
  textScale: number;
  playground: URL | undefined;
  /** What "Open in playground" takes along. */
  program: Program;
}

/** The workbench's controls, with the cell's own after them. */
export class CellToolbar {
  readonly controls = element("div", { class: "cell-controls" });
  readonly #parent: HTMLElement;
  readonly #choices: HTMLElement[];
  readonly #reset: HTMLButtonElement;
  readonly #maximise: HTMLButtonElement;
  /** Any click opens out a fitted cell. This button shows that there is more. */
  readonly #expand = iconButton(() => this.#parent.querySelector("button")?.focus(), icons.expand);
  readonly #open = element(
    "a",
    { class: "egg-icon-button", part: "open", target: "_blank", rel: "noopener", hidden: true },
    icon(icons.open),
  );
  readonly #textSize = element("div", { class: "cell-text-size" });
  readonly #setTextScale: (scale: number) => void;
  #sizes: TextSize | undefined;
  #bar: Toolbar | undefined;
  #latest: ToolbarState | undefined;
  /** All that the row's width depends on. Fitting it again would take the focus from its menu. */
  #fitted = "";

  constructor(parent: HTMLElement, choices: HTMLElement[], commands: Commands) {
    this.#choices = choices;
    this.#parent = parent;
    this.#setTextScale = commands.setTextScale;
    this.#reset = button(() => this.#latest?.isEdited && commands.reset(), icons.reset);
    this.#maximise = iconButton(commands.toggleMaximised, icons.maximise);
    this.#expand.classList.add("cell-expand");
    this.#reset.part.add("reset");
    this.#maximise.part.add("maximise");
  }

  /** Call whenever a workbench has put its buttons in `controls`. */
  assemble(): void {
    const own = [this.#reset, this.#textSize, this.#maximise, this.#open];
    const format = this.controls.querySelectorAll<HTMLElement>("[part=format]");
    this.#bar?.destroy();
    this.#bar = new Toolbar(
      [this.controls, ...this.#choices, this.#expand, ...own],
      [...format, ...own.toReversed(), ...this.#choices],
    );
    this.#fitted = "";
    this.#parent.replaceChildren(this.#bar.root);
  }

  async update(state: ToolbarState): Promise<void> {
    const { locale, isEdited, isMaximised, playground, program } = state;
    const text = pageText(locale).element;
    this.#latest = state;
    setLabel(this.#reset, text.reset);
    setLabel(this.#maximise, text.maximise);
    setLabel(this.#expand, text.expand);
    setLabel(this.#open, text.open);
    setAttributes(this.#reset, {
      title: text.reset,
      hidden: isEdited === undefined,
      "aria-disabled": !isEdited && "true",
    });
    setAttributes(this.#maximise, {
      hidden: isMaximised === undefined,
      "aria-pressed": `${isMaximised === true}`,
    });
    this.#showTextSize(state);
    this.#open.hidden = !playground;
    const optional = [this.#reset, this.#maximise, this.#open, ...this.#choices];
    const fitted = optional.map(({ hidden }) => hidden).join();
    if (fitted !== this.#fitted) this.#bar?.setLocale(locale);
    this.#fitted = fitted;

    const fragment = playground && (await encodeFragment(program));
    if (state !== this.#latest) return;
    setAttributes(this.#open, {
      href: fragment && new URL(fragment, playground).href,
      hidden: !fragment,
    });
  }

  destroy(): void {
    this.#bar?.destroy();
  }

  #showTextSize({ textScale, locale }: ToolbarState): void {
    // An author's scale need not be one of those on offer.
    const distance = (scale: number) => Math.abs(scale - textScale);
    const [nearest = 1] = [...textScales].sort((a, b) => distance(a) - distance(b));
    if (!this.#sizes) {
      this.#sizes = new TextSize(nearest, this.#setTextScale);
      this.#textSize.append(icon(icons.textSize), this.#sizes.root);
    }
    this.#sizes.setLocale(locale);
    this.#sizes.root.value = `${nearest}`;
  }
}
