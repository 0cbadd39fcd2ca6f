/** Which release each open page belongs to. It is stored, as the browser ends idle workers. */

import { worker } from "./scope.js";

/** Far more than anyone has open. */
const maxPins = 200;

/** Caches belong to the origin, which may hold an author's own, and other copies of the site. */
export const cacheName = (name: string) => `egg-playground ${worker.registration.scope} ${name}`;

const pinsName = cacheName("pages");
const addressOf = (client: string) => `${worker.registration.scope}?${client}`;

export async function pin(client: string, release: string | undefined): Promise<void> {
  if (!client || !release) return;
  const pins = await caches.open(pinsName);
  await pins.put(addressOf(client), new Response(release));
  for (const old of (await pins.keys()).slice(0, -maxPins)) await pins.delete(old);
}

export async function pinnedRelease(client: string): Promise<string | undefined> {
  return (await caches.match(addressOf(client), { cacheName: pinsName }))?.text();
}

/** A page that is still open keeps its release, for the parts that it has yet to load. */
export async function forgetUnusedReleases(current: string): Promise<void> {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  const used = await Promise.all(pages.map(({ id }) => pinnedRelease(id)));
  const kept = [pinsName, ...[current, ...used].map((id) => id && cacheName(id))];
  for (const name of await caches.keys()) {
    if (name.startsWith(cacheName("")) && !kept.includes(name)) await caches.delete(name);
  }
}
