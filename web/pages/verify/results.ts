/** Runs a check, and shows it as it goes. */

import { createEgg } from "../../../wasm/library/egg.js";
import type { Egg } from "../../../wasm/library/types.js";
import type { VerifyText } from "../../../wasm/locales/en/verify.js";
import { Supervisor } from "../../../wasm/verify/javascript/supervisor.js";
import type { Section } from "../../../wasm/verify/sections.js";
import { type SectionResult, verify } from "../../../wasm/verify/verify.js";
import { type Remark, wordLoading } from "../../../wasm/verify/wording.js";
import { pageText } from "../../locales/page-text.js";
import { loadEngine, wasmOf } from "../../runner/engine.js";
import { reasonOf } from "../../runner/protocol.js";
import { element } from "../../shared/dom/element.js";
import { Checklist } from "./checklist.js";
import { type Context, remarkView } from "./failure-view.js";
import { workerSandbox } from "./sandbox.js";

/** Kept unworded, so that the language can change afterwards. */
type Wording<Result> = (text: VerifyText) => Result;

export class Results {
  readonly root = element("div", { class: "interpreter-results" });
  readonly #status = element("p", { class: "interpreter-status", role: "status" });
  readonly #notes = element("div", { class: "interpreter-notes" });
  readonly #context: Context;
  readonly #onBusy: (isBusy: boolean) => void;
  #checklist: Checklist | undefined;
  #egg: Egg | undefined;
  /** The check that is going on. */
  #subject: Supervisor | undefined;
  #current: Section | undefined;
  #results: SectionResult[] = [];
  #remarks: Wording<Remark[]> = () => [];
  #news: Wording<string> = () => "";
  #isStale = false;

  constructor(context: Context, onBusy: (isBusy: boolean) => void) {
    this.#context = context;
    this.#onBusy = onBusy;
    this.root.append(this.#status, this.#notes);
  }

  async check(source: string): Promise<void> {
    this.clear();
    const sandbox = workerSandbox(this.#text.page.oneFile);
    const subject = new Supervisor({ name: "interpreter.js", text: source }, sandbox);
    this.#subject = subject;
    this.#onBusy(true);
    this.#tell(({ page }) => page.checking);
    const news = await this.#follow(subject).catch(
      (fault): Wording<string> =>
        ({ page }) =>
          page.broken(reasonOf(fault)),
    );
    if (this.#subject === subject) this.#end(news);
  }

  stop(): void {
    if (this.#subject) this.#end(({ page }) => page.stopped);
  }

  clear(): void {
    this.#results = [];
    this.#remarks = () => [];
    this.#isStale = false;
    this.#end(() => "");
    this.draw();
  }

  markStale(): void {
    if (this.#isStale || !this.#news(this.#text)) return;
    this.#isStale = true;
    this.#tell(this.#news);
  }

  draw(): void {
    this.#checklist?.destroy();
    this.#checklist = new Checklist(this.#context);
    this.root.append(this.#checklist.root);
    for (const result of this.#results) this.#checklist.show(result);
    if (this.#current) this.#checklist.mark(this.#current, "checking");
    const remarks = this.#remarks(this.#text);
    this.#notes.replaceChildren(...remarks.map((remark) => remarkView(remark, this.#context)));
    this.#tell(this.#news);
  }

  get #text(): VerifyText {
    return pageText(this.#context.locale).verify;
  }

  async #follow(subject: Supervisor): Promise<Wording<string>> {
    this.#egg ??= createEgg(await WebAssembly.compile(await loadEngine().then(wasmOf)));
    const { ways, mishaps } = await subject.open();
    this.#remarks = (text) => wordLoading(ways, mishaps, text);
    this.draw();
    if (ways.length === 0) return ({ page }) => page.notLoaded;
    const onStart = (section: Section) => {
      this.#current = section;
      this.#checklist?.mark(section, "checking");
    };
    for await (const result of verify(this.#egg, subject, { onStart })) {
      if (this.#subject !== subject) break;
      this.#current = undefined;
      this.#results.push(result);
      this.#checklist?.show(result);
    }
    const passed = this.#results.filter(({ failure }) => !failure);
    return (text) => text.summary(passed.length, this.#results.length);
  }

  #end(news: Wording<string>): void {
    this.#subject?.close();
    this.#subject = undefined;
    if (this.#current) this.#checklist?.mark(this.#current, "waiting");
    this.#current = undefined;
    this.#onBusy(false);
    this.#tell(news);
  }

  #tell(news: Wording<string>): void {
    this.#news = news;
    const text = this.#text;
    this.#status.textContent = `${news(text)} ${this.#isStale ? text.page.edited : ""}`.trim();
  }
}
