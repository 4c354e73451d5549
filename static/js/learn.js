// A chapter or a mission: commits a choice, plays the figure that a prediction unveils, and remembers that the page was finished.
import { say } from "./announcer.js";
import { UPDATED, all, on, one, playIn } from "./dom.js";
import { finishPage } from "./labs/saved.js";
import { commit } from "./live/form.js";

let veiled = all(".veiled", HTMLElement);

function update() {
  for (const reveal of veiled) if (!reveal.matches(".veiled")) playIn(reveal);
  veiled = all(".veiled", HTMLElement);
  for (const part of all("[data-finished]", HTMLElement)) finishPage(part.dataset.finished ?? "");
}

/** @param {HTMLElement} question */
function choiceIn(question) {
  return all("input:checked", HTMLInputElement, question)[0]?.value;
}

/** @param {HTMLElement} question */
function commitChoice(question) {
  const choice = choiceIn(question);
  question.removeAttribute("data-undecided");
  if (choice) {
    question.dataset.committed = choice;
    commit();
  } else {
    const words = one(".commit", HTMLElement, question).dataset.unchosen ?? "";
    one(".status", HTMLElement, question).textContent = words;
    say(words);
  }
}

// The reply to the last choice steps aside while another is being considered.
on("change", "[data-commits]", (question) => question.toggleAttribute("data-undecided", choiceIn(question) !== question.dataset.committed));
on("click", "[data-commits]", (question, { target }) => target instanceof HTMLButtonElement && commitChoice(question));
on("keydown", "[data-commits]", (question, event) => {
  if (!(event instanceof KeyboardEvent && event.key === "Enter" && event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  commitChoice(question);
});
document.addEventListener(UPDATED, update);
update();
