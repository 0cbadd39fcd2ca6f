/** Runs an Egg program on the reader's interpreter. Where our result differs, it stands beside theirs. */

import { RecentLines } from "../../../wasm/library/cells/recent-lines.js";
import type { Egg } from "../../../wasm/library/types.js";
import type { SourceFile } from "../../../wasm/verify/javascript/protocol.js";
import { type Ending, type FoundTree, showTree } from "../../../wasm/verify/outcome.js";
import { parsed } from "../../../wasm/verify/reference.js";
import { wordNotes, wordOutcome } from "../../../wasm/verify/wording.js";
import { pageText } from "../../locales/page-text.js";
import { ConsoleView } from "../../panes/console/console-view.js";
import { Editor } from "../../panes/editor/editor.js";
import { type Context, placeLink, remarkView } from "../../panes/report/finding-view.js";
import { loadEgg, wordFault } from "../../panes/report/report.js";
import { drawTree, treeOf } from "../../panes/report/tree-difference.js";
import type { TreeView } from "../../panes/tree/tree-view.js";
import { loadEngine, wasmOf, workerOf } from "../../runner/engine.js";
import { firstOtherOffset, type Outcome } from "../../runner/protocol.js";
import { Runner } from "../../runner/runner.js";
import { SandboxedInterpreter } from "../../runner/sandbox.js";
import { button, setLabel } from "../../shared/dom/button.js";
import { codeText, prose } from "../../shared/dom/code-text.js";
import { element } from "../../shared/dom/element.js";
import { endsAlike, printsAlike } from "./comparison.js";

interface Options {
  context: Context;
  onChange(): void;
  onRun(): void;
  onStop(): void;
  onBusy(isBusy: boolean): void;
}

const sample = "do(define(x, 6),\n   print(*(x, 7)))";

/** Ours is much the faster, so if theirs ends sooner than this and ours does not, they differ. */
const ourSeconds = 3;

/** The reader's interpreter does not say which part of the program printed a line. */
const nowhere = { from: firstOtherOffset, to: firstOtherOffset };

/** A titled box for theirs, and one for ours that is hidden while the two agree. */
function pair(name: string) {
  const side = (whose: string) => {
    const [title, body] = [element("h2"), element("div")];
    return { title, body, root: element("div", { class: `interpreter-${whose}` }, title, body) };
  };
  const [theirs, ours] = [side("theirs"), side("ours")];
  ours.root.hidden = true;
  const root = element("div", { class: `interpreter-pair ${name}` }, theirs.root, ours.root);
  return { theirs, ours, root };
}

export class RunPane {
  readonly root = element("div", { class: "interpreter-run" });
  readonly stopButton: HTMLButtonElement;
  readonly #options: Options;
  readonly #runButton: HTMLButtonElement;
  readonly #title = element("h2");
  readonly #consoles = pair("interpreter-consoles");
  readonly #trees = pair("interpreter-trees");
  readonly #treeNote = element("p");
  readonly #editor: Editor;
  readonly #console: ConsoleView;
  readonly #runner = new Runner({
    wasm: () => loadEngine().then(wasmOf),
    startWorker: () => loadEngine().then(workerOf),
  });
  #ourConsole: ConsoleView | undefined;
  #treeViews: TreeView[] = [];
  #treeNews: "noTree" | "treeUnseen" = "noTree";
  #egg: Egg | undefined;
  /** The run that is going on, and what to do if it is stopped. */
  #running: { subject: SandboxedInterpreter; onStop(): void } | undefined;
  #isOpening = false;

  /** `parent` must be in the document. */
  constructor(parent: HTMLElement, options: Options) {
    this.#options = options;
    this.#runButton = button(options.onRun, "M7 4l13 8-13 8z");
    this.#runButton.classList.add("primary");
    this.stopButton = button(options.onStop, "M6 6h12v12H6z");
    const bar = element("div", { class: "egg-toolbar" }, this.#runButton, this.stopButton);
    const program = element("div", { class: "interpreter-program" }, this.#title, bar);
    this.#trees.theirs.body.append(this.#treeNote);
    this.root.append(program, this.#consoles.root, this.#trees.root);
    parent.append(this.root);
    this.#editor = new Editor(program, {
      source: sample,
      settings: this.#settings,
      hasBreakpoints: false,
    });
    this.#editor.owner = {
      // What is a mistake, and what a word means, is for the reader's interpreter to say.
      knowledge: { namesAt: (offset) => this.#namesAt(offset), wordAt: () => undefined },
      onRunKey: options.onRun,
      onChange: () => this.#isOpening || options.onChange(),
    };
    this.#console = this.#consoleIn(this.#consoles.theirs.body);
    // It comes while there is a network. A failure comes again, and is shown, when it is needed.
    loadEgg().then(
      (egg) => {
        this.#egg = egg;
      },
      () => {},
    );
  }

  get source(): string {
    return this.#editor.source;
  }

  /** Unless it is still the sample. */
  get ownProgram(): string | undefined {
    return this.source === sample ? undefined : this.source;
  }

  /** It does not count as a change. */
  open(program = sample): void {
    this.#end();
    this.#clear();
    this.#isOpening = true;
    if (program !== this.source) this.#editor.setSource(program);
    this.#isOpening = false;
  }

  showLine(line: number): void {
    const from = this.source.split("\n", line - 1).reduce((sum, it) => sum + it.length + 1, 0);
    const at = Math.min(from, this.source.length);
    this.#editor.select({ from: at, to: at });
  }

  setLocale(): void {
    const { locale } = this.#options.context;
    const { interpreter, workbench } = pageText(locale);
    setLabel(this.#runButton, workbench.run, "Ctrl+Enter");
    setLabel(this.stopButton, workbench.stop);
    this.#title.textContent = interpreter.program;
    this.#consoles.theirs.title.textContent = workbench.panes.console;
    this.#trees.theirs.title.textContent = workbench.panes.tree;
    for (const { ours } of [this.#consoles, this.#trees]) ours.title.textContent = interpreter.ours;
    this.#treeNote.textContent = interpreter[this.#treeNews];
    this.#editor.configure(this.#settings);
    for (const view of [this.#console, this.#ourConsole, ...this.#treeViews])
      view?.setLocale(locale);
  }

  async run(files: SourceFile[]): Promise<void> {
    this.#end();
    this.#clear();
    const subject = new SandboxedInterpreter(files, this.#text.interpreter.noSuchFile);
    const running = { subject, onStop() {} };
    this.#running = running;
    this.#console.setBusy(true);
    this.#options.onBusy(true);
    this.#consoles.root.scrollIntoView({ block: "nearest" });
    await this.#follow(running, this.source).catch((fault) => {
      if (this.#running !== running) return;
      this.#addError(() => [element("p", {}, prose(wordFault(fault, this.#text)))]);
    });
    if (this.#running === running) this.#end();
  }

  stop(): void {
    if (!this.#running) return;
    this.#console.note("stopped");
    this.#running.onStop();
    this.#end();
  }

  get #text() {
    return pageText(this.#options.context.locale);
  }

  get #settings() {
    return { locale: this.#options.context.locale, extras: false, readOnly: false };
  }

  async #follow(running: { subject: SandboxedInterpreter; onStop(): void }, source: string) {
    const { context } = this.#options;
    const { subject } = running;
    const loading = await subject.open();
    if (loading.ways.length === 0) {
      this.#addError(() =>
        wordNotes(loading, this.#text.verify).map((it) => remarkView(it, context)),
      );
      return;
    }
    const [reading, egg] = await Promise.all([subject.attempt("parse", [source]), loadEgg()]);
    if (this.#running !== running) return;
    this.#showTrees(treeOf(reading), treeOf(parsed(egg, source)));

    const [theirLines, ourLines] = [new RecentLines(), new RecentLines()];
    this.#runner.openSession({ locale: context.locale });
    const ourRun = this.#runner.evaluate(source, {
      isProgram: true,
      maxSeconds: ourSeconds,
      onOutput: (output) => ourLines.addOutput(output),
    });
    ourRun.then((ours) => {
      if (ours.kind !== "stopped") running.onStop = () => this.#showOurs(ourLines, ours);
    });
    const start = performance.now();
    const { ending } = await subject.run(source, (lines, dropped) => {
      const output = { dropped, lines: lines.map((text) => ({ text, ...nowhere })) };
      theirLines.addOutput(output);
      this.#console.print(output);
    });
    const milliseconds = performance.now() - start;
    // A parser alone has an error to show, though it can run nothing.
    const isUnread = ending.kind === "missing" && reading.ending.kind === "error";
    const theirs = isUnread ? reading.ending : ending;
    this.#showEnding(theirs, milliseconds);

    const ours = await ourRun;
    const isUnknown = ours.kind === "stopped" && milliseconds > ourSeconds * 1000;
    if (this.#running !== running || isUnknown) return;
    const isAlike =
      printsAlike(theirLines, ourLines) && endsAlike(theirs, ours, subject.showsValues);
    if (!isAlike) this.#showOurs(ourLines, ours);
  }

  #showEnding(ending: Ending, milliseconds: number): void {
    const { context } = this.#options;
    if (ending.kind === "value") {
      this.#showOutcome(this.#console, { kind: "value", value: ending.shown, milliseconds });
    } else if (ending.kind === "error") {
      const { name, message, place } = ending;
      const shown = [name, message].filter(Boolean).join(": ");
      this.#addError(() => [
        element(
          "p",
          {},
          element("strong", {}, codeText(shown)),
          " ",
          place && placeLink(place, context),
        ),
      ]);
    } else {
      this.#addError(() => {
        const { verify } = this.#text;
        const words = wordOutcome({ printed: [], ending }, verify)[0]?.words;
        return [element("p", {}, `${verify.actual}: ${words}`)];
      });
    }
  }

  #showOurs(lines: RecentLines, outcome: Outcome): void {
    this.#consoles.ours.root.hidden = false;
    const view = this.#consoleIn(this.#consoles.ours.body);
    this.#ourConsole = view;
    view.print(lines.take());
    if (outcome.kind !== "stopped") this.#showOutcome(view, outcome);
    else view.remark((locale) => `… ${pageText(locale).verify.endings.timeout}`);
  }

  #showOutcome(view: ConsoleView, outcome: Outcome): void {
    view.showOutcome(outcome, { reveal: (span) => this.#reveal(span) }, this.#options.onRun);
  }

  #addError(draw: () => HTMLElement[]): void {
    this.#console.add(() => element("div", { class: "console-error" }, ...draw()));
  }

  #showTrees(theirs: FoundTree | undefined, ours: FoundTree | undefined): void {
    const { locale } = this.#options.context;
    const isDifferent = theirs && ours && showTree(theirs) !== showTree(ours);
    this.#noteOnTree(theirs ? undefined : "treeUnseen");
    this.#trees.ours.root.hidden = !isDifferent;
    if (isDifferent) {
      this.#treeViews = [
        drawTree(this.#trees.theirs.body, theirs, ours, locale),
        drawTree(this.#trees.ours.body, ours, theirs, locale),
      ];
    } else if (theirs) {
      this.#treeViews = [drawTree(this.#trees.theirs.body, theirs, undefined, locale, "compact")];
    }
  }

  #noteOnTree(news: "noTree" | "treeUnseen" | undefined): void {
    this.#treeNews = news ?? "noTree";
    this.#treeNote.hidden = !news;
    this.#treeNote.textContent = this.#text.interpreter[this.#treeNews];
  }

  #consoleIn(parent: HTMLElement): ConsoleView {
    return new ConsoleView(parent, {
      locale: this.#options.context.locale,
      onHover: () => {},
      onReveal: (span) => this.#reveal(span),
    });
  }

  /** The text may have been cut since the run. */
  #reveal({ from, to }: { from: number; to: number }): void {
    if (to <= this.#editor.length) this.#editor.select({ from, to });
  }

  #namesAt(offset: number) {
    try {
      return this.#egg?.namesAt(this.source, offset) ?? [];
    } catch {
      return [];
    }
  }

  #clear(): void {
    this.#console.clear();
    for (const view of [this.#ourConsole, ...this.#treeViews]) view?.destroy();
    this.#ourConsole = undefined;
    this.#treeViews = [];
    this.#noteOnTree("noTree");
    for (const { ours } of [this.#consoles, this.#trees]) ours.root.hidden = true;
  }

  #end(): void {
    this.#running?.subject.close();
    this.#running = undefined;
    this.#runner.stop();
    this.#console.flush();
    this.#console.setBusy(false);
    this.#options.onBusy(false);
  }
}
