// While a gesture lasts, the maps keep their scale, so that what is under the pointer stays there.

let holding = false;
/** Whether the gesture is over, and only a mouse that is still on a map keeps the scale. */
let lingering = false;
let onMap = false;
let timer = 0;

/** Sent on the document when the maps may fit themselves to their contents again. */
export const RELEASED = "orbitlab:released";

/** @param {number} [forMs] how much longer to hold, at the least; until `releasePlots`, if absent */
export function holdPlots(forMs) {
  clearTimeout(timer);
  holding = true;
  lingering = false;
  if (forMs === undefined) return;
  timer = setTimeout(() => {
    lingering = true;
    if (!onMap) releasePlots();
  }, forMs);
}

export function releasePlots() {
  clearTimeout(timer);
  if (!holding) return;
  holding = false;
  lingering = false;
  document.dispatchEvent(new Event(RELEASED));
}

export function held() {
  return holding;
}

document.addEventListener("pointerover", ({ target, pointerType }) => {
  onMap = pointerType === "mouse" && target instanceof Element && Boolean(target.closest(".frame")?.querySelector(".handle"));
  if (lingering && !onMap) releasePlots();
});
