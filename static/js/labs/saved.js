// The work that this browser keeps for each lab, and the other steps of the course that are done. Saving one attempt never takes an answer away from another.
import { formatMessage, one, stored } from "../dom.js";
import { keepingLanguage } from "../language.js";

/**
 * @typedef {object} Attempt
 * @property {string} state the query of a lab's link
 * @property {string} score the count of correct answers and the lab's total, such as "3/8". Older records have other text round the two numbers.
 */

const PREFIX = "lab:";
const FINISHED = "finished";
const MOST_ATTEMPTS = 12;

/** @param {string} state */
export const variantOf = (state) => new URLSearchParams(state).get("variant") ?? "0";

/** @param {string} state */
const answersOf = (state) => [...new URLSearchParams(state)].filter(([name]) => !name.includes(".") && name !== "variant" && name !== "student");

/** @param {Attempt} attempt */
const countsIn = (attempt) => (attempt.score.match(/\d+/g) ?? []).map(Number);

/** @param {Attempt} attempt */
export const rightIn = (attempt) => countsIn(attempt)[0] ?? 0;

/**
 * Whether one attempt has every answer of another.
 * @param {string} state
 * @param {string} other
 * @param {boolean} [changed] whether an answer may have been changed
 */
export function holds(state, other, changed = false) {
  const own = new URLSearchParams(state);
  return variantOf(state) === variantOf(other) && answersOf(other).every(([name, value]) => (changed ? own.has(name) : own.get(name) === value));
}

/**
 * The attempts at a lab, the furthest first. The first is stored as the whole record, and the rest under "others".
 * @param {string} path
 * @returns {Attempt[]}
 */
export function attempts(path) {
  const kept = stored((storage) => JSON.parse(storage.getItem(PREFIX + path) ?? "null"));
  return [kept, ...(Array.isArray(kept?.others) ? kept.others : [])]
    .filter((each) => typeof each?.state === "string")
    .map(({ state, score }) => ({ state, score: String(score ?? "") }));
}

/**
 * @param {string} path
 * @param {Attempt[]} list
 */
function write(path, list) {
  const [first, ...others] = list.sort((a, b) => rightIn(b) - rightIn(a) || answersOf(b.state).length - answersOf(a.state).length).slice(0, MOST_ATTEMPTS);
  stored((storage) => (first ? storage.setItem(PREFIX + path, JSON.stringify({ ...first, others })) : storage.removeItem(PREFIX + path)));
}

/**
 * Keeps an attempt, in place of those that it continues.
 * @param {string} path
 * @param {Attempt} attempt
 * @param {string} [before] the state that the student has just changed into this one
 */
export function save(path, attempt, before) {
  const others = attempts(path).filter((each) => !holds(attempt.state, each.state, each.state === before));
  write(path, others.some((each) => holds(each.state, attempt.state)) ? others : [attempt, ...others]);
}

/**
 * @param {string} path
 * @param {string} state
 */
export function forget(path, state) {
  write(path, attempts(path).filter((each) => each.state !== state));
}

export function forgetAll() {
  stored((storage) => Object.keys(storage).filter((key) => key.startsWith(PREFIX) || key === FINISHED).forEach((key) => storage.removeItem(key)));
}

/** @returns {string[]} the addresses of the chapters and missions that are done */
export function finishedPages() {
  return stored((storage) => storage.getItem(FINISHED)?.split(" ")) ?? [];
}

/** @param {string} address */
export function finishPage(address) {
  const before = finishedPages();
  if (!before.includes(address)) stored((storage) => storage.setItem(FINISHED, [...before, address].join(" ")));
}

/**
 * The address that continues an attempt, in the view and the language that this page has.
 * @param {string} path
 * @param {Attempt} attempt
 */
export function resumeAddress(path, attempt) {
  const query = new URLSearchParams(attempt.state);
  const view = new URLSearchParams(location.search).get("view");
  if (view) query.set("view", view);
  return `${path}?${keepingLanguage(query)}`;
}

/**
 * A link to that address.
 * @param {string} path
 * @param {Attempt} attempt
 */
export function resumeLink(path, attempt) {
  const variant = variantOf(attempt.state);
  const link = document.createElement("a");
  link.className = "resume";
  link.href = resumeAddress(path, attempt);
  const words = one("#resume-words", HTMLElement).dataset;
  link.textContent = formatMessage(variant === "0" ? words.resume : words.resumeVariant, rightIn(attempt), countsIn(attempt)[1] ?? 0, variant);
  return link;
}
