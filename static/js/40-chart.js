// <spanwise-chart> draws its "option" attribute, made by go-echarts, with ECharts (app/internal/chart).
(() => {
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const element = /** @type {ChartElement} */ (target);
      // A whole chart is slow to set up, so each has a task of its own.
      if (element.chart || element.hasAttribute("data-bare")) element.fit();
      else spanwise.soon(() => element.fit());
    }
  });

  // A chart that is out of sight takes its new data when it is next seen, or printed.
  const sights = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const element = /** @type {ChartElement} */ (target);
        element.inSight = isIntersecting;
        if (isIntersecting && element.behind) element.draw();
      }
    },
    { rootMargin: "40px" },
  );
  addEventListener("beforeprint", () => {
    for (const element of document.querySelectorAll("spanwise-chart")) if (element.behind) element.draw();
  });

  // Asking for a style in the middle of a patch would make the browser work out all of them.
  /** @type {Map<string, string>} */
  const styles = new Map();
  /** @param {string} name */
  function style(name) {
    if (!styles.has(name)) styles.set(name, getComputedStyle(document.body).getPropertyValue(name).trim());
    return styles.get(name);
  }

  // A canvas knows no CSS variables, so colours such as "var(--ink)" are looked up here.
  /** @type {(json: string) => ChartOption} */
  const withColours = (json) =>
    JSON.parse(json.replace(/"var\((--[\w-]+)\)"/g, (_, name) => JSON.stringify(style(name))));

  // Options of one shape have the same keys, so merging the new into the old leaves nothing of the old.
  /** @type {(option: ChartOption) => string} */
  const shapeOf = (option) =>
    JSON.stringify(option, (key, value) => {
      const isPoints = key === "data" && Array.isArray(value?.[0]);
      return isPoints || typeof value === "number" || typeof value === "boolean" ? 0 : value;
    });

  // As unit.System.Figure: four digits, or all of a larger whole number.
  spanwise.figure = (v) => String(Math.abs(v) < 1000 ? Number(v.toPrecision(4)) : Math.round(v)).replace("-", "−");

  // What JSON cannot carry: numbers without the thousands comma, which many readers take for a decimal one.
  /** @type {(option: ChartOption) => ChartOption} */
  function finished(option) {
    /** @param {number | string} v */
    const plain = (v) => String(Number(Number(v).toPrecision(7))).replace("-", "−");
    for (const axis of [...option.xAxis, ...option.yAxis]) {
      // ECharts adds the step up from the axis's end, and so may miss zero by a rounding.
      /** @param {number} v */
      const formatter = (v) => plain(Math.abs(v) < 1e-6 * axis.minInterval ? 0 : v);
      if (axis.type === "value") Object.assign(axis.axisLabel, { formatter });
      axis.axisPointer = {
        label: { formatter: ({ value }) => (axis.type === "value" ? spanwise.figure(Number(value)) : String(value)) },
      };
    }
    // Labels that only touch do not count as overlapping, and would read as one number.
    for (const axis of option.xAxis) if (axis.type === "value") Object.assign(axis.axisLabel, { padding: [0, 3] });
    Object.assign(option.tooltip, {
      valueFormatter: (/** @type {number} */ v) => spanwise.figure(Number(v)),
      confine: true,
      textStyle: { color: style("--ink") },
    });
    return { ...option, textStyle: { fontFamily: style("font-family") } };
  }

  // Where a curve runs straight, to a thousandth of the plot's height, its two ends draw it.
  /** @type {(points: number[][], height: number) => number[][]} */
  function withoutStraights(points, height) {
    const kept = points.slice(0, 1);
    let [least, most] = [-Infinity, Infinity]; // slopes from the last point kept that pass near all since
    for (let i = 1; i < points.length - 1; i++) {
      const [[x0, y0], [x, y], [nextX, nextY]] = [kept.at(-1), points[i], points[i + 1]];
      const run = Math.abs(x - x0);
      least = Math.max(least, (y - y0 - height / 1000) / run);
      most = Math.min(most, (y - y0 + height / 1000) / run);
      const slope = (nextY - y0) / Math.abs(nextX - x0);
      if ((x - x0) * (nextX - x) > 0 && slope >= least && slope <= most) continue;
      kept.push(points[i]);
      [least, most] = [-Infinity, Infinity];
    }
    return points.length > 1 ? [...kept, points.at(-1)] : kept;
  }

  // A bare chart is only its curves. ECharts would build and update even the parts that are not shown.
  /** @type {(option: ChartOption) => ChartOption} */
  const bare = ({ xAxis, yAxis, grid, series }) => ({
    xAxis,
    yAxis,
    grid,
    series: series.map((s) => ({
      ...s,
      data: s.type === "line" ? withoutStraights(s.data, yAxis[0].max - yAxis[0].min) : s.data,
      silent: true,
      clip: false,
      emphasis: { disabled: true },
    })),
  });

  // A legend wraps, and ECharts leaves it to us to move the plot down. Crowded categories slant.
  const ruler = document.createElement("canvas").getContext("2d");
  /** @type {(option: ChartOption, width: number) => ChartOption} */
  function belowLegend(option, width) {
    const [x] = option.xAxis;
    if (x.type === "category" && width < 90 + 85 * x.data?.length)
      [x.axisLabel.rotate, x.nameGap, option.grid[0].bottom] = [40, 64, 82];
    if (!option.legend?.show) return option;
    ruler.font = `12px ${option.textStyle.fontFamily}`;
    let lines = 1,
      used = 0;
    for (const name of new Set(option.series.map((s) => s.name).filter(Boolean))) {
      const entry = ruler.measureText(name).width + 25;
      if (used && used + entry > width - 10) [lines, used] = [lines + 1, 0];
      used += entry + 10;
    }
    option.legend.data = option.series
      .filter((s) => s.name)
      .map(({ name, type, areaStyle }) =>
        areaStyle
          ? { name, icon: "rect", itemStyle: { opacity: 0.3 } }
          : { name, itemStyle: { opacity: type === "line" ? 0 : 1 } },
      );
    option.grid[0].top = 12 + 22 * lines;
    return option;
  }

  customElements.define(
    "spanwise-chart",
    class extends HTMLElement {
      static observedAttributes = ["option"];

      /** @type {Chart | null} */
      chart = null;
      shape = "";
      inSight = true;
      behind = false;

      connectedCallback() {
        sizes.observe(this);
        sights.observe(this);
      }

      disconnectedCallback() {
        sizes.unobserve(this);
        sights.unobserve(this);
        this.chart?.dispose();
        this.chart = null;
      }

      attributeChangedCallback() {
        if (this.inSight) this.draw();
        else this.behind = true;
      }

      fit() {
        if (!this.clientWidth) return;
        if (this.chart) {
          this.chart.resize();
        } else {
          // ECharts owns an inner element, as patching resets this one's attributes.
          this.replaceChildren(document.createElement("div"));
          this.chart = echarts.init(this.firstElementChild, null, { renderer: this.isBare() ? "svg" : "canvas" });
          this.shape = "";
        }
        this.draw();
      }

      isBare() {
        return this.hasAttribute("data-bare");
      }

      option() {
        return withColours(this.getAttribute("option"));
      }

      draw() {
        this.behind = false;
        if (!this.chart) return;
        const option = this.isBare()
          ? bare(this.option())
          : belowLegend(finished(this.option()), this.chart.getWidth());
        // Of more points than pixels, ECharts then keeps the highest and the lowest in each.
        for (const series of option.series) if (series.type === "line") series.sampling = "minmax";
        const shape = shapeOf(option);
        this.chart.setOption({ ...option, animation: false }, { notMerge: shape !== this.shape });
        this.shape = shape;
        // All is drawn, but ECharts would ask for ten more frames in case something moved.
        this.chart.getZr().animation.stop();
      }

      // savePicture downloads the chart as a PNG.
      /** @param {string} name */
      savePicture(name) {
        if (this.behind) this.draw();
        const backgroundColor = style("--surface");
        const base64 = this.chart.getDataURL({ pixelRatio: 2, backgroundColor }).split(",")[1];
        spanwise.download(
          name,
          "image/png",
          Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
        );
      }
    },
  );

  // A button with data-picture="NAME.png" saves the chart of the <figure> that it is in.
  addEventListener("click", (e) => {
    const button = spanwise.around(e, "[data-picture]");
    button?.closest("figure").querySelector("spanwise-chart").savePicture(button.dataset.picture);
  });

  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    styles.clear();
    for (const chart of document.querySelectorAll("spanwise-chart")) chart.draw();
  });
})();
