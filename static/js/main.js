// Enhances a page that already works: each module looks for its own elements.
import { watchDiagrams } from "./diagrams.js";
import { UPDATED, on, stored } from "./dom.js";
import { watchDropdowns } from "./dropdown.js";
import { typeset } from "./equations.js";
import { watchForm } from "./live/form.js";
import { moving } from "./live/updates.js";
import { redrawPlots, showPlots } from "./plot/plots.js";
import { watchClicker } from "./projector.js";
import { watchShare } from "./share.js";
import { watchLanguageSwitch } from "./language.js";

function enhance() {
  showPlots(moving());
  if (moving()) return;
  typeset();
  watchDiagrams();
}

function switchTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const theme = dark ? "light" : "dark";
  root.dataset.theme = theme;
  redrawPlots();
  // Without storage the choice lasts for this page only.
  stored((storage) => storage.setItem("theme", theme));
}

/** Loads the button “Send to the class”, but only in a window where a teacher has opened a class. */
async function offerToClass() {
  try {
    const audience = sessionStorage.getItem("audience");
    if (audience) await (await import("./classes/present.js")).offerToSend(JSON.parse(audience));
  } catch {
    // Without sessionStorage, no class is remembered.
  }
}

enhance();
offerToClass();
document.addEventListener(UPDATED, enhance);
on("click", "[data-theme-switch]", switchTheme);
watchDropdowns();
on("click", "#sound", async () => (await import("./sound/sound.js")).switchSound());
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redrawPlots);
matchMedia("print").addEventListener("change", redrawPlots);
watchForm();
watchShare();
watchLanguageSwitch();
watchClicker();
