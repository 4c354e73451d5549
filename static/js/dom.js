// Typed helpers for the DOM, messages and storage.

/**
 * The elements of a type that match a selector.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T[]}
 */
export function all(selector, type, root = document) {
  return /** @type {T[]} */ ([...root.querySelectorAll(selector)].filter((element) => element instanceof type));
}

/**
 * An element that the templates always provide.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function one(selector, type, root = document) {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}`);
  return element;
}

/**
 * Handles an event on every element that matches a selector, now or after an update.
 * @param {string} event
 * @param {string} selector
 * @param {(element: HTMLElement, event: Event) => void} handle
 */
export function on(event, selector, handle) {
  document.addEventListener(event, (happened) => {
    const element = happened.target instanceof Element && happened.target.closest(selector);
    if (element instanceof HTMLElement) handle(element, happened);
  });
}

/**
 * A message that a template has put in a data attribute, with values in its places {0}, {1} and so on.
 * @param {string | undefined} pattern
 * @param {(string | number)[]} values
 */
export function formatMessage(pattern, ...values) {
  return (pattern ?? "").replace(/\{(\d)\}/g, (_, place) => String(values[Number(place)]));
}

/** Sent on the document whenever an update has changed the page. */
export const UPDATED = "orbitlab:updated";

/** Sent to a figure, to play its flight from the start. */
export const PLAY = "orbitlab:play";

/** Sent up from a figure whose flight has moved, with its Plot. */
export const FLOWN = "orbitlab:flown";

/**
 * Plays the first flight in part of the page that is in sight.
 * @param {ParentNode} root
 */
export function playIn(root) {
  all(".player", HTMLElement, root).find((player) => player.offsetParent)?.closest("figure")?.dispatchEvent(new Event(PLAY));
}

/** @returns {boolean} whether the visitor has asked for less motion */
export function calm() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * Does something with the browser's storage, if that is allowed.
 * @template T
 * @param {(storage: Storage) => T} use
 */
export function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
