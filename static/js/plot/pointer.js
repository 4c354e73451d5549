// Pointing at a mark lights the same orbit in every plot; clicking picks it.
import { commit, preview } from "../live/form.js";
import { dashes } from "./config.js";
import { colour } from "./look.js";
import { dot, stroke } from "./paint.js";

/** @import { Mark, Point } from "./types.js" */
/** @import { Plot } from "./plot.js" */

const REACH = 12;

/** Sent on the document when another orbit, or none, is lit. */
export const LIT = "orbitlab:lit";

let lit = "";

/** @type {Map<string, string>} the words for each link, from whichever plot has them */
const hints = new Map();

// Pointing at an orbit's name, or tabbing to it, lights it too.
for (const event of ["pointerover", "focusin"]) {
  document.addEventListener(event, ({ target }) => {
    if (target instanceof HTMLElement && !target.matches("canvas")) light(target.closest("[data-lights]")?.getAttribute("data-lights") ?? "");
  });
}

/** @param {Plot} plot */
export function watchPointer(plot) {
  const canvas = plot.chart.canvas;
  const hint = plot.frame.appendChild(Object.assign(document.createElement("div"), { className: "hint", hidden: true }));
  canvas.addEventListener("pointermove", (event) => {
    const at = plot.pointer(event);
    const picked = nearest(plot, at, (mark) => Boolean(mark.picks), REACH);
    // Along a curve, the nearest orbit that is drawn stands in for the one under the pointer.
    const linked = nearest(plot, at, (mark) => Boolean(mark.link), picked ? 6 * REACH : REACH);
    canvas.style.cursor = picked ? "pointer" : "";
    light(linked?.mark.link ?? "");
    hint.textContent = hints.get(lit) ?? "";
    hint.hidden = !hint.textContent || event.pointerType === "touch";
    hint.style.left = `${Math.max(0, Math.min(at.x + 12, plot.frame.clientWidth - hint.offsetWidth))}px`;
    hint.style.top = `${at.y > 60 ? at.y - hint.offsetHeight - 12 : at.y + 20}px`;
  });
  canvas.addEventListener("pointerleave", () => {
    hint.hidden = true;
    light("");
  });
  canvas.addEventListener("click", (event) => {
    const found = nearest(plot, plot.pointer(event), (mark) => Boolean(mark.picks), REACH);
    const picks = found?.mark.picks;
    if (!found || !picks) return;
    hint.hidden = true;
    light("");
    preview(new URLSearchParams(picks.length > 1 ? between(picks, found.place) : picks[0]));
    commit();
  });
}

/** @param {Plot} plot */
export function paintLit(plot) {
  for (const mark of plot.figure.marks) {
    if (mark.link && mark.hint) hints.set(mark.link, mark.hint);
    if (mark.onCall && (mark.link === lit || plot.player.racing)) {
      plot.chart.ctx.setLineDash(dashes(mark));
      stroke(plot.chart.ctx, plot.pixels(mark), colour(mark.hue), mark.width);
      plot.chart.ctx.setLineDash([]);
    }
    if (!lit || mark.link !== lit) continue;
    const hue = mark.hue === "faint" ? "ink" : mark.hue;
    if (mark.kind === "dots") dot(plot.chart.ctx, plot.pixels(mark)[0], (mark.radius ?? 0) + 6, colour(hue, 0.35));
    else stroke(plot.chart.ctx, plot.pixels(mark), colour(hue, 0.35), mark.width + 5);
  }
}

/** @param {string} link */
function light(link) {
  if (link === lit) return;
  lit = link;
  document.documentElement.dataset.lit = link;
  document.dispatchEvent(new Event(LIT));
}

/**
 * The pick for a place between two points of a curve: with the number between theirs, if they differ in just that.
 * @param {string[]} picks
 * @param {number} place
 */
function between(picks, place) {
  const [from, to] = [Math.floor(place), Math.ceil(place)].map((i) => /^(.*=)([\d.]+)(\+[^=&]*)?$/.exec(picks[i]));
  if (!from || !to || from[1] !== to[1] || from[3] !== to[3]) return picks[Math.round(place)];
  const value = Number(from[2]) + (Number(to[2]) - Number(from[2])) * (place % 1);
  return from[1] + Number(value.toPrecision(Math.max(4, from[2].length - 1))) + (from[3] ?? "");
}

/**
 * The mark nearest to a pixel, and how far along its points the nearest place is. A dot wins over the line it is on.
 * @param {Plot} plot
 * @param {Point} at
 * @param {(mark: Mark) => boolean} wanted
 * @param {number} reach
 */
function nearest(plot, at, wanted, reach) {
  /** @type {{mark: Mark, place: number} | undefined} */
  let best;
  let least = reach;
  for (const mark of plot.figure.marks.filter((each) => !each.onCall && wanted(each))) {
    const points = plot.pixels(mark);
    for (const [i, from] of points.entries()) {
      const to = mark.kind === "line" ? (points[i + 1] ?? from) : from;
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const share = Math.max(0, Math.min(1, ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy) || 0));
      const distance = Math.hypot(from.x + share * dx - at.x, from.y + share * dy - at.y) - (mark.radius ?? 0);
      if (distance < least) [least, best] = [distance, { mark, place: i + share }];
    }
  }
  return best;
}
