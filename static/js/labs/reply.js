// What happens on the screen once a lab's button has been answered.
import { all, one } from "../dom.js";

/**
 * Brings the reply to a button into view, reads it out, and puts the keyboard where the student goes on.
 * @param {Element} question
 * @param {HTMLButtonElement} button
 */
export function showReply(question, button) {
  const inWorking = button.id.includes(".line") || document.activeElement?.closest(".line-check");
  const reply = (inWorking && all(".line-reply, .line b", HTMLElement, question).pop()) || question.querySelector(".feedback");
  const skipped = button.id.endsWith("-skip");
  if (button.name === "hint") all(".clue", HTMLElement, question).pop()?.focus();
  else if (skipped) all("input, textarea", HTMLElement, question.nextElementSibling ?? question)[0]?.focus();
  else if (inWorking) all(".line input", HTMLElement, question).pop()?.focus();
  else reply?.scrollIntoView({ block: "nearest" });
  one("#announcer", HTMLElement).textContent = button.name === "hint" || skipped ? "" : (reply?.textContent ?? "");
}
