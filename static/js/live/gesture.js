// While a gesture moves, only its figures follow it. When it rests, the whole page does.
import { fetchFrames, showFrame } from "./frames.js";
import { interrupt, moving, pagesShown, request } from "./updates.js";

const REST_MS = 220;
const MOST_AT_ONCE = 5;
/** The least time between requests that overlap. */
const SPACING_MS = 22;

let wanted = "";
let waiting = 0;
let sent = { number: 0, at: 0 };
let shownNumber = 0;
let restTimer = 0;
let spacingTimer = 0;

/**
 * @param {string} address the page's address with the gesture as it is now
 * @param {{frames: import("./frames.js").Frames, share: number}} [ready] its picture, if that is here already
 */
export function follow(address, ready) {
  interrupt();
  clearTimeout(restTimer);
  restTimer = setTimeout(() => moving() && request(address), REST_MS);
  wanted = ready ? "" : address;
  if (ready) {
    shownNumber = sent.number;
    showFrame(ready.frames, ready.share);
  } else {
    // A key press moves and rests at once, and then needs no frame.
    queueMicrotask(send);
  }
}

/** Requests overlap, so that a slow network delays the pictures but does not thin them out. The latest wins. */
async function send() {
  clearTimeout(spacingTimer);
  if (!wanted || !moving() || waiting >= MOST_AT_ONCE) return;
  const early = sent.at + SPACING_MS - performance.now();
  if (waiting > 0 && early > 0) {
    spacingTimer = setTimeout(send, early);
    return;
  }
  const [address, number, pages] = [wanted, sent.number + 1, pagesShown()];
  wanted = "";
  sent = { number, at: performance.now() };
  waiting++;
  const frames = await fetchFrames(`${address}&part=frame`);
  waiting--;
  void send();
  if (!frames || number <= shownNumber || pages !== pagesShown()) return;
  shownNumber = number;
  showFrame(frames, 0);
}
