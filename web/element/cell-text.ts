import { reasonOf } from "../runner/protocol.js";
import { isSameProgram, type Program } from "../storage/program.js";
import type { StorageProblem } from "../storage/store.js";
import { Edits } from "./edits.js";
import { readCode, withLineFeeds } from "./markup.js";

async function download(src: string): Promise<string> {
  const response = await fetch(src);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return withLineFeeds(await response.text());
}

/** A cell's program: what its author gave it, and what its reader has made of that. */
export class CellText {
  /** With `src`: settles once that has been read. Gives the reason if that failed. */
  loaded: Promise<string | undefined> | undefined;
  readonly #host: Element;
  readonly #edits: Edits;
  readonly #onLoad: () => void;
  #inline = "";
  #src: string | null = null;
  #downloaded: string | undefined;
  #edited: Program | undefined;
  /** An edit made by a script before the cell was in the page, and so had a place in storage. */
  #isUnsaved = false;

  constructor(host: Element, onLoad: () => void) {
    this.#host = host;
    this.#edits = new Edits(host);
    this.#onLoad = onLoad;
  }

  get original(): Program {
    return { source: this.#downloaded ?? this.#inline, extras: this.#host.hasAttribute("extras") };
  }

  get current(): Program {
    const { source, extras } = this.original;
    return { source: this.#edited?.source ?? source, extras: extras || !!this.#edited?.extras };
  }

  /** Reads the markup again. */
  update(): void {
    const host = this.#host;
    const src = host.getAttribute("src");
    this.#inline = readCode(host);
    if (!host.isConnected) return;
    if (src !== this.#src) this.load();

    const isNewPlace = this.#edits.claim(src ?? this.#inline);
    if (this.#isUnsaved) this.edit(this.current);
    else if (isNewPlace) this.#edited = this.#isKept ? this.#edits.read() : undefined;
  }

  /** Reads `src`, or reads it again. */
  load(): void {
    const src = this.#host.getAttribute("src");
    this.#src = src;
    this.#downloaded = undefined;
    this.loaded = (src === null ? undefined : download(src))?.then(
      (source) => {
        if (src === this.#src) this.#downloaded = source;
        this.#onLoad();
        return undefined;
      },
      (fault) => `${src}: ${reasonOf(fault)}`,
    );
  }

  edit(program: Program): StorageProblem | undefined {
    this.#edited = isSameProgram(program, this.original) ? undefined : program;
    this.#isUnsaved = !this.#host.isConnected;
    return this.#isKept && !this.#isUnsaved ? this.#edits.write(this.#edited) : undefined;
  }

  /** Leaves the cell's place in storage to one that replaces it. */
  release(): void {
    this.#edits.release();
  }

  get #isKept(): boolean {
    return !this.#host.hasAttribute("readonly");
  }
}
