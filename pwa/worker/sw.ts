/** The service worker: starts the app with no network, and syncs while the app is closed. */

import { cleanupOutdatedCaches, type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { BACKGROUND_SYNC_TAG, syncEveryone } from "../sync/exchange.ts";

declare const self: ServiceWorkerGlobalScope;
declare const PRECACHE: PrecacheEntry[];

// A new version replaces the old only once all of it is cached, so a broken download harms nothing.
precacheAndRoute(PRECACHE, { ignoreURLParametersMatching: [/.*/] });
cleanupOutdatedCaches();

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  if (event.data === "take over") self.skipWaiting();
});

self.addEventListener("sync", (event) => {
  const sync = event as ExtendableEvent & { tag: string };
  if (sync.tag === BACKGROUND_SYNC_TAG) sync.waitUntil(syncOrFail());
});

/** Failing makes the browser try again later, with its own back-off. */
async function syncOrFail(): Promise<void> {
  if (!(await syncEveryone())) throw new Error("The server did not answer");
}
