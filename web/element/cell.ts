import { type Locale, matchLocale } from "../../wasm/locales/locale.js";
import { loadingText } from "../locales/loading-text.js";
import type { PackedEngine } from "../runner/engine.js";
import { reasonOf } from "../runner/protocol.js";
import { element } from "../shared/dom/element.js";
import { isSupportedBrowser } from "../shared/dom/support.js";
import { isSameProgram, type Program } from "../shared/storage/program.js";
import { type StorageProblem, Store } from "../shared/storage/store.js";
import { schemeBehind, watchBackdrop } from "./backdrop.js";
import { CellText } from "./cell-text.js";
import { Frame, seenAsPlainText } from "./frame.js";
import type { LiveCell } from "./live/live-cell.js";
import { tagName, withLineFeeds } from "./markup.js";
import type { EggPlaygroundEvents, RunResult } from "./types.js";

/** All that a live cell needs, which is fetched when the first one nears the viewport. */
export type Runtime = typeof LiveCell;

export interface Site {
  /** Asked by each cell, and again after a failure. It brings that language's texts. */
  loadRuntime(locale: Locale): Promise<Runtime>;
  loadEngine(): Promise<PackedEngine>;
  /** The playground's address, where it is known. */
  playground?: string;
}

/** The cells that are in the page, by their elements. */
const cells = new Map<Element, Cell>();
/** Those whose markup has not been read since they came. */
const arrivals = new Set<Cell>();

/** Far cells are woken one by one, with a pause in which the page has its turn. */
let waitingForPaper = Promise.resolve();
const pauseMilliseconds = 30;

const store = new Store();
/** The reader's choice of text size holds for all the cells of a page. */
const scaleKey = () => `text-scale:${location.pathname}`;

function nearestLang(start: Element): string | null | undefined {
  const { host } = start.getRootNode() as ShadowRoot;
  return start.closest("[lang]")?.getAttribute("lang") ?? (host && nearestLang(host));
}

/**
 * What stands behind an `<egg-playground>`: plain text at first, and live when it is needed. All
 * dealings with the page are here. Its `LiveCell` shows what it is given, and reports what the
 * reader does.
 */
export class Cell {
  readonly text: CellText;
  readonly #host: HTMLElement;
  readonly #site: Site;
  readonly #frame: Frame;
  readonly #markup = new MutationObserver(() => this.#update());
  readonly #nearness = new IntersectionObserver(
    (entries) => {
      for (const entry of entries) this.#moved(entry);
    },
    { rootMargin: "300px" },
  );
  #live: LiveCell | undefined;
  /** Ends the live cell, and the watching that only a live cell is worth. */
  #life = new AbortController();
  #locale: Locale = "en";
  #isStale = true;
  #loaded: CellText["loaded"];
  #wasNear = false;
  #waking: Promise<string | undefined> | undefined;
  /** The program as the cells below it in its session last heard of it. */
  #told: Program | undefined;

  constructor(host: HTMLElement, site: Site) {
    this.#host = host;
    this.#site = site;
    this.text = new CellText(host, {
      earlier: () => {
        const session = this.#session;
        return session.slice(0, session.indexOf(this)).map(({ text }) => text);
      },
      all: () => [...cells.values()].map((cell) => cell.upToDate().text),
      onChange: () => this.#followText(),
    });
    this.#frame = new Frame(host);
    this.#markup.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  }

  /** Takes in any change to the markup now, instead of when the script that made it ends. */
  upToDate(): this {
    if (this.#markup.takeRecords().length > 0 || this.#isStale) this.#update();
    return this;
  }

  connect(): void {
    cells.set(this.#host, this);
    arrivals.add(this);
    this.#nearness.observe(this.#frame.root);
    this.#setFitted(seenAsPlainText.delete(this.#host));
    this.#isStale = true;
    // By then its children are there, and a cell that it replaces has gone.
    queueMicrotask(() => this.upToDate());
  }

  disconnect(): void {
    cells.delete(this.#host);
    this.#nearness.disconnect();
    arrivals.delete(this);
    this.text.edits.release();
    queueMicrotask(() => {
      if (this.#host.isConnected) return;
      this.#life.abort();
      this.#live = this.#waking = undefined;
    });
  }

  setValue(source: string): void {
    const { text } = this.upToDate();
    text.edit({ ...text.current, source: withLineFeeds(source) });
    this.#update();
  }

  async run(): Promise<RunResult> {
    const reason = (await this.#wake()) ?? "not in the page";
    return this.#live?.run() ?? { status: "failed", output: [], reason };
  }

  stop(): void {
    this.#live?.stop();
  }

  /** The cells of this one's session, in the page's order. It is one of them. */
  get #session(): Cell[] {
    const name = this.text.options.session;
    if (!name || !this.#host.isConnected) return [this];
    return [...(this.#host.getRootNode() as ParentNode).querySelectorAll(tagName)]
      .flatMap((other) => cells.get(other)?.upToDate() ?? [])
      .filter((other) => other.text.options.session === name);
  }

  /** Follows the markup, the language and the text as they now are. */
  #update(): void {
    const { text } = this;
    const [loaded, locale] = [this.#loaded, this.#locale];
    this.#isStale = false;
    // Which answer is this cell's depends on those that came with it.
    for (const cell of arrivals.add(this)) cell.text.update();
    arrivals.clear();
    this.#loaded = text.loaded;
    this.#locale = matchLocale(text.options.lang ?? nearestLang(this.#host));
    this.#showText();
    this.#followTheme();
    this.#live?.update();
    this.#tellCellsBelow();
    const isUnsuited = this.#live?.suits(locale) === false;
    if (this.#waking && (loaded !== text.loaded || locale !== this.#locale || isUnsuited)) {
      this.#waking = this.#start();
    }
  }

  /** The reader may have changed the program in another tab, or by loading their answers. */
  #followText(): void {
    const before = this.#told;
    this.#update();
    const { source } = this.text.current;
    if (this.#live && source !== before?.source) this.#emit("egg-change", { value: source });
  }

  #showText(): void {
    this.#frame.layOut(this.text, this.#locale, Number(store.read(scaleKey())?.scale) || undefined);
    this.#host.toggleAttribute("solved", this.text.wasSolved);
  }

  #followTheme(): void {
    const schemes: Record<string, string> = { light: "light", dark: "dark", system: "light dark" };
    this.#frame.setScheme(schemes[this.text.options.theme ?? ""] ?? schemeBehind(this.#host));
  }

  #tellCellsBelow(): void {
    const [told, current] = [this.#told, this.text.current];
    this.#told = current;
    if (!told || isSameProgram(told, current)) return;
    const session = this.#session;
    for (const below of session.slice(session.indexOf(this) + 1)) below.#live?.earlierChanged();
  }

  /** A fitted cell keeps to the room that its plain text took, so that the page stays still. */
  #setFitted(isFitted: boolean): void {
    this.#host.toggleAttribute("data-fitted", isFitted);
  }

  #moved({ isIntersecting, boundingClientRect }: IntersectionObserverEntry): void {
    // Below the screen a cell can grow unseen, and one that took no room has none to fit in.
    if (boundingClientRect.top > innerHeight || this.#host.offsetHeight === 0) {
      this.#setFitted(false);
    }
    this.#wasNear ||= isIntersecting;
    if (isIntersecting) this.#wake().then(() => this.#live?.start());
    // Printing waits for nothing, so what paper shows beyond plain code must be there by then.
    else if (this.#frame.panes.includes("tree") || this.text.options.autorun) {
      waitingForPaper = waitingForPaper.then(async () => {
        if (document.readyState !== "complete") {
          await new Promise((resolve) => addEventListener("load", resolve, { once: true }));
        }
        await new Promise((resolve) => setTimeout(resolve, pauseMilliseconds));
        if (this.#host.checkVisibility?.()) await this.#wake();
      });
    }
  }

  /** Makes the cell live. Gives the reason if that failed. */
  #wake(): Promise<string | undefined> {
    this.#update();
    this.#waking ??= this.#start();
    return this.#waking;
  }

  async #start(): Promise<string | undefined> {
    const locale = this.#locale;
    this.#frame.showFailure();
    if (!isSupportedBrowser()) return this.#fail(loadingText(locale).tooOld);
    try {
      const runtime = await this.#site.loadRuntime(locale);
      await this.#textsRead();
      // If the language has changed meanwhile, this starts again with that one.
      this.#update();
      const isWanted = this.#locale === locale && this.#host.isConnected;
      if (isWanted && !this.#live?.suits(locale)) this.#goLive(runtime);
      if (this.#wasNear) this.#live?.start();
      return undefined;
    } catch (fault) {
      const { failed, retry } = loadingText(locale);
      const button = element("button", {}, retry);
      button.onclick = async () => {
        if (await this.text.loaded) this.text.load(this.text.options.src);
        this.#loaded = this.text.loaded;
        this.#waking = this.#start();
      };
      const reason = reasonOf(fault);
      return this.#fail(reason, [`${failed} `, element("bdi", {}, reason), " ", button]);
    }
  }

  #fail(reason: string, shown: (Node | string)[] = [reason]): string {
    this.#setFitted(false);
    this.#frame.showFailure(shown);
    return reason;
  }

  /** Waits for the programs of this cell and its session. Throws if its own `src` failed. */
  async #textsRead(): Promise<void> {
    // The parser may still be in the middle of this cell.
    if (document.readyState === "loading") {
      await new Promise((resolve) => document.addEventListener("readystatechange", resolve));
    }
    await Promise.all(this.#session.map(({ text }) => text.loaded));
    const problem = await this.text.loaded;
    if (problem) throw new Error(problem);
  }

  #goLive(Live: Runtime): void {
    this.#life.abort();
    this.#life = new AbortController();
    const { signal } = this.#life;
    const languages = new MutationObserver(() => this.#update());
    languages.observe(document, { subtree: true, attributeFilter: ["lang"] });
    signal.addEventListener("abort", () => languages.disconnect());
    watchBackdrop(this.#host, signal, () => this.#followTheme());

    this.#live = new Live({
      host: this.#host,
      site: this.#site,
      frame: this.#frame,
      text: this.text,
      locale: this.#locale,
      signal,
      onNeedsRoom: () => this.#setFitted(false),
      onEdit: (program) => this.#edited(program),
      onRun: (result, program) => {
        this.text.noteRun(result, program);
        this.#showText();
        // By then the live cell shows the result.
        queueMicrotask(() => this.#emit("egg-run", result));
      },
      onTextScale(scale) {
        store.write(scaleKey(), { scale });
        for (const cell of cells.values()) cell.#update();
      },
    });
    this.text.edits.confirm();
    this.#emit("egg-ready", null);
  }

  #edited(program: Program): StorageProblem | undefined {
    const problem = this.text.edit(program);
    this.#showText();
    // A listener may change the text, which the editor forbids while it reports a change.
    queueMicrotask(() => {
      this.#tellCellsBelow();
      this.#emit("egg-change", { value: program.source });
    });
    return problem;
  }

  #emit<Type extends keyof EggPlaygroundEvents>(
    type: Type,
    detail: EggPlaygroundEvents[Type]["detail"],
  ): void {
    this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
