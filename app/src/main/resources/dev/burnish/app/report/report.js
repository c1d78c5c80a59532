// Fills the page from the data in it, and keeps it fitted to the window and to paper.

function addSolution(script) {
  const json = JSON.parse(script.textContent);
  const [body, field] = [json.body, json.field].map((sheet) => readSheet(sheet, json.dimension));
  const solution = { ...json, body, field };
  const flow = element("section", "", element("h2", "", "Flow and mesh"));
  script.before(flow);
  const pictures = new Pictures(flow, solution);
  if (json.walls.cuts.length > 0) {
    const walls = element("section", "", element("h2", "", "Surface"));
    script.before(walls);
    if (json.dimension === 2) addPlaneWalls(walls, solution);
    else {
      addStations(walls, solution, (curves) => {
        pictures.curves = curves;
        pictures.draw();
      });
    }
  }
  if (!pictures.drawn) pictures.draw();
}

function addStoredPlot(script) {
  const plot = JSON.parse(script.textContent);
  drawPlot(script.parentNode, { ...plot, series: plot.series.map(readSeries) });
}

function addSwatches(table) {
  table.querySelectorAll("td.run").forEach((cell, index) => {
    const swatch = element("span", "swatch");
    swatch.style.background = colour(index);
    cell.prepend(swatch);
  });
}

// A canvas is not drawn again for paper, so the page takes the paper's width just before.
function setPaper(printing) {
  document.body.classList.toggle("paper", printing);
  refit();
}

document.querySelectorAll("table").forEach(addSwatches);
document.querySelectorAll("script.plot").forEach(addStoredPlot);
document.querySelectorAll("script.push").forEach(addPushes);
document.querySelectorAll("script.solution").forEach(addSolution);
refit();
new ResizeObserver(() => requestAnimationFrame(refit)).observe(document.body);
addEventListener("beforeprint", () => setPaper(true));
addEventListener("afterprint", () => setPaper(false));
