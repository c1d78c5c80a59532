// Maps where the mesh's error comes from. A value is the percent of it that milder vertices make.

const ERROR_BANDS = range(10).map((band) => {
  const position = 4 + (4 * band) / 9.001;
  const [from, to] = [RAMP[Math.floor(position)], RAMP[Math.floor(position) + 1]];
  return band === 0 ? Raster.PALE : from.map((channel, k) => channel + (position % 1) * (to[k] - channel));
});

class ErrorPictures extends Pictures {
  show(quantity) {
    this.values = [this.solution.field, this.solution.body].map(quantity.of);
    const band = (value) => Math.max(0, Math.min(9, Math.floor(value / 10)));
    this.scale = { first: 0, step: 10, colours: ERROR_BANDS, marked: NaN, band };
    this.name = "Percent";
    this.caption.textContent = `Each colour makes a tenth of the error in ${quantity.name}; red is densest`;
  }
}

function addErrors(script) {
  const json = JSON.parse(script.textContent);
  const [body, field] = [json.body, json.field].map((sheet) => readSheet(sheet, json.dimension));
  const section = element("section", "", element("h2", "", "Where the error comes from"));
  if (json.dimension === 3) section.append(element("p", "hint", "It is shown on the nearest part of the wall."));
  script.before(section);
  const quantities = json.names.map((name) => ({ name, of: (sheet) => sheet.fields[name] }));
  new ErrorPictures(section, { ...json, body, field }, quantities).draw();
}

document.querySelectorAll("script.errors").forEach(addErrors);
