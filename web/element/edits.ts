/** Where a reader's edits are kept. */

import { type Program, readProgram } from "../storage/program.js";
import { Records, type StorageProblem } from "../storage/store.js";

const store = new Records();
const owners = new Map<string, Element>();

/** FNV-1a, over UTF-16 units. Stored keys depend on it, so it can never change. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x1000193);
  return (sum >>> 0).toString(36);
}

/** One cell's place in storage. Cells of one name are numbered in the order that they come. */
export class Edits {
  readonly #owner: Element;
  #name = "";
  #key = "";

  constructor(owner: Element) {
    this.#owner = owner;
  }

  /**
   * Names the cell by its id, or else by what its author has `given` it, and takes the first place
   * of that name that no cell in the page holds. So a cell that replaces another inherits its
   * edits. Says whether the place is a new one.
   */
  claim(given: string): boolean {
    const owner = this.#owner;
    const name = owner.id ? `id:${owner.id}` : `text:${hash(given)}`;
    const isFree = () => (owners.get(this.#key) ?? owner) === owner;
    const isNew = name !== this.#name || !isFree();
    if (isNew) {
      const page = location.pathname.replace(/\/index\.html$/, "/") + location.search;
      let number = 0;
      this.release();
      this.#name = name;
      do this.#key = `cell:${page}#${name}:${++number}`;
      while (!isFree());
    }
    owners.set(this.#key, owner);
    return isNew;
  }

  release(): void {
    if (owners.get(this.#key) === this.#owner) owners.delete(this.#key);
  }

  read(): Program | undefined {
    return readProgram(store.read(this.#key));
  }

  /** With no program, forgets the edits. */
  write(program: Program | undefined): StorageProblem | undefined {
    if (program) return store.write(this.#key, program);
    store.remove(this.#key);
    return undefined;
  }
}
