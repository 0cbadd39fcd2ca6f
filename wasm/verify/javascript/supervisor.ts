/** A reader's JavaScript as a subject. It runs elsewhere, and is started again when it hangs. */

import type { Outcome } from "../outcome.js";
import { type Subject, TimeLimit, type Way } from "../subject.js";
import type { Mishap, Reply, Request, SourceFile, Statement } from "./protocol.js";

export interface Sandbox {
  send(request: Request): void;
  stop(): void;
}

/** Starts a worker or process that runs guest.ts. "crash" says that it has died. */
export type StartSandbox = (receive: (reply: Reply | "crash") => void) => Sandbox;

interface Loading {
  /** None, if the file did not load. */
  ways: Way[];
  mishaps: Mishap[];
}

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
  readonly #file: SourceFile;
  readonly #start: StartSandbox;
  readonly #limit = new TimeLimit(CASE_MILLISECONDS);
  #skipped: string[] = [];
  #connection: Connection | undefined;
  #isClosed = false;

  constructor(file: SourceFile, start: StartSandbox) {
    this.#file = file;
    this.#start = start;
  }

  /** If the file did not load, the last mishap is why. Any others befell its examples. */
  async open(): Promise<Loading> {
    const loading = await this.#load();
    this.ways = loading.ways;
    if (this.ways.includes("evaluate") && this.ways.includes("run")) {
      // An `evaluate` that cannot even find a word in our scope wants another kind of scope.
      const { ending } = await this.attempt("evaluate", ["true"]);
      const fits = ending.kind === "value" && ending.shown === "true";
      if (!fits) this.ways = this.ways.filter((way) => way !== "evaluate");
    }
    return loading;
  }

  async #load(): Promise<Loading> {
    if (this.#isClosed) throw new Error("the check was stopped");
    const connection = new Connection(this.#start);
    this.#connection = connection;
    const greeting = await new TimeLimit(START_MILLISECONDS).race(connection.next());
    if (typeof greeting === "string") throw new Error("the interpreter's worker did not start");
    connection.sandbox.send({ kind: "load", file: this.#file, skipped: this.#skipped });

    let statement: Statement = { id: "", place: { line: 1 }, isExample: false };
    for (;;) {
      // Loading is slower than a case, and is no measure for one.
      const reply = await new TimeLimit(CASE_MILLISECONDS).race(connection.next());
      if (typeof reply === "string") {
        this.#drop();
        const mishap = { kind: reply, place: statement.place };
        const canSkip = statement.isExample && !this.#skipped.includes(statement.id);
        if (!canSkip) return { ways: [], mishaps: [mishap] };
        this.#skipped.push(statement.id);
        const { ways, mishaps } = await this.#load();
        return { ways, mishaps: [mishap, ...mishaps] };
      }
      if (reply.kind === "loading") {
        statement = reply.statement;
      } else if (reply.kind === "loaded") {
        this.#skipped = reply.skipped;
        return { ways: reply.ways, mishaps: reply.mishaps };
      } else if (reply.kind === "unloadable") {
        this.#drop();
        return { ways: [], mishaps: reply.mishaps };
      }
    }
  }

  async attempt(way: Way, programs: string[]): Promise<Outcome> {
    if (!this.#connection) await this.#load();
    const connection = this.#connection;
    connection?.sandbox.send({ kind: "attempt", way, programs });
    const reply = connection ? await this.#limit.race(connection.next()) : "crash";
    if (typeof reply === "object" && reply.kind === "outcome") return reply.outcome;
    this.#drop();
    return { printed: [], ending: { kind: reply === "timeout" ? reply : "crash" } };
  }

  /** Whatever is waiting for an answer is rejected. */
  close(): void {
    this.#isClosed = true;
    this.#drop();
  }

  #drop(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}
