// Browser services for the Go side (app/internal/browser). They catch here what Go could not.
window.spanwise = (() => {
  /** @type {<T>(work: () => T, otherwise?: T) => T} */
  const attempt = (work, otherwise) => {
    try {
      return work();
    } catch {
      return otherwise;
    }
  };

  // Chromium at times loses the address's mark in a reload, and the address would then open as a link over later edits.
  const markKey = "spanwise.mark";
  addEventListener("pagehide", () => attempt(() => sessionStorage.setItem(markKey, history.state ?? "")));
  attempt(() => {
    const mark = sessionStorage.getItem(markKey);
    sessionStorage.removeItem(markKey);
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    if (mark && history.state === null && arrival.type === "reload") history.replaceState(mark, "");
  });

  /** @type {Services["download"]} */
  function download(name, type, content) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  /** @param {string} text */
  function copyBySelection(text) {
    const box = document.createElement("textarea");
    const before = /** @type {HTMLElement} */ (document.activeElement);
    box.value = text;
    box.className = "unseen";
    (document.querySelector("dialog[open]") ?? document.body).append(box);
    box.select();
    const copied = attempt(() => document.execCommand("copy"), false);
    box.remove();
    before?.focus();
    return copied;
  }

  /** @type {Services} */
  const services = {
    design: "",
    around: ({ target }, selector) => (target instanceof Element ? target.closest(selector) : null),
    download,
    stored: (store, key) => attempt(() => window[store].getItem(key) ?? "", ""),
    keys: (store) => attempt(() => Object.keys(window[store]), []),
    store: (store, key, value) =>
      attempt(() => {
        if (value) window[store].setItem(key, value);
        else window[store].removeItem(key);
        return true;
      }, false),
    setAddress: (fragment, mark, newEntry) =>
      attempt(() => history[newEntry ? "pushState" : "replaceState"](mark, "", location.href.split("#")[0] + fragment)),
    soon(resume) {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resume();
      channel.port2.postMessage(0);
    },
    focus: (selector) => setTimeout(() => /** @type {HTMLElement} */ (document.querySelector(selector))?.focus(), 60),
    reveal: (selector) => document.querySelector(selector)?.scrollIntoView({ block: "nearest" }),
    scrollToHeading: (name, otherwise) =>
      queueMicrotask(() => {
        const heading = [...document.querySelectorAll("[data-heading]")].find(
          (h) => h.getAttribute("data-heading") === name,
        );
        if (heading) heading.scrollIntoView();
        else scrollTo(0, otherwise);
      }),
    copy(text, done) {
      const written = navigator.clipboard?.writeText(text) ?? Promise.reject();
      written.then(
        () => done(true),
        () => done(copyBySelection(text)),
      );
    },
    read(file, limit, done) {
      file
        .slice(0, limit)
        .arrayBuffer()
        .then(
          (data) => done(new Uint8Array(data)),
          () => done(null),
        );
    },
  };
  return services;
})();
