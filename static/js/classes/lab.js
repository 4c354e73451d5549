// Sends a class lab's form without leaving the page. If it cannot be stored, what was typed stays where it is.
import { on, one } from "../dom.js";
import { showReply } from "../labs/reply.js";
import { fetchPage } from "../live/fetch.js";
import { show } from "../live/page.js";
import { followLecture } from "./follow.js";

let sending = false;

/**
 * @param {Element} question
 * @param {string} why
 */
function notStored(question, why) {
  const note = document.getElementById("not-stored") ?? Object.assign(document.createElement("p"), { id: "not-stored", className: "problem" });
  note.setAttribute("role", "alert");
  note.textContent = `This is not stored yet, and what you typed is still here. ${why}`;
  question.append(note);
}

on("click", "#questions [type=submit]", async (button, event) => {
  event.preventDefault();
  const form = one("#questions", HTMLFormElement);
  if (sending || !(button instanceof HTMLButtonElement)) return;
  const question = button.closest(".question") ?? document.activeElement?.closest(".question");
  const fields = new FormData(form);
  fields.set(button.name, button.value);
  fields.set("reply.page", "yes");
  sending = true;
  document.documentElement.dataset.updating = "";
  try {
    const { page } = await fetchPage(`${form.getAttribute("action")}?part=now`, fields);
    if (!page.getElementById("questions")) return notStored(question ?? form, page.getElementById("trouble")?.textContent ?? "Press the button again.");
    show(page, "all");
    if (question) showReply(question, button);
  } catch {
    notStored(question ?? form, "The server cannot be reached. Check your connection, and press the button again.");
  } finally {
    sending = false;
    delete document.documentElement.dataset.updating;
  }
});

followLecture((showing) => {
  one("#lecture-call", HTMLElement).hidden = !showing;
});
