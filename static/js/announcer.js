// Tells a screen reader what has changed. It says nothing when a page loads, and nothing that it has said of the last view.
import { all, one } from "./dom.js";
import { spokenText, unitWords } from "./speech.js";

const announcer = one("#announcer", HTMLElement);

/** The words for the symbols of units. */
export const UNITS = unitWords(announcer.dataset.units ?? "");

let known = new Set([...statements(), ...results().values()]);

/** @param {string} words */
export function say(words) {
  announcer.replaceChildren(spokenText(words, UNITS));
}

/** Reads out new refusals, warnings and replies, and the answer: all of it for a form, and its leading result for a move. */
export function announce() {
  const [said, answer] = [statements(), results()];
  const changed = [...answer].filter(([, words]) => !known.has(words)).map(([name]) => name);
  const leading = document.getElementById("main")?.dataset.leading?.split(" ") ?? changed;
  const moved = document.activeElement?.matches("[role=slider], [type=range]");
  const names = moved ? leading.filter((name) => changed.includes(name)).slice(0, 1) : changed.length > 0 ? [...answer.keys()] : [];
  const news = [...names.map((name) => `${answer.get(name)}.`), ...said.filter((words) => !known.has(words))];
  known = new Set([...said, ...answer.values()]);
  if (news.length > 0) say(news.join(" "));
}

/** Those that are veiled count as known, so that a prediction is answered by its reply alone. */
function statements() {
  return all("main [data-announce]", HTMLElement).map((part) => part.textContent ?? "");
}

/** @returns {Map<string, string>} each result of the answer with its label, by name */
function results() {
  return new Map(all("#answer [data-result]", HTMLElement).map((value) => [value.dataset.result ?? "", value.parentElement?.textContent ?? ""]));
}
