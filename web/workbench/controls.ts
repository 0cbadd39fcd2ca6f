import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import { button, iconButton, setLabel } from "../shared/dom/button.js";
import { element } from "../shared/dom/element.js";
import { isApple, isShortcut } from "../shared/dom/shortcuts.js";

export interface Commands {
  run(): void;
  stop(): void;
  step(): void;
  format(): void;
}

/** Performs the command that these keys stand for, if any. */
export function performKey(event: KeyboardEvent, commands: Commands): void {
  if (isShortcut(event, "Ctrl+Shift+Enter", "Meta+Shift+Enter")) commands.step();
  else if (isShortcut(event, "Ctrl+Enter", "Meta+Enter")) commands.run();
  else if (isShortcut(event, "Ctrl+.", "Meta+.")) commands.stop();
  else if (isShortcut(event, "Shift+Alt+F", "Meta+Shift+F")) commands.format();
  else return;
  event.preventDefault();
}

/** Run, Stop, Step and Format. */
export class Controls {
  readonly #root: HTMLElement;
  readonly #run: HTMLButtonElement;
  readonly #stop: HTMLButtonElement;
  readonly #step: HTMLButtonElement;
  readonly #format: HTMLButtonElement;

  constructor(parent: HTMLElement, { run, stop, step, format }: Commands, embedded = false) {
    this.#run = button(run, "M7 4.5v15l12-7.5z");
    this.#run.classList.add("primary");
    this.#stop = button(stop, "M6 6h12v12H6z");
    this.#stop.disabled = true;
    this.#step = button(step, "M4 19h5v-5h5V9h6M17 6l3 3-3 3");
    this.#format = iconButton(format, "M4 5h16M10 10h10M10 15h7M4 20h12");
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
}
