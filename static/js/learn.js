// A chapter or a mission: plays the figure that a prediction unveils, and remembers that the page was finished.
import { UPDATED, all, playIn } from "./dom.js";
import { finishPage } from "./labs/saved.js";

let veiled = all(".veiled", HTMLElement);

function update() {
  for (const reveal of veiled) if (!reveal.matches(".veiled")) playIn(reveal);
  veiled = all(".veiled", HTMLElement);
  for (const part of all("[data-finished]", HTMLElement)) finishPage(part.dataset.finished ?? "");
}

document.addEventListener(UPDATED, update);
update();
