// Draws each <figure data-chart> with uPlot. Lines differ in marker and dashes as well as colour.
"use strict";

const drawCharts = (() => {
  const COLOURS = [
    "light-dark(#0072b2, #5fb4ee)",
    "light-dark(#d55e00, #ff9752)",
    "light-dark(#008561, #43d1a2)",
    "light-dark(#b0508a, #ee9bcb)",
    "light-dark(#9c7400, #ecc94b)",
    "light-dark(#6a4fc9, #b4a2ff)",
    "light-dark(#667380, #9aa8b6)",
  ];
  const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3]];
  // Each marker is a polygon: its corners, its turn, and how far every other corner is drawn in.
  const MARKERS = [[16, 0, 1], [4, 0.5, 1], [3, 0, 1], [4, 0, 1], [3, 0.5, 1], [8, 1, 0.4], [8, 0, 0.4], [5, 0, 1]];
  const STAR = [10, 0, 0.5];
  const HEIGHT = 320;
  const FONT = "12px system-ui, sans-serif";
  const NUMBER = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

  let drawn = [];

  /** A canvas cannot read CSS variables or light-dark(), so an element resolves them. */
  function resolve(figure, colour) {
    figure.style.color = colour;
    const resolved = getComputedStyle(figure).color;
    figure.style.color = "";
    return resolved;
  }

  function lookOf(figure, { look, printed }) {
    const engine = look < 0;
    const colour = resolve(figure, engine ? "var(--ink)" : COLOURS[look % COLOURS.length]);
    return {
      colour,
      fill: printed ? "transparent" : colour,
      marker: engine ? STAR : MARKERS[look % MARKERS.length],
      radius: printed ? 7.5 : engine ? 5.5 : 4,
      dash: engine ? [] : DASHES[look % DASHES.length],
      width: printed ? 0 : engine ? 2.5 : 1.75,
    };
  }

  function mark(context, x, y, look, scale) {
    const [corners, turn, inner] = look.marker;
    context.beginPath();
    for (let i = 0; i < corners; i++) {
      const angle = (2 * Math.PI * (i + turn)) / corners;
      const radius = look.radius * scale * (corners > 10 ? 0.8 : inner < 0.5 ? 1.3 : 1) * (i % 2 ? inner : 1);
      context.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    context.closePath();
    context.setLineDash([]);
    Object.assign(context, { fillStyle: look.fill, strokeStyle: look.colour, lineWidth: scale });
    context.fill();
    context.stroke();
  }

  function swatch(look) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 60, height: 28 });
    const context = canvas.getContext("2d");
    if (look.width) {
      Object.assign(context, { strokeStyle: look.colour, lineWidth: 2 * look.width });
      context.setLineDash(look.dash.map((length) => 2 * length));
      context.moveTo(0, 14);
      context.lineTo(60, 14);
      context.stroke();
    }
    mark(context, 30, 14, { ...look, radius: Math.min(look.radius, 6) }, 2);
    return canvas;
  }

  function line(series, look) {
    const markers = (plot, index) => {
      const values = plot.data[index];
      const every = Math.ceil(values.length / 20);
      plot.ctx.save();
      values.forEach((value, x) => {
        if (value != null && x % every === 0) {
          mark(plot.ctx, plot.valToPos(x, "x", true), plot.valToPos(value, "y", true), look, devicePixelRatio);
        }
      });
      plot.ctx.restore();
    };
    return {
      label: series.name + (series.printed ? ", printed" : ""),
      stroke: look.colour,
      width: look.width,
      dash: look.dash.map((length) => length * devicePixelRatio),
      points: { show: markers },
      value: (plot, value) => (value == null ? "" : NUMBER.format(value)),
      ...(look.width ? {} : { paths: () => null }),
    };
  }

  /** Ticks at 1, 2 and 5 times each power of ten, or at the powers alone if there are many. */
  function logTicks(plot, axis, min, max) {
    const ticks = [];
    for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
      ticks.push(...(max / min > 1000 ? [1] : [1, 2, 5]).map((digit) => digit * 10 ** power));
    }
    return ticks.filter((tick) => tick >= min && tick <= max);
  }

  function draw(figure) {
    const chart = JSON.parse(figure.dataset.chart);
    const all = chart.series.flatMap((series) => series.values).filter((value) => value != null);
    const low = all.reduce((a, b) => Math.min(a, b), Infinity);
    const high = all.reduce((a, b) => Math.max(a, b), 0);
    const log = low > 0 && high / low > 10;
    const looks = chart.series.map((series) => lookOf(figure, series));
    const axis = {
      stroke: resolve(figure, "var(--soft)"),
      font: FONT,
      labelFont: FONT,
      labelSize: 18,
      ticks: { show: false },
      grid: { stroke: resolve(figure, "var(--line)"), width: 1 },
    };
    const labels = (plot, ticks) => ticks.map((tick) => NUMBER.format(tick));
    const size = () => ({ width: figure.querySelector("figcaption").clientWidth, height: HEIGHT });
    const plot = new uPlot(
      {
        ...size(),
        padding: [10, 8, 0, 0],
        cursor: { drag: { x: false, y: false }, y: false, points: { show: false } },
        scales: {
          x: { time: false, range: () => [-0.4, chart.ticks.length - 0.6] },
          y: log ? { distr: 3, range: () => [low / 1.3, high * 1.3] } : { range: () => [0, high * 1.08 || 1] },
        },
        axes: [
          {
            ...axis,
            label: chart.across,
            size: 26,
            grid: { show: false },
            space: 10 + 7 * chart.ticks.reduce((most, tick) => Math.max(most, tick.length), 2),
            incrs: [1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000],
            values: (plot, ticks) => ticks.map((tick) => chart.ticks[tick] ?? ""),
          },
          {
            ...axis,
            size: 52,
            values: labels,
            ...(log ? { label: "log scale", splits: logTicks, filter: (plot, ticks) => ticks } : {}),
          },
        ],
        series: [{}, ...chart.series.map((series, i) => line(series, looks[i]))],
      },
      [
        chart.ticks.map((tick, x) => x),
        ...chart.series.map((series) => chart.ticks.map((tick, x) => series.values[x] ?? null)),
      ],
      figure,
    );
    [...figure.querySelectorAll(".u-legend th")].slice(1).forEach((key, i) => key.prepend(swatch(looks[i])));
    const resizing = new ResizeObserver(() => size().width > 0 && plot.setSize(size()));
    resizing.observe(figure.querySelector("figcaption"));
    return () => {
      resizing.disconnect();
      plot.destroy();
    };
  }

  function drawAll(root) {
    drawn.forEach((erase) => erase());
    drawn = [...root.querySelectorAll("[data-chart]")].map(draw);
  }

  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => drawAll(document));
  return drawAll;
})();
