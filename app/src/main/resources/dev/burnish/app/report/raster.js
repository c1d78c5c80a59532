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

// Returns three numbers for each side of a face, which give a point's distance from it as
// p x + q y + r, with x and y from the first corner.
function sidesOf(at, face) {
  const sides = [];
  face.forEach((from, i) => {
    const to = face[(i + 1) % face.length];
    const [dx, dy] = [at[3 * to] - at[3 * from], at[3 * to + 1] - at[3 * from + 1]];
    const [x, y] = [at[3 * from] - at[3 * face[0]], at[3 * from + 1] - at[3 * face[0] + 1]];
    const length = Math.hypot(dx, dy);
    if (length > 0) sides.push(dy / length, -dx / length, (y * dx - x * dy) / length);
  });
  return sides;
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
        const face = corners.subarray(start, start + size);
        for (let last = 2; last < size; last++) this.triangle(at, shown, face, last, behind);
      }
    }
  }

  // Draws the triangle of a face's first corner, the given one, and the one before that.
  triangle(at, values, face, last, subject) {
    const [a, b, c] = [face[0], face[last - 1], face[last]];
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
    const light = subject ? 0.92 : Math.min(1, 0.72 + 0.32 * Math.max(0, dot(normal, [-0.2, -0.4, 0.89])));
    const sides = sidesOf(at, face);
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
        let nearest = Infinity;
        for (let k = 0; k < sides.length; k += 3) {
          nearest = Math.min(nearest, Math.abs(sides[k] * x + sides[k + 1] * y + sides[k + 2]));
        }
        edge[pixel] = nearest;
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
      let shade = light[pixel];
      for (let side = 0; side < 2; side++) {
        const other = side === 0 ? pixel - 1 : pixel - width;
        if (other < 0 || (side === 0 && pixel % width === 0)) continue;
        if (Math.abs(depth[pixel] - depth[other]) > Raster.CLIFF) shade = Math.min(shade, 0.45);
        if (band < 0 || bands[other] < 0) continue;
        if (value[pixel] < scale.marked !== value[other] < scale.marked) shade = 0.1;
        else if (bands[other] !== band) shade = Math.min(shade, 0.8 * light[pixel]);
      }
      if (withMesh) shade *= 1 - 0.62 * Math.max(0, Math.min(1, 0.5 + 0.3 * density - edge[pixel]));
      const rgb = band < 0 ? Raster.PALE : scale.colours[band];
      for (let k = 0; k < 3; k++) data[4 * pixel + k] = shade * rgb[k];
      data[4 * pixel + 3] = 255;
    }
    return image;
  }

  // A step in depth of so many pixels is an outline.
  static CLIFF = 25;
  static PALE = [244, 247, 251];
}

// From blue through pale yellow to red, which readers who confuse red and green can follow.
const RAMP = [
  [44, 52, 140], [58, 112, 186], [112, 178, 214], [190, 228, 234], [252, 248, 196],
  [253, 208, 124], [246, 138, 72], [214, 58, 44], [150, 10, 40]];

// Returns bands of a round width that hold nearly all the values, and a few others; null if no
// value is a number. The first begins at first × step. The marked value is a black line.
function colourScale(values, alsoHeld, markedValue) {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return null;
  const ends = [0.0002, 0.9998].map((share) => sorted[Math.floor(share * sorted.length)]);
  const [low, high] = extent([...ends, ...alsoHeld]);
  const step = roundUp(Math.max(high - low, 1e-4 * Math.abs(high), 1e-6) / 36);
  // An edge at the commonest value, the freestream's, would trace mere noise.
  const common = sorted[sorted.length >> 1] / step;
  const first = Math.abs(common - Math.round(common)) < 0.25 ? Math.round(low / step) - 0.5 : Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step - first));
  const colours = range(count).map((band) => {
    // The commonest value is the palest, so that what departs from it stands out.
    const offset = first + band + 0.5 - common;
    const reach = Math.max(offset < 0 ? common - first : first + count - common, 0.3 * count, 1);
    const position = (0.5 + (0.5 * offset) / reach) * (RAMP.length - 1);
    const [from, to] = [RAMP[Math.floor(position)], RAMP[Math.floor(position) + 1]];
    return from.map((channel, k) => channel + (position % 1) * (to[k] - channel));
  });
  return {
    first, step, colours,
    marked: markedValue > low && markedValue < high ? markedValue : NaN,
    band: (value) => Math.max(0, Math.min(count - 1, Math.floor(value / step - first))),
  };
}
