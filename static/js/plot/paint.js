// Shapes on a canvas, in pixels.
import { colour, font, thick, zoom } from "./look.js";

/** @import { Point } from "./types.js" */

/** @type {Record<string, [number, number]>} each marker's corners, and the direction of the first */
const POLYGONS = { triangle: [3, -90], wedge: [3, 90], square: [4, 45], diamond: [4, 0] };

/**
 * @param {Point} from
 * @param {number} length
 * @param {number} degrees clockwise, as y runs down a canvas
 */
export function step(from, length, degrees) {
  const angle = (degrees * Math.PI) / 180;
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} points one that is not a number lifts the pen
 */
function trace(pen, points) {
  pen.beginPath();
  let down = false;
  for (const { x, y } of points) {
    pen[down ? "lineTo" : "moveTo"](x, y);
    down = Number.isFinite(x + y);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} points
 * @param {string} ink
 * @param {number} width
 */
export function stroke(pen, points, ink, width) {
  trace(pen, points);
  Object.assign(pen, { strokeStyle: ink, lineWidth: thick(width), lineJoin: "round" });
  pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} corners
 * @param {string} ink
 */
export function fill(pen, corners, ink) {
  trace(pen, corners);
  pen.fillStyle = ink;
  pen.fill();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} at
 * @param {number} radius
 * @param {string} ink
 * @param {string} [marker]
 */
export function dot(pen, at, radius, ink, marker = "circle") {
  const [sides, first] = POLYGONS[marker] ?? [24, 0];
  const reach = radius * zoom() * (marker === "circle" ? 1 : 1.3);
  fill(pen, Array.from({ length: sides }, (_, i) => step(at, reach, first + (360 * i) / sides)), ink);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} from
 * @param {Point} to
 * @param {string} ink
 * @param {number} width
 */
export function arrow(pen, from, to, ink, width) {
  const back = (Math.atan2(from.y - to.y, from.x - to.x) * 180) / Math.PI;
  const head = 5 + 2.5 * thick(width);
  if (Math.hypot(to.x - from.x, to.y - from.y) > head) stroke(pen, [from, step(to, 0.8 * head, back)], ink, width);
  fill(pen, [to, step(to, head, back - 24), step(to, head, back + 24)], ink);
}

/**
 * Words centred on a point. A rim of the paper's colour keeps them clear of lines; bold words need none.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {Point} at
 * @param {string} ink
 * @param {boolean} [bold]
 */
export function words(pen, text, at, ink, bold = false) {
  Object.assign(pen, { font: font(bold), textAlign: "center", textBaseline: "middle", fillStyle: ink });
  if (!bold) {
    Object.assign(pen, { strokeStyle: colour("paper", 0.75), lineWidth: 3, lineJoin: "round" });
    pen.strokeText(text, at.x, at.y);
  }
  pen.fillText(text, at.x, at.y + (bold ? 0.5 : 0));
}
