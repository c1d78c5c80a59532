// Runs in a page that holds reports in frames, and writes what it finds in each as JSON.
"use strict";

// Axes and grids are grey, so a pixel with a hue belongs to a curve or to a field. The mesh has no
// hue, and counts by its dark pixels.
function inked(canvas, isMesh) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    const [least, most] = [Math.min, Math.max].map((pick) => pick(data[i], data[i + 1], data[i + 2]));
    if (data[i + 3] > 200 && (isMesh ? most < 160 : most - least > 45)) count++;
  }
  return count;
}

// Integrates what the page plots along the walls of a 2D flow.
function forces(page) {
  const json = JSON.parse(page.document.querySelector("script.solution")?.textContent ?? "{}");
  if (json.dimension !== 2) return {};
  const alpha = Number(page.document.body.innerText.match(/alpha ([\d.]+)/)?.[1]);
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((alpha * Math.PI) / 180));
  let [lift, friction] = [0, 0];
  for (const { x, points, cp, cf } of json.walls.cuts[0].curves.map(page.readCurve)) {
    for (let i = 1; i < x.length; i++) {
      const [dx, dy] = [x[i] - x[i - 1], points[3 * i + 1] - points[3 * i - 2]];
      lift -= ((cp[i - 1] + cp[i]) / 2) * (dx * cos + dy * sin);
      friction += ((cf[i - 1] + cf[i]) / 2) * Math.abs(dx);
    }
  }
  return { lift, friction };
}

// A canvas that is cut off by its figure counts as -1.
function examine(page) {
  const figures = {};
  for (const figure of page.document.querySelectorAll("figure")) {
    const title = figure.querySelector("figcaption").textContent;
    const canvas = figure.querySelector("canvas");
    figures[title] = canvas.clientWidth > figure.clientWidth ? -1 : inked(canvas, /mesh$/i.test(title));
  }
  const text = page.document.body.innerText;
  const fetched = page.performance.getEntriesByType("resource").length;
  return { figures, text, fetched, ...forces(page) };
}

addEventListener("load", () => {
  const found = {};
  for (const frame of document.querySelectorAll("iframe")) {
    found[frame.name] = examine(frame.contentWindow);
    if (frame.dataset.press !== undefined) {
      frame.contentDocument.querySelectorAll("button").forEach((button) => button.click());
    }
  }
  document.body.textContent = `FOUND ${encodeURIComponent(JSON.stringify(found))} END`;
});
