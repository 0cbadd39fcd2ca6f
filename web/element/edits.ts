/** What a reader has made of each cell: their drafts of it, and the mark that they solved it. */

import {
  type CellIdentity,
  type Identifiable,
  identify,
  nameOf,
} from "../../wasm/library/cells/identity.js";
import { type Draft, Drafts } from "../shared/storage/drafts.js";
import { type Program, readProgram } from "../shared/storage/program.js";
import type { StorageProblem } from "../shared/storage/store.js";
import {
  isSameExercise,
  matchPlaces,
  newPlace,
  type Place,
  placesAt,
  solvedInTranslations,
  store,
  type Whereabouts,
  whereaboutsOf,
} from "./places.js";

export interface Solution extends Program {
  /** What it passed, unless it has failed since or was checked somewhere else. */
  passed?: string;
}

/** The cells that are in the page. Which answer is whose depends on them all. */
const page = new Set<Edits>();
let identities: Map<Edits, CellIdentity> | undefined;
let translated = new Set<string | undefined>();
let isMatched = false;

const isAlike = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** One cell's part of storage, which it follows when another tab changes that. */
export class Edits {
  readonly #host: Element;
  readonly #onChange: () => void;
  #cell!: Identifiable;
  /** The identity that it would have alone in a page. */
  #own: CellIdentity | undefined;
  #whereabouts!: Whereabouts;
  #place: Place | undefined;
  #drafts: Drafts | undefined;
  /** Once the reader has written in it, it keeps its place whatever cells come and go. */
  #isPinned = false;
  #program: Program | undefined;
  #solution: Solution | undefined;
  #isSolvedInTranslation = false;

  static {
    const follow = () => {
      isMatched = false;
      Edits.#match();
    };
    // A page that is frozen or in the back-forward cache is told nothing of storage.
    const types = ["storage", "pageshow", "visibilitychange", "hashchange", "DOMContentLoaded"];
    for (const type of types) globalThis.addEventListener?.(type, follow);
  }

  /** Gives each cell its place, and what that now holds. */
  static #match(): void {
    if (isMatched || page.size === 0) return;
    isMatched = true;
    translated = solvedInTranslations();
    const groups = new Map<string, Edits[]>();
    for (const edits of page) {
      // A cell that outlives its route, as in a sidebar, keeps the answer that it shows.
      if (!edits.#place) edits.#whereabouts = whereaboutsOf(edits.#host);
      const key = JSON.stringify(edits.#whereabouts);
      groups.set(key, [...(groups.get(key) ?? []), edits]);
    }
    const taken = new Set<string>();
    for (const group of groups.values()) Edits.#matchGroup(group, taken);
  }

  static #matchGroup(group: Edits[], taken: Set<string>): void {
    const whereabouts = (group[0] as Edits).#whereabouts;
    const places = placesAt(whereabouts.address);
    const free = () => places.filter(({ name }) => !taken.has(name));
    const give = (edits: Edits, place: Place | undefined) => {
      if (place) taken.add(place.name);
      edits.#take(place);
    };
    for (const edits of group.filter((it) => it.#isPinned)) {
      const place = free().find(({ name }) => name === edits.#place?.name);
      if (place) give(edits, place);
      else edits.#isPinned = false;
    }
    const rest = group.filter((edits) => !edits.#isPinned);
    const cells = free().length > 0 ? rest.map((edits) => edits.identity) : [];
    const matches = matchPlaces(cells, free(), whereabouts);
    for (const [index, edits] of rest.entries()) give(edits, matches[index]);
  }

  /** `onChange` hears, soon after, that the edit or the mark has changed by no call of the cell's. */
  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** Tells what the cell is, when it comes into the page and whenever that may have changed. */
  describe(cell: Identifiable): void {
    const [before, own] = [this.#own, identify([cell])[0] as CellIdentity];
    const whereabouts = whereaboutsOf(this.#host);
    const isAnother = !isAlike(before, own);
    const hasMoved = (isAnother || !this.#place) && !isAlike(whereabouts, this.#whereabouts);
    this.#cell = cell;
    this.#own = own;
    if (hasMoved) this.#whereabouts = whereabouts;
    if (hasMoved || nameOf(own) !== nameOf(before ?? own)) this.#isPinned = false;
    if (page.has(this) && !isAnother && !hasMoved) return;
    page.add(this);
    identities = undefined;
    isMatched = false;
  }

  /** Leaves its place to a cell that replaces it. */
  release(): void {
    page.delete(this);
    identities = undefined;
  }

  get identity(): CellIdentity {
    if (!identities) {
      const isAfter = (a: Edits, b: Edits) =>
        a.#host.compareDocumentPosition(b.#host) & Node.DOCUMENT_POSITION_PRECEDING;
      const all = [...page].sort((a, b) => (isAfter(a, b) ? 1 : -1));
      const made = identify(all.map((edits) => edits.#cell));
      identities = new Map(all.map((edits, index) => [edits, made[index] as CellIdentity]));
    }
    return identities.get(this) ?? (this.#own as CellIdentity);
  }

  /** Undefined if the reader has left the author's program as it is. */
  get program(): Program | undefined {
    Edits.#match();
    return this.#program;
  }

  /** The program that last passed the cell's checks. */
  get solution(): Solution | undefined {
    Edits.#match();
    return this.#solution;
  }

  get isSolved(): boolean {
    return this.solution !== undefined || this.#isSolvedInTranslation;
  }

  /** Undefined until something is stored for the cell. */
  get drafts(): Drafts | undefined {
    Edits.#match();
    return this.#drafts;
  }

  /**
   * The answers to the same starting program that no cell here has taken. One may be this cell's,
   * if its author has changed too much for that to be sure.
   */
  strays(): Draft[] {
    const taken = [...page].map((edits) => edits.#place?.name);
    return placesAt(this.#whereabouts.address)
      .filter(({ name, cell }) => cell.text === this.#own?.text && !taken.includes(name))
      .flatMap((place) => this.#draftsAt(place).latest() ?? []);
  }

  /** With no program, forgets the edit. `isAnother` keeps the last one among the drafts. */
  write(program: Program | undefined, isAnother: boolean): StorageProblem | undefined {
    if (!program && !this.drafts) return undefined;
    const [{ key }, drafts] = this.#claim();
    this.#program = program;
    if (program) return isAnother ? drafts.begin(program) : drafts.save(program);
    const problem = drafts.clear(isAnother);
    // Its other drafts must still be found.
    if (drafts.list().length > 0) store.write(key, this.#fields);
    return problem;
  }

  writeSolution(solution: Solution | undefined): void {
    const [place] = this.#claim();
    this.#solution = solution;
    if (solution) store.write(`solved:${place.name}`, solution);
    else store.remove(`solved:${place.name}`);
    this.#sign(place);
  }

  /**
   * The page is whole, so the answer on show is this cell's. Noting that lets it follow the cell
   * through one change of the author's after another. A frame cannot be as sure.
   */
  confirm(): void {
    Edits.#match();
    const place = this.#place;
    const isSure = place?.within !== undefined && !this.#whereabouts.frame;
    if (isSure && !isAlike(place.cell, this.identity)) this.#sign(place);
  }

  get #fields(): object {
    return { cell: this.identity, within: this.#whereabouts.within };
  }

  /** Notes in the place's records which cell they are for. */
  #sign({ key, name }: Place): void {
    for (const signed of [key, `solved:${name}`]) {
      const record = store.read(signed);
      if (record) store.write(signed, { ...record, ...this.#fields });
    }
  }

  /** The place to write in. Another tab or frame may have taken one since this page last looked. */
  #claim(): [Place, Drafts] {
    Edits.#match();
    const held = this.#place;
    if (!held || !(store.read(held.key) ?? store.read(`solved:${held.name}`))) {
      this.#whereabouts = whereaboutsOf(this.#host);
      const all = [...new Set([this, ...page])];
      const taken = all.map((edits) => edits.#place?.name);
      const free = placesAt(this.#whereabouts.address).filter(({ name }) => !taken.includes(name));
      const cells = all.map((edits) => edits.identity);
      const [match] = matchPlaces(cells, free, this.#whereabouts);
      this.#place = match ?? newPlace(this.identity, this.#whereabouts);
      this.#drafts = this.#draftsAt(this.#place);
    }
    this.#isPinned = true;
    return [this.#place as Place, this.#drafts as Drafts];
  }

  #draftsAt({ name, key }: Place): Drafts {
    return new Drafts(store, { key, keyStart: `history:${name}:`, fields: () => this.#fields });
  }

  #take(place: Place | undefined): void {
    const state = () => [readProgram(this.#program), this.#solution, this.#isSolvedInTranslation];
    const before = state();
    const isNew = place?.key !== this.#place?.key;
    this.#place = place;
    if (isNew) this.#drafts = place && this.#draftsAt(place);
    this.#program = readProgram(this.#drafts?.resume());
    const mark = place && store.read(`solved:${place.name}`);
    const solution = readProgram(mark);
    const passed = typeof mark?.passed === "string" ? mark.passed : undefined;
    this.#solution = solution && { ...solution, passed };
    this.#isSolvedInTranslation = translated.has(this.#own?.id);
    if (place && this.#shouldSign(place, isNew)) this.#sign(place);
    if (!isAlike(before, state())) queueMicrotask(this.#onChange);
  }

  /**
   * An early record learns its cell before the author can move that, and a frame's record learns
   * where the frame has moved to. In doubt, they wait for an edit.
   */
  #shouldSign({ cell, within }: Place, isNew: boolean): boolean {
    const here = this.#whereabouts;
    if (within === undefined) return !here.within && document.readyState !== "loading";
    return isNew && within !== here.within && isSameExercise(cell, this.identity);
  }
}
