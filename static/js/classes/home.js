// Keeps a student's page in step with the lecture.
import { say } from "../announcer.js";
import { one } from "../dom.js";
import { fetchPage } from "../live/fetch.js";
import { show } from "../live/page.js";
import { followLecture } from "./follow.js";
import { forgetClassOnLeaving, rememberClass } from "./membership.js";

rememberClass({ name: one("#seat h1", HTMLElement).textContent ?? "", home: location.pathname });
forgetClassOnLeaving();

followLecture(async () => {
  const { page } = await fetchPage(location.pathname + location.search);
  one("#seat", HTMLElement, page);
  show(page, "all");
  say(document.getElementById("poll-instruction")?.textContent ?? "");
  scrollTo(0, 0);
});
