// Checks a lab's answers without leaving the page, and remembers where the student was.
import { remindOfClass } from "./classes/membership.js";
import { all, on, one } from "./dom.js";
import { fetchPage } from "./live/fetch.js";
import { show } from "./live/page.js";
import { showReply } from "./labs/reply.js";
import { attempts, forget, holds, resumeLink, save, variantOf } from "./labs/saved.js";

const path = one("#saved", HTMLElement).dataset.saved ?? "";
const shownState = () => one("#questions", HTMLFormElement).dataset.state ?? "";
let latest = 0;
let shownSearch = location.search;

/**
 * Keeps the attempt that is shown, and offers any other work in this lab. A link that names a variant is offered only that variant's.
 * @param {string} [before] the state that the student has just changed
 */
function remember(before) {
  const state = shownState();
  if (state) save(path, { state, score: one("#score", HTMLElement).textContent ?? "" }, before);
  const variant = new URLSearchParams(location.search).get("variant");
  const others = attempts(path).filter((each) => !(state && holds(state, each.state)) && (variant === null || variant === variantOf(each.state)));
  const offer = one("#saved", HTMLElement);
  all(".resume", HTMLElement, offer).forEach((link) => link.remove());
  offer.append(...others.map((each, place) => Object.assign(resumeLink(path, each), place === 0 ? { id: "resume" } : {})));
  offer.hidden = others.length === 0;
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
    const before = shownState();
    show(page, "all");
    shownSearch = new URL(response.url).search;
    remember(before);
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
  if (question) showReply(question, button);
});

addEventListener("popstate", async () => {
  if (location.search === shownSearch || !(await load(location.pathname + location.search))) return;
  HTMLFormElement.prototype.reset.call(one("#questions", HTMLFormElement));
});

on("click", "[data-forget]", () => forget(path, shownState()));

remember();
remindOfClass();
