// From a handle's place to the text of its fields.
import { shownNumber } from "../language.js";

/** @import { Dial, Figure, Point } from "./types.js" */

const DEGREES = 180 / Math.PI;
const DAY_MS = 86400000;

/** @param {Dial} dial */
function angular(dial) {
  return dial.reads === "angle" || dial.reads === "bearing";
}

/**
 * What a dial reads at a place, in km, s and degrees.
 * @param {Dial} dial
 * @param {Point} at in the axes' units
 * @param {Figure} figure
 */
export function read(dial, at, figure) {
  if (dial.reads === "angle") return (Math.atan2(at.y, at.x) * DEGREES + 360) % 360;
  if (dial.reads === "bearing") return ((Math.atan2(at.x, at.y) * DEGREES + 450) % 360) - 90;
  return dial.reads === "y" ? at.y * figure.y.size : (dial.reads === "x" ? at.x : Math.hypot(at.x, at.y)) * figure.x.size;
}

/**
 * The place at which a dial reads a value, and everything else is as it was.
 * @param {Dial} dial
 * @param {number} value
 * @param {Point} at
 * @param {Figure} figure
 */
export function turn(dial, value, at, figure) {
  if (dial.reads === "x") return { x: value / figure.x.size, y: at.y };
  if (dial.reads === "y") return { x: at.x, y: value / figure.y.size };
  const radius = dial.reads === "radius" ? value / figure.x.size : Math.hypot(at.x, at.y);
  const angle = angular(dial) ? (dial.reads === "angle" ? value : 90 - value) / DEGREES : Math.atan2(at.y, at.x);
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}

/**
 * The round step of a dial that comes to no more than some pixels.
 * @param {Dial} dial
 * @param {number} pixels
 * @param {Point} at
 * @param {Point} perPixel the axes' units in one pixel
 * @param {Figure} figure
 */
export function notch(dial, pixels, at, perPixel, figure) {
  const along = dial.reads === "y" ? perPixel.y * figure.y.size : perPixel.x * figure.x.size;
  if (dial.unit === "date") return dial.size * Math.max(1, Math.round((Math.min(pixels, 2) * along) / dial.size));
  const most = pixels * (angular(dial) ? (perPixel.x / Math.hypot(at.x, at.y)) * DEGREES : along);
  const round = 10 ** Math.floor(Math.log10(most / dial.size));
  return dial.size * (angular(dial) ? Math.min(1, round) : round);
}

/**
 * A value on a notch and inside the dial's range. An angle within a notch or two of 180° lands on it.
 * @param {Dial} dial
 * @param {number} value
 * @param {number} step
 * @param {boolean} magnetic
 */
export function settle(dial, value, step, magnetic) {
  const pulled = magnetic && dial.reads === "angle" && Math.abs(value - 180) < 0.7 ? 180 : value;
  const margin = dial.unit === "date" ? 0 : step;
  return Math.max(dial.min + margin, Math.min(dial.max - margin, Math.round(pulled / step) * step));
}

/**
 * @param {Dial} dial
 * @param {number} value
 */
export function typed(dial, value) {
  if (dial.unit === "date") return new Date((value / dial.size) * DAY_MS).toISOString().slice(0, 10);
  // A field that holds a height starts from the surface.
  const zero = Number(document.getElementById(`field-${dial.field}`)?.dataset.zero ?? 0);
  const number = String(Number(((value - zero) / dial.size).toPrecision(zero ? 6 : 12)));
  // A bare number takes the unit beside its field, so that one need not be typed again.
  const beside = document.getElementById(`${dial.field}-unit`)?.textContent;
  return !dial.unit || dial.unit === beside ? number : `${number} ${dial.unit}`;
}

/**
 * A dial's value with the label and the unit of its field.
 * @param {Dial} dial
 * @param {number} value
 */
export function inWords(dial, value) {
  const field = document.querySelector(`input[name="${dial.field}"]`);
  const parts = field instanceof HTMLInputElement ? [...(field.labels?.[0]?.childNodes ?? [])] : [];
  const label = field?.getAttribute("aria-label") ?? parts.flatMap((part) => (part.nodeName === "SMALL" ? [] : part.textContent)).join(" ");
  const text = typed(dial, dial.unit === "date" ? value : dial.size * Number((value / dial.size).toPrecision(5)));
  const unit = dial.unit === "date" || text.includes(" ") ? "" : (dial.unit ?? field?.getAttribute("data-unit") ?? "");
  return `${label} ${shownNumber(text)} ${unit}`;
}
