import type { ParseTrace } from "../../wasm/library/types.js";
import { matchLocale } from "../../wasm/locales/locale.js";
import { pageText } from "../locales/page-text.js";
import type { StepMode } from "../panes/stepper/course.js";
import { type Interruption, type RunOptions, reasonOf } from "../runner/protocol.js";
import type { RemoteTrace } from "../runner/remote-trace.js";
import { maxAnalysedLength } from "./analysis.js";
import type { StepRequest, WorkbenchOptions } from "./options.js";

export type Recording =
  { kind: "trace"; trace: RemoteTrace | ParseTrace; startAt?: number } | Interruption;

interface Subject {
  source: string;
  modes: readonly StepMode[];
  options: RunOptions;
  /** Runs the earlier programs, and gives them. */
  runEarlier(): Promise<string[] | Interruption>;
}

/** Makes the traces that the stepper moves along. */
export class Recorder {
  /** The mode that was last asked for, which Step starts again. */
  #mode: StepMode | undefined;

  constructor(private readonly workbench: WorkbenchOptions) {}

  async record(request: StepRequest, subject: Subject): Promise<Recording> {
    const { modes } = subject;
    this.#mode = request.mode ?? modes.find((mode) => mode === this.#mode) ?? modes[0];
    if (this.#mode === "parse" && request.expression === undefined) return this.#parse(subject);
    const run = await this.#run(request, subject);
    if (run.kind !== "error" || !modes.includes("parse")) return run;
    // A text that does not parse has no run to step, but the parser can be followed to the fault.
    const parse = await this.#parse(subject);
    return parse.kind === "trace" && parse.trace.error ? parse : run;
  }

  async #run(request: StepRequest, subject: Subject): Promise<Recording> {
    const { runner } = this.workbench;
    const options = { ...subject.options, engine: "interpreter" } as const;
    if (this.workbench.earlier) runner.openSession(options);
    const earlier = await subject.runEarlier();
    if (!Array.isArray(earlier)) return earlier;
    const { cause, expression, preceding } = request;
    const run = await runner.trace(
      { earlier, source: subject.source, expression, preceding },
      options,
    );
    if (run.kind !== "trace" || !cause || run.trace.length === 0) return run;
    const { trace } = run;
    const last = trace.length - 1;
    const origin =
      cause === "error" ? last : await trace.findOrigin(cause === "value" ? { step: last } : cause);
    return { ...run, startAt: (await trace.at(origin ?? last)).notableBefore + 1 };
  }

  /** The parser is watched on this thread: it always ends, and its tree is needed here. */
  async #parse({ source, options: { extras, locale } }: Subject): Promise<Recording> {
    if (source.length > maxAnalysedLength) {
      return { kind: "failed", reason: pageText(matchLocale(locale)).workbench.tooLong };
    }
    try {
      const egg = await this.workbench.egg;
      return { kind: "trace", trace: egg.traceParse(source, { extras, locale }) };
    } catch (fault) {
      return { kind: "failed", reason: reasonOf(fault) };
    }
  }
}
