/** Which cell an answer belongs to, in an answers file and in the browser's storage. */

import type { Cell } from "./types.js";

export interface CellIdentity {
  id?: string;
  /** The hash of the cell's `src`, or else of its program. An early stored edit with an id has none. */
  text?: string;
  /** Counts the cells of its name in the page, from 1. */
  number: number;
  /** The hash of each check, hint and other part that says what it asks. Early edits have none. */
  parts?: string[];
  /** For each other cell of its name: the hash of all its parts. */
  others?: string[];
}

export type Identifiable = Pick<
  Cell,
  "source" | "options" | "setup" | "checks" | "hints" | "solution"
>;

/** Stands before the hash of a check or a solution, which say more of an exercise than a hint. */
const WEIGHTY = "=";

/** FNV-1a, over UTF-16 units. Stored answers depend on it, so it can never change. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x1000193);
  return (sum >>> 0).toString(36);
}

/** As it stands in a storage key. */
export const nameOf = ({ id, text }: Partial<CellIdentity>) => (id ? `id:${id}` : `text:${text}`);

const wholeOf = ({ parts }: Partial<CellIdentity>) => hash(`${parts}`);

function partsOf({ options, setup, checks, hints, solution }: Identifiable): string[] {
  const asked = checks.map(({ expression = "", expected }) => `${expression} => ${expected}`);
  const weighty = [...asked, solution].flatMap((it) => (it ? WEIGHTY + hash(it) : []));
  const rest = [options.caption, ...setup, ...hints].flatMap((it) => (it ? hash(it) : []));
  return [...new Set([...weighty, ...rest])].sort();
}

/** The identities of all a page's cells, in their order. */
export function identify(cells: readonly Identifiable[]): CellIdentity[] {
  const groups = new Map<string, { count: number; wholes: Set<string> }>();
  const counted = cells.map((cell) => {
    const { id, src } = cell.options;
    const own = { ...(id && { id }), text: hash(src ?? cell.source), parts: partsOf(cell) };
    const group = groups.get(nameOf(own)) ?? { count: 0, wholes: new Set() };
    groups.set(nameOf(own), group);
    group.wholes.add(wholeOf(own));
    return { ...own, number: ++group.count, group };
  });
  return counted.map(({ group, ...own }) => {
    const whole = wholeOf(own);
    return { ...own, others: [...group.wholes].filter((it) => it !== whole) };
  });
}

/** From 0 to 1: the share of their parts that they have in common. */
function likeness({ parts: a }: CellIdentity, { parts: b }: CellIdentity): number {
  if (!a || !b) return 0;
  const weigh = (parts: string[]) => parts.length + parts.filter((it) => it[0] === WEIGHTY).length;
  const all = weigh(a) + weigh(b);
  return all === 0 ? 1 : (2 * weigh(a.filter((part) => b.includes(part)))) / all;
}

/**
 * For each cell, the one of `saved` that was made for it, if any. It has the cell's id, or else its
 * program. Of several such, the most alike belong together, so that a cell may move and its parts
 * may be corrected; one with no part left in common is known by its number.
 *
 * With `isPartial`, as in a frame, `saved` may be of cells that are not among `cells`. Then a cell
 * without an id takes only what has at least half its parts in common with it.
 */
export function matchAnswers<Saved extends { cell: CellIdentity }>(
  cells: readonly CellIdentity[],
  saved: readonly Saved[],
  isPartial = false,
): (Saved | undefined)[] {
  const pairs = cells.flatMap((cell, index) => {
    const whole = wholeOf(cell);
    return saved.flatMap((answer) => {
      const old = answer.cell;
      const isById = Boolean(cell.id && old.id);
      if (isById ? cell.id !== old.id : cell.text !== old.text) return [];
      if (old.others?.includes(whole)) return [];
      const alike = likeness(cell, old);
      const distance = Math.abs(cell.number - old.number);
      const isInDoubt = isPartial && !isById && old.parts;
      const fits = isInDoubt ? alike >= 0.5 : alike > 0 || distance === 0;
      return fits ? [{ index, answer, rank: (isById ? 2 : 0) + alike, distance }] : [];
    });
  });
  pairs.sort((a, b) => b.rank - a.rank || a.distance - b.distance);
  const matches: (Saved | undefined)[] = cells.map(() => undefined);
  const taken = new Set<Saved>();
  for (const { index, answer } of pairs) {
    if (matches[index] || taken.has(answer)) continue;
    matches[index] = answer;
    taken.add(answer);
  }
  return matches;
}

/** The identity in stored data, unless that is damaged. */
export function readIdentity(data: unknown): CellIdentity | undefined {
  const { id, text, number, parts, others } = (data ?? {}) as Record<string, unknown>;
  const isText = (value: unknown) => typeof value === "string";
  const isSound =
    Boolean(id || text) &&
    Number.isInteger(number) &&
    [id, text].every((it) => it === undefined || isText(it)) &&
    [parts, others].every((it) => it === undefined || (Array.isArray(it) && it.every(isText)));
  return isSound ? (data as CellIdentity) : undefined;
}
