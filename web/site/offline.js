// The service worker. The build puts `const BUILD = {version, files}` above this line.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const family = `immunopolis ${worker.registration.scope} `;
const current = family + BUILD.version;

async function store() {
  const cache = await caches.open(current);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: "reload" })));
}

// A new version takes over only once the old one's pages have closed, so no page mixes the two.
async function takeOver() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(family) && name !== current);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const address = request.url.replace(/index\.html(?=$|\?)/, "");
  return (await caches.match(address, { cacheName: current, ignoreSearch: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
