// Draws a plot: { x: axis, y: axis, series }, as Plot.java describes them. uPlot gives the axes,
// the legend and the zoom. The curves are our paths, since a loop or an airfoil doubles back in x.

const PLOT_HEIGHT = 270;
const MOST_DOTS = 200;
const WHOLE_NUMBERS = range(9).flatMap((n) => [1, 2, 5].map((m) => m * 10 ** n));

const isLogarithmic = (axis) => axis.scale === "logarithmic";
const superscript = (n) => String(n).replace(/./g, (c) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(c)]);

// Exponents go on a linear scale, whose ticks behave over any number of orders.
const place = (axis, value) => (isLogarithmic(axis) ? Math.log10(value) : value);

function tickLabels(axis, splits) {
  if (isLogarithmic(axis)) return splits.map((n) => "10" + superscript(n));
  const [step, largest] = [Math.abs(splits[1] - splits[0]) || 1, Math.max(...splits.map(Math.abs))];
  if (largest >= 1e6 || largest < 1e-4) {
    return splits.map((x) => (x === 0 ? "0" : Number(plain(x)).toExponential().replace("+", "")));
  }
  const decimals = range(15).find((n) => Math.abs(step - Number(step.toFixed(n))) < step / 100);
  return splits.map((x) => x.toFixed(decimals));
}

function axisOptions(axis) {
  return {
    label: axis.label,
    font: FONT,
    labelFont: FONT,
    labelSize: 18,
    stroke: GREY,
    grid: { stroke: "#e8eaee", width: 1 },
    ticks: { show: false },
    values: (_, splits) => tickLabels(axis, splits),
    ...(axis.scale === "count" || isLogarithmic(axis) ? { incrs: WHOLE_NUMBERS } : {}),
  };
}

// Returns where the points of a series are drawn; null for one that is not a number.
function positions(chart, plot, series, onCanvas) {
  return Array.from(series.x, (x, i) => {
    const y = place(plot.y, series.y[i]);
    return Number.isFinite(x + y)
      ? [chart.valToPos(x, "x", onCanvas), chart.valToPos(y, "y", onCanvas)]
      : null;
  });
}

function pathOf(points, style) {
  const [stroke, fill] = [new Path2D(), new Path2D()];
  const [arm, radius] = [4.5 * devicePixelRatio, 2.4 * devicePixelRatio];
  points.forEach((point, i) => {
    if (point === null) return;
    const [x, y] = point;
    if (style === "crosses") {
      for (const side of [-arm, arm]) {
        stroke.moveTo(x - arm, y - side);
        stroke.lineTo(x + arm, y + side);
      }
      return;
    }
    if (style === "circles") {
      const size = (points.length > MOST_DOTS ? 0.5 : 1.2) * radius;
      stroke.moveTo(x + size, y);
      stroke.arc(x, y, size, 0, 2 * Math.PI);
      return;
    }
    if (points[i - 1]) stroke.lineTo(x, y);
    else stroke.moveTo(x, y);
    if ((style === "dotted-line" && points.length <= MOST_DOTS) || points.length === 1) {
      const size = points.length === 1 ? 1.8 * radius : radius;
      fill.moveTo(x + size, y);
      fill.arc(x, y, size, 0, 2 * Math.PI);
    }
  });
  return { stroke, fill };
}

// Beside Plot.java's styles there is "guide", for a level that sets no range.
function seriesOptions(plot, series) {
  const guide = series.style === "guide";
  const stroke = guide ? GREY : colour(series.colour);
  return {
    label: series.name,
    stroke,
    fill: stroke,
    width: { guide: 1, circles: 1.1, crosses: 2 }[series.style] ?? 1.6,
    dash: guide || series.style === "dashed" ? [5 * devicePixelRatio, 3 * devicePixelRatio] : [],
    pxAlign: 0,
    points: { show: false },
    paths: (chart) => pathOf(positions(chart, plot, series, true), series.style),
  };
}

function padded([least, most], share) {
  if (least > most) return [0, 1];
  // The floor keeps ticks apart in the seven digits that the data have.
  const margin = Math.max(share * (most - least), 1e-5 * Math.abs(most));
  return margin > 1e-12 ? [least - margin, most + margin] : [least - 1, most + 1];
}

// Fits the curves that are shown, between the ends of the x axis. Until the reader zooms, an axis
// may ask for a range of its own.
function yRange(chart, plot, [min, max]) {
  const values = plot.series
    .filter((series, s) => chart.series[s + 1].show && series.style !== "guide")
    .flatMap((series) => Array.from(series.y).filter((_, i) => series.x[i] >= min && series.x[i] <= max));
  const [least, most] = extent(values.map((y) => place(plot.y, y)));
  if (least > most) return [0, 1];
  if (isLogarithmic(plot.y)) return [Math.floor(least - 0.05), Math.ceil(most + 0.05)];
  if (plot.y.scale === "count") return [0, 1.08 * most + 0.5];
  const zoomed = xExtent(plot.series).some((x) => x < min || x > max);
  if (zoomed) return padded([least, most], 0.06);
  const [low, high] = plot.y.covering ?? [least, most];
  return padded(plot.y.fromZero ? [Math.min(low, 0), Math.max(high, 0)] : [low, high], 0.06);
}

function describeNearest(chart, plot) {
  let nearest = { distance: 40, text: "" };
  plot.series.forEach((series, s) => {
    if (!chart.series[s + 1].show || chart.cursor.left < 0) return;
    positions(chart, plot, series, false).forEach((point, i) => {
      const distance = point && Math.hypot(point[0] - chart.cursor.left, point[1] - chart.cursor.top);
      if (point && distance < nearest.distance) {
        const name = series.name && series.name + ": ";
        nearest = { distance, text: `${name}${plain(series.y[i], 6)} at ${plain(series.x[i], 6)}` };
      }
    });
  });
  return nearest.text;
}

function xExtent(series) {
  return extent(series.flatMap((one) => extent(one.x)));
}

// Hiding a name hides all its series, and gives their room to the others.
function followLegend(chart, plot, index) {
  plot.series.forEach((series, s) => {
    if (series.name === plot.series[index - 1].name) {
      chart.series[s + 1].show = chart.series[index].show;
    }
  });
  const [min, max] = xExtent(plot.series.filter((_, s) => chart.series[s + 1].show));
  if (min <= max) chart.setScale("x", { min, max });
}

function drawPlot(figure, plot) {
  const readout = element("div", "readout");
  const size = () => ({ width: figure.clientWidth, height: plot.height ?? PLOT_HEIGHT });
  const widestTick = (_, ticks) => 14 + 7 * Math.max(3, ...(ticks ?? []).map((t) => t.length));
  const names = plot.series.map((series) => series.name);
  let across = [-Infinity, Infinity];
  const options = {
    ...size(),
    padding: [12, 22, 0, 6],
    scales: {
      x: { time: false, range: (_, least, most) => (across = padded([least, most], 0.02)) },
      y: { range: (chart) => yRange(chart, plot, across), dir: plot.y.reversed ? -1 : 1 },
    },
    axes: [
      { ...axisOptions(plot.x), size: 26, space: 60 },
      { ...axisOptions(plot.y), size: widestTick },
    ],
    series: [{}, ...plot.series.map((series) => seriesOptions(plot, series))],
    legend: {
      show: new Set(names.filter(Boolean)).size > 1 || document.querySelector(".run") !== null,
      live: false,
      markers: { width: 0, fill: (chart, index) => chart.series[index].stroke() },
    },
    cursor: { points: { show: false } },
    hooks: {
      setCursor: [(chart) => (readout.textContent = describeNearest(chart, plot))],
      setSeries: [(chart, index) => index != null && followLegend(chart, plot, index)],
    },
  };
  // uPlot's own data only span the x axis.
  const [least, most] = xExtent(plot.series);
  const ends = least < most ? [least, most] : padded([least, most], 0);
  const chart = new uPlot(options, [ends, ...plot.series.map(() => [0, 0])], figure);
  chart.over.append(readout);
  figure.querySelectorAll(".u-series").forEach((entry, s) => {
    if (names.indexOf(names[s]) < s || names[s] === "") entry.style.display = "none";
    if (plot.series[s].style === "circles") {
      const ring = `border: 1.5px solid ${colour(plot.series[s].colour)}; border-radius: 50%`;
      entry.querySelector(".u-marker").style.cssText = `width: 8px; height: 8px; ${ring}`;
    }
  });
  keepFitted(figure, () => chart.setSize(size()));
  return chart;
}

// Adds a plot that a script has made, and returns its chart.
function addPlot(parent, title, plot) {
  const figure = element("figure", "", element("figcaption", "", title));
  parent.append(figure);
  return drawPlot(figure, plot);
}
