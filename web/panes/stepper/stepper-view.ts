import { covers } from "../../../wasm/figures/spans.js";
import type { ParseStep, Span, Step } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { StepperText } from "../../locales/en/page/stepper.js";
import { pageText } from "../../locales/page-text.js";
import { element } from "../../shared/dom/element.js";
import { type PictureFormat, savePicture } from "../tree/pictures.js";
import { type Command, commandForKey } from "./commands.js";
import { Controls, type ControlsActions } from "./controls.js";
import { type Course, isParseStep, type Move, type Position, type StepMode } from "./course.js";
import { EvaluationView } from "./evaluation-view.js";
import { ending, sentence } from "./narration.js";
import { ParserView } from "./parser-view.js";
import { Playhead } from "./playhead.js";

export interface StepperViewOptions {
  locale: Locale;
  /** Where all but the controls and the sentence goes, if not under them. */
  scopes?: HTMLElement;
  /** Where all its commands go but Back, Forward and the slider. */
  menu?: HTMLElement;
  /** The lines that have a breakpoint. */
  breakpoints(): Span[];
  cursor(): number;
  /** The innermost evaluated node at the cursor. */
  nodeAtCursor(): Span | undefined;
  /** The owner marks the editor and the tree, and makes the console hold the lines printed. */
  onStep(step: Step | ParseStep): void;
  onReveal(span: Span): void;
  onClose(): void;
}

/** The text that is stepped, and the modes that the reader can switch between. */
export interface Occasion {
  source: string;
  modes: readonly StepMode[];
  onMode(mode: StepMode): void;
  /** A `stepNumber` to start at. One that is too large means the last step. */
  startAt?: number;
}

type Notice = "notEvaluated" | "lost" | "notSaved";

/** A run's last step may be that of an argument, when what fails is the application around it. */
function failing(step: Step, { from, to }: Span): Step {
  if (!covers({ from, to }, step) || covers(step, { from, to })) return step;
  const { value, label } = step;
  const finished = value === undefined ? [] : [{ ...step, value, label }];
  return {
    ...step,
    from,
    to,
    value: undefined,
    label: undefined,
    operands: [...step.operands, ...finished],
  };
}

/** Moves along a course, and shows each step's sentence and state. */
export class StepperView {
  readonly #options: StepperViewOptions;
  readonly #root = element("div", { class: "stepper", tabindex: -1 });
  readonly #body = element("div", { class: "stepper-body" });
  readonly #narration = element("div", { class: "stepper-narration", role: "status", tabindex: 0 });
  readonly #controls: Controls;
  readonly #actions: ControlsActions = {
    command: (command) => this.#perform(command),
    seek: (stop) => this.#seek(stop),
    setMode: (mode) => mode !== this.#playhead?.course.mode && this.#occasion?.onMode(mode),
    recount: () => {
      this.#configure();
      this.#seek(this.#stop);
    },
    saveScopes: (format) => this.#saveScopes(format),
  };
  readonly #evaluation: EvaluationView;
  readonly #parser: ParserView;
  #locale: Locale;
  #occasion: Occasion | undefined;
  #playhead: Playhead | undefined;
  #notice: Notice | undefined;
  #playing = false;
  /** Play was paused, and nothing has been asked for since. */
  #paused = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent: HTMLElement, options: StepperViewOptions) {
    this.#options = options;
    this.#locale = options.locale;
    this.#controls = new Controls(this.#actions, options.menu);
    const reveal = { onReveal: options.onReveal, hasButtons: !options.menu };
    this.#evaluation = new EvaluationView(() => this.#show(), reveal);
    this.#parser = new ParserView(() => this.#show(), reveal);
    this.#body.append(this.#evaluation.element, this.#parser.element);
    this.#root.append(this.#controls.element, this.#narration);
    (options.scopes ?? this.#root).append(this.#body);
    for (const part of [
      this.#root,
      this.#controls.menuGroup,
      ...(options.scopes ? [this.#body] : []),
    ])
      part.addEventListener("keydown", (event) => this.#handleKey(event));
    parent.append(this.#root);
    this.#show();
  }

  /** The owner makes and disposes the course. */
  begin(course: Course, occasion: Occasion): void {
    this.end();
    this.#occasion = occasion;
    this.#playhead = new Playhead(
      course,
      (position) => this.#arrive(position),
      () => this.#tell("lost"),
    );
    this.#evaluation.reset();
    this.#parser.reset(occasion.source);
    this.#configure();
    const stops = course.stops(true);
    const start = Math.min(Math.trunc(occasion.startAt ?? 1), stops.count) - 1;
    if (start > 0) this.#playhead.seek(() => stops.indexOf(start));
    else if (course.length > 0) this.#seek(0);
    this.#show();
  }

  end(): void {
    this.#pause();
    this.#playhead?.close();
    this.#playhead = this.#notice = undefined;
    this.#show();
  }

  get hasFocus(): boolean {
    return [this.#root, this.#body, this.#controls.menuGroup].some((part) =>
      part.matches(":focus-within"),
    );
  }

  /** From 1, as the counter has it without "Every step", so that it means one step to everybody. */
  get stepNumber(): number | undefined {
    const { position, course } = this.#playhead ?? {};
    return position && course && course.stops(true).numberOf(position) + 1;
  }

  stepForward(): void {
    this.#perform("forward");
  }

  stepBack(): void {
    this.#perform("back");
  }

  /** Puts the focus where the stepper's keys work. */
  focus(): void {
    this.#controls.focus();
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    this.#configure();
    this.#show();
  }

  destroy(): void {
    this.end();
    this.#evaluation.destroy();
    this.#controls.destroy();
    this.#body.remove();
    this.#root.remove();
  }

  get #stops() {
    return this.#playhead?.course.stops(!this.#controls.everyStep);
  }

  get #stop(): number {
    const position = this.#playhead?.position;
    return (position && this.#stops?.numberOf(position)) ?? 0;
  }

  #seek(stop: number): void {
    const stops = this.#stops;
    this.#pause();
    if (stops) this.#playhead?.seek(() => stops.indexOf(stop));
  }

  #handleKey(event: KeyboardEvent): void {
    const command = commandForKey(event);
    if (!command || !this.#playhead) return;
    // An open menu is what Esc closes, also while the focus is still on its button.
    const root = this.#root.getRootNode() as ParentNode;
    if (command === "close" && root.querySelector(".egg-menu:popover-open")) return;
    // The slider moves by single steps, and the list of speeds has its own use for these keys.
    const native = (event.target as Element).matches("select, [type=range]");
    if (native && (command === "back" || command === "forward")) return;
    event.preventDefault();
    // A key that is held must not pile up moves, to be made after it is let go.
    if (!event.repeat || !this.#playhead.busy) this.#perform(command);
  }

  #perform(command: Command): void {
    const wasPlaying = this.#playing;
    this.#pause();
    if (command === "close") this.#options.onClose();
    else if (command !== "play") this.#move(command);
    else if (!wasPlaying) this.#play();
    else {
      this.#paused = true;
      this.#show();
    }
  }

  async #saveScopes(format: PictureFormat): Promise<void> {
    const step = this.#playhead?.position?.step;
    if (!step || isParseStep(step)) return;
    const text = pageText(this.#locale).stepper;
    const title = text.scopesAt(this.#position(text));
    const picture = this.#evaluation.scopes.picture(step, text, title, this.#root);
    if (!(await savePicture("egg-scopes", format, picture, this.#root))) this.#tell("notSaved");
  }

  #position(text: StepperText): string {
    return text.position(this.#stop + 1, this.#stops?.count ?? 0);
  }

  #move(move: Move): void {
    const playhead = this.#playhead;
    playhead?.follow(async (position) => {
      const index = await playhead.course.destination(move, position, {
        notable: !this.#controls.everyStep,
        breakpoints: this.#options.breakpoints(),
        cursor: this.#options.cursor(),
        cursorNode: move === "toCursor" ? this.#options.nodeAtCursor() : undefined,
      });
      if (index === undefined && playhead === this.#playhead) this.#tell("notEvaluated");
      return index;
    });
  }

  #play(): void {
    if (!this.#playhead?.position) return;
    this.#playing = true;
    this.#move(this.#playhead.atEnd ? "first" : "forward");
    this.#showControls();
  }

  #pause(): void {
    clearTimeout(this.#timer);
    this.#paused = false;
    if (!this.#playing) return;
    this.#playing = false;
    this.#showControls();
  }

  #arrive({ step }: Position): void {
    this.#notice = undefined;
    clearTimeout(this.#timer);
    if (this.#playhead?.atEnd) this.#playing = false;
    if (this.#playing) {
      this.#timer = setTimeout(() => this.#move("forward"), 1000 / this.#controls.stepsPerSecond);
    }
    this.#show();
    const error = this.#playhead?.atEnd ? this.#playhead.course.error : undefined;
    this.#options.onStep(error && !isParseStep(step) ? failing(step, error) : step);
  }

  #tell(notice: Notice): void {
    this.#notice = notice;
    this.#pause();
    this.#show();
  }

  #configure(): void {
    const course = this.#playhead?.course;
    if (!course) return;
    this.#controls.configure({
      locale: this.#locale,
      mode: course.mode,
      modes: this.#occasion?.modes ?? [],
      isBroken: course.mode === "parse" && course.error !== undefined,
      count: this.#stops?.count ?? 0,
    });
  }

  #showControls(): void {
    if (!this.#playhead) return;
    const seeking = this.#playhead.seeking && this.#playhead.position !== undefined;
    this.#controls.show({ stop: this.#stop, playing: this.#playing, seeking });
    // A screen reader could not keep up with a sentence for every step that is played.
    this.#narration.setAttribute("aria-live", this.#playing ? "off" : "polite");
  }

  #show(): void {
    const text = pageText(this.#locale).stepper;
    const playhead = this.#playhead;
    const step = playhead?.position?.step;
    this.#evaluation.element.hidden = !step || isParseStep(step);
    this.#parser.element.hidden = !step || !isParseStep(step);
    this.#controls.menuGroup.hidden = !playhead;
    this.#showControls();

    this.#narration.replaceChildren();
    if (this.#notice) {
      this.#narration.append(element("p", { class: "stepper-notice" }, text[this.#notice]));
    } else if (playhead) {
      if (this.#paused) {
        const reached = `${text.pausedAt(this.#position(text))} `;
        this.#narration.append(element("span", { class: "egg-visually-hidden" }, reached));
      }
      if (step) this.#narration.append(sentence(step));
      if (playhead.atEnd) this.#narration.append(ending(playhead.course, step, text));
    }
    if (!step) return;
    if (isParseStep(step)) this.#parser.show(step, text);
    else this.#evaluation.show(step, text);
  }
}
