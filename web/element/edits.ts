/** Where a reader's edits are kept, and the marks of the exercises that they have solved. */

import { type Program, readProgram } from "../shared/storage/program.js";
import { type StorageProblem, Store } from "../shared/storage/store.js";

const store = new Store();
const owners = new Map<string, Element>();

/** Parameters that say how the reader came, and not to which page. Any other may be a page's. */
const passing =
  /^(_?highlight|h|hilite|search|[a-z-]*-highlight|(utm|mtm|pk|mc|hsa)_\w*|\w*clid|_(ga|gl|hs\w+)|[gw]braid|igshid|mkt_tok|ref|ref_src|si|trk)(=|$)/i;

/** FNV-1a, over UTF-16 units. Stored keys depend on it, so it can never change. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x1000193);
  return (sum >>> 0).toString(36);
}

function withoutPassing(key: string): string {
  return key.replace(/^([^?#]*)\?([^#]*)/, (_, path, query: string) => {
    const kept = query.split("&").filter((parameter) => parameter && !passing.test(parameter));
    return kept.length > 0 ? `${path}?${kept.join("&")}` : path;
  });
}

/** One cell's place in storage. Cells of one name are numbered in the order that they come. */
export class Edits {
  readonly #owner: Element;
  #name = "";
  #place = "";
  #key = "";

  constructor(owner: Element) {
    this.#owner = owner;
  }

  /**
   * Names the cell by its `id`, or else by what its author has `given` it, and takes the first
   * place of that name that no cell in the page holds. So a cell that replaces another inherits
   * its edits. Says whether the place is a new one.
   */
  claim(id: string | undefined, given: string): boolean {
    const owner = this.#owner;
    const name = id ? `id:${id}` : `text:${hash(given)}`;
    const isFree = () => (owners.get(this.#place) ?? owner) === owner;
    const isNew = name !== this.#name || !isFree();
    if (isNew) {
      const path = location.pathname.replace(/\/index\.html$/, "/");
      let number = 0;
      let exact: string;
      this.release();
      this.#name = name;
      do {
        exact = `${path}${location.search}#${name}:${++number}`;
        this.#place = withoutPassing(exact);
      } while (!isFree());
      // The first release kept the whole query. An edit stays under the key that it has.
      const usual = `cell:${this.#place}`;
      const keys = store.keys(`cell:${path}`).filter((key) => withoutPassing(key) === usual);
      this.#key = [`cell:${exact}`, usual].find((key) => keys.includes(key)) ?? keys[0] ?? usual;
    }
    owners.set(this.#place, owner);
    return isNew;
  }

  release(): void {
    if (owners.get(this.#place) === this.#owner) owners.delete(this.#place);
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

  /** The program that last passed the cell's checks. */
  readSolution(): Program | undefined {
    return readProgram(store.read(`solved:${this.#place}`));
  }

  writeSolution(program: Program): void {
    store.write(`solved:${this.#place}`, program);
  }
}
