// Keeps the on-site page and its files, and answers from that copy first: at sea a weak signal is worse than none.
// The server puts SHELL before this, with the files and a hash of them, so a new release installs a new worker.
const CACHE = `on-site-${SHELL.edition}`;

addEventListener("install", (event) => event.waitUntil((async () => {
  const cache = await caches.open(CACHE);
  // A redirect is the sign-in page, which must never be kept in the form's place.
  await cache.addAll(SHELL.files.map((url) => new Request(url, { cache: "reload", redirect: "error" })));
  await skipWaiting();
})()));

addEventListener("activate", (event) => event.waitUntil((async () => {
  for (const name of await caches.keys()) if (name.startsWith("on-site-") && name !== CACHE) await caches.delete(name);
  await clients.claim();
})()));

addEventListener("fetch", (event) => {
  const path = new URL(event.request.url).pathname;
  if (event.request.method !== "GET" || !SHELL.files.includes(path)) return;
  event.respondWith(caches.match(path, { cacheName: CACHE }).then((kept) => kept ?? fetch(event.request)));
});
