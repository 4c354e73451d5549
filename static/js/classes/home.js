// Keeps a student's page in step with the lecture.
import { one } from "../dom.js";
import { fetchPage } from "../live/fetch.js";
import { show } from "../live/page.js";
import { followLecture } from "./follow.js";

followLecture(async () => {
  const { page } = await fetchPage(location.pathname);
  one("#seat", HTMLElement, page);
  show(page, "all");
  one("#announcer", HTMLElement).textContent = document.getElementById("poll-instruction")?.textContent ?? "";
  scrollTo(0, 0);
});
