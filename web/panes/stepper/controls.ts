import type { Locale } from "../../../wasm/locales/locale.js";
import { pageText } from "../../locales/page-text.js";
import { button, iconButton, setLabel } from "../../shared/dom/button.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import { Toolbar } from "../../shared/dom/toolbar.js";
import { type PictureFormat, pictureFormats, saveIcon } from "../tree/pictures.js";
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
  saveScopes(format: PictureFormat): void;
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

/** The stepper's buttons, its slider and its settings: in one row, or all but three in a menu. */
export class Controls {
  readonly element: HTMLElement;
  /** What it has put in its owner's menu. */
  readonly menuGroup = element("div", {
    class: "egg-menu-group stepper-menu",
    role: "group",
    hidden: true,
  });
  readonly #bar: Toolbar;
  readonly #saveButtons: [PictureFormat, HTMLButtonElement][];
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

  constructor(actions: ControlsActions, menu: HTMLElement | undefined) {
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
    this.#saveButtons = pictureFormats.map((format) => [
      format,
      button(() => actions.saveScopes(format), saveIcon),
    ]);
    const saves = this.#saveButtons.map(([, made]) => made);

    const named = (...names: Command[]) => names.map((name) => this.#buttons[name]);
    const group = (...names: Command[]) =>
      element("div", { class: "stepper-group" }, ...named(...names));
    // Time runs left to right in every language, as it does in media players.
    const moves = (...groups: HTMLElement[]) =>
      element("div", { class: "stepper-group", dir: "ltr" }, ...groups);
    const timeline = element("div", { class: "stepper-timeline", dir: "ltr" });
    timeline.append(this.#slider, this.#count);
    const { play, close } = this.#buttons;
    const leaps = ["over", "out", "toCursor"] as const;
    const toBreakpoints = ["previousBreakpoint", "nextBreakpoint"] as const;
    const rest = [play, this.#speed, this.#settings, ...saves, close];
    if (menu) {
      this.#bar = new Toolbar([moves(group("back", "forward")), timeline], []);
      this.menuGroup.append(
        this.#modes,
        ...named("first", "last", ...leaps, ...toBreakpoints),
        ...rest,
      );
      menu.prepend(this.menuGroup);
    } else {
      const steps = group("first", "back", "forward", "last");
      for (const save of saves) save.toggleAttribute("data-in-menu", true);
      this.#bar = new Toolbar(
        [this.#modes, moves(steps, group(...leaps), group(...toBreakpoints)), timeline, ...rest],
        [
          this.#speed,
          this.#settings,
          ...named(...toBreakpoints, ...leaps.toReversed(), "play", "last", "first"),
          this.#modes,
        ],
      );
    }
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
    for (const [format, made] of this.#saveButtons) {
      setLabel(made, text.saveScopes(format.toUpperCase()));
      // The parser has no scopes.
      setAttributes(made, { "aria-disabled": mode === "parse" && "true" });
    }
    this.menuGroup.ariaLabel = text.stepper;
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
    this.menuGroup.remove();
  }

  #label(command: Command, label: string): void {
    const { key, sign = key } = controls[command];
    setLabel(this.#buttons[command], label, sign);
  }
}
