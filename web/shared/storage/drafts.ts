import { isBlank, isRewrite, isSameProgram, type Program, readProgram } from "./program.js";
import { askToPersist, type StorageProblem, type Store } from "./store.js";

export interface Draft extends Program {
  key: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** A draft that has one is never dropped. */
  name?: string;
  /** The name of the draft of which this is an earlier version. */
  versionOf?: string;
}

/** One place for the draft on show, which all tabs share. What it displaces moves out. */
export interface Home {
  key: string;
  /** How the keys of the other drafts start. */
  keyStart: string;
  /** What else the record there holds. */
  fields(): object;
}

/** Beyond this many without a name, the oldest of them go. */
export const maxDrafts = 100;

/**
 * The programs written in one editor: the playground's, or a cell's. Edits go on in the draft on
 * show, from visit to visit. But a page overwrites only the text that it last saw there, and only
 * with an edit of that text, so neither another tab nor another program can destroy a draft.
 */
export class Drafts {
  readonly #store: Store;
  readonly #tab: Store | undefined;
  readonly #home: Home | undefined;
  readonly #keyStart: string;
  /** As this page last read or wrote it. */
  #shown: Draft | undefined;
  /** Whether that is unchanged since it was opened or named. */
  #isUntouched = true;
  /** What it held before the latest edits, if they have all been deletions. */
  #undeleted: Program | undefined;
  /** What was on show before it, which Undo may bring back. */
  #left: Program | undefined;

  /** Without a home, `place` remembers through a reload which draft this tab shows. */
  constructor(store: Store, place: Store | Home) {
    this.#store = store;
    if ("key" in place) this.#home = place;
    else this.#tab = place;
    this.#keyStart = this.#home?.keyStart ?? "draft:";
  }

  /** Newest first. A draft with no name is left out if another holds the same program. */
  list(): Draft[] {
    const all = this.#all();
    return all.filter((draft) => draft.name || draft === twinIn(all, draft));
  }

  /** The draft at home; or else the one that this tab last showed, or for a new tab the newest. */
  latest(): Draft | undefined {
    if (this.#home) return this.read(this.#home.key);
    const shown = this.#tab?.read("tab")?.draft;
    return (typeof shown === "string" && this.read(shown)) || this.#all()[0];
  }

  /** Makes `latest` the draft on show. */
  resume(): Draft | undefined {
    const draft = this.latest();
    if (!draft || !this.#isSeen(draft)) this.#startAfresh();
    this.#show(draft);
    return draft;
  }

  /** Saves an edit of the program on show. */
  save(program: Program): StorageProblem | undefined {
    const shown = this.#shown;
    if (!shown) return this.begin(program);
    const stored = this.read(shown.key);
    const own = stored && this.#isSeen(stored) ? stored : undefined;
    const whole = this.#undeleted ?? shown;
    const isUndone = this.#left && isSameProgram(program, this.#left);
    if (isUndone || (own && !own.name && isBlank(own))) return this.begin(program);
    if (isRewrite((isBlank(program) ? whole : shown).source, program.source)) {
      // Clearing a text key by key costs no more than clearing it at once.
      if (own && 2 * own.source.length <= whole.source.length) this.#put(whole, own);
      return this.begin(program);
    }
    const problem =
      own?.name && this.#isUntouched
        ? this.#setAside({ ...own, name: undefined, versionOf: own.name })
        : undefined;
    this.#isUntouched = false;
    this.#undeleted = program.source.length < shown.source.length ? whole : undefined;
    return this.#put(program, own) ?? problem;
  }

  /** Saves another program, and leaves the last one as it is. One saved before becomes newest. */
  begin(program: Program): StorageProblem | undefined {
    this.secure();
    const left = this.#shown && this.read(this.#shown.key);
    if (left && !left.name && isBlank(left)) this.remove(left);
    else if (left) this.#left = left;
    this.#startAfresh();
    return this.#put(program, twinIn(this.#all(), program));
  }

  /** Empties the home. A text that this page has not seen, or that has a name, is kept anyway. */
  clear(keepsText: boolean): StorageProblem | undefined {
    const stored = this.#home && this.read(this.#home.key);
    const isKept = stored && (keepsText || stored.name || !this.#isSeen(stored));
    if (stored) this.#store.remove(stored.key);
    this.#show(undefined);
    return isKept ? this.#setAside(stored) : undefined;
  }

  /** If another tab has gone on with the draft on show, gives this tab's text a draft of its own. */
  secure(): void {
    const shown = this.#tab && this.#shown;
    const stored = shown && this.read(shown.key);
    if (stored && !this.#isSeen(stored)) this.#put(shown, undefined, shown.savedAt);
  }

  read(key: string): Draft | undefined {
    const record = this.#store.read(key);
    const program = readProgram(record);
    const [name, versionOf] = [record?.name, record?.versionOf].map((field) =>
      typeof field === "string" ? field : undefined,
    );
    return program && { ...program, key, name, versionOf, savedAt: Number(record?.savedAt) || 0 };
  }

  /** An empty name takes the name away. */
  name(draft: Draft, name: string): StorageProblem | undefined {
    if (name) askToPersist(true);
    if (draft.key === this.#shown?.key) this.#startAfresh();
    return this.#write({ ...(this.read(draft.key) ?? draft), name: name || undefined });
  }

  /** Also removes the copies that `list` left out for it. */
  remove(draft: Draft): void {
    const copies = this.#all().filter((other) => !other.name && isSameProgram(other, draft));
    for (const { key } of [draft, ...copies]) this.#store.remove(key);
  }

  #all(): Draft[] {
    return [...(this.#home ? [this.#home.key] : []), ...this.#store.keys(this.#keyStart)]
      .flatMap((key) => this.read(key) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  #isSeen(stored: Draft): boolean {
    return this.#shown !== undefined && isSameProgram(stored, this.#shown);
  }

  #startAfresh(): void {
    this.#isUntouched = true;
    this.#undeleted = undefined;
  }

  /** Writes the program in place of `replaced`, or else as a new draft, and shows that. */
  #put({ source, extras }: Program, replaced: Draft | undefined, savedAt?: number) {
    const key = this.#home?.key ?? replaced?.key ?? this.#newKey();
    const isMovingIn = key !== replaced?.key;
    const problem = isMovingIn ? this.clear(true) : undefined;
    if (isMovingIn && replaced) this.#store.remove(replaced.key);
    const draft = { key, name: replaced?.name, source, extras, savedAt: savedAt ?? Date.now() };
    this.#show(draft);
    return this.#write(draft) ?? problem;
  }

  /** Keeps a copy of a draft that is about to be overwritten, as the second newest. */
  #setAside(draft: Draft): StorageProblem | undefined {
    const others = this.#all().filter(({ key }) => key !== draft.key);
    if (!draft.name && (isBlank(draft) || twinIn(others, draft))) return undefined;
    return this.#write({ ...draft, key: this.#newKey(), savedAt: Date.now() - 1 });
  }

  #newKey(): string {
    const unnamed = this.list().filter((draft) => !draft.name);
    for (const old of unnamed.slice(maxDrafts - 1)) this.remove(old);
    return this.#keyStart + crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36);
  }

  #show(draft: Draft | undefined): void {
    if (draft && draft.key !== this.#shown?.key) this.#tab?.write("tab", { draft: draft.key });
    this.#shown = draft;
  }

  #write({ key, ...record }: Draft): StorageProblem | undefined {
    const fields = key === this.#home?.key ? this.#home.fields() : {};
    const problem = this.#store.write(key, { ...record, ...fields });
    if (!problem) askToPersist(false);
    return problem;
  }
}

/** The draft that stands for this program: a named one if there is one, or else the first. */
function twinIn(drafts: Draft[], program: Program): Draft | undefined {
  const twins = drafts.filter((draft) => isSameProgram(draft, program));
  return twins.find((draft) => draft.name) ?? twins[0];
}
