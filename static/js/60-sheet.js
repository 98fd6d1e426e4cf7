// What the Design, Compare and Report views need of the browser (app/internal/sheetview and reportview).
(() => {
  // A click on a check's chart moves its slider to the nearest section.
  addEventListener("click", (e) => {
    const element = /** @type {ChartElement} */ (spanwise.around(e, "[data-picks] spanwise-chart"));
    const at = element && [
      e.clientX - element.getBoundingClientRect().left,
      e.clientY - element.getBoundingClientRect().top,
    ];
    if (!element?.chart?.containPixel("grid", at)) return;
    const [x] = element.chart.convertFromPixel("grid", at);
    const slider = /** @type {HTMLInputElement} */ (
      document.getElementById(spanwise.around(e, "[data-picks]").dataset.picks)
    );
    const distances = slider.dataset.places.split(" ").map((place) => Math.abs(Number(place) - x));
    slider.value = String(distances.indexOf(Math.min(...distances)));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });

  addEventListener("keydown", (e) => {
    if (e.key !== "Escape" || document.querySelector("dialog[open]")) return;
    /** @type {HTMLElement} */ (document.querySelector('#working [data-action="shut"]'))?.click();
  });

  // The report is shown in a frame, so that it looks and prints exactly as the file does.
  spanwise.showDocument = (id, html, loaded) => {
    const holder = document.getElementById(id);
    if (!holder) return;
    const frame = document.createElement("iframe");
    frame.title = "The report";
    frame.srcdoc = html;
    const scrolled = holder.querySelector("iframe")?.contentWindow?.scrollY ?? 0;
    frame.onload = () => {
      frame.contentWindow.scrollTo(0, scrolled);
      // A link within the report would otherwise load this page into the frame.
      frame.contentDocument.addEventListener("click", (e) => {
        const address = /** @type {Element} */ (e.target).closest("a")?.getAttribute("href");
        if (!address) return;
        e.preventDefault();
        if (address.startsWith("#")) frame.contentDocument.getElementById(address.slice(1))?.scrollIntoView();
        else open(address, "_blank", "noopener");
      });
      loaded();
    };
    holder.replaceChildren(frame);
  };
  spanwise.printDocument = (id) => document.getElementById(id)?.querySelector("iframe")?.contentWindow.print();

  // The print shortcut prints the report, and not the page around it.
  addEventListener("keydown", (e) => {
    const button = document.getElementById("print");
    if (!button || e.key !== "p" || !(e.ctrlKey || e.metaKey)) return;
    e.preventDefault();
    button.click();
  });
})();
