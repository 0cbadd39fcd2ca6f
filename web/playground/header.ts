import type { PlaygroundText } from "../../wasm/locales/en/page/playground.js";
import { type Locale, languages, locales } from "../../wasm/locales/locale.js";
import { button, icon, iconButton, setLabel } from "../dom/button.js";
import { element } from "../dom/element.js";
import { type ExampleName, examples } from "../examples/examples.js";
import { type Preferences, themes } from "../storage/preferences.js";
import { Choice } from "./choice.js";

const icons = {
  open: "M3 19V5h6l2 3h10v11z",
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
  history: "M4 12a8 8 0 1 0 2.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4l3 2",
  embed: "m8 7-5 5 5 5M16 7l5 5-5 5",
  share: "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1",
};
const tutorialIcon = "M12 7v13M12 7C10 5 6 5 3 5v13c3 0 7 0 9 2 2-2 6-2 9-2V5c-3 0-7 0-9 2";

type Command = keyof typeof icons;

interface HeaderOptions {
  locale: Locale;
  theme: Preferences["theme"];
  commands: Record<Command, () => void>;
  onExample(name: ExampleName): void;
  onLocale(locale: Locale): void;
  onTheme(theme: Preferences["theme"]): void;
}

/** The title and the page's own commands. On a phone they fold away behind a button. */
export class Header {
  readonly root = element("header", { class: "playground-header" });
  readonly #buttons = new Map<Command, HTMLElement>();
  readonly #examples: Choice<ExampleName | "">;
  readonly #language: Choice<Locale>;
  readonly #theme: Choice<Preferences["theme"]>;
  readonly #menu = iconButton(() => this.#setOpen(!this.#isOpen), "M4 7h16M4 12h16M4 17h16");
  readonly #tutorial = element(
    "a",
    { class: "egg-button" },
    icon(tutorialIcon),
    element("span", { class: "egg-label" }),
  );
  #isOpen = false;

  constructor(options: HeaderOptions) {
    const names = Object.keys(examples) as ExampleName[];
    this.#examples = new Choice(["", ...names], "", (name) => {
      this.#setOpen(false);
      if (name) options.onExample(name);
    });
    this.#examples.root.options[0]?.setAttribute("disabled", "");
    this.#language = new Choice(locales, options.locale, options.onLocale);
    for (const option of this.#language.root.options) option.lang = option.value;
    this.#theme = new Choice(themes, options.theme, options.onTheme);
    for (const command of Object.keys(icons) as Command[]) {
      const act = () => {
        this.#setOpen(false);
        options.commands[command]();
      };
      this.#buttons.set(command, button(act, icons[command]));
    }

    const logo = element("img", { src: "icon.svg", alt: "", width: 26, height: 26 });
    this.#menu.classList.add("playground-menu-button");
    this.#examples.root.classList.add("playground-examples");
    this.root.append(
      element("h1", { lang: "en" }, logo, "Egg Playground"),
      this.#menu,
      element("div", { class: "playground-menu" }, this.#examples.root, ...this.#buttons.values()),
      element(
        "div",
        { class: "playground-menu" },
        this.#tutorial,
        this.#language.root,
        this.#theme.root,
      ),
    );
    this.#setOpen(false);
  }

  /** Names the example that the editor holds unchanged, if it holds one. */
  showExample(name: ExampleName | undefined): void {
    this.#examples.root.value = name ?? "";
  }

  setText(text: PlaygroundText): void {
    for (const [command, target] of this.#buttons) {
      setLabel(target, text[command]);
      target.title = text[command];
    }
    setLabel(this.#menu, text.menu);
    setLabel(this.#tutorial, text.tutorial);
    this.#tutorial.href = `tutorial/${text.tutorialPage}`;
    this.#examples.setLabels(text.examplesLabel, { "": text.examplesLabel, ...text.examples });
    this.#language.setLabels(
      text.language,
      Object.fromEntries(locales.map((tag) => [tag, languages[tag].name])) as Record<
        Locale,
        string
      >,
    );
    this.#theme.setLabels(text.theme, text.themes);
  }

  #setOpen(open: boolean): void {
    this.#isOpen = open;
    this.#menu.setAttribute("aria-expanded", String(open));
  }
}
