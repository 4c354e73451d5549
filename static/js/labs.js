// Checks a lab's answers without leaving the page, and remembers where the student was.
import { all, on, one } from "./dom.js";
import { fetchPage } from "./live/fetch.js";
import { show } from "./live/page.js";

const PREFIX = "lab:";
let latest = 0;
let shownSearch = location.search;

/**
 * Does something with the browser's storage, if that is allowed.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function remember() {
  const state = document.getElementById("questions")?.dataset.state;
  const score = document.getElementById("score")?.textContent;
  const path = document.getElementById("questions")?.getAttribute("action");
  if (state) stored((storage) => storage.setItem(PREFIX + path, JSON.stringify({ state, score })));
}

/** A link that names a variant is offered only that variant's answers. */
function offerToResume() {
  const here = new URLSearchParams(location.search);
  for (const link of all("[data-resume]", HTMLAnchorElement)) {
    const kept = stored((storage) => JSON.parse(storage.getItem(PREFIX + link.dataset.resume) ?? "null"));
    const query = new URLSearchParams(kept?.state);
    link.hidden = !kept || (here.has("variant") && here.get("variant") !== (query.get("variant") ?? "0"));
    if (link.hidden) continue;
    if (here.has("view")) query.set("view", here.get("view") ?? "");
    link.href = `${link.dataset.resume}?${query}`;
    one("span", HTMLElement, link).textContent = kept.score;
  }
  for (const note of all("#remembered", HTMLElement)) note.hidden = !document.querySelector("[data-resume]:not([hidden])");
}

/**
 * Shows the lab at an address, and says where that led. If that fails, the browser goes there by itself.
 * @param {string} address
 */
async function load(address) {
  const turn = ++latest;
  document.documentElement.dataset.updating = "";
  try {
    const { response, page } = await fetchPage(address);
    if (turn !== latest) return null;
    one("#questions", HTMLFormElement, page);
    show(page, "all");
    shownSearch = new URL(response.url).search;
    remember();
    return response.url;
  } catch {
    if (turn === latest) location.assign(address);
    return null;
  } finally {
    if (turn === latest) delete document.documentElement.dataset.updating;
  }
}

// The Enter key clicks a form's first button, so this hears every way of sending it.
on("click", "#questions [type=submit]", async (button, event) => {
  const form = button.closest("form");
  if (!(form instanceof HTMLFormElement && button instanceof HTMLButtonElement) || button.name === "summary") return;
  event.preventDefault();
  const question = button.closest(".question") ?? document.activeElement?.closest(".question");
  const query = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  query.set(button.name, button.value);
  const reached = await load(`${form.getAttribute("action")}?${query}`);
  if (!reached) return;
  if (shownSearch !== location.search) history.pushState(null, "", question ? `${reached}#${question.id}` : reached);
  if (!question) return;
  if (button.name === "hint") all(".clue", HTMLElement, question).pop()?.focus();
  else question.querySelector(".feedback")?.scrollIntoView({ block: "nearest" });
  one("#announcer", HTMLElement).textContent = button.name === "hint" ? "" : (question.querySelector(".feedback")?.textContent ?? "");
});

addEventListener("popstate", async () => {
  if (location.search === shownSearch || !(await load(location.pathname + location.search))) return;
  HTMLFormElement.prototype.reset.call(one("#questions", HTMLFormElement));
  offerToResume();
});

on("click", "[data-forget]", (control) => {
  const path = control.dataset.forget;
  stored((storage) => {
    const keys = Object.keys(storage).filter((key) => (path ? key === PREFIX + path : key.startsWith(PREFIX)));
    keys.forEach((key) => storage.removeItem(key));
  });
  offerToResume();
});

remember();
offerToResume();
