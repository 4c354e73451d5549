// The page's language: how it writes numbers, and how links and typed text keep up with a change of it.
import { all, on, stored } from "./dom.js";

const TYPED = "typed";

/**
 * A number, or text that has only numbers and units, with the page's decimal mark.
 * @param {string | number} number
 */
export function shownNumber(number) {
  return String(number).replace(/(\d)\.(?=\d)/g, `$1${document.documentElement.dataset.decimal ?? "."}`);
}

/**
 * The same for a field. "1.524" becomes "1,5240", which cannot be taken for thousands.
 * @param {string} text
 */
export function typedNumber(text) {
  return /^-?\d+\.\d+[^.,]*$/.test(text) ? shownNumber(text).replace(/^-?[1-9]\d{0,2},\d{3}(?!\d)/, "$&0") : text;
}

/**
 * Adds to a query the language that this page's address names.
 * @param {URLSearchParams} query
 */
export function keepingLanguage(query) {
  const tag = new URLSearchParams(location.search).get("lang");
  if (tag) query.set("lang", tag);
  return query;
}

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

/** @returns {Field[]} */
const fields = () => [
  ...all("main input[name]:not([type=hidden], [type=file], [type=password], [type=range])", HTMLInputElement),
  ...all("main textarea[name]", HTMLTextAreaElement),
  ...all("main select[name]", HTMLSelectElement),
];

/** @param {Field} field */
const isTicked = (field) => field.matches("[type=radio], [type=checkbox]");

/** @param {Field} field */
const keyOf = (field) => `${field.id} ${field.name} ${isTicked(field) ? field.value : ""}`;

/** @param {Field} field */
function isUnsent(field) {
  if (field instanceof HTMLSelectElement) return field.selectedIndex !== Math.max(0, [...field.options].findIndex((option) => option.defaultSelected));
  return isTicked(field) ? field.matches(":checked") !== field.hasAttribute("checked") : field.value !== field.defaultValue;
}

/**
 * What a field holds. A number such as "42,164" in a tool's form gets the form that has this page's value in every language.
 * @param {Field} field
 */
function stateOf(field) {
  const { value, form } = field;
  if (isTicked(field)) return field.matches(":checked");
  if (!form?.matches("[data-live]") || !field.matches("[type=text]")) return value;
  return value.replace(/(^|[^\d.,])([1-9]\d{0,2}),(\d{3})(?!\d|[.,]\d)/g, document.documentElement.dataset.decimal === "," ? "$1$2.$3" : "$1$2$3");
}

/** The switch's link has all that was sent. What is typed or chosen and not yet sent waits in this browser for the next page. */
export function watchLanguageSwitch() {
  on("click", "a[data-language]", () => {
    const unsent = fields().filter(isUnsent).map((field) => [keyOf(field), stateOf(field)]);
    stored(() => sessionStorage.setItem(TYPED, JSON.stringify(unsent)));
  });
  /** @type {Map<string, string | boolean>} */
  const kept = new Map(stored(() => JSON.parse(sessionStorage.getItem(TYPED) ?? "[]")));
  stored(() => sessionStorage.removeItem(TYPED));
  for (const field of fields()) {
    const state = kept.get(keyOf(field));
    if (state !== undefined) Object.assign(field, typeof state === "boolean" ? { checked: state } : { value: state });
  }
}
