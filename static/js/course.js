// Shows progress through the course, and carries it between devices in the fragment of a link, which no server sees.
import { remindOfClass } from "./classes/membership.js";
import { all, formatMessage, on, one } from "./dom.js";
import { attempts, finishPage, finishedPages, forgetAll, resumeLink, rightIn, save } from "./labs/saved.js";

const labs = all("[data-saved]", HTMLElement).map((place) => ({
  place,
  path: place.dataset.saved ?? "",
  name: place.dataset.lab ?? "",
  marked: Number(place.dataset.marked),
}));

/** A lab's name has no dot, so this cannot be one. */
const FINISHED = "page.done";

/** The fragment has a parameter for each attempt: the lab's name, and then the score and the state with "|" between. It also lists the finished pages. */
function takeFromLink() {
  const carried = new URLSearchParams(location.hash.slice(1));
  const found = labs.filter((lab) => carried.has(lab.name));
  if (found.length === 0 && !carried.has(FINISHED)) return;
  carried.getAll(FINISHED).forEach(finishPage);
  for (const lab of found) {
    for (const text of carried.getAll(lab.name)) {
      const parts = /^(\d+[^\d|]+\d+[^|]*)\|(.+)$/s.exec(text);
      if (parts) save(lab.path, { score: parts[1] ?? "", state: parts[2] ?? "" });
    }
  }
  const kept = found.every((lab) => attempts(lab.path).length > 0);
  const note = one("#imported", HTMLElement);
  note.hidden = false;
  note.textContent = formatMessage(kept ? note.dataset.kept : note.dataset.lost);
  if (kept) history.replaceState(null, "", location.pathname + location.search);
}

function show() {
  const carried = new URLSearchParams();
  let right = 0;
  let finished = 0;
  for (const lab of labs) {
    const kept = attempts(lab.path);
    const best = Math.min(lab.marked, Math.max(0, ...kept.map(rightIn)));
    const bar = Object.assign(document.createElement("progress"), { max: lab.marked, value: best });
    bar.setAttribute("aria-hidden", "true");
    lab.place.hidden = kept.length === 0;
    lab.place.replaceChildren(bar, ...kept.map((attempt) => resumeLink(lab.path, attempt)));
    kept.forEach((attempt) => carried.append(lab.name, `${attempt.score}|${attempt.state}`));
    right += best;
    finished += best === lab.marked ? 1 : 0;
  }
  const total = labs.reduce((sum, lab) => sum + lab.marked, 0);
  finishedPages().forEach((address) => carried.append(FINISHED, address));
  const begun = labs.some((lab) => !lab.place.hidden) || carried.has(FINISHED);
  one("#remembered", HTMLElement).hidden = !begun;
  one("#course-progress", HTMLElement).hidden = !begun && one("#imported", HTMLElement).hidden;
  const score = one("#course-score", HTMLElement);
  score.textContent = formatMessage(score.dataset.words, finished, labs.length, right, total);
  Object.assign(one("#course-bar", HTMLProgressElement), { max: total, value: right });
  one("#course-link", HTMLInputElement).value = `${location.origin}${location.pathname}${location.search}#${carried}`;
}

on("click", "#course-link", () => one("#course-link", HTMLInputElement).select());
on("click", "[data-forget]", () => {
  forgetAll();
  one("#imported", HTMLElement).hidden = true;
  show();
});
for (const event of ["hashchange", "pageshow"]) {
  addEventListener(event, () => {
    takeFromLink();
    show();
  });
}
takeFromLink();
show();
remindOfClass();
