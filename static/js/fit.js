// Fits the table again whenever it, its file or a menu changes. The form is posted, since a table may be too long for a link.
import { announce } from "./announcer.js";
import { all, on, one } from "./dom.js";
import { fetchPage } from "./live/fetch.js";
import { show } from "./live/page.js";

const PAUSE_MS = 600;
let latest = 0;
let pause = 0;
let shownSearch = location.search;

async function update() {
  clearTimeout(pause);
  const turn = ++latest;
  const form = one("#problem", HTMLFormElement);
  const file = one("#file", HTMLInputElement);
  const fromFile = Boolean(file.files?.length);
  document.documentElement.dataset.updating = "";
  try {
    const { response, page } = await fetchPage(form.getAttribute("action") ?? "", new FormData(form));
    if (turn !== latest) return;
    one("#problem", HTMLFormElement, page);
    const focused = document.activeElement?.id;
    show(page, "all");
    if (fromFile) {
      file.value = "";
      one("#table", HTMLTextAreaElement).value = one("#table", HTMLTextAreaElement).defaultValue;
    }
    // A table from Horizons chooses its own central body.
    for (const menu of all("#problem select", HTMLSelectElement)) menu.value = [...menu.options].find((option) => option.defaultSelected)?.value ?? menu.value;
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    if (response.url !== location.href) history[focused === "table" && shownSearch ? "replaceState" : "pushState"](null, "", response.url);
    shownSearch = location.search;
    announce();
  } catch {
    // The server's own page says what went wrong, such as a file that is too large.
    if (turn === latest && fromFile) HTMLFormElement.prototype.submit.call(form);
    else if (turn === latest) one("#tip", HTMLElement).textContent = one("#fit-words", HTMLElement).dataset.failed ?? "";
  } finally {
    if (turn === latest) delete document.documentElement.dataset.updating;
  }
}

on("input", "#table, #mu", () => {
  clearTimeout(pause);
  latest++;
  pause = setTimeout(update, PAUSE_MS);
});
on("change", "#problem :is(select, [type=checkbox], [type=file])", (control) => {
  // The columns that were chosen belong to the table that the file replaces.
  if (control.id === "file") for (const menu of all(".column-menus select", HTMLSelectElement)) menu.value = "auto";
  update();
});
addEventListener("popstate", () => {
  if (location.search !== shownSearch) location.reload();
});
