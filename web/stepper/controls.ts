import type { StepperText } from "../../wasm/locales/en/page/stepper.js";
import { iconButton, setLabel } from "../dom/button.js";
import { element, setAttributes } from "../dom/element.js";
import { goesBack, type Move } from "./moves.js";

export type Command = Move | "play" | "close";

interface Control {
  icon: string;
  /** As `aria-keyshortcuts` names it, and as the tooltip shows it. */
  key: string;
  sign?: string;
}

const controls: Record<Command, Control> = {
  first: { icon: "M6 5v14M18 6l-7 6 7 6", key: "Home" },
  back: { icon: "M19 12H5M11 6l-6 6 6 6", key: "ArrowLeft", sign: "←" },
  forward: { icon: "M5 12h14M13 6l6 6-6 6", key: "ArrowRight", sign: "→" },
  last: { icon: "M18 5v14M6 6l7 6-7 6", key: "End" },
  over: { icon: "M3 14a9 9 0 0 1 17-2M21 6v6.5h-6.5M11 18a1 1 0 1 0 2 0 1 1 0 1 0-2 0", key: "O" },
  out: { icon: "M12 15V3M7 8l5-5 5 5M11 20a1 1 0 1 0 2 0 1 1 0 1 0-2 0", key: "U" },
  toCursor: { icon: "M2 12h11M9 8l4 4-4 4M19 5v14M16 4h6M16 20h6", key: "C" },
  previousBreakpoint: {
    icon: "M22 12H11M15 8l-4 4 4 4M2 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M4 12h0",
    key: "Shift+B",
  },
  nextBreakpoint: {
    icon: "M2 12h11M9 8l4 4-4 4M18 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M20 12h0",
    key: "B",
  },
  play: { icon: "M7 4l13 8-13 8z", key: "P" },
  close: { icon: "M6 6l12 12M18 6L6 18", key: "Escape", sign: "Esc" },
};

const commands = Object.keys(controls) as Command[];
const pauseIcon = "M8 5v14M16 5v14";
/** In steps a second. */
const speeds = [0.5, 1, 2, 5, 15];
const defaultSpeed = 1;

/** Letters go by their place where the layout is not Latin, so that they work in Persian too. */
export function commandForKey(event: KeyboardEvent): Command | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const letter = /^[a-z]$/i.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1];
  const key = `${event.shiftKey ? "Shift+" : ""}${letter?.toUpperCase() ?? event.key}`;
  return commands.find((command) => controls[command].key === key);
}

export interface ControlsState {
  index: number;
  length: number;
  playing: boolean;
  /** The slider is ahead of the step that is shown, and must not be pulled back. */
  seeking: boolean;
}

/** The stepper's buttons, its slider and its settings. */
export class Controls {
  readonly element = element("div", { class: "stepper-controls" });
  readonly #buttons: Record<Command, HTMLButtonElement>;
  readonly #slider = element("input", { type: "range", class: "stepper-slider", min: 0 });
  readonly #count = element("span", { class: "stepper-count", "aria-hidden": "true" });
  readonly #speed = element("select", { class: "egg-select" });
  readonly #everyStep = element("input", { type: "checkbox" });
  readonly #everyStepName = element("span");

  constructor(onCommand: (command: Command) => void, onSeek: (index: number) => void) {
    const entries = commands.map((command) => {
      const made = iconButton(() => onCommand(command), controls[command].icon);
      made.classList.add(`stepper-${command}`);
      made.setAttribute("aria-keyshortcuts", controls[command].key);
      return [command, made];
    });
    this.#buttons = Object.fromEntries(entries);
    this.#slider.addEventListener("input", () => onSeek(this.#slider.valueAsNumber));
    this.#speed.append(...speeds.map((value) => element("option", { value })));
    this.#speed.value = String(defaultSpeed);

    const group = (...names: Command[]) =>
      element("div", { class: "stepper-group" }, ...names.map((name) => this.#buttons[name]));
    // Time runs left to right in every language, as it does in media players.
    this.element.append(
      element(
        "div",
        { class: "stepper-moves", dir: "ltr" },
        group("first", "back", "forward", "last"),
        group("over", "out", "toCursor"),
        group("previousBreakpoint", "nextBreakpoint"),
      ),
      element("div", { class: "stepper-timeline", dir: "ltr" }, this.#slider, this.#count),
      element(
        "div",
        { class: "stepper-settings" },
        this.#buttons.play,
        this.#speed,
        element("label", {}, this.#everyStep, this.#everyStepName),
      ),
      this.#buttons.close,
    );
  }

  get stepsPerSecond(): number {
    return Number(this.#speed.value);
  }

  get everyStep(): boolean {
    return this.#everyStep.checked;
  }

  focus(): void {
    this.#buttons.forward.focus({ preventScroll: true });
  }

  show({ index, length, playing, seeking }: ControlsState, text: StepperText): void {
    for (const command of commands) {
      const { key, sign = key } = controls[command];
      const button = this.#buttons[command];
      setLabel(button, command === "play" && playing ? text.pause : text.commands[command], sign);
      if (command === "play" || command === "close" || command === "toCursor") continue;
      // A disabled button would drop the focus, and the keys with it.
      const stuck = goesBack(command) ? index === 0 : index >= length - 1;
      setAttributes(button, { "aria-disabled": stuck && "true" });
    }
    const playPath = this.#buttons.play.querySelector("path");
    playPath?.setAttribute("d", playing ? pauseIcon : controls.play.icon);

    const position = text.position(Math.min(index + 1, length), length);
    setAttributes(this.#slider, {
      max: Math.max(0, length - 1),
      "aria-label": text.slider,
      "aria-valuetext": position,
    });
    if (!seeking) this.#slider.valueAsNumber = index;
    this.#count.replaceChildren(element("bdi", {}, position));
    // Room for the longest count, so that the slider keeps its length under the pointer.
    this.#count.dataset.longest = text.position(length, length);

    this.#speed.ariaLabel = this.#speed.title = text.speed;
    for (const option of this.#speed.options) {
      const name = text.perSecond(Number(option.value));
      if (option.text !== name) option.text = name;
    }
    this.#everyStepName.textContent = text.everyStep;
    this.#everyStepName.title = text.everyStepHelp;
  }
}
