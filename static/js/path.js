// Ticks the steps of the course that are done, and points its button at the next one.
import { all, formatMessage, one } from "./dom.js";
import { attempts, finishedPages, resumeAddress, rightIn } from "./labs/saved.js";

/** @param {HTMLElement} step */
function isDone({ dataset: { step = "", marked } }) {
  return marked ? attempts(step).some((attempt) => rightIn(attempt) >= Number(marked)) : finishedPages().includes(step);
}

function show() {
  for (const step of all("[data-step]", HTMLElement)) {
    one(".ticked", HTMLElement, step).hidden = !isDone(step);
    step.removeAttribute("aria-current");
    const [furthest] = attempts(step.dataset.step ?? "");
    if (furthest) one("a", HTMLAnchorElement, step).href = resumeAddress(step.dataset.step ?? "", furthest);
  }
  const steps = all("#path [data-step]", HTMLElement);
  const done = steps.map(isDone);
  if (!done.includes(true)) return;
  // A student who has skipped ahead goes on from there, and comes back to the gaps at the end.
  const next = steps[done.lastIndexOf(true) + 1] ?? steps[done.indexOf(false)];
  const button = one("#go-on", HTMLAnchorElement);
  const progress = one("#path-progress", HTMLElement);
  button.hidden = !next;
  progress.textContent = formatMessage(next ? progress.dataset.words : progress.dataset.allDone, done.filter(Boolean).length, steps.length);
  if (!next) return;
  const link = one("a", HTMLAnchorElement, next);
  next.setAttribute("aria-current", "step");
  Object.assign(button, { href: link.href, textContent: formatMessage(button.dataset.words, link.textContent ?? "") });
}

addEventListener("pageshow", show);
show();
