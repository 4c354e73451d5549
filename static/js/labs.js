// A lab taken alone. Its answers are in the address, so each one is a step of the history, and the browser keeps the latest.
import { remindOfClass } from "./classes/membership.js";
import { all, on, one } from "./dom.js";
import { loadLab, questions, watchQuestions } from "./labs/questions.js";
import { attempts, forget, holds, resumeLink, save, variantOf } from "./labs/saved.js";

const path = one("#saved", HTMLElement).dataset.saved ?? "";
let shownState = "";
let shownSearch = location.search;

/** Keeps the attempt that is shown, and offers any other work in this lab. A link that names a variant is offered only that variant's. */
function remember() {
  const { state = "", score = "" } = questions().dataset;
  if (state) save(path, { state, score }, shownState);
  shownState = state;
  const variant = new URLSearchParams(location.search).get("variant");
  const others = attempts(path).filter((each) => !(state && holds(state, each.state)) && (variant === null || variant === variantOf(each.state)));
  const offer = one("#saved", HTMLElement);
  all(".resume", HTMLElement, offer).forEach((link) => link.remove());
  offer.append(...others.map((each, place) => Object.assign(resumeLink(path, each), place === 0 ? { id: "resume" } : {})));
  offer.hidden = others.length === 0;
}

watchQuestions((reached, questionId) => {
  shownSearch = new URL(reached).search;
  remember();
  if (shownSearch !== location.search) history.pushState(null, "", questionId ? `${reached}#${questionId}` : reached);
});

addEventListener("popstate", async () => {
  if (location.search === shownSearch) return;
  const reached = await loadLab(location.pathname + location.search).catch(() => location.reload());
  if (!reached) return;
  shownSearch = new URL(reached).search;
  remember();
  HTMLFormElement.prototype.reset.call(questions());
});

on("click", "[data-forget]", () => forget(path, shownState));

remember();
remindOfClass();
