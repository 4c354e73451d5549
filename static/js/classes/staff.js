// Keeps the teacher's page live, and lets this window send its other pages to the class.
import { all, one } from "../dom.js";
import { fetchPage } from "../live/fetch.js";
import { morph } from "../live/morph.js";
import { present } from "./present.js";
import { repeat } from "./repeat.js";

const PAUSE_MS = 1000;

present({ ...one("#class-head", HTMLElement).dataset });

for (const part of all("[data-live-part]", HTMLElement)) {
  repeat(PAUSE_MS, async () => {
    const { page } = await fetchPage(location.pathname + location.search);
    morph(part, one(`#${part.id}`, HTMLElement, page), { restore: true, skip: () => false });
  });
}
