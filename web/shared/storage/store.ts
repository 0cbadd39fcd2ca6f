/** Why the browser would not keep something. */
export type StorageProblem = "blocked" | "full";

export type Stored = Record<string, unknown>;

const prefix = "egg-playground:";

/** Written into every record. One of another version is ignored. */
const version = 1;

/** Versioned records in a browser's storage. What that refuses lasts as long as the page. */
export class Store {
  readonly #area: "localStorage" | "sessionStorage";
  readonly #refused = new Map<string, Stored>();

  constructor(area: "localStorage" | "sessionStorage" = "localStorage") {
    this.#area = area;
  }

  read(key: string): Stored | undefined {
    if (this.#refused.has(key)) return this.#refused.get(key);
    const record = this.#attempt((storage) => JSON.parse(storage.getItem(prefix + key) ?? "null"));
    return record?.version === version ? record : undefined;
  }

  write(key: string, record: object): StorageProblem | undefined {
    try {
      globalThis[this.#area].setItem(prefix + key, JSON.stringify({ version, ...record }));
      this.#refused.delete(key);
      return undefined;
    } catch (error) {
      this.#refused.set(key, { ...record });
      return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }

  remove(key: string): void {
    this.#refused.delete(key);
    this.#attempt((storage) => storage.removeItem(prefix + key));
  }

  keys(startingWith: string): string[] {
    const kept = (this.#attempt((storage) => Object.keys(storage)) ?? [])
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length));
    const all = new Set([...kept, ...this.#refused.keys()]);
    return [...all].filter((key) => key.startsWith(startingWith));
  }

  /** Even naming a blocked storage throws, as does a damaged record. Both read as nothing. */
  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(globalThis[this.#area]);
    } catch {
      return undefined;
    }
  }
}
