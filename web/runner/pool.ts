import type { WorkerLike } from "./connection.js";
import { servePort } from "./ports.js";

const maxWorkers = 3;

interface Thread {
  /** Undefined where the page may not start a worker, and so does the work itself. */
  worker: Promise<Worker | undefined>;
  users: Set<WorkerLike>;
}

/**
 * Shares a few workers among any number of runners. Each gets a port that stands in for a worker
 * of its own, so none waits for another to end, and stopping one leaves the others alone.
 */
export class Pool {
  readonly #startWorker: () => Promise<Worker>;
  readonly #threads = new Set<Thread>();

  constructor(startWorker: () => Promise<Worker>) {
    this.#startWorker = startWorker;
  }

  async connect(): Promise<WorkerLike> {
    const { worker, users } = this.#leastUsed();
    const { port1: near, port2: far } = new MessageChannel();
    const user: WorkerLike = {
      onmessage: null,
      onerror: null,
      postMessage: (request) => near.postMessage(request),
      terminate() {
        users.delete(user);
        near.postMessage({ id: -1, method: "close", args: [] });
      },
    };
    near.onmessage = (event) => user.onmessage?.(event);
    users.add(user);
    const started = await worker;
    if (started) started.postMessage(undefined, [far]);
    else servePort(far);
    return user;
  }

  #leastUsed(): Thread {
    const [least] = [...this.#threads].sort((a, b) => a.users.size - b.users.size);
    if (least && (least.users.size === 0 || this.#threads.size === maxWorkers)) return least;
    const thread: Thread = {
      users: new Set(),
      worker: this.#start((event) => {
        this.#threads.delete(thread);
        for (const user of thread.users) user.onerror?.(event);
      }).catch(() => undefined),
    };
    this.#threads.add(thread);
    return thread;
  }

  async #start(onCrash: (event: ErrorEvent) => void): Promise<Worker> {
    const worker = await this.#startWorker();
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      onCrash(event);
    };
    return worker;
  }
}
