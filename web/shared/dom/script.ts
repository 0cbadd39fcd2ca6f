/**
 * The site's parts are classic scripts, which unlike modules load from any origin, from file://
 * and in sandboxed frames. The build makes each of them `handOver` its module's exports.
 */

import { element } from "./element.js";

/** The build puts a hash of the whole site here. */
export const release = "EGG_RELEASE";

const loaderTag = 'script[src*="egg-playground.js"]';

/** The running script's tag. A module has none, and on a server there is no document. */
export const ownScript = (globalThis.document?.currentScript ??
  globalThis.document?.querySelector(loaderTag)) as HTMLScriptElement | null | undefined;

/**
 * A relative `src` follows the page's address, which may change even before a deferred script runs.
 * So this is found once, among what the browser has really fetched.
 */
function findOwnAddress(): string {
  const src = ownScript?.src || globalThis.location?.href;
  const written = ownScript?.getAttribute("src")?.replace(/^(\.*\/)+/, "");
  if (!written) return src;
  const fetched = performance.getEntriesByType("resource").map(({ name }) => name);
  if (written === src || fetched.includes(src)) return src;
  return fetched.find((name) => name.endsWith(`/${written}`)) ?? src;
}

const ownAddress = findOwnAddress();

export const beside = (file: string) => new URL(file, ownAddress).href;

/** Enough for the largest part on a link of 64 kbit/s. */
const patienceMilliseconds = 30_000;

interface Policy {
  createScriptURL(address: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy };

let policy: Policy | undefined;

/** Gives `use` the address of one of our scripts in the form that Trusted Types ask for. */
export function withTrust<Result>(address: string, use: (trusted: string) => Result): Result {
  const asItIs: Policy = { createScriptURL: (given) => given };
  try {
    policy ??= trustedTypes.createPolicy("egg-playground", asItIs);
  } catch {
    // The browser has no Trusted Types, or the page lists its policies and may have a default one.
    policy = asItIs;
  }
  try {
    return use(policy.createScriptURL(address));
  } catch (fault) {
    if (!/Trusted|Sink/i.test(`${fault}`)) throw fault;
    throw `${address.split("?")[0]} (CSP: trusted-types egg-playground 'allow-duplicates')`;
  }
}

const parts = new Map<string, Promise<unknown>>();
let stalls = 0;

/**
 * Fetches a part once, or again after a failure, and rejects with its address. One that is long in
 * coming has failed, unless `onLate` is there to be told instead.
 */
export function loadPart<Part>(file: string, onLate?: () => void): Promise<Part> {
  const known = parts.get(file);
  if (known) return known as Promise<Part>;
  const part = new Promise<Part>((resolve, reject) => {
    const tag: HTMLScriptElement & { [release]?: Part } = element("script");
    // A second request for the same address would only wait behind one that has stalled.
    withTrust(beside(`${file}?${release}${"&".repeat(stalls)}`), (trusted) => {
      tag.src = trusted;
    });
    tag.nonce = ownScript?.nonce ?? "";
    const fail = () => reject(beside(file));
    const timer = setTimeout(() => {
      stalls++;
      (onLate ?? fail)();
    }, patienceMilliseconds);
    tag.onload = tag.onerror = () => {
      const exports = tag[release];
      clearTimeout(timer);
      tag.remove();
      if (!exports) return fail();
      parts.set(file, Promise.resolve(exports));
      resolve(exports);
    };
    document.head.append(tag);
  });
  parts.set(file, part);
  part.catch(() => parts.delete(file));
  return part;
}

/** Leaves the exports on the script's own tag, where only a script of this release looks. */
export function handOver(exports: object): void {
  Object.assign(ownScript ?? {}, { [release]: exports });
  // Authors' tags name no release, so an older loader may stay in the cache for days.
  const loader = document.querySelector<HTMLScriptElement>(loaderTag);
  if (loader && !ownAddress.includes(release)) {
    fetch(loader.src, { cache: "reload", mode: "no-cors", credentials: "include" }).catch(() => {});
  }
}
