// Turns the view in space: dragging the picture moves the two sliders of the viewpoint.
import { on, one } from "./dom.js";
import { commit, preview } from "./live/form.js";

const PICTURE = "#space canvas";
const DEGREES_PER_PIXEL = 0.5;

/** @type {{x: number, y: number, azimuth: number, elevation: number} | null} where a drag began */
let start = null;

on("pointerdown", PICTURE, (canvas, event) => {
  if (!(event instanceof PointerEvent) || event.button !== 0) return;
  const [azimuth, elevation] = ["#azimuth", "#elevation"].map((id) => one(id, HTMLInputElement).valueAsNumber);
  start = { x: event.clientX, y: event.clientY, azimuth, elevation };
  canvas.setPointerCapture(event.pointerId);
});

on("pointermove", PICTURE, (_, event) => {
  if (!start || !(event instanceof PointerEvent)) return;
  const azimuth = Math.round(start.azimuth - (event.clientX - start.x) * DEGREES_PER_PIXEL);
  const elevation = Math.round(start.elevation + (event.clientY - start.y) * DEGREES_PER_PIXEL);
  // The slider holds the elevation to its range.
  preview([
    ["azimuth", String(((azimuth % 360) + 360) % 360)],
    ["elevation", String(elevation)],
  ]);
});

on("lostpointercapture", PICTURE, () => {
  start = null;
  commit();
});
