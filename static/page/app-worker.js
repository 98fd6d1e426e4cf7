// Keeps one build of the page for use offline. It stores a file only if that has the hash that the build gave it.
// All is in one function, so that a copy which was cut off does not parse and never becomes the worker.
(() => {
  "use strict";

  /** @typedef { {url: string, integrity: string, type: string, needed: boolean} } PageFile */

  const worker = /** @type {ServiceWorkerGlobalScope & typeof self} */ (self);
  const build = "{{.Build}}";
  /** @type {PageFile[]} */
  const files = JSON.parse("{{js .Files}}");
  // The worker carries the index itself, since hosts redirect a folder's address and add to its HTML.
  const index = "{{js .Index}}";

  // Other sites, and other copies of Spanwise, may share this origin's caches.
  const scope = worker.registration.scope;
  const ownPrefix = `spanwise ${scope} `;
  const cacheName = ownPrefix + build;
  const ownAddresses = new Set(files.map(({ url }) => new URL(url, scope).href));

  /** @param {string} address */
  const stored = (address) => caches.match(address, { cacheName, ignoreVary: true });

  // A new response has no trace of a redirect, and its media type is the build's. The host's policies stay.
  /** @type {(body: BodyInit, type: string, hostHeaders: HeadersInit) => Response} */
  function storable(body, type, hostHeaders) {
    const headers = new Headers(hostHeaders);
    headers.set("Content-Type", type);
    for (const name of ["Content-Encoding", "Content-Length", "Content-Disposition", "Vary"]) headers.delete(name);
    return new Response(body, { headers });
  }

  // The browser's own cache saves a second download, if its copy has the hash.
  /** @param {PageFile} file */
  async function download({ url, integrity, type }) {
    const response = await fetch(url, { integrity }).catch(() => fetch(url, { integrity, cache: "reload" }));
    // Chromium keeps a script's compiled code only with the response as it came.
    const isSound =
      !response.redirected && url.includes(".js?") && /javascript/.test(response.headers.get("Content-Type"));
    return isSound ? response : storable(await response.blob(), type, response.headers);
  }

  async function indexResponse() {
    const hosts = await fetch(scope, { method: "HEAD" }).catch(/** @returns {null} */ () => null);
    return storable(index, "text/html; charset=utf-8", hosts?.ok ? hosts.headers : {});
  }

  // Nothing is stored until every file that the page needs has come whole. It can do without an icon.
  async function storeMissing() {
    const found = new Map();
    await Promise.all(
      files.map(async (file) => {
        try {
          if (!(await stored(file.url))) found.set(file.url, await download(file));
        } catch (error) {
          if (file.needed) throw new Error(`${file.url} did not come whole`, { cause: error });
        }
      }),
    );
    if (!(await stored(scope))) found.set(scope, await indexResponse());
    if (found.size === 0) return;
    const cache = await caches.open(cacheName);
    for (const [address, response] of found) await cache.put(address, response);
  }

  async function activate() {
    const stale = (await caches.keys()).filter((name) => name.startsWith(ownPrefix) && name !== cacheName);
    await Promise.all(stale.map((name) => caches.delete(name)));
    await worker.clients.claim();
  }

  // A file's address holds its fingerprint, so a page of another build never gets this one's.
  /** @param {Request} request */
  function storedAddress(request) {
    const url = new URL(request.url);
    if ([scope, `${scope}index.html`].includes(url.origin + url.pathname)) return scope;
    return ownAddresses.has(url.href) ? url.href : null;
  }

  worker.addEventListener("install", (event) => event.waitUntil(storeMissing().then(() => worker.skipWaiting())));
  worker.addEventListener("activate", (event) => event.waitUntil(activate()));
  worker.addEventListener("message", (event) => {
    if (event.data === "build") event.source.postMessage({ build });
    // A page of this build has started. The browser or recover.js may have cleared the store, and a page that was
    // loading as this worker took over has been missed. Offline the refill fails, and the next visit tries again.
    if (event.data?.started === build) event.waitUntil(Promise.allSettled([storeMissing(), worker.clients.claim()]));
  });
  worker.addEventListener("fetch", (event) => {
    const { request } = event;
    const address = storedAddress(request);
    const asksTheHost = request.cache === "reload" && request.destination === ""; // as recover.js does
    if (request.method !== "GET" || !address || asksTheHost) return;
    event.respondWith(
      stored(address)
        .catch(/** @returns {null} */ () => null)
        .then((response) => response ?? fetch(request)),
    );
  });
})();
