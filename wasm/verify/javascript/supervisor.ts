/** A reader's JavaScript as a subject. It runs elsewhere, and is started again when it hangs. */

import type { Outcome } from "../outcome.js";
import { type Subject, TimeLimit, type Way } from "../subject.js";
import type { Loading, Reply, Request, SourceFile, Stage } from "./protocol.js";

export interface Sandbox {
  send(request: Request): void;
  stop(): void;
}

/** Starts a worker or process that runs guest.ts. "crash" says that it has died. */
export type StartSandbox = (receive: (reply: Reply | "crash") => void) => Sandbox;

const CASE_MILLISECONDS = 3000;
const START_MILLISECONDS = 30_000;

class Connection {
  readonly sandbox: Sandbox;
  readonly #replies: (Reply | "crash")[] = [];
  #wake = () => {};
  #isClosed = false;

  constructor(start: StartSandbox) {
    this.sandbox = start((reply) => {
      this.#replies.push(reply);
      this.#wake();
    });
  }

  async next(): Promise<Reply | "crash"> {
    while (this.#replies.length === 0 && !this.#isClosed) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    if (this.#isClosed) throw new Error("the check was stopped");
    return this.#replies.shift() as Reply | "crash";
  }

  close(): void {
    this.#isClosed = true;
    this.sandbox.stop();
    this.#wake();
  }
}

export class Supervisor implements Subject {
  readonly isCommand = false;
  ways: Way[] = [];
  showsValues = true;
  readonly #files: SourceFile[];
  readonly #start: StartSandbox;
  readonly #limit = new TimeLimit(CASE_MILLISECONDS);
  #skipped: string[] = [];
  #connection: Connection | undefined;
  #isClosed = false;

  /** The files load in their order. Places name their file, unless it is the only one. */
  constructor(files: SourceFile[], start: StartSandbox) {
    this.#files = files;
    this.#start = start;
  }

  async open(): Promise<Loading> {
    const loading = await this.#load();
    this.ways = loading.ways;
    this.showsValues = !loading.lessons.some(({ kind }) => kind === "noValues");
    return loading;
  }

  async attempt(way: Way, programs: string[]): Promise<Outcome> {
    if (!this.ways.includes(way)) return { printed: [], ending: { kind: "missing" } };
    const connection = await this.#send({ kind: "attempt", way, programs });
    return this.#outcome(connection ? await this.#limit.race(connection.next()) : "crash");
  }

  /**
   * Runs a program for as long as it takes, or until `close`. `onLines` gets all that is logged, as
   * it comes; in a flood, `dropped` lines before those were left out.
   */
  async run(program: string, onLines: (lines: string[], dropped: number) => void) {
    const way = this.ways.findLast((it) => it !== "parse");
    if (!way) return this.attempt("run", [program]);
    const request = { kind: "attempt", way, programs: [program], isLive: true } satisfies Request;
    const connection = await this.#send(request);
    for (;;) {
      const reply = (await connection?.next()) ?? "crash";
      if (reply === "crash" || reply.kind !== "lines") return this.#outcome(reply);
      onLines(reply.lines, reply.dropped);
    }
  }

  /** Whatever is waiting for an answer is rejected. */
  close(): void {
    this.#isClosed = true;
    this.#drop();
  }

  async #load(): Promise<Loading> {
    if (this.#isClosed) throw new Error("the check was stopped");
    const connection = new Connection(this.#start);
    this.#connection = connection;
    const greeting = await new TimeLimit(START_MILLISECONDS).race(connection.next());
    if (typeof greeting === "string") throw new Error("the interpreter's worker did not start");
    connection.sandbox.send({ kind: "load", files: this.#files, skipped: this.#skipped });

    let stage: Stage | undefined;
    for (;;) {
      // Loading is slower than a case, and is no measure for one. Compiling is slower still.
      const limit = new TimeLimit(stage ? CASE_MILLISECONDS : START_MILLISECONDS);
      const reply = await limit.race(connection.next());
      if (typeof reply === "string") return this.#loadWithout(stage, reply);
      if (reply.kind === "loading") {
        stage = reply.stage;
      } else if (reply.kind === "loaded") {
        this.#skipped = reply.skipped;
        if (reply.loading.ways.length === 0) this.#drop();
        return reply.loading;
      }
    }
  }

  async #loadWithout(stage: Stage | undefined, kind: "timeout" | "crash"): Promise<Loading> {
    this.#drop();
    const mishap = { kind, place: stage?.place ?? { line: 1 } };
    if (!stage?.canSkip || this.#skipped.includes(stage.id)) {
      return { ways: [], mishaps: [mishap], lessons: [] };
    }
    this.#skipped.push(stage.id);
    const loading = await this.#load();
    if (stage.place) loading.mishaps.unshift(mishap);
    return loading;
  }

  async #send(request: Request): Promise<Connection | undefined> {
    if (!this.#connection) await this.#load();
    this.#connection?.sandbox.send(request);
    return this.#connection;
  }

  #outcome(reply: Reply | "timeout" | "crash"): Outcome {
    if (typeof reply === "object" && reply.kind === "outcome") return reply.outcome;
    this.#drop();
    return { printed: [], ending: { kind: reply === "timeout" ? reply : "crash" } };
  }

  #drop(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}
