// What all the scripts share: the page's stored arrays, its elements, and numbers as text.

// Okabe and Ito's colours, which stay distinct to colour-blind readers.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#222222", "#56b4e9"];
const INK = "#1d232a";
const GREY = "#525c68";
const FONT = "12px system-ui, sans-serif";

const colour = (index) => COLOURS[index % COLOURS.length];
const plain = (value, digits = 7) => String(Number(value.toPrecision(digits)));
const range = (count) => Array.from({ length: count }, (_, i) => i);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a, b) => a.map((x, k) => x - b[k]);
const unit = (a) => a.map((x) => x / (Math.hypot(...a) || 1));
const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

// What must be drawn again when its width changes: { width, redraw }, by element.
const fitted = new Map();
const keepFitted = (target, redraw) => fitted.set(target, { width: target.clientWidth, redraw });

function refit() {
  for (const [target, { width, redraw }] of fitted) {
    if (target.clientWidth === width) continue;
    keepFitted(target, redraw);
    redraw();
  }
}

function element(tag, className = "", ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

// Returns the least and the greatest finite value, or infinities if there is none.
function extent(values) {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return [least, most];
}

// Returns the smallest of 1, 2 or 5 times a power of ten that is no less than the value.
function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 2, 5, 10].find((m) => m * power >= value * (1 - 1e-9));
}

const storedArrays = document.querySelectorAll("script.array");

// Returns an array that Html.java stored.
function stored(index, Type = Float32Array) {
  const text = atob(storedArrays[index].textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Type(bytes.buffer);
}

// Returns a sheet that Sheet.java wrote, with three coordinates to a point.
function readSheet(json, dimension) {
  const fields = {};
  for (const [name, index] of Object.entries(json.fields)) fields[name] = stored(index);
  const spatial = (flat) => Float32Array.from({ length: 3 * json.vertices },
    (_, i) => (i % 3 < dimension ? flat[dimension * Math.floor(i / 3) + (i % 3)] : 0));
  const points = spatial(fields.points);
  const parts = json.parts.map((part) => ({ ...part, corners: stored(part.corners, Int32Array) }));
  return { vertices: json.vertices, parts, fields, points };
}

// Returns a curve that WallsSection.java wrote. A closed one runs from its leading edge over the
// top; the first `split` of its nodes are the upper side.
function readCurve({ arrays, ...curve }) {
  for (const [name, index] of Object.entries(arrays)) curve[name] = Array.from(stored(index));
  return curve;
}

// Returns a series that Plot.java wrote.
const readSeries = (series) => ({ ...series, x: Array.from(stored(series.x)), y: Array.from(stored(series.y)) });

const triple = (flat, vertex) => [flat[3 * vertex], flat[3 * vertex + 1], flat[3 * vertex + 2]];
const bounds = (flat) => range(3).map((k) => extent(flat.filter((_, i) => i % 3 === k)));
