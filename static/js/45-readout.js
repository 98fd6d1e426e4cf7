// A chart with data-readout tells the values of its nearest point to a pointer or a finger (chart.Readable).
(() => {
  const box = Object.assign(document.createElement("div"), { id: "readout", ariaHidden: "true" });
  /** @type {(className: string, textContent?: string) => HTMLElement} */
  const part = (className, textContent) => Object.assign(document.createElement("div"), { className, textContent });

  const changes = new MutationObserver(hide);
  function hide() {
    box.remove();
    changes.disconnect();
  }

  /** @type {(value: number, unit: string) => string} */
  const withUnit = (value, unit) => `${spanwise.figure(value)} ${unit}`.trim();

  // A line that turns back is an envelope: out along its maxima, and back along its minima.
  /** @type {(series: ReadSeries) => ReadSeries[]} */
  function bounds({ name = "", data }) {
    let turn = data.findIndex(([x], i) => i > 0 && x < data[i - 1][0]);
    if (turn < 0) return [{ name, data }];
    turn--; // the last x is in both
    const halves = [data.slice(0, turn), data.slice(turn).reverse()];
    if (halves[0][0]?.[0] !== halves[1][0][0]) return [{ name, data }];
    const total = halves.map((half) => half.reduce((sum, [, y]) => sum + y, 0) / half.length);
    if (total[0] < total[1]) halves.reverse();
    return halves.map((half, i) => ({ name: `${name} ${["max", "min"][i]}`.trim(), data: half }));
  }

  /** @type {(svg: SVGSVGElement) => Readout[]} */
  function readoutsOf(svg) {
    return [svg.closest("[data-readout]"), ...svg.querySelectorAll("[data-readout]")]
      .filter((element) => element && getComputedStyle(element).visibility === "visible")
      .map((element) => {
        /** @type {Readout} */
        const readout = JSON.parse(element.getAttribute("data-readout"));
        const series = readout.series ?? svg.parentElement.querySelector("spanwise-chart")?.option().series ?? [];
        return { ...readout, series: series.flatMap(bounds) };
      });
  }

  /** @type {(svg: SVGSVGElement, pointer: DOMPoint) => void} */
  function show(svg, pointer) {
    const readouts = readoutsOf(svg);
    const series = readouts.flatMap((readout) => readout.series);
    if (series.length === 0) return;
    const { origin, scale, units } = readouts[0];
    const outer = svg.getBoundingClientRect();
    const zoom = outer.width / (svg.viewBox.baseVal?.width || svg.clientWidth);
    const wanted = ((pointer.x - outer.left) / zoom - origin[0]) / scale[0];
    const pixel = 1 / Math.abs(scale[0]);
    let at = Number.POSITIVE_INFINITY;
    for (const [x] of series.flatMap((s) => s.data)) if (Math.abs(x - wanted) < Math.abs(at - wanted)) at = x;
    if (Math.abs(at - wanted) > 60 * pixel) return;

    const left = outer.left + (origin[0] + at * scale[0]) * zoom;
    const tip = part("tip");
    tip.append(part("where", `at ${withUnit(at, units[0])}`));
    const marks = [part("rule")];
    Object.assign(marks[0].style, { left: `${left}px`, top: `${outer.top}px`, height: `${outer.height}px` });
    for (const { name, data } of series) {
      const here = data.filter(([x]) => Math.abs(x - at) < 1e-4 * pixel).map(([, y]) => y);
      if (here.length === 0) continue;
      const [first, last] = [here[0], here.at(-1)].map((y) => withUnit(y, units[1]));
      const row = part("row");
      row.append(part("name", name), part("value", first === last ? first : `${first} left, ${last} right`));
      tip.append(row);
      for (const y of here) {
        const top = outer.top + (origin[1] - y * scale[1]) * zoom;
        marks.push(part("dot"));
        Object.assign(marks.at(-1).style, { left: `${left}px`, top: `${top}px` });
      }
    }
    box.replaceChildren(...marks, tip);
    document.body.append(box);
    changes.observe(svg.parentElement, { subtree: true, attributeFilter: ["data-readout", "option"] });
    // Above the pointer and to its side, where a finger does not hide it.
    const beside = left + 14 + tip.offsetWidth < innerWidth ? left + 14 : left - 14 - tip.offsetWidth;
    Object.assign(tip.style, {
      left: `${Math.max(beside, 4)}px`,
      top: `${Math.max(pointer.y - tip.offsetHeight - 18, 4)}px`,
    });
  }

  /** @param {PointerEvent} e */
  function follow(e) {
    hide();
    const svg = e.target instanceof Element ? e.target.closest("svg") : null;
    // A mouse that drags is changing the chart, and its values would be those of the frame before.
    if (svg && !(e.pointerType === "mouse" && e.buttons)) show(svg, new DOMPoint(e.clientX, e.clientY));
  }

  addEventListener("pointermove", follow);
  addEventListener("pointerdown", follow);
  addEventListener("pointerout", (e) => e.pointerType === "mouse" && hide());
  for (const type of ["pointercancel", "scroll", "keydown", "input", "popstate"]) addEventListener(type, hide, true);
})();
