import { isRewrite, isSameProgram, type Program, readProgram } from "./program.js";
import type { StorageProblem, Store } from "./store.js";

export interface Draft extends Program {
  key: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** A draft that has one is never dropped. */
  name?: string;
}

const keyStart = "draft:";

/** Beyond this many without a name, the oldest of them go. */
export const maxDrafts = 100;

/**
 * The programs written in this browser. Edits go on in the draft on show, from visit to visit. But
 * a page overwrites only the text that it last saw there, and only with an edit of that text, so
 * neither another tab nor another program can take a draft's place.
 */
export class Drafts {
  readonly #store: Store;
  /** Remembers through a reload which draft this tab shows. */
  readonly #tab: Store;
  /** As this page last read or wrote it. */
  #shown: Draft | undefined;

  constructor(store: Store, tab: Store) {
    this.#store = store;
    this.#tab = tab;
  }

  /** Newest first. A draft with no name is left out if another holds the same program. */
  list(): Draft[] {
    const all = this.#all();
    return all.filter((draft) => draft.name || draft === twinIn(all, draft));
  }

  /** The draft that this tab last showed, or for a new tab the newest. */
  latest(): Draft | undefined {
    const shown = this.#tab.read("tab")?.draft;
    return (typeof shown === "string" && this.#read(shown)) || this.#all()[0];
  }

  /** Makes `latest` the draft on show. */
  resume(): Draft | undefined {
    const draft = this.latest();
    if (draft) this.#show(draft);
    return draft;
  }

  /** Saves an edit of the program on show. */
  save(program: Program): StorageProblem | undefined {
    const shown = this.#shown;
    if (!shown || isRewrite(shown.source, program.source)) return this.begin(program);
    const stored = this.#read(shown.key);
    return this.#put(program, stored && isSameProgram(stored, shown) ? stored : undefined);
  }

  /** Saves another program, and leaves the last one as it is. One saved before becomes newest. */
  begin(program: Program): StorageProblem | undefined {
    this.secure();
    const left = this.#shown && this.#read(this.#shown.key);
    if (left && !left.name && !left.source.trim()) this.remove(left);
    return this.#put(program, twinIn(this.#all(), program));
  }

  /** If another tab has gone on with the draft on show, gives this tab's text a draft of its own. */
  secure(): void {
    const shown = this.#shown;
    const stored = shown && this.#read(shown.key);
    if (stored && !isSameProgram(stored, shown)) this.#put(shown, undefined, shown.savedAt);
  }

  /** An empty name takes the name away. */
  name(draft: Draft, name: string): StorageProblem | undefined {
    return this.#write({ ...(this.#read(draft.key) ?? draft), name: name || undefined });
  }

  /** Also removes the copies that `list` left out for it. */
  remove(draft: Draft): void {
    const copies = this.#all().filter((other) => !other.name && isSameProgram(other, draft));
    for (const { key } of [draft, ...copies]) this.#store.remove(key);
  }

  #all(): Draft[] {
    return this.#store
      .keys(keyStart)
      .flatMap((key) => this.#read(key) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Writes the program over `replaced`, or else as a new draft, and shows that. */
  #put({ source, extras }: Program, replaced: Draft | undefined, savedAt = Date.now()) {
    const draft = {
      key: replaced?.key ?? this.#newKey(),
      name: replaced?.name,
      source,
      extras,
      savedAt,
    };
    this.#show(draft);
    return this.#write(draft);
  }

  #newKey(): string {
    const unnamed = this.list().filter((draft) => !draft.name);
    for (const old of unnamed.slice(maxDrafts - 1)) this.remove(old);
    return keyStart + crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36);
  }

  #show(draft: Draft): void {
    if (draft.key !== this.#shown?.key) this.#tab.write("tab", { draft: draft.key });
    this.#shown = draft;
  }

  #read(key: string): Draft | undefined {
    const record = this.#store.read(key);
    const program = readProgram(record);
    const name = typeof record?.name === "string" ? record.name : undefined;
    return program && { ...program, key, name, savedAt: Number(record?.savedAt) || 0 };
  }

  #write({ key, ...record }: Draft): StorageProblem | undefined {
    return this.#store.write(key, record);
  }
}

/** The draft that stands for this program: a named one if there is one, or else the first. */
function twinIn(drafts: Draft[], program: Program): Draft | undefined {
  const twins = drafts.filter((draft) => isSameProgram(draft, program));
  return twins.find((draft) => draft.name) ?? twins[0];
}
