// Shows a newer copy of the page, or one part of it.
import { UPDATED, all } from "../dom.js";
import { morph } from "./morph.js";

/** @typedef {"now" | "later" | "all"} Part what is near the pointer, what is marked data-later, or both and the fields too */

/**
 * @param {Document} fresh
 * @param {Part} part
 */
export function show(fresh, part) {
  const waiting = () => all("[data-later]", HTMLElement);
  /** @type {import("./morph.js").Morphing} */
  const how = { restore: part === "all", skip: (old) => part === "now" && old.hasAttribute("data-later") };
  for (const old of part === "later" ? waiting() : all("#masthead, #main", HTMLElement)) {
    const next = fresh.getElementById(old.id);
    if (next) morph(old, next, how);
  }
  for (const section of waiting()) section.classList.toggle("behind", part === "now");
  if (part === "all") for (const form of all("form[data-live]", HTMLFormElement)) form.reset();
  document.dispatchEvent(new Event(UPDATED));
}
