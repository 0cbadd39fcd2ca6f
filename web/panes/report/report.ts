/** Runs a check, and shows it as it goes. */

import { createEgg } from "../../../wasm/library/egg.js";
import type { Egg } from "../../../wasm/library/types.js";
import type { Case } from "../../../wasm/verify/cases.js";
import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import { type Section, sections } from "../../../wasm/verify/sections.js";
import { type SectionResult, verify } from "../../../wasm/verify/verify.js";
import { type Remark, wordNotes } from "../../../wasm/verify/wording.js";
import type { PageText } from "../../locales/en/texts.js";
import { pageText } from "../../locales/page-text.js";
import { loadEngine, wasmOf } from "../../runner/engine.js";
import { reasonOf } from "../../runner/protocol.js";
import { Forbidden, SandboxedInterpreter } from "../../runner/sandbox.js";
import { prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { Checklist } from "./checklist.js";
import { type Context, remarkView } from "./finding-view.js";

/** Kept unworded, so that the language can change afterwards. */
type Wording<Result> = (text: PageText) => Result;

export interface ReportOptions {
  context: Context;
  onBusy(isBusy: boolean): void;
  /** For one exercise: its section, and the sentence that sums it up. */
  exercise?: { section: Section; sumUp(result: SectionResult): string };
}

export interface OwnCases {
  cases: Case[];
  problems: Remark[];
}

let egg: Egg | undefined;

/** The instance that knows what is due. */
export async function loadEgg(): Promise<Egg> {
  egg ??= createEgg(await WebAssembly.compile(await loadEngine().then(wasmOf)));
  return egg;
}

/** Why a reader's code could not be tried at all. */
export function wordFault(fault: unknown, { interpreter }: PageText): string {
  if (fault instanceof Forbidden) return interpreter.forbidden(fault.directives);
  return interpreter.broken(reasonOf(fault));
}

export class Report {
  readonly root = element("div", { class: "interpreter-results" });
  readonly #status = element("p", { class: "interpreter-status", role: "status" });
  readonly #notes = element("div", { class: "interpreter-notes" });
  readonly #options: ReportOptions;
  #checklist: Checklist | undefined;
  /** Ends the check that is going on. */
  #checking: AbortController | undefined;
  #current: Section | undefined;
  #own: OwnCases | undefined;
  #results: SectionResult[] = [];
  #remarks: Wording<Remark[]> = () => [];
  #news: Wording<string> = () => "";
  #isStale = false;

  constructor(options: ReportOptions) {
    this.#options = options;
    this.root.append(this.#status, this.#notes);
  }

  async check(files: SourceFile[] | Promise<SourceFile[]>, own?: OwnCases): Promise<void> {
    this.clear(own);
    const checking = new AbortController();
    this.#checking = checking;
    this.#options.onBusy(true);
    this.#tell(({ interpreter }) => interpreter.checking);
    const news = await this.#follow(files, checking.signal).catch(
      (fault): Wording<string> =>
        (text) =>
          wordFault(fault, text),
    );
    if (!checking.signal.aborted) this.#end(news);
  }

  stop(): void {
    if (this.#checking) this.#end(({ interpreter }) => interpreter.stopped);
  }

  clear(own?: OwnCases): void {
    this.#results = [];
    this.#remarks = () => [];
    this.#isStale = false;
    this.#end(() => "");
    this.#own = own;
    this.draw();
  }

  markStale(): void {
    if (this.#isStale || !this.#news(this.#text)) return;
    this.#isStale = true;
    this.#tell(this.#news);
  }

  draw(): void {
    const { context, exercise } = this.#options;
    const own: Section[] = this.#own?.cases[0] ? ["own"] : [];
    this.#checklist?.destroy();
    this.#checklist = new Checklist(exercise ? [exercise.section] : [...sections, ...own], context);
    this.root.append(this.#checklist.root);
    for (const result of this.#results) this.#checklist.show(result);
    if (this.#current) this.#checklist.mark(this.#current, "underway");
    const remarks = [...this.#remarks(this.#text), ...(this.#own?.problems ?? [])];
    this.#notes.replaceChildren(...remarks.map((remark) => remarkView(remark, context)));
    this.#tell(this.#news);
  }

  get #text(): PageText {
    return pageText(this.#options.context.locale);
  }

  async #follow(
    files: SourceFile[] | Promise<SourceFile[]>,
    signal: AbortSignal,
  ): Promise<Wording<string>> {
    const { exercise } = this.#options;
    const subject = new SandboxedInterpreter(await files, this.#text.interpreter.noSuchFile);
    signal.throwIfAborted();
    signal.addEventListener("abort", () => subject.close());
    const loading = await subject.open();
    const isLoaded = loading.ways.length > 0;
    // An exercise's examples fail until it is solved, and one is meant to fail even then.
    if (!exercise || !isLoaded) this.#remarks = (text) => wordNotes(loading, text.verify);
    this.draw();
    if (!isLoaded) return ({ interpreter }) => interpreter.notLoaded;

    const onStart = (section: Section) => {
      if (signal.aborted) return;
      this.#current = section;
      this.#checklist?.mark(section, "underway");
    };
    const plan = { only: exercise?.section, cases: this.#own?.cases, onStart };
    const results = this.#results;
    for await (const result of verify(await loadEgg(), subject, plan)) {
      signal.throwIfAborted();
      this.#current = undefined;
      results.push(result);
      this.#checklist?.show(result);
    }
    const passed = results.filter(({ state }) => state === "passed");
    if (exercise) return () => exercise.sumUp(results[0] as SectionResult);
    return (text) => text.verify.summary(passed.length, results.length);
  }

  #end(news: Wording<string>): void {
    this.#checking?.abort();
    this.#checking = undefined;
    if (this.#current) this.#checklist?.mark(this.#current, "unchecked");
    this.#current = undefined;
    this.#options.onBusy(false);
    this.#tell(news);
  }

  #tell(news: Wording<string>): void {
    this.#news = news;
    const text = this.#text;
    const sentences = `${news(text)} ${this.#isStale ? text.interpreter.edited : ""}`.trim();
    this.#status.replaceChildren(sentences && prose(sentences));
  }
}
