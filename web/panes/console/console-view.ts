import type { Span } from "../../../wasm/library/types.js";
import type { Locale } from "../../../wasm/locales/locale.js";
import type { ConsoleText } from "../../locales/en/page/console.js";
import { pageText } from "../../locales/page-text.js";
import type { Outcome, Output } from "../../runner/protocol.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element, setAttributes } from "../../shared/dom/element.js";
import { Announcer } from "./announcer.js";
import { type ErrorActions, errorView } from "./error-view.js";
import { LinesView } from "./lines-view.js";
import { Prompt } from "./prompt.js";

export interface ConsoleOptions {
  locale: Locale;
  /** Left out: there is no prompt. */
  onInput?(source: string): void;
  onHover(span: Span | undefined): void;
  onReveal(span: Span): void;
}

/** The console's fixed sentences. */
export type Note = keyof ConsoleText["notes"];

/** Drawing waits this many times as long as it last took, so a flood leaves the page free. */
const restFactor = 5;

export class ConsoleView {
  readonly #options: ConsoleOptions;
  readonly #root = element("div", { class: "console" });
  readonly #log = element("div", {
    class: "console-log",
    role: "log",
    "aria-live": "off",
    tabindex: 0,
  });
  readonly #dropped = element("p", { class: "console-note" });
  readonly #lines = new LinesView(this.#log);
  readonly #announcer = new Announcer(() => this.#text);
  readonly #prompt: Prompt | undefined;
  /** Everything in the log but printed lines, each with the way to draw it again. */
  readonly #entries = new Map<HTMLElement, () => HTMLElement>();
  readonly #fixable: ErrorActions[] = [];
  readonly #offers: HTMLElement[] = [];
  #locale: Locale;
  #drawTimer: ReturnType<typeof setTimeout> | undefined;
  #restMilliseconds = 0;
  #picked: HTMLElement | undefined;

  constructor(parent: HTMLElement, options: ConsoleOptions) {
    this.#options = options;
    this.#locale = options.locale;
    this.#prompt = options.onInput && new Prompt(options.onInput);
    this.#root.append(this.#log, this.#prompt?.root ?? "", this.#announcer.root);
    parent.append(this.#root);
    this.#listen();
    this.setLocale(options.locale);
  }

  clear(): void {
    this.#lines.clear();
    this.#announcer.clear();
    this.#entries.clear();
    this.#fixable.length = this.#offers.length = 0;
    this.#log.replaceChildren();
  }

  /** While busy, screen readers wait instead of reading out a flood. */
  setBusy(busy: boolean): void {
    setAttributes(this.#log, { "aria-busy": busy && "true" });
    this.#announcer.setBusy(busy);
  }

  setStepping(stepping: boolean): void {
    this.#log.classList.toggle("console-stepping", stepping);
    if (this.#prompt) this.#prompt.root.hidden = stepping;
  }

  /** Takes away the buttons that change or step the text, once it is no longer the text that was run. */
  withdrawFixes(): void {
    for (const actions of this.#fixable.splice(0)) actions.applyFix = undefined;
    for (const fix of this.#log.querySelectorAll(".editor-fix")) fix.remove();
    for (const offer of this.#offers.splice(0)) offer.remove();
  }

  /** Takes lines as fast as they come, and shows them soon. */
  print(output: Output): void {
    this.#lines.add(output);
    this.#announcer.print(output);
    this.#drawSoon();
  }

  /** Shows at once the latest of the lines that `print` has taken. */
  flush(): void {
    clearTimeout(this.#drawTimer);
    this.#drawTimer = undefined;
    const start = performance.now();
    this.#followingTheEnd(() => {
      const dropped = this.#lines.draw();
      if (dropped === 0) return;
      this.#dropped.textContent = this.#text.dropped(dropped);
      if (!this.#dropped.isConnected) this.#log.prepend(this.#dropped);
    });
    this.#restMilliseconds = Math.max(16, (performance.now() - start) * restFactor);
    if (this.#lines.isBehind) this.#drawSoon();
  }

  note(note: Note): void {
    this.add(() => element("p", { class: "console-note" }, prose(this.#text.notes[note])));
  }

  /** A note that quotes the user, so none of it is read as code between backticks. */
  remark(sentence: (locale: Locale) => string): void {
    this.add(() => element("p", { class: "console-note" }, sentence(this.#locale)));
  }

  /** A button that stays until the text is no longer the text that was run. */
  offer(label: (locale: Locale) => string, act: () => void): void {
    const entry = this.#append(() => {
      const link = element(
        "button",
        { type: "button", class: "editor-place" },
        prose(label(this.#locale)),
      );
      link.addEventListener("click", act);
      return element("div", { class: "console-offer" }, link);
    });
    this.#offers.push(entry);
  }

  /** Repeats what was typed at the prompt. */
  echo(source: string): void {
    this.#append(() => element("p", { class: "console-input", dir: "ltr" }, codeText(source)));
    this.#log.scrollTop = this.#log.scrollHeight;
  }

  showOutcome(outcome: Outcome, actions: ErrorActions, retry: () => void): void {
    if (outcome.kind === "stopped") this.note("stopped");
    else if (outcome.kind === "value") this.add(() => this.#valueView(outcome));
    else if (outcome.kind === "failed") this.add(() => this.#failureView(outcome.reason, retry));
    else {
      this.#fixable.push(actions);
      const entry = this.add(() => errorView(outcome.error, actions, this.#locale));
      // In a short console, the message matters more than the end of its call stack.
      this.#log.scrollTop = Math.min(this.#log.scrollTop, entry.offsetTop);
    }
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
    const { label, empty, running, nothingYet } = this.#text;
    this.#log.setAttribute("aria-label", label);
    Object.assign(this.#log.dataset, { empty, running, nothingYet });
    this.#prompt?.setText(this.#text, pageText(locale).editor);
    for (const [entry, draw] of this.#entries) entry.replaceChildren(draw());
    if (this.#dropped.isConnected) this.flush();
  }

  destroy(): void {
    clearTimeout(this.#drawTimer);
    this.#root.remove();
  }

  get #text(): ConsoleText {
    return pageText(this.#locale).console;
  }

  #drawSoon(): void {
    this.#drawTimer ??= setTimeout(() => this.flush(), this.#restMilliseconds);
  }

  #valueView({ value, milliseconds }: { value: string; milliseconds: number }): HTMLElement {
    return element(
      "p",
      { class: "console-result", dir: "ltr" },
      element("span", { class: "egg-visually-hidden" }, `${this.#text.value} `),
      codeText(value),
      " ",
      element("bdi", { class: "console-time" }, this.#text.duration(milliseconds)),
    );
  }

  #failureView(reason: string, retry: () => void): HTMLElement {
    const again = button(retry);
    setLabel(again, this.#text.retry);
    const detail = element("bdi", {}, reason || this.#text.notDownloaded);
    return element(
      "div",
      { class: "console-error" },
      element("p", {}, element("strong", {}, this.#text.failed)),
      element("div", { class: "editor-advice" }, element("p", {}, detail), again),
    );
  }

  /** Appends an entry, and announces it. */
  add(draw: () => HTMLElement): HTMLElement {
    const entry = this.#append(draw);
    const spoken = entry.cloneNode(true) as HTMLElement;
    spoken.querySelector(".console-time")?.remove();
    this.#announcer.add([...spoken.querySelectorAll("p")].map((part) => part.textContent));
    return entry;
  }

  #append(draw: () => HTMLElement): HTMLElement {
    this.flush();
    const entry = element("div", {}, draw());
    this.#entries.set(entry, draw);
    this.#followingTheEnd(() => this.#log.append(entry));
    return entry;
  }

  /** Keeps the end in view through a change, unless the user has scrolled away from it. */
  #followingTheEnd(change: () => void): void {
    const log = this.#log;
    const wasAtEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
    change();
    if (wasAtEnd) log.scrollTop = log.scrollHeight;
  }

  #listen(): void {
    const { onHover, onReveal } = this.#options;
    const spanAt = ({ target }: Event) =>
      this.#lines.spanOf((target as Element).closest(".console-line"));
    this.#log.addEventListener("mouseover", (event) => onHover(spanAt(event)));
    this.#log.addEventListener("mouseleave", () => onHover(undefined));
    this.#log.addEventListener("click", (event) => {
      const span = spanAt(event);
      const isSelectingText = getSelection()?.type === "Range";
      if (span && !isSelectingText) onReveal(span);
    });
    this.#log.addEventListener("keydown", (event) => {
      if (event.target !== this.#log || event.ctrlKey || event.metaKey) return;
      const span = this.#lines.spanOf(this.#picked);
      if (event.key === "ArrowUp") this.#pick(this.#lines.neighbour(this.#picked, -1));
      else if (event.key === "ArrowDown") this.#pick(this.#lines.neighbour(this.#picked, 1));
      else if (event.key === "Enter" && span) onReveal(span);
      else return;
      if (this.#picked || span) event.preventDefault();
    });
    this.#log.addEventListener("blur", () => this.#pick(undefined));
  }

  #pick(line: HTMLElement | undefined): void {
    if (line === this.#picked) return;
    this.#picked?.classList.remove("console-picked");
    this.#picked = line;
    line?.classList.add("console-picked");
    line?.scrollIntoView({ block: "nearest" });
    if (line) this.#announcer.say([line.textContent]);
    this.#options.onHover(this.#lines.spanOf(line));
  }
}
