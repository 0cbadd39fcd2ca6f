type Later = typeof import("./later.js");

/** Fetches later.ts, once. */
export class LaterLoader {
  /** Undefined until it has come. */
  loaded: Later | undefined;
  readonly #onFailure: (fault: unknown, retry: () => void) => void;

  constructor(onFailure: (fault: unknown, retry: () => void) => void) {
    this.#onFailure = onFailure;
  }

  async load(): Promise<Later> {
    this.loaded ??= await import("./later.js");
    return this.loaded;
  }

  /** Carries out a command of the user's once it can be, or else offers to try again. */
  use(command: (later: Later) => void): void {
    if (this.loaded) command(this.loaded);
    else this.load().then(command, (fault) => this.#onFailure(fault, () => this.use(command)));
  }
}
