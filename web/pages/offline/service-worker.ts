/**
 * Keeps the site for use without a network. Each release has a cache of its own. A page comes from
 * the network if that answers, so a new release shows at the next visit. Its scripts and styles name
 * their release in their addresses, and come from that release's cache or else the network.
 * Whatever else is on the host passes by.
 */

import { release } from "../../shared/dom/script.js";
import { worker } from "./scope.js";

/**
 * By address from the top. Pages need all but the "optional" ones. A "named" one holds the
 * release's name, which unlike a hash survives a host's minifier and its line ends.
 */
export type Files = Record<string, "named" | "unnamed" | "optional">;

/** The build writes this before the script. */
declare const files: Files;

/** How long a page waits for a network that neither answers nor fails. */
const pageMilliseconds = 3000;
const downloadMilliseconds = 120_000;

const { scope } = worker.registration;
const isListed = (path: string) => Object.hasOwn(files, path);

/** Caches belong to the origin, which may hold an author's own, and other copies of the site. */
const cacheOf = (name: string) => `egg-playground ${scope} ${name}`;

const kept = (path: string, name = release) =>
  caches.match(scope + path, { cacheName: cacheOf(name), ignoreVary: true });

/** Rejects if the host gives anything but this release's file. */
async function download(path: string): Promise<Response> {
  const signal = AbortSignal.timeout(downloadMilliseconds);
  const query = /\.(js|css)$/.test(path) ? `?${release}` : "";
  const response = await fetch(scope + path + query, {
    cache: "no-cache",
    priority: "low",
    signal,
  });
  const isOurs =
    files[path] === "named"
      ? (await response.clone().text()).includes(release)
      : !response.headers.get("content-type")?.includes("html");
  if (!response.ok || !isOurs) throw new Error(path);
  // A response that remembers a redirect cannot answer a navigation.
  return new Response(response.body, response);
}

/** Downloads what the copy lacks. Tells the open pages of what it needs and cannot get. */
async function completeCopy(): Promise<boolean> {
  const cache = await caches.open(cacheOf(release));
  const eggMissing: string[] = [];
  const keep = async (path: string) => {
    try {
      if (!(await kept(path))) await cache.put(scope + path, await download(path));
    } catch {
      if (files[path] !== "optional") eggMissing.push(scope + path);
    }
  };
  await Promise.all(Object.keys(files).map(keep));
  if (eggMissing.length > 0) for (const page of await openPages()) page.postMessage({ eggMissing });
  return eggMissing.length === 0;
}

async function openPages() {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  return pages.filter(({ url }) => `${url.replace(/[?#].*/, "")}/`.startsWith(scope));
}

/** Each visit mends the copy. Older ones go once no other page is open, which might be of them. */
async function noteVisit(): Promise<void> {
  if (!(await completeCopy()) || (await openPages()).length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(cacheOf("")));
  // They are listed as they were made, and a later one is the next release's.
  for (const name of names.slice(0, names.indexOf(cacheOf(release)))) await caches.delete(name);
}

/** The host is there but will not serve the page now. */
const isRefusal = ({ status }: Response) => status >= 500 || [403, 408, 425, 429].includes(status);

async function openPage(request: Request, path: string): Promise<Response> {
  const copy = await kept(path);
  const fetching = fetch(request, { cache: "no-cache" });
  if (!copy) return fetching;
  const read = fetching.then(async (response) =>
    isRefusal(response) ? undefined : { response, html: await response.clone().text() },
  );
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, pageMilliseconds));
  const fresh = await Promise.race([read, late]).catch(() => undefined);
  // The address may now belong to someone else's page, which we must never stand in for.
  if (fresh?.response.ok && !fresh.html.includes("data-egg-release")) {
    await (await caches.open(cacheOf(release))).delete(scope + path);
  }
  return fresh?.response ?? copy;
}

function answer(request: Request): Promise<Response | undefined> | undefined {
  if (request.method !== "GET" || !request.url.startsWith(scope)) return undefined;
  const [path = "", query = ""] = request.url.slice(scope.length).split(/[?#&]/);
  if (request.mode === "navigate") {
    const page = [path, `${path}index.html`, `${path}.html`].find(isListed);
    return page === undefined ? undefined : openPage(request, page);
  }
  if (files[path] === "optional") return kept(path);
  if (/^r[\da-f]{11}$/.test(query)) return kept(path, query);
  // An open page of the second release asks for its parts without naming it.
  const isOlderPart = /^egg-parts\/|^(egg[\w.-]+|worker\.js)\?[\da-f]{8,12}$/;
  if (isOlderPart.test(request.url.slice(scope.length))) return caches.match(scope + path);
  return undefined;
}

worker.addEventListener("install", (event) =>
  event.waitUntil(
    completeCopy().then((isWhole) => (isWhole ? worker.skipWaiting() : Promise.reject())),
  ),
);

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data === release) event.waitUntil(noteVisit());
});

worker.addEventListener("fetch", (event) => {
  const answered = answer(event.request)?.catch(() => undefined);
  if (answered) event.respondWith(answered.then((response) => response ?? fetch(event.request)));
});
