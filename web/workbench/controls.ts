import type { Locale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import { button, iconButton, setLabel } from "../shared/dom/button.js";
import { element } from "../shared/dom/element.js";

export interface Commands {
  run(): void;
  stop(): void;
  step(): void;
  format(): void;
}

/** Performs the command that these keys stand for, if any. */
export function performKey(event: KeyboardEvent, commands: Commands): void {
  const modified = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (modified && event.key === "Enter" && event.shiftKey) commands.step();
  else if (modified && event.key === "Enter") commands.run();
  else if (modified && event.key === ".") commands.stop();
  else if (event.shiftKey && event.altKey && event.code === "KeyF") commands.format();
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

  constructor(parent: HTMLElement, { run, stop, step, format }: Commands) {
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
    const buttons = [this.#run, this.#stop, this.#step, this.#format];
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
    const isApple = /Mac|iPhone|iPad/.test(navigator.platform);
    const modifier = isApple ? "⌘" : "Ctrl+";
    setLabel(this.#run, text.run, `${modifier}Enter`);
    setLabel(this.#stop, text.stop, `${modifier}.`);
    setLabel(this.#step, text.step, `${modifier}Shift+Enter`);
    setLabel(this.#format, text.format, "Shift+Alt+F");
    this.#format.hidden = readOnly;
  }

  destroy(): void {
    this.#root.remove();
  }
}
