// The marks that Chart.js has no element for: pictures, shades and rules below its lines; arrows, pins and words above.
import { dashes } from "./config.js";
import { colour, font, zoom } from "./look.js";
import { arrow, dot, fill, step, stroke, words } from "./paint.js";

/** @import { Mark, Point } from "./types.js" */
/** @import { Plot } from "./plot.js" */
/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */

/** @type {WeakMap<Plot, HTMLImageElement>} */
const pictures = new WeakMap();

/** @param {Plot} plot */
export function paintBelow(plot) {
  const pen = plot.chart.ctx;
  const { left, right, top, bottom } = plot.chart.chartArea;
  for (const mark of plot.figure.marks) {
    if (mark.kind === "line" || mark.kind === "dots") continue;
    const points = plot.pixels(mark);
    const { x, y } = points[0] ?? { x: NaN, y: NaN };
    pen.fillStyle = colour(mark.hue, 0.15);
    if (mark.kind === "image") paintPicture(plot, mark);
    if (mark.kind === "area") fill(pen, points, colour(mark.hue, 0.15));
    if (mark.kind === "band") pen.fillRect(x, top, points[1].x - x, bottom - top);
    if (mark.kind === "disc") {
      pen.beginPath();
      pen.arc(x, y, Math.abs(plot.pixel({ x: (mark.x[0] ?? 0) + (mark.radius ?? 0), y: 0 }).x - x), 0, 2 * Math.PI);
      pen.fill();
      Object.assign(pen, { strokeStyle: colour(mark.hue, 0.5), lineWidth: 1 }).stroke();
    }
    if ((mark.kind === "upright" || mark.kind === "level") && !mark.pale) {
      pen.setLineDash(dashes(mark));
      const ends = mark.kind === "level" ? [{ x: left, y }, { x: right, y }] : [{ x, y: top }, { x, y: bottom }];
      stroke(pen, ends, colour(mark.hue), mark.width);
      pen.setLineDash([]);
    }
  }
}

/** @param {Plot} plot */
export function paintAbove(plot) {
  const pen = plot.chart.ctx;
  /** @type {Box[]} */
  const taken = plot.figure.equal && !plot.figure.x.title ? [paintScaleBar(plot)] : [];
  for (const mark of plot.figure.marks) {
    if (mark.kind !== "arrow" && mark.kind !== "pin") continue;
    const [from, to] = plot.pixels(mark);
    if (mark.kind === "arrow") {
      arrow(pen, from, to, colour(mark.hue), mark.width);
    } else {
      dot(pen, from, 10, colour("ink"));
      words(pen, mark.label ?? "", from, colour("paper"), true);
      taken.push(around(from, 12 * zoom(), 12 * zoom()));
    }
  }
  for (const mark of plot.figure.marks) if (mark.label && mark.kind !== "pin") paintLabel(plot, mark, mark.label, taken);
}

/**
 * @param {Plot} plot
 * @param {Mark} mark
 */
function paintPicture(plot, mark) {
  let picture = pictures.get(plot);
  if (!picture || picture.src !== mark.image) {
    picture = Object.assign(new Image(), { onload: () => plot.repaint(), src: mark.image });
    pictures.set(plot, picture);
  }
  const [from, to] = plot.pixels(mark);
  if (picture.naturalWidth) plot.chart.ctx.drawImage(picture, from.x, from.y, to.x - from.x, to.y - from.y);
}

/** @param {Plot} plot */
function paintScaleBar(plot) {
  const { ctx: pen, chartArea: area, scales } = plot.chart;
  const perPixel = (scales.x.max - scales.x.min) / area.width;
  const most = perPixel * Math.min(130, area.width / 4);
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
  const figures = length >= 1e4 && length < 1e7 ? length.toLocaleString("en").replaceAll(",", " ") : String(Number(length.toPrecision(1)));
  const text = `${figures} ${plot.view.x.unit ?? ""}`;
  const start = { x: area.left + 4, y: area.bottom - 5 };
  pen.font = font();
  const width = pen.measureText(text).width;
  stroke(pen, [start, step(start, length / perPixel, 0)], colour("ink"), 1.5);
  words(pen, text, { x: start.x + width / 2, y: start.y - 11 * zoom() }, colour("grey"));
  return { left: 0, right: start.x + Math.max(width, length / perPixel), top: start.y - 20 * zoom(), bottom: area.bottom };
}

/**
 * Tries directions ever further from the one asked for, and leaves the label out if none has room.
 * @param {Plot} plot
 * @param {Mark} mark
 * @param {string} text
 * @param {Box[]} taken
 */
function paintLabel(plot, mark, text, taken) {
  const { ctx: pen, chartArea: area } = plot.chart;
  const anchor = anchorOf(mark, plot.pixels(mark), area);
  if (!anchor || !inside(around(anchor, -0.5, -0.5), area)) return;
  pen.font = font();
  const [across, down] = [pen.measureText(text).width / 2, 7 * zoom()];
  // The words beside an upright line say what lies on that side of it, and so may not move.
  for (let i = 0; i < (mark.kind === "upright" ? 1 : 16); i++) {
    const way = step({ x: 0, y: 0 }, 1, -(mark.towards ?? 0) - Math.ceil((i % 8) / 2) * (i % 2 ? -45 : 45));
    const gap = ((i < 8 ? 6 : 16) + (mark.kind === "dots" ? (mark.radius ?? 0) - 1 : 0)) * zoom();
    // On a slant it is the words' corner that faces the anchor.
    const centre = { x: anchor.x + Math.max(-1, Math.min(1, 1.4 * way.x)) * across + way.x * gap, y: anchor.y + way.y * (down + gap) };
    const box = around(centre, across, down);
    if (inside(box, area) && !taken.some((other) => overlap(box, other))) {
      taken.push(box);
      words(pen, text, centre, colour(mark.hue === "faint" ? "grey" : mark.hue));
      return;
    }
  }
  if (mark.kind === "upright") paintUpright(plot, mark, text, anchor);
}

/**
 * Words that have no room across go along the line, at the end that is farther from where a curve crosses it.
 * @param {Plot} plot
 * @param {Mark} mark
 * @param {string} text
 * @param {Point} anchor
 */
function paintUpright(plot, mark, text, anchor) {
  const { ctx: pen, chartArea: area } = plot.chart;
  const curve = plot.figure.marks.filter((each) => each.kind === "line").flatMap((each) => plot.pixels(each));
  const high = curve.some(({ x, y }) => Math.abs(x - anchor.x) < 20 && y < area.top + 0.55 * area.height);
  const inset = 4 + pen.measureText(text).width / 2;
  const across = step(anchor, 10 * zoom(), mark.towards ?? 0).x;
  if (across - 6 * zoom() < area.left || across + 6 * zoom() > area.right) return;
  pen.save();
  pen.translate(across, high ? area.bottom - inset : area.top + inset);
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
