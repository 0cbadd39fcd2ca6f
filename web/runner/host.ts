/** The worker's side. It knows nothing of `self`, so it can also run on the main thread. */

import { maxLineLength, maxLines, RecentLines } from "../../wasm/library/cells/recent-lines.js";
import { createEgg } from "../../wasm/library/egg.js";
import { EggError } from "../../wasm/library/error.js";
import type { Egg, Job, Recording, Session, StepQuery, Trace } from "../../wasm/library/types.js";
import { OutputStream } from "./output-stream.js";
import {
  firstOtherOffset,
  type Interruption,
  type Outcome,
  type Output,
  type Reply,
  type Request,
  type RunOptions,
  reasonOf,
  type Service,
  type TraceSubject,
  type TraceSummary,
} from "./protocol.js";

const sliceMilliseconds = 10;
/** The limit on steps alone would let a few slow ones record for hours. */
const recordingMilliseconds = 30_000;

/** Lets waiting messages in. A timer would do, but for its minimum delay. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Anything but an EggError is a crash, and is thrown on. */
function programError(error: unknown): Interruption {
  if (error instanceof EggError) return { kind: "error", error: error.toJSON() };
  throw error;
}

function opened<Thing>(thing: Thing | undefined): Thing {
  if (thing === undefined) throw new Error("A request came before what it needs was opened.");
  return thing;
}

/** The input to trace and those before it. Only the program's own places are `isInProgram`. */
function inputsOf({ earlier, source, preceding = [], expression }: TraceSubject) {
  const after = expression === undefined ? [] : [...preceding, expression];
  let end = firstOtherOffset;
  const elsewhere = (text: string) => {
    end += text.length + 1;
    return { source: text, offset: end - text.length - 1 };
  };
  const inputs = [...earlier.map(elsewhere), { source, offset: 0 }, ...after.map(elsewhere)];
  return { ...(inputs.pop() as (typeof inputs)[number]), earlier: inputs };
}

export type LoadEgg = (wasm: BufferSource) => Promise<Egg>;

export const loadWarmEgg: LoadEgg = async (wasm) => {
  const egg = createEgg(await WebAssembly.compile(wasm));
  // The browser compiles each function at its first use, which is not the program's time.
  egg.run('print(+(1, ""))', { print: () => {} });
  return egg;
};

class Host implements Service {
  readonly #send: (output: Output) => void;
  readonly #loadEgg: LoadEgg;
  #egg: Egg | undefined;
  #session: Session | undefined;
  #canPause = true;
  #running: { job: Job; output: OutputStream } | undefined;
  #recording: Recording | undefined;
  #trace: Trace | undefined;
  #tracesClosed = 0;

  constructor(send: (output: Output) => void, loadEgg: LoadEgg) {
    this.#send = send;
    this.#loadEgg = loadEgg;
  }

  async load(wasm: BufferSource): Promise<void> {
    this.#egg = await this.#loadEgg(wasm);
  }

  openSession(options: RunOptions): void {
    this.#session?.dispose();
    this.#session = opened(this.#egg).session(options);
    this.#canPause = options.engine !== "compiled";
  }

  async evaluate(source: string, offset: number, maxSeconds: number): Promise<Outcome> {
    const output = new OutputStream(this.#send, this.#canPause);
    const start = performance.now();
    try {
      const job = opened(this.#session).start(source, {
        offset,
        onLine: (line) => output.add(line),
      });
      this.#running = { job, output };
      while (!job.advance(sliceMilliseconds)) {
        output.flushIfDue();
        await nextTask();
        if (this.#running?.job !== job) return { kind: "stopped" };
        if (performance.now() - start > maxSeconds * 1000)
          return { kind: "stopped", outOfTime: true };
      }
      const milliseconds = performance.now() - start;
      return { kind: "value", value: job.show(maxLineLength), milliseconds };
    } catch (error) {
      return programError(error);
    } finally {
      output.flush();
    }
  }

  stop(): void {
    this.#running?.output.flush();
    this.#running = this.#recording = undefined;
  }

  async openTrace(
    subject: TraceSubject,
    options: RunOptions,
  ): Promise<TraceSummary | Interruption> {
    this.closeTrace();
    const tracesClosed = this.#tracesClosed;
    const { source, ...setting } = inputsOf(subject);
    const limits = { time: recordingMilliseconds };
    try {
      const recording = opened(this.#egg).startTrace(source, {
        limits,
        ...options,
        ...setting,
        print: () => {},
      });
      this.#recording = recording;
      while (this.#recording === recording && !recording.advance(sliceMilliseconds))
        await nextTask();
      const trace = recording.stop();
      // Another may have begun, or the runner have gone, while this one waited for its turn.
      if (this.#tracesClosed !== tracesClosed) {
        trace.dispose();
        return { kind: "stopped" };
      }
      this.#trace = trace;
    } catch (error) {
      return programError(error);
    }
    const { length, ending, error } = this.#trace;
    const notableBeforeLast = length > 0 ? this.#trace.at(length - 1).notableBefore : 0;
    return { kind: "trace", length, notableBeforeLast, ending, error: error?.toJSON() };
  }

  stepAt(step: number) {
    return opened(this.#trace).at(step);
  }

  findStep(step: number, query: StepQuery) {
    return opened(this.#trace).find(step, query);
  }

  findNotableStep(count: number) {
    return opened(this.#trace).findNotable(count);
  }

  findOrigin(of: { step: number } | { line: number }) {
    return opened(this.#trace).findOrigin(of);
  }

  traceOutput(start: number, end: number): Output {
    const first = Math.max(start, end - maxLines);
    const recent = new RecentLines();
    recent.skip(first - start);
    for (const line of opened(this.#trace).lines(first, end)) recent.add(line);
    return recent.take();
  }

  closeTrace(): void {
    this.#tracesClosed++;
    this.#trace?.dispose();
    this.#trace = undefined;
  }

  close(): void {
    this.stop();
    this.closeTrace();
    this.#session?.dispose();
  }
}

/** Gives the function that handles each request, and answers through `post`. */
export function createHost(
  post: (reply: Reply) => void,
  loadEgg = loadWarmEgg,
): (request: Request) => void {
  const host = new Host((output) => post({ kind: "output", output }), loadEgg);
  return async ({ id, method, args }) => {
    try {
      post({ kind: "result", id, result: await Reflect.apply(host[method], host, args) });
    } catch (fault) {
      post({ kind: "crash", reason: reasonOf(fault) });
    }
  };
}
