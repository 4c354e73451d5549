// Keeps the date fields of the launch windows in step with the gestures that only set some of them.
import { all } from "./dom.js";

// Both listeners capture, so that they run before the form is sent.

// Dates that suit one pair of planets mean nothing for another.
document.addEventListener(
  "change",
  ({ target }) => {
    if (!(target instanceof Element && target.matches("#from, #to"))) return;
    for (const date of all("#controls [type=text]:not(#grid, #parking, #own-elements *)", HTMLInputElement)) date.value = "";
  },
  true,
);

// An arrow key types one date. Left blank, the other would jump to the best for it.
document.addEventListener(
  "keydown",
  ({ target, key }) => {
    if (!(target instanceof Element && target.matches("[data-handle=dates]") && key.startsWith("Arrow"))) return;
    for (const date of all("#depart, #arrive", HTMLInputElement)) date.value ||= date.placeholder;
  },
  true,
);
