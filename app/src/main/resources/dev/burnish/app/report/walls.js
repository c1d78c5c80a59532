// Plots Cp, Cf and y+ along the walls of a 2D flow, or at stations on the surface of a 3D one.
// WallsSection.java has made the cuts.

const MOST_STATIONS = 12;

// What is plotted: the key of a curve's array, and whether sharp edges give it spikes.
const PRESSURE = { key: "cp", title: "Pressure", axis: { label: "Cp", reversed: true } };
const SPEED = { key: "mach", title: "Speed", axis: { label: "Mach", fromZero: true } };
const FRICTION = { key: "cf", title: "Friction", axis: { label: "Cf", fromZero: true }, spiky: true };
const SPACING = { key: "y_plus", title: "Wall spacing", axis: { label: "y⁺", fromZero: true } };

const sticks = (sheet) => sheet.fields.y_plus.some((value) => value !== 0);
const readCut = (cut) => ({ ...cut, curves: cut.curves.map(readCurve) });

// One body has a colour for each side; several have one each, and a dashed lower side.
function wallSeries(curves, key) {
  return curves.flatMap((curve, index) => {
    const side = (name, colour, style, from, to) =>
      ({ name, colour, style, x: curve.x.slice(from, to), y: curve[key].slice(from, to) });
    const twins = curves.filter((other) => other.name === curve.name);
    const name = curve.name + (twins.length > 1 ? ` ${twins.indexOf(curve) + 1}` : "");
    if (!curve.closed) return [side(name, index, "line", 0)];
    return curves.length === 1
      ? [side("upper", 0, "line", 0, curve.split), side("lower", 1, "line", curve.split - 1)]
      : [side(name, index, "line", 0, curve.split), side(name, index, "dashed", curve.split - 1)];
  });
}

// Returns a range that lets the singular friction of a sharp edge run off the plot.
function withoutSpikes(series) {
  const inner = series.flatMap(({ x, y }) => {
    const [front, back] = extent(x);
    return y.filter((_, i) => Math.abs((x[i] - front) / (back - front) - 0.5) < 0.49);
  });
  const limit = 1.6 * Math.max(...extent(inner).map(Math.abs));
  const [least, most] = extent(series.flatMap(({ y }) => y));
  return [Math.max(least, -limit), Math.min(most, limit)];
}

function wallPlot({ sonicCp }, { curves, laid }, quantity, label) {
  const series = [...wallSeries(curves, quantity.key), ...(laid[quantity.key] ?? []).map(readSeries)];
  const covering = quantity.spiky ? withoutSpikes(series) : extent(series.flatMap(({ y }) => y));
  if (quantity === PRESSURE && sonicCp < 0 && series.some(({ y }) => extent(y)[0] < 0.9 * sonicCp)) {
    series.push({ name: "sonic", style: "guide", x: xExtent(series), y: [sonicCp, sonicCp] });
  }
  if (quantity === FRICTION) series.push({ name: "", style: "guide", x: xExtent(series), y: [0, 0] });
  return { x: { label }, y: { ...quantity.axis, covering }, series };
}

function wallHint(solution, curves) {
  const dashed = curves.length > 1 && curves.some((curve) => curve.closed);
  return (sticks(solution.body) ? "Cf is the stress along the wall, positive toward the trailing edge. " : "")
    + (dashed ? "Where there are several bodies, lower sides are dashed. " : "") + solution.walls.remarks;
}

function addPlaneWalls(section, solution) {
  const cut = readCut(solution.walls.cuts[0]);
  const plots = element("div", "plots filling");
  section.append(element("p", "hint", wallHint(solution, cut.curves)), plots);
  for (const quantity of sticks(solution.body) ? [PRESSURE, FRICTION, SPACING] : [PRESSURE, SPEED]) {
    addPlot(plots, quantity.title, { ...wallPlot(solution, cut, quantity, "x"), height: 340 });
  }
}

// Returns the charts, which share a range so that the stations can be compared.
function addStationPlots(parent, solution, cuts, quantity) {
  const plots = cuts.map((cut) => wallPlot(solution, cut, quantity, "x/c"));
  const covering = extent(plots.flatMap((plot) => plot.y.covering));
  return plots.map((plot, i) => {
    const title = `${quantity.axis.label} at ${solution.walls.symbol} = ${cuts[i].station}  (${cuts[i].where})`;
    return addPlot(parent, title, { ...plot, y: { ...plot.y, covering }, height: 240 });
  });
}

function nearestCut({ cuts, reach }, station) {
  const gap = (cut) => Math.abs(cut.station - station);
  return cuts.filter((cut) => gap(cut) < reach).sort((a, b) => gap(a) - gap(b))[0];
}

// Calls showCurves with the curves of the stations, whenever they change.
function addStations(section, solution, showCurves) {
  const { walls } = solution;
  const input = Object.assign(element("input"), { value: walls.stations.join("  ") });
  const [hint, plots, span] = [element("p", "hint"), element("div", "plots"), element("div", "plots")];
  section.append(hint, element("label", "controls", `Stations, ${walls.symbol}`, input), plots, span);
  let charts = [];
  const update = () => {
    for (const chart of charts) {
      fitted.delete(chart.root.parentNode);
      chart.destroy();
    }
    plots.replaceChildren();
    const stations = (input.value.match(/-?\d*\.?\d+/g) ?? []).slice(0, MOST_STATIONS).map(Number);
    const found = stations.map((station) => nearestCut(walls, station));
    const cuts = found.filter(Boolean).map(readCut);
    const missed = stations.filter((_, i) => !found[i]);
    const moved = found.some((cut, i) => cut && cut.station !== stations[i]);
    const most = cuts.map((cut) => cut.curves).sort((a, b) => b.length - a.length)[0] ?? [];
    hint.textContent = `${walls.meaning} ${wallHint(solution, most)}`
      + (moved ? "These are the nearest cuts that the page holds; --stations cuts anywhere. " : "")
      + (missed.length > 0 ? `There is no surface at ${missed.join(", ")}.` : "");
    charts = (sticks(solution.body) ? [PRESSURE, FRICTION] : [PRESSURE])
      .flatMap((quantity) => addStationPlots(plots, solution, cuts, quantity));
    showCurves(cuts.flatMap((cut) => cut.curves));
  };
  input.addEventListener("change", update);
  update();
  for (const { title, plot } of walls.span) {
    addPlot(span, title, { ...plot, y: { ...plot.y, fromZero: true }, series: plot.series.map(readSeries) });
  }
}
