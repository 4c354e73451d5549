// Keeps the frames for every stop of a slider, so that sliding needs no request. They are large, and so are fetched
// only when the slider is likely to be used.
import { all } from "../dom.js";
import { fetchFrames } from "./frames.js";

/** @type {Map<string, import("./frames.js").Frames | null>} by address; null while they are on their way, or if they failed */
const fetched = new Map();

/** @param {HTMLElement} slider */
export function framesOf(slider) {
  return fetched.get(slider.dataset.frames ?? "") ?? null;
}

/**
 * A mouse or the focus comes to a slider's row some time before the slider moves.
 * @param {Event} event
 */
export function fetchFramesNear({ target }) {
  const slider = sliders().find((each) => target instanceof Node && each.parentElement?.contains(target));
  if (slider) load(slider);
}

const onScreen = new IntersectionObserver((entries) => {
  for (const { isIntersecting, target } of entries) if (isIntersecting && target instanceof HTMLElement) load(target);
});

/** A finger gives no such notice, so on a touch screen the family's slider gets its frames when it is in sight. */
export function fetchFramesInSight() {
  onScreen.disconnect();
  if (navigator.maxTouchPoints > 0) for (const slider of all("#family", HTMLElement)) onScreen.observe(slider);
}

function sliders() {
  return all("[data-frames]", HTMLElement);
}

/** @param {HTMLElement} slider */
function load(slider) {
  const address = slider.dataset.frames;
  if (!address || fetched.has(address)) return;
  for (const kept of fetched.keys()) if (!sliders().some((each) => each.dataset.frames === kept)) fetched.delete(kept);
  fetched.set(address, null);
  void fetchFrames(address).then((frames) => fetched.has(address) && fetched.set(address, frames));
}
