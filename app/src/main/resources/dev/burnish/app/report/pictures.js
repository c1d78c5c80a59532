// The pictures of the flow and of the mesh, which share one view that the reader can move.

const magnitudes = (flat) => flat && Float32Array.from(range(flat.length / 3), (v) => Math.hypot(...triple(flat, v)));

// Each is { name, of(sheet), marked }, where `of` gives undefined for a sheet that lacks it.
function quantitiesOf({ dimension, body, field }) {
  const mach = { name: "Mach", of: (sheet) => sheet.fields.mach, marked: 1 };
  const cp = { name: "Cp", of: (sheet) => sheet.fields.cp };
  const eddies = { name: "μt/μ∞", of: (sheet) => sheet.fields.eddy_viscosity };
  const friction = { name: "|Cf|", of: (sheet) => magnitudes(sheet.fields.cf) };
  const spacing = { name: "y⁺", of: (sheet) => sheet.fields.y_plus };
  if (dimension === 2) return [mach, cp, ...(eddies.of(field) ? [eddies] : [])];
  return sticks(body) ? [cp, friction, spacing, mach] : [cp, mach];
}

// A view is { name, azimuth, elevation, stretch, yUp, points, fill }: its points fill that share of it.
function planeViews({ body, field, worst }) {
  const view = (name, points, fill) => ({ name, azimuth: -90, elevation: 90, points, fill });
  const whole = view("Whole mesh", field.points, 0.96);
  if (body.vertices === 0) return [whole];
  const all = range(body.vertices);
  const noSlip = all.filter((v) => body.fields.y_plus[v] !== 0);
  const points = (noSlip.length > 0 ? noSlip : all).map((v) => triple(body.points, v));
  points.sort((a, b) => a[0] - b[0]);
  const [[left, right], [low, high]] = bounds(points.flat());
  const size = Math.max(right - left, high - low);
  const round = ([x, y], reach) => [x - reach * size, y - reach * size, 0, x + reach * size, y + reach * size, 0];
  const [[xMin, xMax], [yMin, yMax]] = bounds(field.points);
  const near = [
    Math.max(xMin, left - 0.3 * size), Math.max(yMin, low - 0.3 * size), 0,
    Math.min(xMax, right + 0.45 * size), Math.min(yMax, high + 0.55 * size), 0];
  // The layer on a plate is too thin to be seen at its true height.
  const layer = [left - 0.1 * size, Math.max(yMin, low - 0.015 * size), 0, right, high + 0.03 * size, 0];
  const flat = noSlip.length > 0 && high - low < 0.005 * size;
  return [
    ...(flat ? [{ ...view("Layer", layer, 0.97), stretch: 25 }] : []),
    view("Body", near, 1),
    view("Nose", round(points[0], 0.06), 1),
    view("Tail", round(points.at(-1), 0.06), 1),
    whole,
    ...(worst ? [view("Residual", round(worst, 0.03), 1)] : []),
  ];
}

function spaceViews({ body, field, rotor, yUp }) {
  const { points } = body.vertices > 0 ? body : field;
  // A half model is seen from its own side of the symmetry plane.
  const [least, most] = bounds(points)[yUp ? 2 : 1];
  const side = (yUp ? -1 : 1) * (least + most) > 0.2 * (most - least) ? 1 : -1;
  const view = (name, azimuth, elevation) => ({ name, azimuth, elevation, yUp, points, fill: 0.86 });
  return [
    view("Oblique", side * 135, rotor ? 50 : 35),
    view("Top", 0, 90),
    view("Bottom", 180, -90),
    view("Side", side * 90, 0),
  ];
}

function axesOf({ azimuth, elevation, stretch = 1, yUp = false }) {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const inMesh = ([x, y, z]) => (yUp ? [x, z, -y] : [x, y, z]);
  const toward = inMesh([Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)]);
  const right = inMesh([-Math.sin(a), Math.cos(a), 0]);
  return { right, up: cross(toward, right).map((x) => stretch * x), toward };
}

// Returns the point that lies so far to the right, down and forward of another, as axes show it.
function displaced(point, { right, up, toward }, [x, y, z]) {
  return point.map((at, k) => at + x * right[k] - (y * up[k]) / dot(up, up) + z * toward[k]);
}

const edgesOf = ({ parts, points }) => parts.flatMap(({ corners }) => range(corners.length / 2)
  .map((i) => ({ points: [...triple(points, corners[2 * i]), ...triple(points, corners[2 * i + 1])] })));

class Pictures {
  static ASPECT = 0.72;

  constructor(section, solution, quantities = quantitiesOf(solution)) {
    this.solution = solution;
    this.plane = solution.dimension === 2;
    this.curves = this.plane ? edgesOf(solution.body) : [];
    const subject = solution.body.vertices > 0 ? solution.body : solution.field;
    this.subject = bounds(subject.points).map(([least, most]) => (least + most) / 2);
    const views = this.plane ? planeViews(solution) : spaceViews(solution);
    [this.flow, this.mesh, this.legend] = range(3).map(() => element("canvas"));
    this.legend.className = "scale";
    this.readout = element("div", "readout");
    this.caption = element("figcaption");
    const moving = this.plane ? "Drag to move" : "Drag to turn, with Shift to move";
    const thinned = solution.thinned ? " This mesh is large, so its smallest cells are merged here." : "";
    const worst = solution.worst ? " A ring marks the largest residual." : "";
    section.append(
      element("p", "hint", element("span", "screen", `${moving}; Ctrl and the wheel zoom.`), thinned + worst),
      element("div", "controls",
        this.buttons(quantities, (quantity) => this.show(quantity)),
        this.buttons(views, (view) => this.look(view)),
        this.buttons([{ name: "+", by: 2 }, { name: "−", by: 0.5 }], ({ by }) => (this.view.width /= by), false)),
      element("div", "pictures",
        element("figure", "", this.caption, this.flow, this.legend, this.readout),
        element("figure", "", element("figcaption", "", this.plane ? "Mesh" : "Surface mesh"), this.mesh)));
    this.look(views[0]);
    this.first = { ...this.view };
    this.show(quantities[0]);
    [this.flow, this.mesh].forEach((canvas) => this.listen(canvas));
    keepFitted(this.flow, () => this.draw());
  }

  buttons(choices, choose, exclusive = true) {
    const buttons = choices.map((choice, index) => {
      const button = element("button", exclusive && index === 0 ? "chosen" : "", choice.name);
      button.addEventListener("click", () => {
        buttons.forEach((other) => other.classList.toggle("chosen", exclusive && other === button));
        choose(choice);
        this.draw();
      });
      return button;
    });
    return element("span", "buttons", ...buttons);
  }

  // The view's width is in mesh units.
  look({ points, fill, ...direction }) {
    const axes = axesOf(direction);
    const box = bounds(project({ ...axes, centre: [0, 0, 0], scale: 1 }, 0, 0, points));
    const [across, up] = box.map(([least, most]) => most - least);
    const centre = displaced([0, 0, 0], axes, box.map(([least, most]) => (least + most) / 2));
    this.view = { ...direction, centre, width: Math.max(across, up / Pictures.ASPECT) / fill };
  }

  // The colours suit what the first view shows, and stay as the view moves.
  show(quantity) {
    this.values = [this.solution.field, this.solution.body].map(quantity.of);
    const { value, depth } = this.render(this.first, 320).raster;
    const seen = value.filter((_, pixel) => depth[pixel] > -Infinity);
    this.scale = colourScale(seen, extent(this.values[1] ?? []), quantity.marked);
    const ends = extent(this.values.flatMap((values) => extent(values ?? [])))
      .map((end) => plain(Math.abs(end) < 1e-6 ? 0 : end, 3));
    const sonic = this.scale?.marked > 0;
    this.name = quantity.name;
    this.caption.textContent = this.scale
      ? `${quantity.name}, ${ends.join(" to ")}${sonic ? " (sonic in black)" : ""}`
      : `${quantity.name}: no value is a number`;
  }

  render(view, width) {
    const raster = new Raster(width, Math.round(width * Pictures.ASPECT));
    const camera = { ...axesOf(view), centre: view.centre, scale: width / view.width };
    raster.add(this.solution.field, camera, this.values[0], this.plane ? null : this.subject);
    raster.add(this.solution.body, camera, this.values[1], null);
    return { raster, camera };
  }

  // Twice the page's pixels smooth the edges; a picture that is being moved does without.
  draw(density = 2) {
    const width = Math.max(1, this.flow.clientWidth);
    const { raster, camera } = this.render(this.view, Math.round(width * density));
    this.drawn = { raster, camera };
    for (const canvas of [this.flow, this.mesh]) {
      Object.assign(canvas, { width: raster.width, height: raster.height });
      const pen = canvas.getContext("2d");
      const isMesh = canvas === this.mesh;
      pen.putImageData(raster.image(isMesh ? null : this.scale, isMesh, density), 0, 0);
      if (this.plane || !isMesh) this.drawCurves(pen, density);
      this.drawMarks(pen, density);
    }
    this.drawLegend(width);
  }

  drawCurves(pen, density) {
    const { raster, camera } = this.drawn;
    pen.beginPath();
    for (const { points } of this.curves) {
      const at = project(camera, raster.width, raster.height, points);
      let down = false;
      for (let i = 0; i < at.length; i += 3) {
        const front = raster.depth[Math.floor(at[i + 1]) * raster.width + Math.floor(at[i])];
        const visible = this.plane || !(front > at[i + 2] + 2 * density);
        if (visible) pen[down ? "lineTo" : "moveTo"](at[i], at[i + 1]);
        down = visible;
      }
    }
    Object.assign(pen, { strokeStyle: INK, lineWidth: 0.8 * density, lineJoin: "round" });
    pen.stroke();
  }

  // Draws a length, the mesh's axes, and the place of the largest residual.
  drawMarks(pen, density) {
    const { raster, camera } = this.drawn;
    const length = roundUp(this.view.width / (this.view.stretch ? 6 : 11));
    const pixels = (length * camera.scale) / density;
    const floor = raster.height / density;
    pen.scale(density, density);
    Object.assign(pen, { fillStyle: "#ffffffe8", font: FONT, textAlign: "center", textBaseline: "middle" });
    pen.fillRect(6, 6, pixels + 16, 26);
    Object.assign(pen, { fillStyle: INK, strokeStyle: INK, lineWidth: 1 });
    pen.fillRect(14, 25, pixels, 2);
    const stretched = this.view.stretch ? `; y × ${this.view.stretch}` : "";
    pen.fillText(plain(length) + stretched, 14 + pixels / 2, 16);
    for (const k of this.plane ? [] : range(3)) {
      const tip = (reach) => [48 + reach * camera.right[k], floor - 44 - reach * camera.up[k]];
      pen.stroke(new Path2D(`M${tip(0)}L${tip(26)}`));
      if (Math.abs(camera.toward[k]) < 0.95) pen.fillText("xyz"[k], ...tip(35));
    }
    if (this.solution.worst) {
      const [x, y] = project(camera, raster.width, raster.height, [...this.solution.worst, 0].slice(0, 3));
      Object.assign(pen, { strokeStyle: "#d0f", lineWidth: 2.5 });
      pen.beginPath();
      pen.arc(x / density, y / density, 9, 0, 2 * Math.PI);
      pen.stroke();
    }
  }

  drawLegend(width) {
    Object.assign(this.legend, { width: 2 * width, height: 76 });
    if (!this.scale) return;
    const { colours, first, step } = this.scale;
    const pen = this.legend.getContext("2d");
    const each = (width - 56) / colours.length;
    const every = [1, 2, 5, 10, 20].find((bands) => bands * each > 52) ?? 20;
    pen.scale(2, 2);
    Object.assign(pen, { font: FONT, textAlign: "center" });
    colours.forEach((rgb, band) => {
      pen.fillStyle = `rgb(${rgb})`;
      pen.fillRect(28 + band * each, 8, each + 0.5, 11);
    });
    pen.fillStyle = GREY;
    for (let tick = every * Math.ceil(first / every); tick <= first + colours.length; tick += every) {
      pen.fillRect(27.5 + (tick - first) * each, 19, 1, 3);
      pen.fillText(plain(tick * step), 28 + (tick - first) * each, 34);
    }
  }

  listen(canvas) {
    let [frame, rest] = [0, 0];
    const moved = () => {
      cancelAnimationFrame(frame);
      clearTimeout(rest);
      frame = requestAnimationFrame(() => {
        this.draw(0.75);
        rest = setTimeout(() => this.draw(), 200);
      });
    };
    const shift = (right, down) => {
      const each = this.view.width / canvas.clientWidth;
      this.view.centre = displaced(this.view.centre, axesOf(this.view), [each * right, each * down, 0]);
    };
    canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener("pointerleave", () => (this.readout.textContent = ""));
    canvas.addEventListener("pointermove", (event) => {
      if (!canvas.hasPointerCapture(event.pointerId)) return this.readAt(event);
      if (this.plane || event.shiftKey) {
        shift(-event.movementX, -event.movementY);
      } else {
        this.view.azimuth -= 0.4 * event.movementX;
        this.view.elevation = Math.max(-90, Math.min(90, this.view.elevation + 0.4 * event.movementY));
      }
      return moved();
    });
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const factor = Math.exp(Math.max(-0.4, Math.min(0.4, event.deltaY / 100)));
      const [x, y] = [event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2];
      shift((1 - factor) * x, (1 - factor) * y);
      this.view.width *= factor;
      moved();
    }, { passive: false });
  }

  readAt({ offsetX, offsetY }) {
    const { raster, camera } = this.drawn;
    const [x, y] = [offsetX, offsetY].map((at) => Math.floor((at * raster.width) / this.flow.clientWidth));
    const [depth, value] = [raster.depth, raster.value].map((pixels) => pixels[y * raster.width + x]);
    const offset = [x - raster.width / 2, y - raster.height / 2, depth].map((at) => at / camera.scale);
    const point = displaced(camera.centre, camera, offset).slice(0, this.solution.dimension);
    this.readout.textContent = Number.isFinite(depth + value)
      ? `${this.name} ${plain(value, 4)} at (${point.map((at) => plain(Number(at.toFixed(9)), 4)).join(", ")})` : "";
  }
}
