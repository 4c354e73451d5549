// Keeps a Plot for every figure of the page.
import { all, on } from "../dom.js";
import { RELEASED, releasePlots } from "./hold.js";
import { forgetLook } from "./look.js";
import { Plot } from "./plot.js";
import { LIT } from "./pointer.js";

/** @type {Map<HTMLElement, Plot>} */
const plots = new Map();

export function showPlots() {
  if (typeof Chart === "undefined") return;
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

/** Draws them all again in the page's present colours. */
export function redrawPlots() {
  forgetLook();
  for (const plot of plots.values()) {
    plot.fit();
    plot.rebuild();
  }
}

document.addEventListener(RELEASED, showPlots);
document.addEventListener(LIT, () => plots.forEach((plot) => plot.repaint()));
on("click", ".refit", releasePlots);
