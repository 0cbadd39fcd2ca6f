import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import { button, iconButton, setLabel } from "../shared/dom/button.js";
import { element } from "../shared/dom/element.js";
import { isApple, isShortcut } from "../shared/dom/shortcuts.js";

type Command = "run" | "stop" | "step" | "format";

const shortcuts: Record<Command, [others: string, apple: string]> = {
  step: ["Ctrl+Shift+Enter", "Meta+Shift+Enter"],
  run: ["Ctrl+Enter", "Meta+Enter"],
  stop: ["Ctrl+.", "Meta+."],
  format: ["Shift+Alt+F", "Meta+Shift+F"],
};

/** Run, Stop, Step and Format. */
export class Controls {
  readonly #root: HTMLElement;
  readonly #run: HTMLButtonElement;
  readonly #stop: HTMLButtonElement;
  readonly #step: HTMLButtonElement;
  readonly #format: HTMLButtonElement;
  #commands: Record<Command, () => void> | undefined;
  /** What was asked for before there were commands. */
  #waiting: Command | undefined;

  constructor(parent: HTMLElement, embedded = false) {
    this.#run = button(() => this.#perform("run"), "M7 4.5v15l12-7.5z");
    this.#run.classList.add("primary");
    this.#stop = button(() => this.#perform("stop"), "M6 6h12v12H6z");
    this.#stop.disabled = true;
    this.#step = button(() => this.#perform("step"), "M4 19h5v-5h5V9h6M17 6l3 3-3 3");
    this.#format = iconButton(() => this.#perform("format"), "M4 5h16M10 10h10M10 15h7M4 20h12");
    this.#run.part.add("run");
    this.#stop.part.add("stop");
    this.#step.part.add("step");
    this.#format.part.add("format");
    this.#format.toggleAttribute("data-in-menu", embedded);
    // A cell shows Stop only while there is something to stop. Last, it moves no other button.
    const [second, third] = embedded ? [this.#step, this.#stop] : [this.#stop, this.#step];
    const buttons = [this.#run, second, third, this.#format];
    this.#root = element("div", { class: "workbench-controls" }, ...buttons);
    parent.append(this.#root);
  }

  connect(commands: Record<Command, () => void>): void {
    this.#commands = commands;
    if (this.#waiting) this.#perform(this.#waiting);
  }

  /** Performs the command that these keys stand for, if any. */
  handleKey(event: KeyboardEvent): void {
    const names = Object.keys(shortcuts) as Command[];
    const command = names.find((name) => isShortcut(event, ...shortcuts[name]));
    if (!command) return;
    this.#perform(command);
    event.preventDefault();
  }

  setStoppable(stoppable: boolean): void {
    // A disabled button would drop the keyboard's place.
    if (!stoppable && this.#stop.matches(":focus")) this.#run.focus();
    this.#stop.disabled = !stoppable;
  }

  configure({ locale, readOnly }: { locale: Locale; readOnly: boolean }): void {
    const text = pageText(locale).workbench;
    const modifier = isApple() ? "⌘" : "Ctrl+";
    setLabel(this.#run, text.run, `${modifier}Enter`);
    setLabel(this.#stop, text.stop, `${modifier}.`);
    setLabel(this.#step, text.step, `${modifier}Shift+Enter`);
    setLabel(this.#format, text.format, isApple() ? "⌘Shift+F" : "Shift+Alt+F");
    this.#format.hidden = readOnly;
  }

  destroy(): void {
    this.#root.remove();
  }

  #perform(command: Command): void {
    if (this.#commands) this.#commands[command]();
    else this.#waiting = command;
  }
}
