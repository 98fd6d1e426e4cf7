// Starts the wasm, and gives go-app the goapp* globals that it calls.
(() => {
  "use strict";

  /** @type {Settings} */
  const settings = JSON.parse(document.getElementById("spanwise-settings").textContent);
  const updateInterval = 60 * 60 * 1000;
  const firstDrawing = 1000; // ms that the worker's install waits, so that it does not slow the first charts
  /** @type {InstallPrompt | null} */
  let installPrompt = null;

  Object.assign(window, {
    goappGetenv: (/** @type {string} */ name) => settings.env[name],
    goappIsAppInstalled: () => matchMedia("(display-mode: standalone)").matches || navigator.standalone === true,
    goappIsAppInstallable: () => installPrompt !== null && !goappIsAppInstalled(),
    goappShowInstallPrompt() {
      installPrompt?.prompt();
      setInstallPrompt(null);
    },
  });

  // Both Route("/") and a catch-all route then match at any sub-path, and on disk.
  try {
    settings.env.GOAPP_ROOT_PREFIX = decodeURIComponent(location.pathname);
  } catch {
    // The path is not UTF-8; a catch-all route still matches.
  }

  /** @param {InstallPrompt | null} event */
  function setInstallPrompt(event) {
    installPrompt = event;
    started.then(() => goappOnAppInstallChange());
  }

  // go-app panics on a % that starts no escape, as in a link that was cut off.
  function escapeStrayPercent() {
    const hash = location.hash.replace(/%(?![0-9a-f]{2})/gi, "%25");
    if (hash !== location.hash) history.replaceState(history.state, "", hash);
  }

  // Go cannot catch an exception from reading a property, so blocked storage is made to fail on writing instead.
  /** @param {StoreName} name */
  function guardStorage(name) {
    try {
      if (window[name]) return;
    } catch {
      // Blocked by the browser's settings or a sandboxed frame.
    }
    const setItem = () => {
      throw new DOMException("This browser blocks storage for the page.", "SecurityError");
    };
    /** @type {Storage} */
    const value = { length: 0, key: () => null, getItem: () => null, setItem, removeItem() {}, clear() {} };
    Object.defineProperty(window, name, { value });
  }

  // The worker's copy is read here and whole, which is quicker than having the worker stream it.
  async function storedWasm() {
    try {
      if (!settings.wasm || !navigator.serviceWorker.controller) return; // a hard reload asks the server
      const stored = await caches.match(settings.wasm, { ignoreVary: true });
      return await (await stored.blob()).arrayBuffer();
    } catch {
      // It is no longer stored, or there are no workers: outside HTTPS, or where storage is blocked.
    }
  }

  // A file that is half uploaded, or of another build, may still run and give wrong numbers.
  /** @type {(url: string, integrity: string) => Promise<Response>} */
  function fetchVerified(url, integrity) {
    return fetch(url, { integrity }).catch(() => {
      throw new Error(`${url.split("?")[0]} did not come whole`);
    });
  }

  async function unpackWasm() {
    const packed = document.getElementById("spanwise-wasm");
    const gzipped = await fetch(`data:application/gzip;base64,${packed.textContent}`);
    packed.remove();
    const wasm = gzipped.body.pipeThrough(new DecompressionStream("gzip"));
    return new Response(wasm, { headers: { "Content-Type": "application/wasm" } });
  }

  /** @param {WebAssembly.Imports} imports */
  async function instantiate(imports) {
    if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off");
    const stored = await storedWasm();
    if (stored) return WebAssembly.instantiate(stored, imports);
    if (!settings.wasm) return fromResponse(await unpackWasm(), imports);
    if (!crypto.subtle) return fromResponse(await fetchVerified(settings.wasm, settings.wasmIntegrity), imports);
    // The browser's own check would hold the compiling back until the last byte. Nothing runs before both are done.
    const response = await fetch(settings.wasm);
    const [, wasm] = await Promise.all([verify(response.clone()), fromResponse(response, imports)]);
    return wasm;
  }

  /** @param {Response} response */
  async function verify(response) {
    const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.arrayBuffer()));
    if (`sha256-${btoa(String.fromCharCode(...sum))}` !== settings.wasmIntegrity)
      throw new Error("web/app.wasm did not come whole");
  }

  /** @type {(response: Response, imports: WebAssembly.Imports) => Promise<WebAssembly.WebAssemblyInstantiatedSource>} */
  async function fromResponse(response, imports) {
    // Streaming needs the right media type, which some static hosts do not send.
    return response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.instantiateStreaming(response, imports)
      : WebAssembly.instantiate(await response.arrayBuffer(), imports);
  }

  // The browser drops a script or style sheet that lacks its hash, and a style sheet of the wrong media type.
  async function checkOtherFiles() {
    if (!window.echarts || !window.spanwise) throw new Error("one of its scripts did not load");
    if (getComputedStyle(document.getElementById("app-wasm-loader")).position === "fixed") return;
    /** @type {HTMLLinkElement} */
    const link = document.querySelector("link[data-needed]");
    const styles = await fetchVerified(link.getAttribute("href"), link.integrity);
    link.after(Object.assign(document.createElement("style"), { textContent: await styles.text() }));
  }

  async function start() {
    const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
    try {
      const go = new Go();
      go.env = { GOGC: "400" }; // the collector shares the one thread, and the heap is only a few megabytes
      const [wasm] = await Promise.all([instantiate(go.importObject), parsed.then(checkOtherFiles)]);
      escapeStrayPercent();
      // go-app puts the root component in place of the body's first child.
      const placeholder = document.body.firstElementChild;
      await new Promise((resolve, reject) => {
        const observer = new MutationObserver(() => {
          if (placeholder.isConnected && !placeholder.firstChild) return;
          observer.disconnect();
          resolve();
        });
        observer.observe(document.body, { childList: true, subtree: true });
        go.run(wasm.instance).then(() => reject(new Error("the program stopped")), reject);
      });
      document.getElementById("app-wasm-loader").remove();
    } catch (error) {
      await parsed;
      document.getElementById("app-wasm-loader").classList.add("failed");
      document.getElementById("app-wasm-loader-label").textContent =
        `Spanwise could not start: ${error.message}. Reload the page to try again.`;
      if (typeof WebAssembly === "object") dispatchEvent(new Event("spanwise-failed")); // for recover.js
      throw error;
    }
  }

  // A worker of another build means that a reload brings an update. Reloading is left to the user.
  async function keepOffline() {
    const workers = navigator.serviceWorker;
    if (!workers) return;
    const askBuild = () => workers.controller?.postMessage("build");
    workers.onmessage = ({ data }) => {
      if (data?.build && data.build !== settings.build) goappOnUpdate();
    };
    workers.oncontrollerchange = askBuild;
    askBuild();
    await new Promise((resolve) => setTimeout(resolve, firstDrawing));
    // A first install that fails leaves no registration, so each try registers again.
    const install = () => {
      workers.ready.then(({ active }) => active.postMessage({ started: settings.build }));
      return workers.register(settings.worker);
    };
    const lookForUpdate = () =>
      install()
        .then((registration) => registration.update())
        .catch(() => {}); // fails whenever offline
    setInterval(lookForUpdate, updateInterval);
    addEventListener("online", lookForUpdate);
    await install();
  }

  guardStorage("localStorage");
  guardStorage("sessionStorage");
  addEventListener("popstate", escapeStrayPercent);
  addEventListener("appinstalled", () => setInstallPrompt(null));
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    setInstallPrompt(event);
  });

  const started = start();
  if (settings.worker) {
    // A page that failed to start needs its update most of all.
    started
      .catch((error) => console.error(error))
      .then(keepOffline)
      .catch((error) => console.warn("Spanwise will not work offline:", error));
  }
})();
