// Lets curves and flights be heard. It loads when the button “Sound” is first pressed.
import { say } from "../announcer.js";
import { FLOWN, formatMessage, on, one } from "../dom.js";
import { plotOf } from "../plot/plots.js";
import { stateAt } from "../plot/track.js";
import { beep, glide, wakeAudio } from "./tones.js";

/** @import { Plot } from "../plot/plot.js" */

const TICK_DEGREES = 15;
const TICKS_IN_LAP = 360 / TICK_DEGREES;
/** The time between ticks that one step of a flight has passed at once. */
const TICK_GAP_S = 0.07;
const SWEEP_S = 5;

const button = one("#sound", HTMLElement);
const root = document.documentElement;
/** @type {WeakMap<Plot, {share: number, slice: number}>} */
const lastPlaces = new WeakMap();
/** @type {(() => void) | null} stops the curve that is playing */
let stop = null;

export function switchSound() {
  const wanted = root.toggleAttribute("data-sound");
  button.setAttribute("aria-pressed", String(wanted));
  stop?.();
  wakeAudio();
  say(wanted ? formatMessage(button.dataset.on, TICK_DEGREES) : "");
}

/**
 * Ticks for each equal angle that a craft has turned through, so that it is heard to hurry when it is close.
 * @param {Plot} plot
 */
function tick(plot) {
  const { player, figure } = plot;
  const [track] = player.tracks();
  // Only a map with no axes has the centre of attraction at its origin, unless it is a throw that starts there.
  if (figure.x.title || Math.hypot(track.x[0], track.y[0]) === 0) return;
  const { x, y, vx, vy } = stateAt(track, player.share * player.duration());
  const slice = Math.floor((Math.atan2(y, x) / (2 * Math.PI)) * TICKS_IN_LAP);
  const last = lastPlaces.get(plot);
  lastPlaces.set(plot, { share: player.share, slice });
  if (!last || last.share >= player.share) return;
  const passed = (Math.sign(x * vy - y * vx) * (slice - last.slice) + TICKS_IN_LAP) % TICKS_IN_LAP;
  for (let i = 0; i < passed; i++) beep("tick", i * TICK_GAP_S);
}

/**
 * Plays a chart from left to right, with a line that shows where the sound is, and then names what was heard.
 * @param {Plot} plot
 */
function listen(plot) {
  const { marks } = plot.figure;
  const { left, bottom, width, height } = plot.chart.chartArea;
  const timeAt = (/** @type {number} */ x) => (SWEEP_S * (x - left)) / width;
  const inSight = (/** @type {{at: number}} */ { at }) => at >= 0 && at <= SWEEP_S;
  /** @param {import("../plot/types.js").Mark} mark */
  const notesOf = (mark) => plot.pixels(mark).map(({ x, y }) => ({ name: mark.heard, at: timeAt(x), height: Math.max(0, Math.min(1, (bottom - y) / height)) }));
  const inOrder = (/** @type {typeof marks} */ some) => some.flatMap(notesOf).filter(inSight).sort((a, b) => a.at - b.at);
  const curve = inOrder(marks.filter((mark) => mark.heard && mark.kind === "line").slice(-1));
  const bells = inOrder(marks.filter((mark) => mark.heard && mark.kind === "dots"));
  const limits = inOrder(marks.filter((mark) => mark.kind === "upright" && !mark.pale));
  if (curve.length < 2) return;
  const tones = [glide(curve), ...bells.map(({ at }) => beep("bell", at)), ...limits.map(({ at }) => beep("buzz", at))];

  const line = plot.frame.appendChild(Object.assign(document.createElement("div"), { className: "playhead" }));
  const sweep = line.animate({ left: [`${left}px`, `${left + width}px`] }, SWEEP_S * 1000);
  stop = () => {
    for (const tone of tones) tone.disconnect();
    sweep.cancel();
    line.remove();
    stop = null;
  };
  sweep.addEventListener("finish", () => {
    stop?.();
    const named = bells.length > 0 ? formatMessage(button.dataset.bells, bells.map(({ name }) => name).join("; ")) : "";
    say(`${formatMessage(button.dataset.heard, curve[0].name ?? "")} ${named}`);
  });
}

on("click", ".listen", (pressed) => {
  const plot = plotOf(pressed.closest("figure"));
  const playing = plot?.frame.querySelector(".playhead");
  stop?.();
  if (plot && !playing) listen(plot);
});
document.addEventListener(FLOWN, (event) => root.hasAttribute("data-sound") && tick(/** @type {CustomEvent<Plot>} */ (event).detail));
