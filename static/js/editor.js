// Checks the text as it is typed, leads from a mistake to its line, and asks before unsaved work is left behind.
import { UPDATED, on, one } from "./dom.js";
import { fetchPage } from "./live/fetch.js";
import { morph } from "./live/morph.js";

const PAUSE_MS = 700;
const form = one("#editor", HTMLFormElement);
const text = one("#text", HTMLTextAreaElement);
let latest = 0;
let pause = 0;
// A page that answers a post holds text that was not saved.
let unsaved = !location.search;

async function check() {
  const turn = ++latest;
  const fields = new FormData(form);
  fields.set("action", "check");
  const reply = await fetchPage(form.getAttribute("action") ?? "", fields).catch(() => null);
  const fresh = reply?.page.getElementById("preview");
  if (turn !== latest || !fresh) return;
  morph(one("#preview", HTMLElement), fresh, { restore: false, skip: () => false });
  document.dispatchEvent(new Event(UPDATED));
}

on("input", "#text", () => {
  unsaved = true;
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE_MS);
});
on("click", "#check", (_, event) => {
  event.preventDefault();
  void check();
});
on("submit", "#editor", () => {
  unsaved = false;
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

on("click", "#mistakes li", (mistake) => {
  const number = Number(/\d+/.exec(mistake.textContent ?? "")?.[0]);
  const lines = text.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  // A browser scrolls to the caret when the box takes the focus.
  text.blur();
  text.setSelectionRange(start, start);
  text.focus();
  text.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
});
