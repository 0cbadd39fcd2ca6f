// The service worker of release 5b33760, as browsers still hold it. Its logic must never change.
// A test gives it a smaller site, as `release`.

const { release } = self;

const worker = self;

const maxPins = 200;
const cacheName = (name) => `egg-playground ${worker.registration.scope} ${name}`;
const pinsName = cacheName("pages");
const addressOf = (client) => `${worker.registration.scope}?${client}`;
async function pin(client, id) {
  if (!client || !id) return;
  const pins = await caches.open(pinsName);
  await pins.put(addressOf(client), new Response(id));
  for (const old of (await pins.keys()).slice(0, -maxPins)) await pins.delete(old);
}
async function pinnedRelease(client) {
  return (await caches.match(addressOf(client), { cacheName: pinsName }))?.text();
}
async function forgetUnusedReleases(current) {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  const used = await Promise.all(pages.map(({ id }) => pinnedRelease(id)));
  const kept = [pinsName, ...[current, ...used].map((id) => id && cacheName(id))];
  for (const name of await caches.keys()) {
    if (name.startsWith(cacheName("")) && !kept.includes(name)) await caches.delete(name);
  }
}

const patienceMilliseconds = 3e3;
const { scope } = worker.registration;
const isListed = (path) => Object.hasOwn(release.files, path);
const isPage = (path) => path.endsWith(".html");
const releaseOf = (html) => /data-egg-release="(\w+)"/.exec(html)?.[1];
async function download(path) {
  const integrity = isPage(path) ? void 0 : release.files[path];
  const response = await fetch(scope + path, { cache: "no-cache", integrity, priority: "low" });
  if (!response.ok || (isPage(path) && releaseOf(await response.clone().text()) !== release.id)) {
    throw new Error(`${path} is not that of release ${release.id}.`);
  }
  return new Response(response.body, response);
}
async function install() {
  const cache = await caches.open(cacheName(release.id));
  const keep = async (path) => cache.put(scope + path, await download(path));
  await Promise.all(Object.keys(release.files).map(keep));
  await worker.skipWaiting();
}
async function openPage({ request, resultingClientId }, path) {
  const cache = await caches.open(cacheName(release.id));
  const kept = await cache.match(scope + path, { ignoreVary: true });
  const fetching = fetch(request, { cache: "no-cache" }).then(async (response) => {
    if (response.status >= 500) throw new Error(response.statusText);
    return { response, id: releaseOf(await response.clone().text()) };
  });
  const late = new Promise((resolve) => setTimeout(resolve, patienceMilliseconds));
  const fresh = await (kept ? Promise.race([fetching, late]).catch(() => void 0) : fetching);
  if (fresh?.response.ok && isPage(path) && !fresh.id) await cache.delete(scope + path);
  await pin(resultingClientId, fresh ? fresh.id : release.id);
  return fresh?.response ?? kept;
}
async function openFile({ request, clientId, resultingClientId }, path) {
  const id = await pinnedRelease(clientId);
  if (!id) return void 0;
  await pin(resultingClientId, id);
  const kept = await caches.match(scope + path, { cacheName: cacheName(id), ignoreVary: true });
  return kept ?? fetch(request, { cache: "no-cache" });
}
function answer(event) {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return void 0;
  const path = url.slice(scope.length).replace(/[?#].*/, "");
  if (mode === "navigate") {
    const page = [path, `${path}index.html`, `${path}.html`].find(isListed);
    return page === void 0 ? void 0 : openPage(event, page);
  }
  return isListed(path) || path.startsWith(release.parts) ? openFile(event, path) : void 0;
}
worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) =>
  event.waitUntil(Promise.all([worker.clients.claim(), forgetUnusedReleases(release.id)])),
);
worker.addEventListener("message", (event) => event.waitUntil(pin(event.source.id, event.data)));
worker.addEventListener("fetch", (event) => {
  const answered = answer(event)?.catch(() => void 0);
  if (answered) event.respondWith(answered.then((response) => response ?? fetch(event.request)));
});
