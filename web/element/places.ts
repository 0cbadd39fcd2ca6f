/** Where in storage the answers of a page are, and which of them was made for which cell. */

import {
  type CellIdentity,
  matchAnswers,
  nameOf,
  readIdentity,
} from "../../wasm/library/cells/identity.js";
import { isProgramFragment, previewName } from "../shared/storage/share-link.js";
import { Store } from "../shared/storage/store.js";

/** The Embed dialog's preview must show its code, and not what a reader has made of that. */
export const store = new Store(globalThis.window?.name === previewName ? "memory" : "localStorage");

/** Where a cell is, as its reader sees it. */
export interface Whereabouts {
  /** The path and the whole query. */
  address: string;
  /** A page's hash route, or a frame's parent and its number there. Otherwise empty. */
  within: string;
  /** For embed.html, whose storage all frames share: whether `within` tells one from the rest. */
  frame?: "known" | "unknown";
}

export interface Place {
  /** `PAGE#NAME:N`, as in the keys of its solved mark and its history. */
  name: string;
  /** The key of its edit, in which the first release kept the whole query. */
  key: string;
  cell: CellIdentity;
  /** The first two releases stored neither this nor the identity. */
  within?: string;
}

/** Parameters that say how the reader came, and not to which page. Any other may be a page's. */
const passing =
  /^(_?highlight|h|hilite|search|[a-z-]*-highlight|(utm|mtm|pk|mc|hsa)_\w*|\w*clid|_(ga|gl|hs\w+)|[gw]braid|igshid|mkt_tok|ref|ref_src|si|trk)(=|$)/i;

function withoutPassing(address: string): string {
  return address.replace(/^([^?#]*)\?([^#]*)/, (_, path, query: string) => {
    const kept = query.split("&").filter((parameter) => parameter && !passing.test(parameter));
    return kept.length > 0 ? `${path}?${kept.join("&")}` : path;
  });
}

type Address = Pick<URL, "pathname" | "search" | "hash">;

const addressOf = ({ pathname, search }: Address) =>
  pathname.replace(/\/index\.html$/, "/") + search;

/** `#/two` and `#!two` are routes. A heading follows one after another `#`, or as docsify's `id`. */
function routeOf({ hash }: Address): string {
  const route = /^#(?:!\/?|\/)([^#]*)/.exec(hash)?.[1] ?? "";
  return withoutPassing(route.replace(/([?&])id=[^&\d][^&]*/, "$1")).replace(/\/$/, "");
}

function frameWhereabouts(): Pick<Whereabouts, "within" | "frame"> {
  let page = document.referrer;
  // Of a parent on another origin, a browser may tell no more than that origin.
  let isKnown = /\/\/[^/]*\/./.test(page);
  try {
    page = parent.location.href;
    isKnown = true;
  } catch {}
  if (parent === window || !page) return { within: "frame", frame: "unknown" };
  const url = new URL(page);
  let number = 0;
  while (number < parent.length && parent[number] !== window) number++;
  return {
    within: `${url.host}${withoutPassing(addressOf(url))}#${routeOf(url)} ${number}`,
    frame: isKnown ? "known" : "unknown",
  };
}

export function whereaboutsOf(host: Element): Whereabouts {
  const address = addressOf(location);
  if (isProgramFragment(location.hash)) return { address, ...frameWhereabouts() };
  // A deck of slides is one page, though its addresses look like routes.
  return { address, within: host.closest(".reveal, #impress") ? "" : routeOf(location) };
}

/** All that the page at this address has stored, under any route and in any frame. */
export function placesAt(address: string): Place[] {
  const page = withoutPassing(address);
  const [path] = address.split("?");
  const keysOf = (kind: string) =>
    store
      .keys(`${kind}:${path}`)
      .filter((key) => withoutPassing(key).startsWith(`${kind}:${page}#`));
  const nameIn = (key: string) => withoutPassing(key).replace(/^\w+:/, "");
  const edits = keysOf("cell");
  return [...new Set([...edits, ...keysOf("solved")].map(nameIn))].flatMap((name) => {
    const [end, kind, value, number] = /#(id|text):(.*):(\d+)$/s.exec(name) ?? [];
    const own = edits.filter((key) => nameIn(key) === name);
    const usual = `cell:${name}`;
    const key = [`cell:${address}${end}`, usual].find((it) => own.includes(it)) ?? own[0] ?? usual;
    const record = [key, `solved:${name}`].map((it) => store.read(it)).find((it) => it?.cell);
    const cell = readIdentity(record?.cell);
    if (cell) return { name, key, cell, within: `${record?.within ?? ""}` };
    return kind ? { name, key, cell: { [kind]: value, number: Number(number) } } : [];
  });
}

export const isSameExercise = (a: CellIdentity, b: CellIdentity) =>
  a.text === b.text && `${a.parts}` === `${b.parts}`;

/** For each cell, the one of `places` that was made for it. */
export function matchPlaces(
  cells: CellIdentity[],
  places: Place[],
  { within, frame }: Whereabouts,
): (Place | undefined)[] {
  const isHere = (place: Place) => (place.within ?? within) === within;
  if (!frame) return matchAnswers(cells, places.filter(isHere));
  // A frame may move, or be corrected where it stands. One that has done both is another.
  const moved = places.filter((place) =>
    cells.some((cell) => (cell.id ? cell.id === place.cell.id : isSameExercise(cell, place.cell))),
  );
  return matchAnswers(cells, [...places.filter(isHere), ...moved], frame === "unknown");
}

export function newPlace(cell: CellIdentity, { address, within }: Whereabouts): Place {
  const taken = new Set(placesAt(address).map(({ name }) => name));
  for (let { number } = cell; ; number++) {
    const name = `${withoutPassing(address)}#${nameOf(cell)}:${number}`;
    if (!taken.has(name)) return { name, key: `cell:${name}`, cell, within };
  }
}

/** The ids of the exercises that were solved in the translations which this page links to. */
export function solvedInTranslations(): Set<string | undefined> {
  const links = document.querySelectorAll<HTMLLinkElement>("link[rel~=alternate][hreflang]");
  const addresses = [...links]
    .flatMap(({ href }) => (URL.canParse(href) ? new URL(href) : []))
    .filter(({ host }) => host === location.host)
    .map(addressOf)
    // Some hosts redirect to the address without its ending.
    .flatMap((address) => [address, address.replace(/\.html$/, "")]);
  const solved = [...new Set(addresses)]
    .filter((address) => address !== withoutPassing(addressOf(location)))
    .flatMap(placesAt)
    .filter(({ name }) => store.read(`solved:${name}`));
  return new Set(solved.flatMap(({ cell }) => cell.id ?? []));
}
