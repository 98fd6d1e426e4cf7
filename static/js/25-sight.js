// <spanwise-sighted> tells the window when it comes into sight, or nearly, and when it goes (ui.SightEvent).
(() => {
  const sights = new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting } of entries)
        dispatchEvent(new CustomEvent("spanwise-sight", { detail: isIntersecting }));
    },
    { rootMargin: "60px" },
  );
  customElements.define(
    "spanwise-sighted",
    class extends HTMLElement {
      connectedCallback() {
        sights.observe(this);
      }
      disconnectedCallback() {
        sights.unobserve(this);
      }
    },
  );
})();
