// When the page cannot start, finds out why, and reloads it once the host is sound. Designs are not touched.
// It stands in the index itself, since any other file may be the one at fault.
(() => {
  "use strict";

  const firstWait = 1000; // ms, doubled after each try
  const longestWait = 2 * 60 * 1000;
  const reloadKey = "spanwise.recovered";
  const reloadInterval = 60 * 1000;
  const scriptType = /(java|ecma)script/i;
  let cameFromWorker = false; // only then can its store be at fault
  try {
    cameFromWorker = Boolean(navigator.serviceWorker?.controller);
  } catch {
    // A sandboxed frame may not ask.
  }

  /** @param {string} text */
  function say(text) {
    document.getElementById("app-wasm-loader").classList.add("failed");
    document.getElementById("app-wasm-loader-label").textContent = `Spanwise could not start: ${text}`;
  }

  // "reload" passes the worker by, and replaces what the browser's own cache holds.
  /** @type {(url: string, options?: RequestInit) => Promise<Response | null>} */
  const ask = (url, options) => fetch(url, { ...options, cache: "reload" }).catch(/** @returns {null} */ () => null);

  /** @param {{url: string, integrity: string, isScript?: boolean}} file */
  async function fileFault({ url, integrity, isScript }) {
    const name = url.split("?")[0];
    const whole = await ask(url, { integrity });
    const response = whole ?? (await ask(url, { method: "HEAD" }));
    const type = response?.headers.get("Content-Type") ?? "no media type";
    if (!response) return "the server cannot be reached";
    if (!response.ok) return `the server answered ${response.status} for ${name}`;
    if (!whole && type.startsWith("text/html")) return `the server sends a web page in place of ${name}`;
    if (!whole) return `the server's copy of ${name} is cut off, changed or of another version`;
    await whole.blob();
    const refused =
      !scriptType.test(type) &&
      (whole.headers.has("X-Content-Type-Options") || /^(image|audio|video)\/|^text\/csv/.test(type));
    return isScript && refused ? `the server sends ${name} as ${type}, and not as text/javascript` : null;
  }

  // The host may hold a newer build than this page, so its own index says what it should have.
  async function hostFault() {
    const response = await ask(location.pathname + location.search);
    if (!response) return "the server cannot be reached";
    if (!response.ok) return `the server answered ${response.status} for the page`;
    const index = new DOMParser().parseFromString(await response.text(), "text/html");
    if (!index.getElementById("app-wasm-loader")) return "the server's copy of the page is cut off or is another page";
    /** @type {Settings} */
    const settings = JSON.parse(index.getElementById("spanwise-settings").textContent);
    const files = [...index.querySelectorAll("[data-needed]")].map((element) => ({
      url: element.getAttribute("src") ?? element.getAttribute("href"),
      integrity: element.getAttribute("integrity"),
      isScript: element.localName === "script",
    }));
    for (const file of [...files, { url: settings.wasm, integrity: settings.wasmIntegrity }]) {
      const fault = await fileFault(file);
      if (fault) return fault;
    }
    return null;
  }

  // If the host was sound all along, one reload mends a bad stored copy and a second would only loop.
  function mayReloadAtOnce() {
    try {
      const last = Number(sessionStorage.getItem(reloadKey));
      sessionStorage.setItem(reloadKey, String(Date.now()));
      return Date.now() - last > reloadInterval;
    } catch {
      const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
      return arrival?.type !== "reload";
    }
  }

  // The worker fills its store again from the host.
  async function clearStoredPage() {
    if (!cameFromWorker) return;
    const ownPrefix = `spanwise ${new URL("./", location.href)} `;
    for (const name of await caches.keys()) {
      if (name.startsWith(ownPrefix)) await caches.delete(name);
    }
  }

  /** @param {number} ms */
  const pause = (ms) =>
    new Promise((resolve) => {
      setTimeout(resolve, ms);
      addEventListener("online", resolve, { once: true });
      document.addEventListener("visibilitychange", resolve, { once: true });
    });

  async function recover() {
    let tries = 0;
    for (; ; tries++) {
      const fault = await hostFault().catch(() => "the connection to the server broke off");
      if (!fault) break;
      say(`${fault}. Your designs are safe. This page keeps trying, and starts by itself once that is mended.`);
      await pause(Math.min(firstWait * 2 ** tries, longestWait));
    }
    if (tries === 0 && !mayReloadAtOnce()) return;
    await clearStoredPage().catch(() => {}); // storage may be blocked
    location.reload();
  }

  addEventListener("spanwise-failed", recover, { once: true });
  addEventListener("DOMContentLoaded", () => {
    if (window.goappGetenv) return;
    say("web/boot.js did not load. Reload the page to try again.");
    recover();
  });
})();
