import type { Span, Step } from "../../wasm/library/types.js";
import type { StepperText } from "../../wasm/locales/en/page/stepper.js";
import type { Locale } from "../../wasm/locales/locale.js";
import { element } from "../dom/element.js";
import { pageText } from "../locales/page-text.js";
import type { RemoteTrace } from "../runner/remote-trace.js";
import { CallStack } from "./call-stack.js";
import { type Command, Controls, commandForKey } from "./controls.js";
import { destination, type Move, type Position } from "./moves.js";
import { ending, sentence } from "./narration.js";
import { Playhead } from "./playhead.js";
import { ScopeDiagram } from "./scope-diagram.js";

export interface StepperViewOptions {
  locale: Locale;
  /** The lines that have a breakpoint. */
  breakpoints(): Span[];
  /** The innermost evaluated node at the cursor. */
  nodeAtCursor(): Span | undefined;
  /** The owner marks the editor and the tree, and makes the console hold `step.printed` lines. */
  onStep(step: Step, index: number): void;
  onReveal(span: Span): void;
  onClose(): void;
}

/** Moves through a trace, and shows each step's sentence, scopes and call stack. */
export class StepperView {
  readonly #options: StepperViewOptions;
  readonly #root = element("div", { class: "stepper", tabindex: -1 });
  readonly #idle = element("p", { class: "stepper-idle" });
  readonly #narration = element("div", { class: "stepper-narration", role: "status", tabindex: 0 });
  readonly #controls = new Controls(
    (command) => this.#perform(command),
    (index) => {
      this.#pause();
      this.#playhead?.seek(index);
    },
  );
  readonly #scopes = new ScopeDiagram(() => this.#show());
  readonly #calls: CallStack;
  #text: StepperText;
  #playhead: Playhead | undefined;
  #notice: "notEvaluated" | "lost" | undefined;
  #playing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent: HTMLElement, options: StepperViewOptions) {
    this.#options = options;
    this.#text = pageText(options.locale).stepper;
    this.#calls = new CallStack(
      () => this.#show(),
      (span) => options.onReveal(span),
    );
    const panes = [this.#scopes.pane.element, this.#calls.pane.element];
    const state = element("div", { class: "stepper-panes" }, ...panes);
    this.#root.append(this.#idle, this.#controls.element, this.#narration, state);
    this.#root.addEventListener("keydown", (event) => this.#handleKey(event));
    parent.append(this.#root);
    this.#show();
  }

  /** undefined: not stepping. The owner makes and disposes the trace. */
  setTrace(trace: RemoteTrace | undefined): void {
    this.#playhead?.close();
    this.#playhead =
      trace &&
      new Playhead(
        trace,
        (position) => this.#arrive(position),
        () => this.#tell("lost"),
      );
    this.#notice = undefined;
    for (const { pane } of [this.#scopes, this.#calls]) pane.reset();
    if (trace && trace.length > 0) this.#playhead?.seek(0);
    this.#pause();
    this.#show();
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
    this.#text = pageText(locale).stepper;
    this.#show();
  }

  destroy(): void {
    this.setTrace(undefined);
    this.#scopes.destroy();
    this.#root.remove();
  }

  #handleKey(event: KeyboardEvent): void {
    const command = commandForKey(event);
    if (!command || !this.#playhead) return;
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
  }

  #move(move: Move): void {
    const playhead = this.#playhead;
    playhead?.follow(async (position) => {
      const index = await destination(move, playhead.trace, position, {
        notable: !this.#controls.everyStep,
        breakpoints: this.#options.breakpoints(),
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
    if (!this.#playing) return;
    this.#playing = false;
    this.#showControls();
  }

  #arrive({ step, index }: Position): void {
    this.#notice = undefined;
    clearTimeout(this.#timer);
    if (this.#playhead?.atEnd) this.#playing = false;
    if (this.#playing) {
      this.#timer = setTimeout(() => this.#move("forward"), 1000 / this.#controls.stepsPerSecond);
    }
    this.#show();
    this.#options.onStep(step, index);
  }

  #tell(notice: "notEvaluated" | "lost"): void {
    this.#notice = notice;
    this.#pause();
    this.#show();
  }

  #showControls(): void {
    if (!this.#playhead) return;
    const { position, trace, busy } = this.#playhead;
    const state = { index: position?.index ?? 0, length: trace.length, playing: this.#playing };
    this.#controls.show({ ...state, seeking: busy && position !== undefined }, this.#text);
    // A screen reader could not keep up with a sentence for every step that is played.
    this.#narration.setAttribute("aria-live", this.#playing ? "off" : "polite");
  }

  #show(): void {
    const text = this.#text;
    const playhead = this.#playhead;
    const step = playhead?.position?.step;
    this.#root.dataset.state = step ? "stepping" : playhead ? "starting" : "idle";
    this.#idle.textContent = text.idle;
    this.#showControls();

    this.#narration.replaceChildren();
    if (this.#notice) {
      this.#narration.append(element("p", { class: "stepper-notice" }, text[this.#notice]));
    } else if (playhead) {
      if (step) this.#narration.append(sentence(step));
      if (playhead.atEnd) this.#narration.append(ending(playhead.trace, text));
    }
    if (!step) return;
    this.#calls.show(step, text);
    this.#scopes.show(step, text);
  }
}
