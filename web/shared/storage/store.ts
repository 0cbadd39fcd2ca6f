/** Why the browser would not keep something. */
export type StorageProblem = "blocked" | "full";

export type Stored = Record<string, unknown>;

type Area = "localStorage" | "sessionStorage" | "memory";

const prefix = "egg-playground:";

/** Written into every record. One of another version is ignored. */
const version = 1;

let hasAskedToPersist = false;

/**
 * Browsers may clear a site's storage unless it asks them not to. Firefox puts the question to the
 * user, so it is asked only for something that they have shown they want to keep.
 */
export function askToPersist(mayPrompt: boolean): void {
  const prompts = /\bFirefox\//.test(globalThis.navigator?.userAgent);
  if (!mayPrompt && (prompts || hasAskedToPersist)) return;
  hasAskedToPersist = true;
  globalThis.navigator?.storage?.persist?.().catch(() => {});
}

/** Versioned records in a browser's storage. What that refuses lasts as long as the page. */
export class Store {
  readonly #area: Area;
  readonly #unstored = new Map<string, Stored>();

  constructor(area: Area = "localStorage") {
    this.#area = area;
  }

  read(key: string): Stored | undefined {
    if (this.#unstored.has(key)) return this.#unstored.get(key);
    const record = this.#attempt((storage) => JSON.parse(storage.getItem(prefix + key) ?? "null"));
    return record?.version === version ? record : undefined;
  }

  write(key: string, record: object): StorageProblem | undefined {
    this.#unstored.set(key, { ...record });
    if (this.#area === "memory") return undefined;
    try {
      globalThis[this.#area].setItem(prefix + key, JSON.stringify({ version, ...record }));
      this.#unstored.delete(key);
      return undefined;
    } catch (error) {
      return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }

  remove(key: string): void {
    this.#unstored.delete(key);
    this.#attempt((storage) => storage.removeItem(prefix + key));
  }

  keys(startingWith: string): string[] {
    const kept = (this.#attempt((storage) => Object.keys(storage)) ?? [])
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length));
    const all = new Set([...kept, ...this.#unstored.keys()]);
    return [...all].filter((key) => key.startsWith(startingWith));
  }

  /** Even naming a blocked storage throws, as does a damaged record. Both read as nothing. */
  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return this.#area === "memory" ? undefined : use(globalThis[this.#area]);
    } catch {
      return undefined;
    }
  }
}
