import { type Locale, matchLocale } from "../../wasm/locales/locale.js";
import { loadingText } from "../locales/loading-text.js";
import { reasonOf } from "../runner/protocol.js";
import { element } from "../shared/dom/element.js";
import { isSupportedBrowser } from "../shared/dom/support.js";
import { schemeBehind } from "./backdrop.js";
import { CellText } from "./cell-text.js";
import { Frame } from "./frame.js";
import type { LiveCell } from "./live/live-cell.js";
import { withLineFeeds } from "./markup.js";
import { painted } from "./painted.js";
import type { RunResult } from "./types.js";

/** All that a live cell needs, which is fetched when the first one nears the viewport. */
export type Runtime = typeof LiveCell;

export interface Site {
  /** Asked by each cell, and again after a failure. A runtime may know only the one language. */
  loadRuntime(locale: Locale): Promise<Runtime>;
  /** Gives the script of the workers, which only running and stepping need. */
  loadWorker(): Promise<{ source: string }>;
  /** The cells that are in the page, by their elements. */
  cells: Map<Element, Cell>;
  /** The playground's address, where it is known. */
  playground?: string;
}

function nearestLang(start: Element): string | null | undefined {
  const { host } = start.getRootNode() as ShadowRoot;
  return start.closest("[lang]")?.getAttribute("lang") ?? (host && nearestLang(host));
}

/** What stands behind an `<egg-playground>`: plain text at first, and live when it is needed. */
export class Cell {
  readonly host: HTMLElement;
  readonly site: Site;
  readonly text: CellText;
  readonly frame: Frame;
  live: LiveCell | undefined;
  locale: Locale = "en";
  readonly #markup = new MutationObserver(() => this.update());
  readonly #nearness = new IntersectionObserver(
    (entries) => {
      for (const entry of entries) this.#moved(entry);
    },
    { rootMargin: "300px" },
  );
  #isStale = true;
  #waking: Promise<string | undefined> | undefined;

  constructor(host: HTMLElement, site: Site) {
    this.host = host;
    this.site = site;
    this.text = new CellText(host, () => this.update());
    this.frame = new Frame(host);
    this.#markup.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  }

  /** Takes in any change to the markup now, instead of when the script that made it ends. */
  upToDate(): this {
    if (this.#markup.takeRecords().length > 0 || this.#isStale) this.update();
    return this;
  }

  connect(): void {
    this.site.cells.set(this.host, this);
    this.#nearness.observe(this.frame.root);
    this.frame.isFitted = painted.delete(this.host);
    this.#isStale = true;
    // By then its children are there, and a cell that it replaces has gone.
    queueMicrotask(() => this.upToDate());
  }

  disconnect(): void {
    this.site.cells.delete(this.host);
    this.#nearness.disconnect();
    this.text.release();
    queueMicrotask(() => {
      if (this.host.isConnected) return;
      this.live?.destroy();
      this.live = undefined;
      this.#waking = undefined;
    });
  }

  setValue(source: string): void {
    const { text } = this.upToDate();
    text.edit({ ...text.current, source: withLineFeeds(source) });
    this.update();
  }

  async run(): Promise<RunResult> {
    const reason = (await this.#wake()) ?? "not in the page";
    return this.live?.run() ?? { status: "failed", output: [], reason };
  }

  /** Follows the markup, the language and the text as they now are. */
  update(): void {
    const { host, frame, text, locale } = this;
    const { loaded } = text;
    this.#isStale = false;
    text.update();
    this.locale = matchLocale(text.option("lang") ?? nearestLang(host));
    frame.layOut(text, this.locale);
    frame.showCode(text.current.source);
    host.toggleAttribute("solved", text.solvedWith !== undefined);
    this.followTheme();
    this.live?.update();
    if (this.#waking && (loaded !== text.loaded || locale !== this.locale)) {
      this.#waking = this.#start();
    }
  }

  followTheme(): void {
    const schemes: Record<string, string> = { light: "light", dark: "dark", system: "light dark" };
    const scheme = schemes[this.text.option("theme") ?? ""] ?? schemeBehind(this.host);
    this.frame.setScheme(scheme);
  }

  #moved({ isIntersecting, boundingClientRect }: IntersectionObserverEntry): void {
    // Below the screen a cell can grow unseen, and one that took no room has none to fit in.
    if (boundingClientRect.top > innerHeight || this.host.offsetHeight === 0) {
      this.frame.isFitted = false;
    }
    if (isIntersecting) this.#wake();
  }

  /** Makes the cell live. Gives the reason if that failed. */
  #wake(): Promise<string | undefined> {
    this.update();
    this.#waking ??= this.#start();
    return this.#waking;
  }

  async #start(): Promise<string | undefined> {
    this.frame.notices.querySelector(".cell-failure")?.remove();
    if (!isSupportedBrowser()) {
      const { tooOld } = loadingText(this.locale);
      this.frame.showFailure(tooOld);
      return tooOld;
    }
    try {
      const { locale } = this;
      await (await this.site.loadRuntime(locale)).enliven(this, locale);
      return undefined;
    } catch (fault) {
      this.#showFailure(reasonOf(fault));
      return reasonOf(fault);
    }
  }

  #showFailure(reason: string): void {
    const { failed: sentence, retry: label } = loadingText(this.locale);
    const retry = element("button", {}, label);
    retry.onclick = async () => {
      if (await this.text.loaded) this.text.load();
      this.#waking = this.#start();
    };
    this.frame.showFailure(`${sentence} `, element("bdi", {}, reason), " ", retry);
  }
}
