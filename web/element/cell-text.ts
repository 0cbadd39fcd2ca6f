import { reasonOf } from "../runner/protocol.js";
import { isSameProgram, type Program } from "../shared/storage/program.js";
import type { StorageProblem } from "../shared/storage/store.js";
import { Edits } from "./edits.js";
import { dedent, exerciseNames, type Fence, isOff, parseFence, valuesOf } from "./fence.js";
import { exerciseParts, readCode, withLineFeeds } from "./markup.js";

async function download(src: string): Promise<Fence> {
  const response = await fetch(src);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return parseFence(withLineFeeds(await response.text()));
}

/** A cell's program and options as its author gave them, and what its reader has made of that. */
export class CellText {
  /** With `src`: settles once that has been read. Gives the reason if that failed. */
  loaded: Promise<string | undefined> | undefined;
  readonly #host: Element;
  readonly #edits: Edits;
  readonly #onLoad: () => void;
  #inline = parseFence("");
  #src: string | undefined;
  #downloaded: Fence | undefined;
  #edited: Program | undefined;
  /** An edit made by a script before the cell was in the page, and so had a place in storage. */
  #isUnsaved = false;

  constructor(host: Element, onLoad: () => void) {
    this.#host = host;
    this.#edits = new Edits(host);
    this.#onLoad = onLoad;
  }

  /** Those of the `#|` lines. */
  get options(): Fence["options"] {
    return [...(this.#downloaded?.options ?? []), ...this.#inline.options];
  }

  /** An option's value: from its `#|` line, or else from the attribute. */
  option(name: string): string | undefined {
    return valuesOf(this, name).at(-1) ?? this.#host.getAttribute(name) ?? undefined;
  }

  flag(name: string): boolean {
    const value = valuesOf(this, name).at(-1);
    return value === undefined ? this.#host.hasAttribute(name) : !isOff(value);
  }

  /** The items of an option that is a list. */
  words(name: string): string[] {
    return this.option(name)?.match(/[^\s,[\]"]+/g) ?? [];
  }

  get isExercise(): boolean {
    const hasOption = this.options.some(({ name }) => exerciseNames.includes(name));
    return hasOption || this.#host.querySelector(exerciseParts) !== null;
  }

  /** The program with which the reader last passed the checks, on this visit or an earlier one. */
  get solvedWith(): Program | undefined {
    return this.isExercise ? this.#edits.readSolution() : undefined;
  }

  markSolved(program: Program): void {
    this.#edits.writeSolution(program);
  }

  get original(): Program {
    return { source: (this.#downloaded ?? this.#inline).source, extras: this.flag("extras") };
  }

  get current(): Program {
    const { source, extras } = this.original;
    return { source: this.#edited?.source ?? source, extras: extras || !!this.#edited?.extras };
  }

  /** Reads the markup again. */
  update(): void {
    const host = this.#host;
    const { source, options } = parseFence(readCode(host));
    this.#inline = { source: host.hasAttribute("verbatim") ? source : dedent(source), options };
    const src = this.#wantedSrc;
    if (!host.isConnected) return;
    if (src !== this.#src) this.load();

    const isNewPlace = this.#edits.claim(this.option("id"), src ?? this.#inline.source);
    if (this.#isUnsaved) this.edit(this.current);
    else if (isNewPlace) this.#edited = this.#isKept ? this.#edits.read() : undefined;
  }

  /** Reads `src`, or reads it again. */
  load(): void {
    const src = this.#wantedSrc;
    this.#src = src;
    this.#downloaded = undefined;
    this.loaded = (src === undefined ? undefined : download(src))?.then(
      (fence) => {
        if (src === this.#src) this.#downloaded = fence;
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

  /** A downloaded file cannot name another. */
  get #wantedSrc(): string | undefined {
    return valuesOf(this.#inline, "src").at(-1) ?? this.#host.getAttribute("src") ?? undefined;
  }

  get #isKept(): boolean {
    return !this.flag("readonly");
  }
}
