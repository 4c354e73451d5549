// Keeps a Plot for every figure of the page.
import { all, on } from "../dom.js";
import { RELEASED, releasePlots } from "./hold.js";
import { forgetLook } from "./look.js";
import { Plot } from "./plot.js";
import { LIT } from "./pointer.js";

/** How long the other figures lag behind the one that a gesture moves: longer where they are slow to draw. */
const REST = { leastMs: 50, mostMs: 200, timesDrawing: 20 };

/** @type {Map<HTMLElement, Plot>} */
const plots = new Map();
let restTimer = 0;
let restMs = REST.leastMs;

/** @param {boolean} [hurried] whether a gesture is waiting for the first figure, so that the others follow a moment later */
export function showPlots(hurried = false) {
  if (typeof Chart === "undefined") return;
  if (hurried) {
    [...plots.values()].find((plot) => plot.stale())?.refresh(true);
    restTimer ||= setTimeout(showRest, restMs);
    return;
  }
  for (const [element, plot] of plots) {
    if (element.isConnected) continue;
    plot.destroy();
    plots.delete(element);
  }
  for (const element of all("figure.plot", HTMLElement)) {
    if (plots.has(element)) plots.get(element)?.refresh();
    else plots.set(element, new Plot(element));
  }
}

/** @param {HTMLElement | null} element a figure.plot */
export function plotOf(element) {
  return element && plots.get(element);
}

function showRest() {
  restTimer = 0;
  const start = performance.now();
  for (const plot of plots.values()) if (plot.stale()) plot.refresh(true);
  restMs = Math.min(REST.mostMs, Math.max(REST.leastMs, REST.timesDrawing * (performance.now() - start)));
}

/** Draws them all again in the page's present colours. */
export function redrawPlots() {
  forgetLook();
  for (const plot of plots.values()) {
    plot.fit();
    plot.rebuild();
  }
}

document.addEventListener(RELEASED, () => showPlots());
document.addEventListener(LIT, () => plots.forEach((plot) => plot.repaint()));
on("click", ".refit", releasePlots);
