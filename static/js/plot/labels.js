// A figure's words. They never cover each other or a marker, and keep off the stronger lines where they can.
import { colour, font, thick, zoom } from "./look.js";
import { step, stroke, words } from "./paint.js";

/** @import { Mark, Point } from "./types.js" */
/** @import { Plot } from "./plot.js" */
/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */

const GAPS = [6, 15, 28, 44];
const DIRECTIONS = 8;

/**
 * @param {Plot} plot
 * @param {Box[]} used what else words must keep off
 */
export function paintLabels(plot, used) {
  const shown = plot.figure.marks.filter((mark) => !mark.onCall);
  const handles = plot.figure.handles.map((handle) => around(plot.pixel(handle), 14, 14));
  const taken = [...used, ...handles, ...shown.flatMap((mark) => markers(mark, plot))];
  const lines = shown.filter((mark) => mark.kind === "arrow" || (mark.kind === "line" && mark.hue !== "faint")).map((mark) => plot.pixels(mark));
  for (const mark of shown) if (mark.label && mark.kind !== "pin") paintLabel(plot, mark, mark.label, taken, lines);
}

/**
 * The room that a mark's pin, dots or arrowhead take.
 * @param {Mark} mark
 * @param {Plot} plot
 */
function markers(mark, plot) {
  if (mark.kind === "arrow") {
    const [from, to] = plot.pixels(mark);
    const half = (5 + 2.5 * thick(mark.width)) / 2;
    return [around(step(to, half, (Math.atan2(from.y - to.y, from.x - to.x) * 180) / Math.PI), half, half)];
  }
  const reach = (mark.kind === "pin" ? 12 : mark.kind === "dots" && !mark.pale ? 1.3 * (mark.radius ?? 0) : 0) * zoom();
  return reach ? plot.pixels(mark).map((at) => around(at, reach, reach)) : [];
}

/**
 * Tries directions ever further from the one asked for, and leaves the label out if none has room.
 * @param {Plot} plot
 * @param {Mark} mark
 * @param {string} text
 * @param {Box[]} taken
 * @param {Point[][]} lines
 */
function paintLabel(plot, mark, text, taken, lines) {
  const { ctx: pen, chartArea: area } = plot.chart;
  const anchor = anchorOf(mark, plot.pixels(mark), area);
  if (!anchor || !inside(around(anchor, -0.5, -0.5), area)) return;
  pen.font = font();
  const [across, down] = [pen.measureText(text).width / 2, 7 * zoom()];
  // The words beside an upright line say what lies on that side of it, and so may not move.
  const places = Array.from({ length: mark.kind === "upright" ? 1 : mark.spare ? 3 : GAPS.length * DIRECTIONS }, (_, i) => {
    const way = step({ x: 0, y: 0 }, 1, -(mark.towards ?? 0) - Math.ceil((i % DIRECTIONS) / 2) * (i % 2 ? -45 : 45));
    const gap = (GAPS[Math.floor(i / DIRECTIONS)] + (mark.kind === "dots" ? (mark.radius ?? 0) - 1 : 0)) * zoom();
    // On a slant it is the words' corner that faces the anchor.
    const centre = { x: anchor.x + Math.max(-1, Math.min(1, 1.4 * way.x)) * across + way.x * gap, y: anchor.y + way.y * (down + gap) };
    return { centre, box: around(centre, across, down), far: i >= 2 * DIRECTIONS, edge: { x: anchor.x + way.x * gap, y: anchor.y + way.y * gap } };
  }).filter(({ box }) => free(box, area, taken));
  const place = places.find(({ box, far }) => !far && !lines.some((line) => crosses(line, box))) ?? places[0];
  if (place) {
    const hue = mark.hue === "faint" ? "grey" : mark.hue;
    taken.push(place.box);
    if (place.far) stroke(pen, [anchor, place.edge], colour(hue, 0.6), 0.7);
    words(pen, text, place.centre, colour(hue));
  } else if (mark.kind === "upright") {
    paintUpright(plot, mark, text, anchor, taken);
  }
}

/**
 * @param {Point[]} line
 * @param {Box} box
 */
function crosses(line, { left, right, top, bottom }) {
  return line.some((to, i) => {
    const from = line[i - 1] ?? to;
    const near = Math.min(from.x, to.x) < right && Math.max(from.x, to.x) > left && Math.min(from.y, to.y) < bottom && Math.max(from.y, to.y) > top;
    if (!near) return false;
    const sides = [left, right].flatMap((x) => [top, bottom].map((y) => (x - from.x) * (to.y - from.y) > (y - from.y) * (to.x - from.x)));
    return sides.includes(true) && sides.includes(false);
  });
}

/**
 * @param {Box} box
 * @param {Box} area
 * @param {Box[]} taken
 */
function free(box, area, taken) {
  return inside(box, area) && !taken.some((other) => overlap(box, other));
}

/**
 * Words that have no room across go along the line, at the end that is farther from where a curve crosses it.
 * @param {Plot} plot
 * @param {Mark} mark
 * @param {string} text
 * @param {Point} anchor
 * @param {Box[]} taken
 */
function paintUpright(plot, mark, text, anchor, taken) {
  const { ctx: pen, chartArea: area } = plot.chart;
  const curve = plot.figure.marks.filter((each) => each.kind === "line").flatMap((each) => plot.pixels(each));
  const high = curve.some(({ x, y }) => Math.abs(x - anchor.x) < 20 && y < area.top + 0.55 * area.height);
  const inset = 4 + pen.measureText(text).width / 2;
  const across = step(anchor, 10 * zoom(), mark.towards ?? 0).x;
  const ends = high ? [area.bottom - inset, area.top + inset] : [area.top + inset, area.bottom - inset];
  const box = ends.map((y) => around({ x: across, y }, 7 * zoom(), inset - 4)).find((each) => free(each, area, taken));
  if (!box) return;
  taken.push(box);
  pen.save();
  pen.translate(across, (box.top + box.bottom) / 2);
  pen.rotate(-Math.PI / 2);
  words(pen, text, { x: 0, y: 0 }, colour(mark.hue));
  pen.restore();
}

/**
 * @param {Mark} mark
 * @param {Point[]} points
 * @param {Box} area
 */
function anchorOf(mark, points, area) {
  if (mark.kind === "upright") return { x: points[0].x, y: area.top + 10 * zoom() };
  if (mark.kind === "level") return { x: area.right, y: points[0].y };
  if (mark.kind !== "band") return points[points.length - 1];
  return { x: (Math.max(area.left, points[0].x) + Math.min(area.right, points[1].x)) / 2, y: area.bottom };
}

/**
 * @param {Point} centre
 * @param {number} across
 * @param {number} down
 */
function around(centre, across, down) {
  return { left: centre.x - across, right: centre.x + across, top: centre.y - down, bottom: centre.y + down };
}

/**
 * @param {Box} box
 * @param {Box} area
 */
function inside(box, area) {
  return box.left >= area.left && box.right <= area.right && box.top >= area.top && box.bottom <= area.bottom;
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
