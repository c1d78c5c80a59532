// Finds the curves along which walls are plotted: a 2D mesh's own, or cuts through a 3D surface.
// A curve is { name, closed, nodes }, and a node is { a, b, t }: t of the way from vertex a to b.

// Joins segments, each { name, ends: [key, key] }, into curves; nodes maps the keys to nodes.
function join(segments, nodes) {
  const touching = new Map([...nodes.keys()].map((key) => [key, []]));
  segments.forEach((segment) => segment.ends.forEach((key) => touching.get(key).push(segment)));
  const used = new Set();
  const unused = (key) => touching.get(key).find((segment) => !used.has(segment));
  const curves = [];
  const looseEnds = [...nodes.keys()].filter((key) => touching.get(key).length % 2 === 1);
  for (const start of [...looseEnds, ...nodes.keys()]) {
    const [keys, names] = [[start], new Set()];
    for (let next = unused(start); next; next = unused(keys.at(-1))) {
      used.add(next);
      names.add(next.name);
      keys.push(next.ends[next.ends[0] === keys.at(-1) ? 1 : 0]);
    }
    if (keys.length > 1) {
      const name = [...names].slice(0, 3).join(", ") + (names.size > 3 ? ", …" : "");
      curves.push({ name, closed: keys.at(-1) === start, nodes: keys.map((key) => nodes.get(key)) });
    }
  }
  return curves;
}

function outlineOf(sheet) {
  const nodes = new Map(range(sheet.vertices).map((v) => [v, { a: v, b: v, t: 0 }]));
  const segments = sheet.parts.flatMap(({ name, corners }) =>
    range(corners.length / 2).map((i) => ({ name, ends: [corners[2 * i], corners[2 * i + 1]] })));
  return join(segments, nodes);
}

// Returns the curves on which a field of the surface has the given level.
function cutThrough(sheet, field, level) {
  const [nodes, segments] = [new Map(), []];
  for (const { name, size, corners } of sheet.parts) {
    for (let start = 0; start < corners.length; start += size) {
      let last = null;
      for (let i = 0; i < size; i++) {
        const a = corners[start + i];
        const b = corners[start + ((i + 1) % size)];
        if (field[a] > level === field[b] > level) continue;
        const key = Math.min(a, b) * sheet.vertices + Math.max(a, b);
        nodes.set(key, { a, b, t: (level - field[a]) / (field[b] - field[a]) });
        if (last !== null) segments.push({ name, ends: [last, key] });
        last = last === null ? key : null;
      }
    }
  }
  return join(segments, nodes);
}

const valueAt = (values, { a, b, t }) => (t === 0 ? values[a] : values[a] + t * (values[b] - values[a]));
const tripleAt = (flat, { a, b, t }) => range(3).map((k) => flat[3 * a + k] * (1 - t) + flat[3 * b + k] * t);

// A frame tells how a body is cut. It has the name of a station, each vertex's station, the usual
// stations, and axes(point): the directions downstream and up at a point of the body.
const FIXED_AXES = (up) => () => ({ along: [1, 0, 0], up });
const USUAL_STATIONS = [0.2, 0.4, 0.6, 0.8, 0.9, 0.95];

// Stations run from 0 at the root to 1 at the tip, and to -1 at the other tip of a whole wing.
function wingFrame(sheet, yUp) {
  const box = bounds(sheet.home);
  const [across, upward] = yUp ? [2, 1] : [1, 2];
  const [length, width, height] = [0, across, upward].map((axis) => box[axis][1] - box[axis][0]);
  const k = height > 3 * width ? upward : across;
  const [least, most] = box[k];
  const whole = Math.abs(least + most) < 0.2 * (most - least);
  const [near, far] = Math.abs(least) <= Math.abs(most) ? [least, most] : [most, least];
  const [root, tip] = whole ? [(least + most) / 2, most] : [near, far];
  const slender = Math.abs(tip - root) < 0.2 * length;
  return {
    symbol: "η",
    meaning: `η runs from 0 at ${"xyz"[k]} = ${plain(root, 4)} to 1 at ${"xyz"[k]} = ${plain(tip, 4)}.`,
    where: (eta) => `${"xyz"[k]} = ${plain(root + eta * (tip - root), 4)}`,
    field: Float64Array.from(range(sheet.vertices), (v) => (sheet.home[3 * v + k] - root) / (tip - root)),
    stations: slender ? [0, 0.4, 0.8] : whole ? [-0.8, -0.4, ...USUAL_STATIONS.slice(0, 4)] : USUAL_STATIONS,
    first: whole ? -1 : 0,
    lifts: k === across,
    axes: FIXED_AXES(k === 1 ? [0, 0, 1] : [0, 1, 0]),
  };
}

function rotorFrame(sheet, { center, axis, radius, sense }) {
  const up = unit(axis);
  const backward = (point) => cross(minus(point, center), up).map((x) => sense * x);
  const origin = Math.abs(up[0]) < 0.9 ? 0 : 2;
  const zero = cross(up, cross(range(3).map((k) => Number(k === origin)), up));
  const quarter = cross(up, zero).map((x) => sense * x);
  return {
    symbol: "r/R",
    meaning: `Cylinders round the shaft cut the blades. Each is named by its azimuth ψ from +${"xyz"[origin]},`
      + " as it turns. Cp and Cf refer to the case's dynamic pressure, not to the section's.",
    azimuth: (point) => {
      const arm = minus(point, center);
      return (Math.round((Math.atan2(dot(arm, quarter), dot(arm, zero)) * 180) / Math.PI) + 360) % 360;
    },
    where: (share) => `r = ${plain(share * radius, 4)}`,
    field: Float64Array.from(range(sheet.vertices),
      (v) => Math.hypot(...backward(triple(sheet.home, v))) / radius),
    stations: [0.5, 0.75, 0.9],
    axes: (point) => ({ along: unit(backward(point)), up }),
  };
}

// A cut exactly at the end of the span would miss the surface.
function cutAt(sheet, frame, station) {
  const [least, most] = extent(frame.field);
  const onEdge = [least, most].find((end) => Math.abs(station - end) < 1e-4);
  const level = onEdge === undefined ? station : onEdge + (onEdge === least ? 1e-4 : -1e-4);
  return cutThrough(sheet, frame.field, level);
}

// Gives a curve its coordinates x downstream and z up. A closed one then runs from its leading
// edge over the top; the first `split` of its nodes are the upper side.
function measure(sheet, frame, curve) {
  const homes = curve.nodes.map((node) => tripleAt(sheet.home, node));
  const middle = range(3).map((k) => homes.reduce((sum, point) => sum + point[k], 0) / homes.length);
  const { along, up } = frame.axes(middle);
  let nodes = curve.nodes.map((node, i) => ({ ...node, x: dot(homes[i], along), z: dot(homes[i], up) }));
  const area = nodes.slice(1).reduce((sum, n, i) => sum + (n.x - nodes[i].x) * (n.z + nodes[i].z), 0);
  if (curve.closed ? area < 0 : nodes[0].x > nodes.at(-1).x) nodes.reverse();
  const [front, back] = extent(nodes.map((node) => node.x));
  if (!curve.closed) return { ...curve, nodes, front, back, split: nodes.length };
  const nose = nodes.findIndex((node) => node.x === front);
  nodes = [...nodes.slice(nose, -1), ...nodes.slice(0, nose + 1)];
  return { ...curve, nodes, front, back, split: nodes.findIndex((node) => node.x === back) + 1 };
}

// Returns the friction along a curve, positive toward its trailing edge; NaN where the flow slips.
function frictionAlong(sheet, curve) {
  const points = curve.nodes.map((node) => tripleAt(sheet.points, node));
  return curve.nodes.map((node, i) => {
    if (valueAt(sheet.fields.y_plus, node) === 0) return NaN;
    // Each side keeps its own tangent at the trailing edge.
    const [first, last] = i < curve.split ? [0, curve.split - 1] : [curve.split - 1, points.length - 1];
    const tangent = unit(minus(points[Math.min(i + 1, last)], points[Math.max(i - 1, first)]));
    return (i < curve.split ? 1 : -1) * dot(tripleAt(sheet.fields.cf, node), tangent);
  });
}

// Returns the lift of the pressure on closed curves, over q: the chord times the section's cl.
function sectionLift(sheet, curves, alpha) {
  const [cos, sin] = [Math.cos((alpha * Math.PI) / 180), Math.sin((alpha * Math.PI) / 180)];
  let lift = 0;
  for (const { nodes } of curves) {
    for (let i = 1; i < nodes.length; i++) {
      const [from, to] = [nodes[i - 1], nodes[i]];
      const cp = (valueAt(sheet.fields.cp, from) + valueAt(sheet.fields.cp, to)) / 2;
      lift -= cp * ((to.x - from.x) * cos + (to.z - from.z) * sin);
    }
  }
  return lift;
}
