// Pointer, touch and arrow keys on [data-drag] become one "spanwise-drag" event (app/internal/ui).
(() => {
  /** @type {(surface: Element, name: string, phase: string, x: number, y: number) => boolean} */
  const send = (surface, name, phase, x, y) =>
    surface.dispatchEvent(new CustomEvent("spanwise-drag", { bubbles: true, detail: { name, phase, x, y } }));

  addEventListener("pointerdown", (down) => {
    const handle = spanwise.around(down, "[data-drag]");
    const surface = handle?.closest("[data-surface]");
    if (!surface || down.button !== 0) return;
    const name = handle.dataset.drag;
    /** @type {(phase: string, e: PointerEvent) => void} */
    const tell = (phase, e) => {
      const box = surface.getBoundingClientRect();
      const zoom = surface.currentCSSZoom ?? 1;
      send(surface, name, phase, (e.clientX - box.left) / zoom, (e.clientY - box.top) / zoom);
    };
    // A finger on a surface that also scrolls acts only once it has tapped or moved sideways.
    let started = down.pointerType !== "touch" || getComputedStyle(handle).touchAction === "none";
    let last = down;
    const listening = new AbortController();
    /** @type {(type: "pointermove" | "pointerup" | "pointercancel", handler: (e: PointerEvent) => void) => void} */
    const on = (type, handler) =>
      addEventListener(type, (e) => e.pointerId === down.pointerId && handler(e), { signal: listening.signal });
    const begin = () => {
      if (!started) tell("start", down);
      started = true;
    };
    on("pointermove", (e) => {
      if (Math.abs(e.clientX - down.clientX) > 8) begin();
      if (!started) return;
      last = e;
      tell("move", e);
    });
    on("pointerup", (e) => {
      listening.abort();
      begin();
      tell("end", e);
    });
    on("pointercancel", () => {
      listening.abort();
      if (started) tell("end", last);
    });
    if (started) tell("start", down);
  });

  // Browsers ignore touch-action inside an SVG, and would take the finger away to scroll.
  addEventListener(
    "touchstart",
    (e) => {
      const handle = spanwise.around(e, "[data-drag]");
      if (handle && getComputedStyle(handle).touchAction === "none") e.preventDefault();
    },
    { passive: false },
  );

  /** @type {Record<string, number[]>} */
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
  addEventListener(
    "keydown",
    (e) => {
      const handle = spanwise.around(e, "[data-drag]");
      const surface = handle === e.target && handle.closest("[data-surface]");
      if (!surface || e.altKey || e.ctrlKey || e.metaKey) return;
      if (e.key === "Enter" && handle.hasAttribute("data-press")) {
        e.preventDefault();
        send(surface, handle.dataset.drag, "press", 0, 0);
      }
      if (!arrows[e.key]) return;
      e.preventDefault();
      const [x, y] = arrows[e.key].map((step) => step * (e.shiftKey ? 10 : 1));
      send(surface, handle.dataset.drag, "key", x, y);
    },
    true,
  );
})();
