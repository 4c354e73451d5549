// Watches for a change in what the teacher is showing.
import { one } from "../dom.js";
import { fetchJson } from "../live/fetch.js";
import { repeat } from "./repeat.js";

const PAUSE_MS = 2000;

/** @param {(showing: boolean) => Promise<void> | void} changed called until the page is up to date */
export function followLecture(changed) {
  repeat(PAUSE_MS, async () => {
    const seat = one("#seat", HTMLElement).dataset;
    const now = await fetchJson(seat.now ?? "");
    if (String(now.lecture) !== seat.lecture) await changed(now.showing);
  });
}
