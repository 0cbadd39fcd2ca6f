import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { type Command, commands, controls } from "./commands.js";
import { goesBack, type StepMode } from "./course.js";

const pauseIcon = "M8 5v14M16 5v14";
/** In steps a second. */
const speeds = [0.5, 1, 2, 5, 15];
const defaultSpeed = 1;

export interface ControlsActions {
  command(command: Command): void;
  seek(stop: number): void;
  setMode(mode: StepMode): void;
  /** "Every step" was ticked or cleared. */
  recount(): void;
}

/** What stays the same from step to step. */
export interface ControlsSetting {
  locale: Locale;
  mode: StepMode;
  modes: readonly StepMode[];
  /** A text that does not parse cannot be evaluated. */
  isBroken: boolean;
  count: number;
}

export interface ControlsState {
  stop: number;
  playing: boolean;
  /** The slider is ahead of the step that is shown, and must not be pulled back. */
  seeking: boolean;
}

/** The stepper's buttons, its slider and its settings, in one row. */
export class Controls {
  readonly element: HTMLElement;
  readonly #bar: Toolbar;
  readonly #buttons: Record<Command, HTMLButtonElement>;
  readonly #modeButtons: [StepMode, HTMLButtonElement][];
  readonly #modes = element("div", { class: "stepper-modes", role: "group" });
  readonly #slider = element("input", { type: "range", class: "stepper-slider", min: 0 });
  readonly #count = element("span", { class: "stepper-count", "aria-hidden": "true" });
  readonly #speed = element("select", { class: "egg-select" });
  readonly #everyStep = element("input", { type: "checkbox" });
  readonly #everyStepName = element("span");
  readonly #settings = element("label", { class: "stepper-settings" });
  #setting: ControlsSetting | undefined;

  constructor(actions: ControlsActions) {
    const entries = commands.map((command) => {
      const made = iconButton(() => actions.command(command), controls[command].icon);
      made.classList.add(`stepper-${command}`);
      made.setAttribute("aria-keyshortcuts", controls[command].key);
      return [command, made];
    });
    this.#buttons = Object.fromEntries(entries);
    this.#modeButtons = (["parse", "evaluate"] as const).map((mode) => [
      mode,
      button(() => this.#setting?.isBroken || actions.setMode(mode)),
    ]);
    this.#modes.append(...this.#modeButtons.map(([, made]) => made));
    this.#slider.addEventListener("input", () => actions.seek(this.#slider.valueAsNumber));
    this.#speed.append(...speeds.map((value) => element("option", { value })));
    this.#speed.value = String(defaultSpeed);
    this.#everyStep.addEventListener("change", () => actions.recount());
    this.#settings.append(this.#everyStep, this.#everyStepName);

    const named = (...names: Command[]) => names.map((name) => this.#buttons[name]);
    const group = (...names: Command[]) =>
      element("div", { class: "stepper-group" }, ...named(...names));
    // Time runs left to right in every language, as it does in media players.
    const moves = element(
      "div",
      { class: "stepper-group", dir: "ltr" },
      group("first", "back", "forward", "last"),
      group("over", "out", "toCursor"),
      group("previousBreakpoint", "nextBreakpoint"),
    );
    const timeline = element("div", { class: "stepper-timeline", dir: "ltr" });
    timeline.append(this.#slider, this.#count);
    const { play, close } = this.#buttons;
    this.#bar = new Toolbar(
      [this.#modes, moves, timeline, play, this.#speed, this.#settings, close],
      [
        this.#speed,
        this.#settings,
        ...named("previousBreakpoint", "nextBreakpoint", "toCursor", "out", "over"),
        ...named("play", "last", "first"),
        this.#modes,
      ],
    );
    this.element = this.#bar.root;
    this.element.classList.add("stepper-controls");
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

  configure(setting: ControlsSetting): void {
    const { locale, mode, modes, isBroken, count } = setting;
    const text = pageText(locale).stepper;
    this.#setting = setting;
    for (const command of commands) this.#label(command, text.commands[command]);
    this.#modes.hidden = modes.length < 2;
    this.#modes.ariaLabel = text.whatToWatch;
    for (const [name, made] of this.#modeButtons) {
      const isBarred = isBroken && name !== mode;
      setLabel(made, text.modes[name]);
      setAttributes(made, {
        "aria-pressed": String(name === mode),
        "aria-disabled": isBarred && "true",
        title: isBarred && text.notParsed,
      });
    }
    setAttributes(this.#slider, { max: Math.max(0, count - 1), "aria-label": text.slider });
    // Room for the longest count, so that the slider keeps its length under the pointer.
    this.#count.dataset.longest = text.position(count, count);
    this.#count.replaceChildren();
    this.#speed.ariaLabel = this.#speed.title = text.speed;
    for (const option of this.#speed.options) option.text = text.perSecond(Number(option.value));
    this.#everyStepName.textContent = text.everyStep;
    this.#everyStepName.title = text.everyStepHelp;
    this.#everyStep.disabled = mode === "parse";
    this.#bar.setLocale(locale);
  }

  show({ stop, playing, seeking }: ControlsState): void {
    if (!this.#setting) return;
    const { locale, count } = this.#setting;
    const text = pageText(locale).stepper;
    for (const command of commands) {
      if (command === "play" || command === "close" || command === "toCursor") continue;
      // A disabled button would drop the focus, and the keys with it.
      const stuck = goesBack(command) ? stop === 0 : stop >= count - 1;
      setAttributes(this.#buttons[command], { "aria-disabled": stuck && "true" });
    }
    this.#label("play", playing ? text.pause : text.commands.play);
    const playPath = this.#buttons.play.querySelector("path");
    playPath?.setAttribute("d", playing ? pauseIcon : controls.play.icon);

    const position = text.position(Math.min(stop + 1, count), count);
    this.#slider.setAttribute("aria-valuetext", position);
    if (!seeking) this.#slider.valueAsNumber = stop;
    this.#count.replaceChildren(element("bdi", {}, position));
  }

  destroy(): void {
    this.#bar.destroy();
  }

  #label(command: Command, label: string): void {
    const { key, sign = key } = controls[command];
    setLabel(this.#buttons[command], label, sign);
  }
}
