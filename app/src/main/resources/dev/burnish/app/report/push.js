// Maps where to push the surface: each quantity's change as a unit area of wall moves outward.

const pushLabel = (name) => name.replaceAll("_", " ");

// Returns a size that nearly all values stay within, since sharp edges give spikes.
function usualSize(values, share) {
  const sizes = values.filter(Number.isFinite).map(Math.abs).sort((a, b) => a - b);
  return sizes[Math.floor(share * (sizes.length - 1))] || 1e-12;
}

// Returns bands as colourScale does, with zero in the middle of the palest.
function scaleAboutZero(values) {
  const size = usualSize(values, 0.97);
  const step = roundUp(size / 12);
  const half = Math.ceil(size / step);
  const colours = range(2 * half + 1).map((band) => {
    const position = ((band + 0.5) / (2 * half + 1)) * (RAMP.length - 1);
    const [from, to] = [RAMP[Math.floor(position)], RAMP[Math.floor(position) + 1]];
    return from.map((channel, k) => channel + (position % 1) * (to[k] - channel));
  });
  return {
    first: -half - 0.5, step, colours, marked: NaN,
    band: (value) => Math.max(0, Math.min(2 * half, Math.round(value / step) + half)),
  };
}

// The second picture shows the other side of the body, in place of its mesh.
class PushPictures extends Pictures {
  show(quantity) {
    this.values = [undefined, quantity.of(this.solution.body)];
    const { value, depth } = this.render(this.first, 320).raster;
    this.scale = scaleAboutZero(value.filter((_, pixel) => depth[pixel] > -Infinity));
    this.name = quantity.name;
    this.caption.textContent = `To lower ${quantity.name}, push red in and pull blue out`;
    this.mesh.previousSibling.textContent = "From the other side";
  }

  draw(density = 2) {
    const width = Math.max(1, this.flow.clientWidth);
    for (const [canvas, side] of [[this.mesh, -1], [this.flow, 1]]) {
      const { azimuth, elevation } = this.view;
      const turned = { azimuth: azimuth + (side < 0 && elevation === 0 ? 180 : 0), elevation: side * elevation };
      this.drawn = this.render({ ...this.view, ...turned }, Math.round(width * density));
      const { raster } = this.drawn;
      Object.assign(canvas, { width: raster.width, height: raster.height });
      const pen = canvas.getContext("2d");
      pen.putImageData(raster.image(this.scale, false, density), 0, 0);
      this.drawMarks(pen, density);
    }
    this.drawLegend(width);
  }
}

// Returns places at even steps along some curves, each with the mean value of its stretch of wall.
function evenSamples(curves, name, count) {
  const lengths = curves.map(({ x, points }) =>
    x.slice(1).map((_, i) => Math.hypot(...minus(triple(points, i + 1), triple(points, i)))));
  const spacing = lengths.flat().reduce((sum, length) => sum + length, 0) / count;
  const samples = [];
  curves.forEach((curve, c) => {
    let [walked, sum, middle] = [0, 0, null];
    lengths[c].forEach((length, i) => {
      walked += length;
      sum += (length * (curve[name][i] + curve[name][i + 1])) / 2;
      if (middle === null && walked >= spacing / 2) middle = i + 1;
      if (walked < spacing) return;
      samples.push({ curve, node: middle, value: sum / walked });
      [walked, sum, middle] = [0, 0, null];
    });
  });
  return samples;
}

// Draws the outline, with a line from it toward where it should go.
function drawPushes(canvas, curves, name) {
  const [width, height] = [Math.max(1, canvas.clientWidth), 340];
  Object.assign(canvas, { width: 2 * width, height: 2 * height });
  const [[left, right], [low, high]] = bounds(curves.flatMap((curve) => curve.points));
  const reach = 60;
  const scale = Math.min(Math.max(width - 2 * reach - 20, 20) / (right - left), (height - 2 * reach) / (high - low));
  const place = ({ points }, node) => [
    width / 2 + scale * (points[3 * node] - (left + right) / 2),
    height / 2 - scale * (points[3 * node + 1] - (low + high) / 2)];
  const pen = canvas.getContext("2d");
  pen.scale(2, 2);
  const samples = evenSamples(curves, name, 110);
  const size = usualSize(samples.map((sample) => sample.value), 0.97);
  for (const { curve, node, value } of samples) {
    const [x, y] = place(curve, node);
    const length = -reach * Math.max(-1, Math.min(1, value / size));
    const [dx, dy] = [curve.normal[2 * node], -curve.normal[2 * node + 1]];
    // An arrow that pushes in stays outside the body too, and ends on it.
    const [tail, tip] = length > 0 ? [0, length] : [-length, 0];
    const at = (along, aside = 0) => [x + along * dx - aside * dy, y + along * dy + aside * dx];
    const head = Math.max(-5, Math.min(5, length / 2));
    Object.assign(pen, { strokeStyle: `rgb(${RAMP[length > 0 ? 1 : 7]})`, lineWidth: 1.2 });
    pen.stroke(new Path2D(
      `M${at(tail)}L${at(tip)}M${at(tip - head, head / 2)}L${at(tip)}L${at(tip - head, -head / 2)}`));
  }
  Object.assign(pen, { strokeStyle: INK, lineWidth: 1.2, lineJoin: "round" });
  curves.forEach((curve) => pen.stroke(new Path2D(`M${curve.x.map((_, node) => place(curve, node)).join("L")}`)));
}

function addPlanePushes(section, curves, names) {
  for (const name of names) {
    const canvas = element("canvas");
    canvas.style.cssText = "display: block; width: 100%";
    const caption = element("figcaption", "", `To lower ${pushLabel(name)}, follow the arrows`);
    const row = element("div", "plots filling", element("figure", "", caption, canvas));
    section.append(row);
    const plot = wallPlot({}, { curves, laid: {} }, { key: `${name}_outward`, axis: { label: "outward" }, spiky: true }, "x");
    plot.series.push({ name: "", style: "guide", x: xExtent(plot.series), y: [0, 0] });
    addPlot(row, `Change of ${pushLabel(name)}`, { ...plot, height: 310 });
    const draw = () => drawPushes(canvas, curves, `${name}_outward`);
    keepFitted(canvas, draw);
    draw();
  }
}

function addPushes(script) {
  const json = JSON.parse(script.textContent);
  const piece = json.dimension === 2 ? "length" : "area";
  const section = element("section", "", element("h2", "", "Where to push the surface"),
    element("p", "hint", `The change of a quantity when a unit ${piece} of wall moves outward by one mesh unit.`
      + " It holds for small moves. The spikes of sharp edges run off the scale."));
  script.before(section);
  if (json.dimension === 2) return addPlanePushes(section, json.curves.map(readCurve), json.names);
  const body = readSheet(json.body, json.dimension);
  const quantities = json.names.map((name) => ({ name: pushLabel(name), of: (sheet) => sheet.fields[`${name}_outward`] }));
  const field = { vertices: 0, parts: [], points: new Float32Array() };
  return new PushPictures(section, { ...json, body, field }, quantities).draw();
}
