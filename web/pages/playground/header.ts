import { type Locale, languages, locales } from "../../../wasm/locales/locale.js";
import type { PlaygroundText } from "../../locales/en/page/playground.js";
import { pageText } from "../../locales/page-text.js";
import { button, icon, setLabel } from "../../shared/dom/button.js";
import { Choice } from "../../shared/dom/choice.js";
import { element } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { type Preferences, themes } from "../../shared/storage/preferences.js";
import { TextSize } from "../../workbench/text-size.js";
import type { ExampleName } from "./examples.js";

const icons = {
  new: "M6 3h8l5 5v13H6zM12.5 11v6M9.5 14h6",
  open: "M3 19V5h6l2 3h10v11z",
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
  history: "M4 12a8 8 0 1 0 2.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4l3 2",
  embed: "m8 7-5 5 5 5M16 7l5 5-5 5",
  share: "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1",
};
const tutorialIcon = "M12 7v13M12 7C10 5 6 5 3 5v13c3 0 7 0 9 2 2-2 6-2 9-2V5c-3 0-7 0-9 2";
const interpreterIcon = "m3 7 2 2 4-4M3 17l2 2 4-4M13 7h8M13 17h8";
const menuIcon = "M4 7h16M4 12h16M4 17h16";

type Command = keyof typeof icons;

interface HeaderOptions {
  locale: Locale;
  preferences: Preferences;
  commands: Record<Command, () => void>;
  onExample(name: ExampleName): void;
  onLocale(locale: Locale): void;
  onTheme(theme: Preferences["theme"]): void;
  onTextScale(scale: number): void;
}

const book = "https://eloquentjavascript.net/12_language.html";

/** Whose language this is, and whose software. */
export function credit(text: PlaygroundText): HTMLElement[] {
  const [before, after] = text.credit;
  const title = element(
    "a",
    { href: book, lang: "en" },
    element("cite", {}, "Eloquent JavaScript"),
  );
  return [
    element("p", {}, before, title, after),
    element("a", { href: "NOTICES.txt" }, text.licences),
  ];
}

/** Where a key would choose from a closed list at once, it opens the list instead. */
function openBeforeChoosing(list: HTMLSelectElement): void {
  list.addEventListener("keydown", (event) => {
    const chooses = /^(\S|Arrow.*|Page.*|Home|End)$/u.test(event.key);
    if (!chooses || event.ctrlKey || event.metaKey || event.altKey || !list.showPicker) return;
    // A browser may send the keys of the open list here too.
    if (CSS.supports("selector(:open)") && list.matches(":open")) return;
    event.preventDefault();
    // A clicker's keys are the stepper's.
    if (!event.key.startsWith("Page")) list.showPicker();
  });
}

function link(iconPath: string): HTMLAnchorElement {
  const label = element("span", { class: "egg-label" });
  return element("a", { class: "egg-button" }, icon(iconPath), label);
}

/** The title and the page's own commands, which fold into a menu as the room runs out. */
export class Header {
  readonly root = element("header", { class: "playground-header" });
  readonly #toolbar: Toolbar;
  readonly #buttons: Record<Command, HTMLElement>;
  readonly #examples: Choice<ExampleName | "">;
  readonly #language: Choice<Locale>;
  readonly #theme: Choice<Preferences["theme"]>;
  readonly #textSize: TextSize;
  readonly #tutorial = link(tutorialIcon);
  readonly #interpreter = link(interpreterIcon);
  /** Stands in for the footer, where that has no room. */
  readonly #credit = element("div", { class: "playground-credit" });

  constructor(options: HeaderOptions) {
    const { theme, textScale } = options.preferences;
    const names = Object.keys(pageText(options.locale).playground.examples) as ExampleName[];
    this.#examples = new Choice(["", ...names], "", (name) => {
      this.#toolbar.closeMenu();
      if (name) options.onExample(name);
    });
    this.#examples.root.options[0]?.setAttribute("disabled", "");
    openBeforeChoosing(this.#examples.root);
    this.#examples.root.classList.add("playground-examples");
    this.#language = new Choice(locales, options.locale, options.onLocale);
    for (const option of this.#language.root.options) option.lang = option.value;
    this.#theme = new Choice(themes, theme, options.onTheme);
    this.#textSize = new TextSize(textScale, options.onTextScale);
    this.#buttons = Object.fromEntries(
      (Object.keys(icons) as Command[]).map((command) => [
        command,
        button(options.commands[command], icons[command]),
      ]),
    ) as Record<Command, HTMLButtonElement>;

    const logo = element("img", { src: "icon.svg", alt: "", width: 26, height: 26 });
    const { new: blank, open, save, history, embed, share } = this.#buttons;
    const [tutorial, interpreter] = [this.#tutorial, this.#interpreter];
    const [examples, size] = [this.#examples.root, this.#textSize.root];
    const [language, colours] = [this.#language.root, this.#theme.root];
    const commands = [examples, blank, open, save, history, embed, share];
    for (const brief of [blank, open, save, embed]) brief.classList.add("playground-brief");
    const gap = element("span", { class: "playground-gap" });
    const leastUsed = [this.#credit, colours, interpreter, size, embed, save, open, blank];
    this.#toolbar = new Toolbar(
      [...commands, gap, tutorial, interpreter, size, language, colours, this.#credit],
      [...leastUsed, language, history, tutorial, share, examples],
      menuIcon,
    );
    this.root.append(element("h1", { lang: "en" }, logo, "Egg Playground"), this.#toolbar.root);
  }

  /** Names the example that the editor holds unchanged, if it holds one. */
  showExample(name: ExampleName | undefined): void {
    this.#examples.root.value = name ?? "";
  }

  get language(): Locale {
    return this.#language.root.value as Locale;
  }

  showLanguage(locale: Locale): void {
    this.#language.root.value = locale;
  }

  setLocale(locale: Locale): void {
    const text = pageText(locale).playground;
    const named = { ...this.#buttons, tutorial: this.#tutorial, interpreter: this.#interpreter };
    for (const name of Object.keys(named) as (keyof typeof named)[]) {
      setLabel(named[name], text[name]);
      named[name].title = text[name];
    }
    this.#tutorial.href = `tutorial/${text.tutorialPage}`;
    this.#interpreter.href = `interpreter.html?lang=${locale}`;
    this.#examples.setLabels(text.examplesLabel, { "": text.examplesLabel, ...text.examples });
    const names = Object.fromEntries(locales.map((tag) => [tag, languages[tag].name]));
    this.#language.setLabels(text.language, names as Record<Locale, string>);
    this.#theme.setLabels(text.theme, text.themes);
    this.#textSize.setLocale(locale);
    this.#credit.replaceChildren(...credit(text));
    this.#toolbar.setLocale(locale, text.menu);
  }
}
