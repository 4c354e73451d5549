// A figure's lines, dots and axes, as Chart.js wants them.
import { FAMILY, colour, thick, zoom } from "./look.js";

/** @import { Axis, Figure, Mark } from "./types.js" */

/** @type {Record<string, [string, number, number]>} each marker's style, rotation and size */
const MARKERS = {
  circle: ["circle", 0, 1],
  triangle: ["triangle", 0, 1.35],
  wedge: ["triangle", 180, 1.35],
  square: ["rect", 0, 1.25],
  diamond: ["rectRot", 0, 1.3],
};

/** The room for the axes of a map, which is fixed so that its two scales can be made equal before layout. */
const GUTTER = { x: 44, y: 62, edge: 14 };

/** @param {Mark} mark */
export function dashes(mark) {
  return (mark.dash?.split(" ") ?? []).map((length) => thick(Number(length)) * Math.max(1, mark.width / 2.5));
}

/** @param {Figure} figure */
export function curves(figure) {
  // A pale dot with a link shows only while it is lit.
  return figure.marks.filter((mark) => (mark.kind === "line" && !mark.onCall) || (mark.kind === "dots" && !(mark.pale && mark.link)));
}

/** @param {Figure} figure */
export function datasets(figure) {
  // Chart.js paints its first dataset last.
  return curves(figure).reverse().map((mark) => {
    const [pointStyle, pointRotation, size] = MARKERS[mark.marker ?? "circle"];
    const ink = colour(mark.hue, mark.pale ? 0.5 : 1);
    return {
      data: mark.x.map((x, i) => ({ x: x ?? NaN, y: mark.y[i] ?? NaN })),
      showLine: mark.kind === "line",
      borderColor: ink,
      backgroundColor: ink,
      borderWidth: thick(mark.width),
      borderDash: dashes(mark),
      pointRadius: (mark.radius ?? 0) * size * zoom(),
      pointStyle,
      pointRotation,
    };
  });
}

/**
 * @param {Figure} figure
 * @param {() => Figure} view gives the figure whose ranges are in force
 */
export function options(figure, view) {
  const edge = figure.x.title ? GUTTER.edge * zoom() : 0;
  return {
    animation: false,
    responsive: false,
    maintainAspectRatio: false,
    parsing: false,
    events: [],
    layout: { autoPadding: false, padding: { top: edge / 2, right: edge } },
    elements: { line: { borderJoinStyle: "round" }, point: { borderWidth: 0 } },
    plugins: { legend: false, tooltip: false, colors: false },
    scales: { x: scale("x", figure, view), y: scale("y", figure, view) },
  };
}

/**
 * @param {"x" | "y"} name
 * @param {Figure} figure
 * @param {() => Figure} view
 */
function scale(name, figure, view) {
  const axis = view()[name];
  const lettering = { color: colour("grey"), font: { family: FAMILY, size: 12 * zoom() } };
  return {
    type: axis.log ? "logarithmic" : "linear",
    display: Boolean(axis.title),
    bounds: "data",
    title: { display: Boolean(axis.title?.trim()), text: axis.title, padding: 0, ...lettering },
    grid: { color: colour("faint", 0.45), tickLength: 4 },
    border: { color: colour("faint") },
    ticks: {
      ...lettering,
      maxRotation: 0,
      autoSkipPadding: 8,
      includeBounds: false,
      callback: (/** @type {number} */ value) => view()[name].ticks.find((tick) => tick[0] === value)?.[1] ?? "",
    },
    afterDataLimits: (/** @type {import("chart.js").Scale} */ it) => Object.assign(it, range(name, view(), it.chart)),
    afterBuildTicks: (/** @type {import("chart.js").Scale} */ it) => {
      const seen = view()[name].ticks.filter(([value]) => value >= it.min && value <= it.max);
      // Chart.js thins crowded ticks by the width of the whole canvas, so long labels can still touch.
      const needed = seen.length * Math.max(...seen.map(([, label]) => label.length)) * 7.5 * zoom();
      const stride = name === "x" ? Math.ceil(needed / Math.max(1, it.chart.width - GUTTER.y * zoom())) : 1;
      it.ticks = seen.filter((_, i) => i % stride === 0).map(([value]) => ({ value }));
    },
    afterFit: (/** @type {import("chart.js").Scale} */ it) => {
      if (!figure.equal || !axis.title) return;
      Object.assign(it, { paddingLeft: 0, paddingRight: 0, paddingTop: 0, paddingBottom: 0 });
      it[name === "x" ? "height" : "width"] = GUTTER[name] * zoom();
    },
  };
}

/**
 * An axis's range. A map's is widened until a unit is as long across as it is upwards.
 * @param {"x" | "y"} name
 * @param {Figure} figure
 * @param {{width: number, height: number}} canvas
 */
function range(name, figure, canvas) {
  const { min, max } = figure[name];
  if (!figure.equal) return { min, max };
  const gutters = figure.x.title ? zoom() : 0;
  const pixels = {
    x: Math.max(1, canvas.width - gutters * (GUTTER.y + GUTTER.edge)),
    y: Math.max(1, canvas.height - gutters * (GUTTER.x + GUTTER.edge / 2)),
  };
  const perPixel = Math.max(span(figure.x) / pixels.x, span(figure.y) / pixels.y);
  const half = (perPixel * pixels[name]) / 2;
  return { min: (min + max) / 2 - half, max: (min + max) / 2 + half };
}

/** @param {Axis} axis */
function span(axis) {
  return axis.max - axis.min;
}
