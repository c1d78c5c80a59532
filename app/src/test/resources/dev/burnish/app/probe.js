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
  const body = page.readSheet(json.body, 2);
  const frame = { axes: () => ({ along: [1, 0, 0], up: [0, 1, 0] }) };
  const curves = page.measured(body, frame, page.outlineOf(body));
  let friction = 0;
  for (const curve of curves) {
    const cf = page.frictionAlong(body, curve);
    curve.nodes.slice(1).forEach((node, i) => {
      friction += ((cf[i] + cf[i + 1]) / 2) * Math.abs(node.x - curve.nodes[i].x);
    });
  }
  return { lift: page.sectionLift(body, curves, json.alpha), friction };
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
