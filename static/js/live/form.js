// The live form. Every gesture types into it, and its fields make the address, so the address always gives the view.
import { UNITS } from "../announcer.js";
import { UPDATED, all, calm, on, one } from "../dom.js";
import { holdPlots, releasePlots } from "../plot/hold.js";
import { spokenText } from "../speech.js";
import { follow } from "./gesture.js";
import { fetchFramesInSight, fetchFramesNear, framesOf } from "./slider-frames.js";
import { moving, outrun, request } from "./updates.js";
import { shownNumber, typedNumber } from "../language.js";

const SAME_GESTURE_MS = 900;
/** The server takes a query of 6000 characters. */
const PASTED_IN_LINK = 5200;
let lastCommit = { gesture: "", at: 0 };
let shownPlace = location.pathname + location.search;

function liveForm() {
  return [...document.forms].find((form) => "live" in form.dataset);
}

export function watchForm() {
  if (!liveForm()) return;
  on("submit", "form[data-live]", (_, event) => {
    event.preventDefault();
    refitAfterUpdate();
    commit();
    if (!document.activeElement?.closest("#controls")) return;
    if (outrun()) document.addEventListener(UPDATED, showOutcome, { once: true });
    else showOutcome();
  });
  on("change", "form[data-live] :is(select, [type=radio], [type=checkbox], [type=date])", (control) => {
    if (control.closest("[data-commits]")) return;
    refitAfterUpdate();
    if (control.id === "body" && showExample(/** @type {HTMLSelectElement} */ (control))) return;
    const field = document.getElementById(control.dataset.reads ?? "");
    // An empty value starts from the orbit in view.
    if (field instanceof HTMLInputElement && !field.value) field.value = control.dataset.now ?? "";
    commit();
  });
  on("input", "form[data-live] [type=text]", (input) => {
    for (const radio of all(`[data-reads="${input.id}"]`, HTMLInputElement)) radio.checked = true;
    showUnit(/** @type {HTMLInputElement} */ (input));
  });
  // css/bench.css keeps the picture still when the answer under it grows, unless the fields were touched last.
  for (const touch of ["pointerdown", "focusin"]) {
    on(touch, "#bench", (_, { target }) => document.documentElement.toggleAttribute("data-on-stage", target instanceof Element && Boolean(target.closest("#stage"))));
  }
  watchSliders();
  addEventListener("popstate", () => {
    const place = location.pathname + location.search;
    refitAfterUpdate();
    if (place !== shownPlace) request(place, true);
    shownPlace = place;
  });
}

/**
 * Types values into the form and shows the result, leaving the address for `commit`.
 * @param {Iterable<[string, string]>} values
 * @param {HTMLInputElement} [slider] the slider that they come from, whose pictures may be here already
 */
export function preview(values, slider) {
  const form = liveForm();
  if (!form) return;
  for (const [name, value] of values) {
    let field = form.elements.namedItem(name);
    if (!field) field = form.appendChild(Object.assign(document.createElement("input"), { type: "hidden", name }));
    /** @type {HTMLInputElement | RadioNodeList} */ (field).value = field instanceof HTMLInputElement && field.type === "text" ? typedNumber(value) : value;
    if (field instanceof HTMLInputElement) showUnit(field);
  }
  const frames = slider && framesOf(slider);
  follow(address(form), frames ? { frames, share: (slider.valueAsNumber - Number(slider.min)) / (Number(slider.max) - Number(slider.min)) } : undefined);
}

/**
 * Ends a gesture, as one step of the browser's history.
 * @param {string} [gesture] names a gesture, such as key presses on one handle, whose quick repeats count as one
 */
export function commit(gesture = "") {
  const form = liveForm();
  if (!form) return;
  const place = address(form);
  // The server turns a pasted orbit into fields, so those are taken from its page.
  request(place, pastedBoxes(form).length > 0);
  if (place === shownPlace) return;
  const repeat = gesture !== "" && gesture === lastCommit.gesture && performance.now() - lastCommit.at < SAME_GESTURE_MS;
  history[repeat ? "replaceState" : "pushState"](null, "", place);
  lastCommit = { gesture, at: performance.now() };
  shownPlace = place;
}

/**
 * While the form still holds the page's example, another body brings an example of its own size.
 * @param {HTMLSelectElement} body
 * @returns {boolean} whether it did
 */
function showExample(body) {
  const query = new URLSearchParams(location.search);
  const typed = all("form[data-live] [type=text]", HTMLInputElement).some((input) => input.value !== input.defaultValue);
  if (typed || [...query.keys()].some((name) => !["body", "view", "lang"].includes(name))) return false;
  query.set("body", body.value);
  shownPlace = `${location.pathname}?${query}`;
  history.pushState(null, "", shownPlace);
  request(shownPlace, true);
  return true;
}

/**
 * The form's address, without blank fields, usual values, or the values of cases that are not chosen.
 * @param {HTMLFormElement} form
 */
function address(form) {
  // A search of the whole form would go through every typeset equation, on every move of a drag.
  const unused = [...form.elements].filter((field) => field.matches("[data-reads]:not(:checked)")).map((radio) => radio.getAttribute("data-reads"));
  const query = new URLSearchParams();
  for (const [name, entered] of new FormData(form)) {
    const field = form.elements.namedItem(name);
    // A choice that waits for its button is not in the address yet.
    const question = field instanceof RadioNodeList && /** @type {Element} */ (field[0]).closest("[data-commits]");
    const value = question ? question.getAttribute("data-committed") : entered;
    const unitOf = field instanceof HTMLElement && field.dataset.unitOf;
    if (unitOf && (unused.includes(unitOf) || !needed(field))) continue;
    const usual = field instanceof HTMLElement && field.dataset.usual === value;
    if (typeof value === "string" && value.trim() && !usual && !unused.includes(name)) query.append(name, field instanceof HTMLElement && "pasted" in field.dataset ? fitToLink(value, form) : value);
  }
  return `${form.getAttribute("action")}?${query}`;
}

/** @param {HTMLFormElement} form */
function pastedBoxes(form) {
  return [...form.elements].filter((field) => field instanceof HTMLTextAreaElement && "pasted" in field.dataset && field.value.trim());
}

/**
 * As many lines of a pasted orbit as a link has room for, without the padding. The elements come before a file's long tables.
 * @param {string} text
 * @param {HTMLFormElement} form
 */
function fitToLink(text, form) {
  const room = PASTED_IN_LINK / pastedBoxes(form).length;
  const lines = text.replace(/ {2,}|[*-]{5,}/g, " ").split(/\r?\n/);
  let used = 0;
  return lines.filter((line, place) => (used += new URLSearchParams({ line }).toString().length) <= room || place === 0).join("\n");
}

/**
 * The unit beside a field is that of a bare number, so it steps aside for one that is typed.
 * @param {HTMLInputElement} input
 */
function showUnit(input) {
  document.getElementById(`${input.id}-unit`)?.classList.toggle("overridden", namesUnit(input));
}

/** @param {HTMLInputElement} input */
function namesUnit(input) {
  return /[\p{L}°:]/u.test(input.value.replace(/\de/i, ""));
}

/**
 * A slider is a field of the form, or else it types one of its data-stops into its data-field, and ticks that field's
 * case if it has one.
 */
function watchSliders() {
  const sliders = "form[data-live] [type=range]:is([name], [data-stops])";
  let sliding = false;
  for (const intent of ["pointerover", "pointerdown", "focusin"]) document.addEventListener(intent, fetchFramesNear);
  fetchFramesInSight();
  on("input", sliders, (element) => {
    const slider = /** @type {HTMLInputElement} */ (element);
    const { field = "", stops } = slider.dataset;
    for (const radio of all(`[data-reads="${field}"]`, HTMLInputElement)) radio.checked = true;
    sliding = true;
    holdPlots();
    const stop = stops?.split("|")[slider.valueAsNumber];
    slider.setAttribute("aria-valuetext", spokenText(shownNumber(stop ?? `${slider.value} ${slider.dataset.unit ?? ""}`), UNITS));
    preview(stop ? [[field, stop]] : [], slider);
  });
  on("change", sliders, (slider) => {
    sliding = false;
    // Orbits are easier to compare at one scale, so it stays wherever a button can refit it.
    holdPlots(slider.closest("#stage")?.querySelector(".refit") ? undefined : SAME_GESTURE_MS);
    commit(slider.id);
  });
  document.addEventListener(UPDATED, () => {
    if (moving()) return;
    if (!outrun()) fetchFramesInSight();
    if (!sliding && !outrun()) for (const slider of all(sliders, HTMLInputElement)) slider.value = slider.defaultValue;
    // A menu of units starts again from the unit of the results, unless a bare number depends on it.
    for (const menu of all("[data-unit-of]", HTMLSelectElement)) if (!needed(menu) && menu !== document.activeElement) menu.value = menu.dataset.start ?? "";
  });
}

/**
 * Whether a menu of units has a bare number beside it.
 * @param {HTMLElement} menu
 */
function needed(menu) {
  const input = one(`#${menu.dataset.unitOf}`, HTMLInputElement);
  return input.value.trim() !== "" && !namesUnit(input);
}

/** On a phone the form is below the picture, so a new answer is brought into view, or else the first fault. */
function showOutcome() {
  const target = document.querySelector("#controls .problem") ?? document.getElementById("stage");
  if (target && target.getBoundingClientRect().top < 0) target.scrollIntoView({ behavior: calm() ? "auto" : "smooth" });
}

/** What is typed or chosen may need another scale than the one that a drag has held. */
function refitAfterUpdate() {
  document.addEventListener(UPDATED, releasePlots, { once: true });
}
