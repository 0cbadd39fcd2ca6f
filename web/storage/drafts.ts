import { isSameProgram, type Program, readProgram } from "./program.js";
import type { StorageProblem, Store } from "./store.js";

export interface Draft extends Program {
  key: string;
  /** Milliseconds since 1970. */
  savedAt: number;
}

const keyStart = "draft:";

/** Beyond this many, the oldest drafts go. */
export const maxDrafts = 100;

/**
 * The programs written in this browser. A page changes only a draft that it made itself since it
 * loaded, so neither another tab nor a newly opened program can overwrite one.
 */
export class Drafts {
  readonly #store: Store;
  /** Remembers through a reload which draft this tab shows. */
  readonly #tab: Store;
  #ownKey: string | undefined;

  constructor(store: Store, tab: Store) {
    this.#store = store;
    this.#tab = tab;
  }

  /** Newest first. */
  list(): Draft[] {
    return this.#store
      .keys(keyStart)
      .flatMap((key) => this.#read(key) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** The draft that this tab last showed, or for a new tab the newest. */
  resume(): Draft | undefined {
    const shown = this.#tab.read("tab")?.draft;
    const draft = (typeof shown === "string" && this.#read(shown)) || this.list()[0];
    if (draft) this.#tab.write("tab", { draft: draft.key });
    return draft;
  }

  /** Saves an edit of the program on show. */
  save(program: Program): StorageProblem | undefined {
    if (this.#ownKey) return this.#write(this.#ownKey, program);
    for (const old of this.list().slice(maxDrafts - 1)) this.remove(old);
    this.#ownKey = keyStart + crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36);
    this.#tab.write("tab", { draft: this.#ownKey });
    return this.#write(this.#ownKey, program);
  }

  /** Saves another program, and leaves the last one as it is. One saved before becomes newest. */
  begin(program: Program): StorageProblem | undefined {
    this.#ownKey = undefined;
    const twin = this.list().find((draft) => isSameProgram(draft, program));
    if (!twin) return this.save(program);
    this.#tab.write("tab", { draft: twin.key });
    return this.#write(twin.key, program);
  }

  remove(draft: Draft): void {
    this.#store.remove(draft.key);
  }

  #read(key: string): Draft | undefined {
    const record = this.#store.read(key);
    const program = readProgram(record);
    return program && { ...program, key, savedAt: Number(record?.savedAt) || 0 };
  }

  #write(key: string, { source, extras }: Program): StorageProblem | undefined {
    return this.#store.write(key, { source, extras, savedAt: Date.now() });
  }
}
