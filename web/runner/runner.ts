import { Connection, type WorkerLike } from "./connection.js";
import {
  firstOtherOffset,
  type Interruption,
  type Outcome,
  type Output,
  type RunOptions,
  reasonOf,
  type TraceSubject,
} from "./protocol.js";
import { type RemoteTrace, remoteTrace } from "./remote-trace.js";

export interface RunnerOptions {
  startWorker(): WorkerLike | Promise<WorkerLike>;
  /** Asked for each new worker, so that a failed download is tried again. */
  wasm(): Promise<BufferSource>;
}

export interface Evaluation {
  /** The source is the editor's text, so spans in it are places in the editor. */
  isProgram?: boolean;
  /** After this long it is stopped, as `outOfTime`. The session stays. */
  maxSeconds?: number;
  onOutput?(output: Output): void;
}

interface Task {
  /** The worker has been asked to do it. */
  begun: boolean;
  /** How many batches of output have come. */
  batches: number;
  isRecording?: true;
  finish(interruption: Interruption): void;
  onOutput?(output: Output): void;
}

/**
 * How long a worker has to stop of its own accord, and so keep its session. Compiled code cannot
 * pause, so it does that only if it has all but ended.
 */
const graceMilliseconds = { interpreter: 60, compiled: 10 };

/** After so many, lines may be waiting in the worker or on their way, and would end with it. */
const floodBatches = 1000;

/** Runs one thing at a time in a worker, which it starts when needed and replaces when lost. */
export class Runner {
  /** Told when the worker ends between tasks, taking its trace with it. */
  onLost: ((reason: string | undefined) => void) | undefined;

  readonly #options: RunnerOptions;
  #connection: Connection | undefined;
  #connecting: Promise<Connection> | undefined;
  #disconnections = 0;
  #task: Task | undefined;
  #stopping: Promise<void> | undefined;
  #sessionOptions: RunOptions = {};
  #session: "none" | "open" | "lost" = "none";
  #otherOffset = firstOtherOffset;

  constructor(options: RunnerOptions) {
    this.#options = options;
  }

  get busy(): boolean {
    return this.#task !== undefined;
  }

  /** Whether there are bindings from earlier evaluations; "lost" if they ended with a worker. */
  get session(): "none" | "open" | "lost" {
    return this.#session;
  }

  /** Makes the next evaluation the first of a new session. */
  openSession(options: RunOptions): void {
    this.#sessionOptions = options;
    this.#session = "none";
    this.#otherOffset = firstOtherOffset;
  }

  /** Evaluates in the session's scope, after stopping whatever is running. Never rejects. */
  evaluate(source: string, how: Evaluation = {}): Promise<Outcome> {
    const { isProgram, maxSeconds = Infinity, onOutput } = how;
    const offset = isProgram ? 0 : this.#otherOffset;
    if (!isProgram) this.#otherOffset += source.length + 1;
    return this.#perform((connection) => {
      if (this.#session !== "open") connection.call("openSession", this.#sessionOptions);
      this.#session = "open";
      return connection.call("evaluate", source, offset, maxSeconds);
    }, onOutput);
  }

  /** Records a run for the stepper. Dispose of one trace before asking for the next. */
  trace(
    subject: TraceSubject,
    options: RunOptions,
  ): Promise<{ kind: "trace"; trace: RemoteTrace } | Interruption> {
    return this.#perform(async (connection) => {
      if (this.#task) this.#task.isRecording = true;
      const summary = await connection.call("openTrace", subject, options);
      if (summary.kind !== "trace") return summary;
      return { kind: "trace", trace: remoteTrace(connection, summary) } as const;
    });
  }

  /** Has a recording give its trace as far as it has come. Says whether there was one. */
  cutRecording(): boolean {
    if (this.#task?.isRecording) this.#connection?.call("stop");
    return this.#task?.isRecording === true;
  }

  /** Ends the current task as "stopped", by ending its worker if that does not answer in time. */
  stop(): Promise<void> {
    const task = this.#task;
    const connection = this.#connection;
    if (!task?.begun || !connection) task?.finish({ kind: "stopped" });
    else {
      this.#stopping ??= new Promise((resolve) => {
        const { batches } = task;
        const finish = (answered: boolean) => {
          clearTimeout(timer);
          this.#stopping = undefined;
          const wasPrinting = task.batches >= floodBatches || task.batches > batches;
          task.finish({ kind: "stopped", ...(!answered && wasPrinting && { linesLost: true }) });
          if (!answered && this.#connection === connection) this.#disconnect();
          resolve();
        };
        const { engine = "interpreter" } = this.#sessionOptions;
        const timer = setTimeout(finish, graceMilliseconds[engine], false);
        connection.call("stop").then(() => finish(true));
      });
    }
    return this.#stopping ?? Promise.resolve();
  }

  /** Gives up the worker, with its session and trace. The next task starts another. */
  release(): void {
    this.#lose(undefined);
  }

  #perform<Result>(
    work: (connection: Connection) => Promise<Result>,
    onOutput?: (output: Output) => void,
  ): Promise<Result | Interruption> {
    const stopped = this.stop();
    this.#task?.finish({ kind: "stopped" });
    return new Promise((resolve) => {
      const finish = (result: Result | Interruption) => {
        if (this.#task === task) this.#task = undefined;
        resolve(result);
      };
      const task: Task = { begun: false, batches: 0, finish, onOutput };
      const begin = async () => {
        await stopped;
        if (this.#task !== task) return;
        this.#connecting ??= this.#connect();
        const connection = await this.#connecting;
        if (this.#task !== task) return;
        task.begun = true;
        const result = await work(connection);
        // A result that crosses with Stop must not let a series of evaluations go on.
        finish(this.#stopping ? { kind: "stopped" } : result);
      };
      this.#task = task;
      begin().catch((fault) => this.#lose(reasonOf(fault)));
    });
  }

  async #connect(): Promise<Connection> {
    const disconnections = this.#disconnections;
    const wasm = await this.#options.wasm();
    const connection = new Connection(await this.#options.startWorker(), {
      onOutput: (output) => this.#hear(output),
      onCrash: (reason) => this.#lose(reason),
    });
    // The runner may have been released while it waited for a worker.
    if (disconnections === this.#disconnections) this.#connection = connection;
    else connection.close();
    await connection.call("load", wasm);
    return connection;
  }

  #hear(output: Output): void {
    const task = this.#task;
    if (!task?.begun) return;
    task.batches++;
    task.onOutput?.(output);
  }

  #lose(reason: string | undefined): void {
    this.#disconnect();
    if (!this.#task) this.onLost?.(reason);
    else this.#task.finish(reason === undefined ? { kind: "stopped" } : { kind: "failed", reason });
  }

  #disconnect(): void {
    this.#disconnections++;
    this.#connection?.close();
    this.#connection = undefined;
    this.#connecting = undefined;
    if (this.#session === "open") this.#session = "lost";
  }
}
