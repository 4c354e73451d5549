// Shows figures and their words with no page round them, as kit/plot/Frames.java writes them.
import { UPDATED } from "../dom.js";
import { fetchJson } from "./fetch.js";

/**
 * @typedef {object} Frames
 * @property {object[]} parts the marks, and the axes with their handles, that the frames refer to
 * @property {{figures: Record<string, {setting: number, marks: number[]}>, texts: Record<string, string>}[]} frames
 */

/**
 * @param {string} address
 * @returns {Promise<Frames | null>} null if the server is out of reach or refuses
 */
export function fetchFrames(address) {
  return fetchJson(address).catch(() => null);
}

/**
 * @param {Frames} all
 * @param {number} share how far through them the one to show is, from 0 to 1
 */
export function showFrame({ parts, frames }, share) {
  const frame = frames[Math.round(share * (frames.length - 1))];
  if (!frame) return;
  for (const [id, { setting, marks }] of Object.entries(frame.figures)) {
    const script = document.getElementById(id)?.querySelector("script");
    if (script) script.text = JSON.stringify({ ...parts[setting], marks: marks.map((place) => parts[place]) });
  }
  for (const [selector, html] of Object.entries(frame.texts)) {
    const element = document.querySelector(selector);
    if (element && element.innerHTML !== html) element.innerHTML = html;
  }
  document.dispatchEvent(new Event(UPDATED));
}
