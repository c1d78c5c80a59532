// Draws each figure from the JSON inside it, which Plot.java writes.
"use strict";

// Okabe and Ito's colours, which stay distinct to colour-blind readers.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#222222", "#56b4e9"];
const HEIGHT = 270;
const FONT = "12px system-ui, sans-serif";
const WHOLE_NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((n) => [1, 2, 5].map((m) => m * 10 ** n));

const colour = (index) => COLOURS[index % COLOURS.length];
const isLogarithmic = (axis) => axis.scale === "logarithmic";
const plain = (value) => String(Number(value.toPrecision(7)));
const superscript = (n) => String(n).replace(/./g, (c) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(c)]);

// Exponents go on a linear scale, whose ticks behave over any number of orders.
function place(axis, value) {
  if (!isLogarithmic(axis)) return value;
  return value > 0 ? Math.log10(value) : null;
}

// uPlot wants one row of x for all series. An x that repeats keeps its points: a time step starts
// where the last one ended.
function align(plot) {
  const slots = new Map();
  plot.series.forEach((series, s) => {
    let repeat = 0;
    series.x.forEach((x, i) => {
      repeat = x === series.x[i - 1] ? repeat + 1 : 0;
      const key = x + " " + repeat;
      if (!slots.has(key)) slots.set(key, { x, repeat, y: [] });
      slots.get(key).y[s] = place(plot.y, series.y[i]);
    });
  });
  const rows = [...slots.values()].sort((a, b) => a.x - b.x || a.repeat - b.repeat);
  return [rows.map((row) => row.x), ...plot.series.map((_, s) => rows.map((row) => row.y[s]))];
}

function axisOptions(axis) {
  const tick = isLogarithmic(axis) ? (n) => "10" + superscript(n) : plain;
  return {
    label: axis.label,
    font: FONT,
    labelFont: FONT,
    labelSize: 18,
    stroke: "#525c68",
    grid: { stroke: "#e8eaee", width: 1 },
    ticks: { show: false },
    values: (_, splits) => splits.map(tick),
    ...(axis.scale === "linear" ? {} : { incrs: WHOLE_NUMBERS }),
  };
}

function crosses(chart, index, from, to) {
  const path = new Path2D();
  const arm = 4.5 * devicePixelRatio;
  for (let i = from; i <= to; i++) {
    if (chart.data[index][i] == null) continue;
    const x = chart.valToPos(chart.data[0][i], "x", true);
    const y = chart.valToPos(chart.data[index][i], "y", true);
    for (const side of [-arm, arm]) {
      path.moveTo(x - arm, y - side);
      path.lineTo(x + arm, y + side);
    }
  }
  return { stroke: path };
}

function seriesOptions(series) {
  const stroke = colour(series.colour);
  const dots = series.x.length === 1 || (series.style === "dotted-line" && series.x.length <= 200);
  const common = { label: series.name, stroke, spanGaps: true, pxAlign: 0 };
  return series.style === "crosses"
    ? { ...common, width: 2, paths: crosses, points: { show: false } }
    : { ...common, width: 1.6, points: { show: dots, size: 4, fill: stroke } };
}

function xRange(least, most) {
  const margin = least < most ? 0.02 * (most - least) : 1;
  return [least - margin, most + margin];
}

function yRange(axis, least, most) {
  if (least == null) return [0, 1];
  if (isLogarithmic(axis)) return [Math.floor(least - 0.05), Math.ceil(most + 0.05)];
  if (axis.scale === "count") return [0, 1.08 * most + 0.5];
  // The floor keeps ticks apart in the seven digits that the data have.
  const margin = Math.max(0.06 * (most - least), 1e-5 * Math.abs(most), 1e-12);
  return [least - margin, most + margin];
}

function describeNearest(chart, plot) {
  let nearest = { distance: 40, text: "" };
  plot.series.forEach((series, s) => {
    if (!chart.series[s + 1].show || chart.cursor.left < 0) return;
    series.x.forEach((x, i) => {
      const y = place(plot.y, series.y[i]);
      if (y == null) return;
      const distance = Math.hypot(
        chart.valToPos(x, "x") - chart.cursor.left,
        chart.valToPos(y, "y") - chart.cursor.top);
      if (distance < nearest.distance) {
        nearest = { distance, text: `${series.name}: ${series.y[i].toPrecision(6)} at ${x}` };
      }
    });
  });
  return nearest.text;
}

// Hiding a run hides its crosses too, and gives its room to the other runs.
function followLegend(chart, plot, index) {
  plot.series.forEach((series, s) => {
    if (series.name === plot.series[index - 1].name) {
      chart.series[s + 1].show = chart.series[index].show;
    }
  });
  const ends = plot.series.filter((_, s) => chart.series[s + 1].show).map((one) => one.x.at(-1));
  if (ends.length > 0) chart.setScale("x", { min: chart.data[0][0], max: Math.max(...ends) });
}

function draw(figure) {
  const plot = JSON.parse(figure.querySelector("script").textContent);
  const readout = Object.assign(document.createElement("div"), { className: "readout" });
  const size = () => ({ width: figure.clientWidth, height: HEIGHT });
  const widestTick = (_, ticks) => 14 + 7 * Math.max(3, ...(ticks ?? []).map((t) => t.length));
  const options = {
    ...size(),
    padding: [12, 22, 0, 6],
    scales: {
      x: { time: false, range: (_, least, most) => xRange(least, most) },
      y: { range: (_, least, most) => yRange(plot.y, least, most) },
    },
    axes: [{ ...axisOptions(plot.x), size: 26 }, { ...axisOptions(plot.y), size: widestTick }],
    series: [{}, ...plot.series.map(seriesOptions)],
    legend: {
      show: runs.length > 1 || plot.series.some((series) => series.name !== plot.series[0].name),
      live: false,
      markers: { width: 0, fill: (_, index) => colour(plot.series[index - 1].colour) },
    },
    cursor: { points: { show: false } },
    hooks: {
      setCursor: [(chart) => (readout.textContent = describeNearest(chart, plot))],
      setSeries: [(chart, index) => index != null && followLegend(chart, plot, index)],
    },
  };
  const chart = new uPlot(options, align(plot), figure);
  chart.over.append(readout);
  figure.querySelectorAll(".u-series").forEach((entry, s) => {
    if (plot.series[s].style === "crosses") entry.style.display = "none";
  });
  new ResizeObserver(() => chart.setSize(size())).observe(figure);
}

const runs = document.querySelector(".figures")?.querySelectorAll(".run") ?? [];
document.querySelectorAll(".run").forEach((cell, index) => {
  const swatch = Object.assign(document.createElement("span"), { className: "swatch" });
  swatch.style.background = colour(index % runs.length);
  cell.prepend(swatch);
});
document.querySelectorAll("figure").forEach(draw);
