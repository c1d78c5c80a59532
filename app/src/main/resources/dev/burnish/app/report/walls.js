// Plots Cp, Cf and y+ along the walls of a 2D flow, or at stations on the surface of a 3D one.

const MOST_STATIONS = 12;
const LOADING_CUTS = 48;

// What is plotted: { title, axis, along(sheet, curve) }, and whether sharp edges give it spikes.
const fieldAlong = (name) => (sheet, curve) => curve.nodes.map((node) => valueAt(sheet.fields[name], node));
const PRESSURE = { title: "Pressure", axis: { label: "Cp", reversed: true }, along: fieldAlong("cp") };
const SPEED = { title: "Speed", axis: { label: "Mach", fromZero: true }, along: fieldAlong("mach") };
const FRICTION = { title: "Friction", axis: { label: "Cf", fromZero: true }, along: frictionAlong, spiky: true };
const SPACING = {
  title: "Wall spacing",
  axis: { label: "y⁺", fromZero: true },
  along: (sheet, curve) => fieldAlong("y_plus")(sheet, curve).map((value) => value || NaN),
};

const sticks = (sheet) => sheet.fields.y_plus.some((value) => value !== 0);

// One body has a colour for each side; several have one each, and a dashed lower side.
function wallSeries(sheet, curves, quantity, abscissa) {
  return curves.flatMap((curve, index) => {
    const x = curve.nodes.map((node) => abscissa(node.x, curve));
    const y = quantity.along(sheet, curve);
    const side = (name, colour, style, from, to) =>
      ({ name, colour, style, x: x.slice(from, to), y: y.slice(from, to) });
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

function wallPlot(solution, curves, quantity, label, abscissa) {
  const series = wallSeries(solution.body, curves, quantity, abscissa);
  const covering = quantity.spiky ? withoutSpikes(series) : extent(series.flatMap(({ y }) => y));
  const sonic = solution.sonicCp;
  if (quantity === PRESSURE && sonic < 0 && series.some(({ y }) => extent(y)[0] < 0.9 * sonic)) {
    series.push({ name: "sonic", style: "guide", x: xExtent(series), y: [sonic, sonic] });
  }
  if (quantity === FRICTION) series.push({ name: "", style: "guide", x: xExtent(series), y: [0, 0] });
  return { x: { label }, y: { ...quantity.axis, covering }, series };
}

// Blades come in the order of their azimuths, so that each has one colour at all stations.
function measured(sheet, frame, curves) {
  const bodies = curves.map((curve) => measure(sheet, frame, curve));
  if (!frame.azimuth) return bodies.sort((a, b) => a.front - b.front);
  const azimuth = ({ nodes, split }) => {
    const [nose, tail] = [nodes[0], nodes[split - 1]].map((node) => tripleAt(sheet.points, node));
    return frame.azimuth(nose.map((x, k) => 0.75 * x + 0.25 * tail[k]));
  };
  return bodies
    .sort((a, b) => ((azimuth(a) + 20) % 360) - ((azimuth(b) + 20) % 360))
    .map((blade) => ({ ...blade, name: `ψ ${azimuth(blade)}°` }));
}

function wallHint(solution, curves) {
  const dashed = curves.length > 1 && curves.some((curve) => curve.closed);
  return (sticks(solution.body) ? "Cf is the stress along the wall, positive toward the trailing edge. " : "")
    + (dashed ? "Where there are several bodies, lower sides are dashed. " : "");
}

function addPlaneWalls(section, solution) {
  const { body } = solution;
  const curves = measured(body, { axes: FIXED_AXES([0, 1, 0]) }, outlineOf(body));
  const plots = element("div", "plots filling");
  section.append(element("p", "hint", wallHint(solution, curves)), plots);
  for (const quantity of sticks(body) ? [PRESSURE, FRICTION, SPACING] : [PRESSURE, SPEED]) {
    const plot = wallPlot(solution, curves, quantity, "x", (x) => x);
    addPlot(plots, quantity.title, { ...plot, height: 340 });
  }
}

// Returns the charts, which share a range so that the stations can be compared.
function addStationPlots(parent, solution, frame, cuts, quantity) {
  const plots = cuts.map(({ curves }) => {
    const whole = { front: curves[0].front, back: Math.max(...curves.map((curve) => curve.back)) };
    const share = (x, { front, back }) => (x - front) / (back - front);
    return wallPlot(solution, curves, quantity, "x/c", (x, curve) => share(x, solution.rotor ? curve : whole));
  });
  const covering = extent(plots.flatMap((plot) => plot.y.covering));
  return plots.map((plot, i) => {
    const title = `${quantity.axis.label} at ${frame.symbol} = ${cuts[i].station}`;
    return addPlot(parent, `${title}  (${frame.where(cuts[i].station)})`,
      { ...plot, y: { ...plot.y, covering }, height: 240 });
  });
}

function addSpanPlots(parent, solution, frame) {
  const { body } = solution;
  const [first, last] = frame.first === undefined ? extent(frame.field) : [frame.first, 1];
  const cuts = range(LOADING_CUTS + 1).map((i) => {
    const station = first + (last - first) * Math.sin((Math.PI / 2) * (i / LOADING_CUTS));
    return { station, curves: measured(body, frame, cutAt(body, frame, station)) };
  });
  const add = (title, y, named) => {
    const series = Object.entries(named).map(([name, value], colour) => ({
      name, colour, style: "line", x: cuts.map((cut) => cut.station), y: cuts.map((cut) => value(cut.curves)),
    }));
    if (series[0].y.some(Number.isFinite)) addPlot(parent, title, { x: { label: frame.symbol }, y, series });
  };
  if (frame.lifts) {
    const lift = (curves) => (curves.length > 0 && curves.every((curve) => curve.closed)
      ? sectionLift(body, curves, solution.alpha) : NaN);
    const chord = (curves) => Math.max(...curves.map((curve) => curve.back)) - curves[0]?.front;
    add("Span loading, from the pressure", { label: "c cl / reference length", fromZero: true },
      { "": (curves) => lift(curves) / solution.referenceLength });
    // The chord vanishes at a rounded tip.
    const longest = extent(cuts.map((cut) => chord(cut.curves)))[1];
    add("Section lift, from the pressure", { label: "cl", fromZero: true },
      { "": (curves) => (chord(curves) > 0.05 * longest ? lift(curves) / chord(curves) : NaN) });
  }
  const spacings = (curves) => curves.flatMap((curve) => SPACING.along(body, curve))
    .filter(Number.isFinite).sort((a, b) => a - b);
  add("Wall spacing along the span", SPACING.axis, {
    greatest: (curves) => spacings(curves).at(-1) ?? NaN,
    median: (curves) => spacings(curves)[spacings(curves).length >> 1] ?? NaN,
  });
}

// Calls showCuts with the curves of the stations, whenever they change.
function addStations(section, solution, showCuts) {
  const { body } = solution;
  const frame = solution.rotor ? rotorFrame(body, solution.rotor) : wingFrame(body, solution.yUp);
  const input = Object.assign(element("input"), { value: frame.stations.join("  ") });
  const [hint, plots, span] = [element("p", "hint"), element("div", "plots"), element("div", "plots")];
  section.append(hint, element("label", "controls", `Stations, ${frame.symbol}`, input), plots, span);
  let charts = [];
  const update = () => {
    for (const chart of charts) {
      fitted.delete(chart.root.parentNode);
      chart.destroy();
    }
    plots.replaceChildren();
    const stations = (input.value.match(/-?\d*\.?\d+/g) ?? []).slice(0, MOST_STATIONS).map(Number);
    const cuts = stations
      .map((station) => ({ station, curves: measured(body, frame, cutAt(body, frame, station)) }))
      .filter((cut) => cut.curves.length > 0);
    const missed = stations.filter((station) => !cuts.some((cut) => cut.station === station));
    const most = cuts.map((cut) => cut.curves).sort((a, b) => b.length - a.length)[0] ?? [];
    hint.textContent = `${frame.meaning} ${wallHint(solution, most)}`
      + (missed.length > 0 ? `There is no surface at ${missed.join(", ")}.` : "");
    charts = (sticks(body) ? [PRESSURE, FRICTION] : [PRESSURE])
      .flatMap((quantity) => addStationPlots(plots, solution, frame, cuts, quantity));
    showCuts(cuts.flatMap((cut) => cut.curves));
  };
  input.addEventListener("change", update);
  update();
  addSpanPlots(span, solution, frame);
}
