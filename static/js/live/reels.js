// Keeps the pictures for every stop of a slider, so that sliding needs no request. They are large, and so are fetched
// only when the pointer or the focus comes to the slider's row.
import { all } from "../dom.js";
import { fetchFrames } from "./frames.js";

/** @type {Map<string, import("./frames.js").Frames | null>} by address; null while they are on their way, or if they failed */
const reels = new Map();

/** @param {HTMLElement} slider */
export function reelOf(slider) {
  return reels.get(slider.dataset.frames ?? "") ?? null;
}

/** @param {Event} event */
export function fetchReelNear({ target }) {
  const sliders = all("[data-frames]", HTMLElement);
  const address = sliders.find((slider) => target instanceof Node && slider.parentElement?.contains(target))?.dataset.frames;
  if (!address || reels.has(address)) return;
  for (const kept of reels.keys()) if (!sliders.some((slider) => slider.dataset.frames === kept)) reels.delete(kept);
  reels.set(address, null);
  void fetchFrames(address).then((frames) => reels.has(address) && reels.set(address, frames));
}
