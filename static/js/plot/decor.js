// The marks that Chart.js has no element for: pictures, shades and rules below its lines; arrows, pins and words above.
import { curves, dashes } from "./config.js";
import { paintLabels } from "./labels.js";
import { colour, font, zoom } from "./look.js";
import { arrow, dot, fill, step, stroke, words } from "./paint.js";
import { shownNumber } from "../language.js";

/** @import { Mark } from "./types.js" */
/** @import { Plot } from "./plot.js" */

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
    pen.fillStyle = colour(mark.hue, mark.fill ?? 0.15);
    if (mark.kind === "image") paintPicture(plot, mark);
    if (mark.kind === "area") fill(pen, points, colour(mark.hue, mark.fill));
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

/**
 * Stands in for Chart.js's lines and dots while a gesture moves.
 * @param {Plot} plot
 */
export function paintCurves(plot) {
  const pen = plot.chart.ctx;
  for (const mark of curves(plot.figure)) {
    const ink = colour(mark.hue, mark.pale ? 0.5 : 1);
    pen.setLineDash(dashes(mark));
    if (mark.kind === "line") stroke(pen, plot.pixels(mark), ink, mark.width);
    else for (const at of plot.pixels(mark)) dot(pen, at, (mark.radius ?? 0) + mark.width / 2, ink, mark.marker);
  }
  pen.setLineDash([]);
}

/** @param {Plot} plot */
export function paintAbove(plot) {
  const pen = plot.chart.ctx;
  const scaleBar = plot.figure.equal && !plot.figure.x.title && plot.figure.x.unit ? [paintScaleBar(plot)] : [];
  for (const mark of plot.figure.marks) {
    if (mark.kind !== "arrow" && mark.kind !== "pin") continue;
    const [from, to] = plot.pixels(mark);
    if (mark.kind === "arrow") {
      arrow(pen, from, to, colour(mark.hue), mark.width);
    } else {
      dot(pen, from, 10, colour("ink"));
      words(pen, mark.label ?? "", from, colour("paper"), true);
    }
  }
  paintLabels(plot, scaleBar);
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
  const figures = length >= 1e4 && length < 1e7 ? length.toLocaleString("en").replaceAll(",", " ") : shownNumber(Number(length.toPrecision(1)));
  const text = `${figures} ${plot.view.x.unit ?? ""}`;
  const start = { x: area.left + 4, y: area.bottom - 5 };
  pen.font = font();
  const width = pen.measureText(text).width;
  stroke(pen, [start, step(start, length / perPixel, 0)], colour("ink"), 1.5);
  words(pen, text, { x: start.x + width / 2, y: start.y - 11 * zoom() }, colour("grey"));
  return { left: 0, right: start.x + Math.max(width, length / perPixel), top: start.y - 20 * zoom(), bottom: area.bottom };
}
