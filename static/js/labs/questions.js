// Sends a lab's form without leaving the page, alone or in a class, and shows the reply.
import { say } from "../announcer.js";
import { all, formatMessage, on, one, playIn } from "../dom.js";
import { fetchPage } from "../live/fetch.js";
import { show } from "../live/page.js";

let latest = 0;

export const questions = () => one("#questions", HTMLFormElement);

/**
 * Fetches the lab and shows it, unless a newer request has overtaken this one. It rejects if no lab came back.
 * @param {string} address
 * @param {FormData} [body] what to post
 * @returns {Promise<string | null>} the address that it led to, or null if it was overtaken
 */
export async function loadLab(address, body) {
  const turn = ++latest;
  document.documentElement.dataset.updating = "";
  try {
    const { response, page } = await fetchPage(address, body);
    if (turn !== latest) return null;
    if (!page.getElementById("questions")) throw new Refused(page.getElementById("trouble")?.textContent ?? "");
    show(page, "all");
    return response.url;
  } catch (failure) {
    if (turn === latest) throw failure;
    return null;
  } finally {
    if (turn === latest) delete document.documentElement.dataset.updating;
  }
}

/** The server answered with a reason, which is this error's message, in place of the lab. */
class Refused extends Error {}

/** @param {(reached: string, questionId: string | undefined) => void} [shown] called once the reply is in the page */
export function watchQuestions(shown) {
  // The Enter key clicks a form's first button, so this hears every way of sending it.
  on("click", "#questions [type=submit]", async (button, event) => {
    if (!(button instanceof HTMLButtonElement) || button.name === "summary") return;
    event.preventDefault();
    const form = questions();
    const posted = form.getAttribute("method") === "post";
    // Two posts could be stored in either order.
    if (posted && "updating" in document.documentElement.dataset) return;
    const question = button.closest(".question") ?? document.activeElement?.closest(".question");
    const questionsBefore = all(".question", HTMLElement).filter((it) => it.offsetParent).length;
    const fields = new FormData(form);
    fields.set(button.name, button.value);
    const query = new URLSearchParams(posted ? { part: "now" } : [...fields].map(([name, value]) => [name, String(value)]));
    const address = `${form.getAttribute("action")}?${query}`;
    try {
      const reached = await loadLab(address, posted ? fields : undefined);
      if (!reached) return;
      shown?.(reached, question?.id);
      if (button.id === "show-all") all(".question h2", HTMLElement)[questionsBefore]?.focus();
      else if (question) showReply(question, button);
    } catch (failure) {
      if (posted) showNotStored(question ?? form, failure);
      else location.assign(address);
    }
  });
}

/**
 * Says that an answer did not reach the class's store. What was typed stays where it is.
 * @param {Element} place
 * @param {unknown} failure
 */
function showNotStored(place, failure) {
  const words = one("#seat", HTMLElement).dataset;
  const note = document.getElementById("not-stored") ?? Object.assign(document.createElement("p"), { id: "not-stored", className: "problem" });
  note.setAttribute("role", "alert");
  note.textContent = formatMessage(words.notStored, (failure instanceof Refused ? failure.message || words.again : words.unreachable) ?? "");
  place.append(note);
}

/**
 * Brings the reply to a button into view, reads it out, and puts the keyboard where the student goes on.
 * @param {Element} question
 * @param {HTMLButtonElement} button
 */
function showReply(question, button) {
  const inWorking = button.id.includes(".line") || document.activeElement?.closest(".line-check");
  const reply = (inWorking && all(".line-reply, .line b", HTMLElement, question).pop()) || question.querySelector(".model") || question.querySelector(".feedback");
  const skipped = button.id.endsWith("-skip");
  if (button.name === "hint") all(".clue", HTMLElement, question).pop()?.focus();
  else if (skipped) all("input, textarea", HTMLElement, question.nextElementSibling ?? question)[0]?.focus();
  else if (inWorking) all(".line input", HTMLElement, question).pop()?.focus();
  else for (const part of [question.querySelector(".flown"), reply]) part?.scrollIntoView({ block: "nearest" });
  if (button.name === "check" && !skipped && !inWorking && reply?.hasAttribute("data-consequence")) {
    // A wide screen shows the latest wrong answer in the plot beside the questions.
    playIn(all(".flown", HTMLElement, question).some((figure) => figure.offsetParent) ? question : one("#beside", HTMLElement));
  }
  say(button.name === "hint" || skipped ? "" : (reply?.textContent ?? ""));
}
