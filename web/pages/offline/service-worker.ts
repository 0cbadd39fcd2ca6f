/**
 * Keeps the site for use without a network. Each release has a cache of its own, and each page
 * names its release. A page comes from the network if that answers, so a new release shows at the
 * next visit; its files then come from its own release's cache or the network, never another's.
 * Whatever else is on the host passes by.
 */

import release from "egg:release";
import { cacheName, forgetUnusedReleases, pin, pinnedRelease } from "./releases.js";
import { type FetchEvent, worker } from "./scope.js";

/** How long a page waits for a network that neither answers nor fails. */
const patienceMilliseconds = 3000;

const { scope } = worker.registration;
const isListed = (path: string) => Object.hasOwn(release.files, path);
const isPage = (path: string) => path.endsWith(".html");
const releaseOf = (html: string) => /data-egg-release="(\w+)"/.exec(html)?.[1];

/** Rejects if the host gives anything but this release's file. Hosts may add to a page. */
async function download(path: string): Promise<Response> {
  const integrity = isPage(path) ? undefined : release.files[path];
  const response = await fetch(scope + path, { cache: "no-cache", integrity, priority: "low" });
  if (!response.ok || (isPage(path) && releaseOf(await response.clone().text()) !== release.id)) {
    throw new Error(`${path} is not that of release ${release.id}.`);
  }
  // A response that remembers a redirect cannot answer a navigation.
  return new Response(response.body, response);
}

async function install(): Promise<void> {
  const cache = await caches.open(cacheName(release.id));
  const keep = async (path: string) => cache.put(scope + path, await download(path));
  await Promise.all(Object.keys(release.files).map(keep));
  await worker.skipWaiting();
}

async function openPage({ request, resultingClientId }: FetchEvent, path: string) {
  const cache = await caches.open(cacheName(release.id));
  const kept = await cache.match(scope + path, { ignoreVary: true });
  const fetching = fetch(request, { cache: "no-cache" }).then(async (response) => {
    if (response.status >= 500) throw new Error(response.statusText);
    return { response, id: releaseOf(await response.clone().text()) };
  });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, patienceMilliseconds));
  const fresh = await (kept ? Promise.race([fetching, late]).catch(() => undefined) : fetching);
  // The address now belongs to someone else's page, which we must never stand in for.
  if (fresh?.response.ok && isPage(path) && !fresh.id) await cache.delete(scope + path);
  await pin(resultingClientId, fresh ? fresh.id : release.id);
  return fresh?.response ?? kept;
}

async function openFile({ request, clientId, resultingClientId }: FetchEvent, path: string) {
  const id = await pinnedRelease(clientId);
  if (!id) return undefined;
  // A worker belongs to the release of the page that starts it.
  await pin(resultingClientId, id);
  const kept = await caches.match(scope + path, { cacheName: cacheName(id), ignoreVary: true });
  return kept ?? fetch(request, { cache: "no-cache" });
}

function answer(event: FetchEvent): Promise<Response | undefined> | undefined {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return undefined;
  const path = url.slice(scope.length).replace(/[?#].*/, "");
  if (mode === "navigate") {
    const page = [path, `${path}index.html`, `${path}.html`].find(isListed);
    return page === undefined ? undefined : openPage(event, page);
  }
  // An earlier release's parts have other names.
  return isListed(path) || path.startsWith(release.parts) ? openFile(event, path) : undefined;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));

worker.addEventListener("activate", (event) =>
  event.waitUntil(Promise.all([worker.clients.claim(), forgetUnusedReleases(release.id)])),
);

worker.addEventListener("message", (event) => event.waitUntil(pin(event.source.id, event.data)));

worker.addEventListener("fetch", (event) => {
  const answered = answer(event)?.catch(() => undefined);
  if (answered) event.respondWith(answered.then((response) => response ?? fetch(event.request)));
});
