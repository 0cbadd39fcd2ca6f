import type { Method, Output, Reply, Request, Service } from "./protocol.js";

/** As much of a Worker as is used, so that a pool or the main thread can stand in for one. */
export interface WorkerLike {
  postMessage(request: Request): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

interface Listeners {
  onOutput(output: Output): void;
  onCrash(reason: string): void;
}

/** Calls to one worker. Once it has closed or crashed, no call is answered. */
export class Connection {
  readonly #worker: WorkerLike;
  readonly #waiting = new Map<number, (result: never) => void>();
  #nextId = 0;
  #closed = false;

  constructor(worker: WorkerLike, listeners: Listeners) {
    this.#worker = worker;
    worker.onmessage = ({ data: reply }) => {
      if (reply.kind === "output") listeners.onOutput(reply.output);
      else if (reply.kind === "crash") listeners.onCrash(reply.reason);
      else {
        this.#waiting.get(reply.id)?.(reply.result as never);
        this.#waiting.delete(reply.id);
      }
    };
    worker.onerror = (event) => {
      event.preventDefault();
      listeners.onCrash(event.message ?? "");
    };
  }

  call<Name extends Method>(
    method: Name,
    ...args: Parameters<Service[Name]>
  ): Promise<Awaited<ReturnType<Service[Name]>>> {
    return new Promise((resolve) => {
      if (this.#closed) return;
      const id = this.#nextId++;
      this.#waiting.set(id, resolve);
      this.#worker.postMessage({ id, method, args });
    });
  }

  close(): void {
    this.#closed = true;
    this.#worker.onmessage = null;
    this.#worker.onerror = null;
    this.#worker.terminate();
    this.#waiting.clear();
  }
}
