// Turns sheets into pixels. A canvas cannot shade a triangle or hide what is behind it, and WebGL
// is missing from many remote desktops and from print.

// A camera is { centre, right, up, toward, scale }: it looks at the centre along -toward, in
// parallel projection, with scale pixels to a mesh unit.
function project(camera, width, height, points) {
  const { centre, right, up, toward, scale } = camera;
  const projected = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 3) {
    const offset = [points[i] - centre[0], points[i + 1] - centre[1], points[i + 2] - centre[2]];
    projected[i] = width / 2 + scale * dot(offset, right);
    projected[i + 1] = height / 2 - scale * dot(offset, up);
    projected[i + 2] = scale * dot(offset, toward);
  }
  return projected;
}

// Holds, for each pixel, the depth of the nearest surface, its value, its light, and the distance
// in pixels to the nearest edge of its face.
class Raster {
  constructor(width, height) {
    Object.assign(this, { width, height });
    this.depth = new Float32Array(width * height).fill(-Infinity);
    [this.value, this.light, this.edge] = range(3).map(() => new Float32Array(width * height));
  }

  // A sheet with a subject is a backdrop: its faces are left out where they would hide that point.
  add(sheet, camera, values, subject) {
    const at = project(camera, this.width, this.height, sheet.points);
    const shown = values ?? new Float32Array(sheet.vertices).fill(NaN);
    const behind = subject && project(camera, this.width, this.height, subject);
    for (const { size, corners } of sheet.parts) {
      for (let start = 0; size > 2 && start < corners.length; start += size) {
        const [a, b, c] = [corners[start], corners[start + 1], corners[start + 2]];
        this.triangle(at, shown, [a, b, c], size === 4, behind);
        if (size === 4) this.triangle(at, shown, [c, corners[start + 3], a], true, behind);
      }
    }
  }

  // Half of a quadrilateral has no edge from its last corner to its first.
  triangle(at, values, [a, b, c], half, subject) {
    const [ax, ay, az] = [at[3 * a], at[3 * a + 1], at[3 * a + 2]];
    const [ux, uy, uz] = [at[3 * b] - ax, at[3 * b + 1] - ay, at[3 * b + 2] - az];
    const [vx, vy, vz] = [at[3 * c] - ax, at[3 * c + 1] - ay, at[3 * c + 2] - az];
    const top = Math.max(0, Math.ceil(ay + Math.min(0, uy, vy) - 0.5));
    const bottom = Math.min(this.height - 1, Math.floor(ay + Math.max(0, uy, vy) - 0.5));
    const left = Math.max(0, Math.ceil(ax + Math.min(0, ux, vx) - 0.5));
    const right = Math.min(this.width - 1, Math.floor(ax + Math.max(0, ux, vx) - 0.5));
    const area = ux * vy - uy * vx;
    if (!(top <= bottom && left <= right && area !== 0)) return;
    const normal = unit(cross([ux, uy, uz], [vx, vy, vz])).map((x) => x * Math.sign(area));
    if (subject && dot(normal, [subject[0] - ax, subject[1] - ay, subject[2] - az]) < -0.01) return;
    const light = subject ? 0.97 : Math.min(1, 0.72 + 0.32 * Math.max(0, dot(normal, [-0.2, -0.4, 0.89])));
    const [heightA, heightB, heightC] = [[vx - ux, vy - uy], [vx, vy], [ux, uy]]
      .map(([x, y]) => Math.abs(area) / Math.hypot(x, y));
    // Edges closer than the pixels would show as speckles.
    const sharpness = Math.min(heightA, heightC) < 2 ? 0 : 1;
    const [base, toB, toC] = [values[a], values[b] - values[a], values[c] - values[a]];
    const { width, depth, value, edge } = this;
    for (let row = top; row <= bottom; row++) {
      const y = row + 0.5 - ay;
      for (let column = left, inside = false; column <= right; column++) {
        const x = column + 0.5 - ax;
        const s = (x * vy - y * vx) / area;
        const t = (y * ux - x * uy) / area;
        if (s < -1e-9 || t < -1e-9 || s + t > 1 + 1e-9) {
          if (inside) break;
          continue;
        }
        inside = true;
        const pixel = row * width + column;
        const z = az + s * uz + t * vz;
        if (z < depth[pixel]) continue;
        depth[pixel] = z;
        value[pixel] = base + s * toB + t * toC;
        this.light[pixel] = light;
        edge[pixel] = sharpness * Math.min((1 - s - t) * heightA, half ? Infinity : s * heightB, t * heightC);
      }
    }
  }

  // Returns the pixels in bands of colour, or pale where there is no scale or no number.
  // Sizes are in `density` pixels, which make one of the page's.
  image(scale, withMesh, density) {
    const { width, depth, value, light, edge } = this;
    const image = new ImageData(width, this.height);
    const { data } = image;
    const bands = new Int8Array(depth.length).fill(-1);
    for (let pixel = 0; scale && pixel < bands.length; pixel++) {
      if (depth[pixel] > -Infinity && !Number.isNaN(value[pixel])) bands[pixel] = scale.band(value[pixel]);
    }
    for (let pixel = 0; pixel < bands.length; pixel++) {
      if (depth[pixel] === -Infinity) continue;
      const band = bands[pixel];
      const before = pixel % width > 0 ? bands[pixel - 1] : -1;
      const above = pixel >= width ? bands[pixel - width] : -1;
      const other = before >= 0 && before !== band ? before : above;
      let shade = light[pixel];
      if (band >= 0 && other >= 0 && other !== band) {
        shade *= band < scale.marked !== other < scale.marked ? 0.1 : 0.78;
      }
      if (withMesh) shade *= 1 - 0.7 * Math.max(0, Math.min(1, 0.5 + 0.3 * density - edge[pixel]));
      const rgb = band < 0 ? Raster.PALE : scale.colours[band];
      for (let k = 0; k < 3; k++) data[4 * pixel + k] = shade * rgb[k];
      data[4 * pixel + 3] = 255;
    }
    return image;
  }

  static PALE = [244, 247, 251];
}

// From blue through pale yellow to red, which readers who confuse red and green can follow.
const RAMP = [
  [44, 52, 140], [58, 112, 186], [112, 178, 214], [190, 228, 234], [252, 248, 196],
  [253, 208, 124], [246, 138, 72], [214, 58, 44], [150, 10, 40]];

// Returns bands of a round width that hold nearly all the values, and a few others; null if no
// value is a number. A band's edge at the marked value is drawn black.
function colourScale(values, alsoHeld, markedValue) {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return null;
  const ends = [0.0002, 0.9998].map((share) => sorted[Math.floor(share * sorted.length)]);
  const [low, high] = extent([...ends, ...alsoHeld]);
  const step = roundUp(Math.max(high - low, 1e-4 * Math.abs(high), 1e-6) / 36);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  const colours = range(count).map((band) => {
    const position = ((band + 0.5) / count) * (RAMP.length - 1);
    const [from, to] = [RAMP[Math.floor(position)], RAMP[Math.floor(position) + 1]];
    return from.map((channel, k) => channel + (position % 1) * (to[k] - channel));
  });
  const marked = markedValue / step - first;
  return {
    first, step, colours,
    marked: Math.abs(marked - Math.round(marked)) < 1e-6 ? Math.round(marked) : NaN,
    band: (value) => Math.max(0, Math.min(count - 1, Math.floor(value / step) - first)),
  };
}
