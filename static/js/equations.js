// Replaces the plain text of each equation with KaTeX's typesetting.
import { UNITS } from "./announcer.js";
import { all } from "./dom.js";
import { spokenTex } from "./speech.js";

const SLICE_MS = 12;
const SMALLEST = 0.66;
let timer = 0;
let loaded = false;

/** KaTeX is large, so it waits until the picture is drawn and there is an equation to set. */
async function load() {
  const [template] = all("#typesetter", HTMLTemplateElement);
  if (!template) return;
  const files = [...document.importNode(template.content, true).children];
  const arrivals = files.map((file) => new Promise((resolve) => file.addEventListener("load", resolve)));
  template.replaceWith(...files);
  await Promise.all(arrivals);
  loaded = true;
  typeset();
}

/** Typesets what is not yet typeset, a slice at a time so that a drag is never held up. */
export function typeset() {
  clearTimeout(timer);
  const until = performance.now() + SLICE_MS;
  const waiting = all("[data-tex]:not([data-typeset])", HTMLElement);
  if (!loaded) {
    if (waiting.length > 0) setTimeout(load);
    return;
  }
  for (const element of waiting) {
    if (performance.now() > until) {
      timer = setTimeout(typeset);
      return;
    }
    render(element);
    element.dataset.typeset = "";
    overflow.observe(element);
  }
}

/**
 * Sets an equation twice: as HTML for the eye, and as MathML for a screen reader.
 * @param {HTMLElement} element
 */
function render(element) {
  const tex = element.dataset.tex ?? "";
  const options = { throwOnError: false, strict: "ignore" };
  const style = element.closest(".equation") ? "\\displaystyle " : "";
  // A line may wrap, but not straight after its first equals sign.
  katex.render(style + tex.replace(/^=/, "=\\nobreak "), element, { ...options, output: "html" });
  const spoken = Object.assign(document.createElement("span"), { className: "unseen" });
  // Equations that share a line would run together.
  const lead = element.matches(".stated + .stated") ? `\\text{${UNITS.get(";")}}` : "";
  katex.render(lead + spokenTex(tex, UNITS), spoken, { ...options, output: "mathml" });
  element.firstElementChild?.prepend(spoken);
}

// An equation wider than the screen shrinks. If that is not enough it scrolls, and so must be reachable by keyboard.
const overflow = new ResizeObserver((entries) => {
  const elements = entries.map(({ target }) => /** @type {HTMLElement} */ (target));
  for (const element of elements) if (!element.isConnected) overflow.unobserve(element);
  requestAnimationFrame(() => elements.filter((element) => element.scrollWidth > element.clientWidth).forEach(shrink));
});

/** @param {HTMLElement} element */
function shrink(element) {
  const fit = (Number(element.style.getPropertyValue("--fit")) || 1) * (element.clientWidth / element.scrollWidth) - 0.01;
  element.style.setProperty("--fit", String(Math.max(SMALLEST, fit)));
  if (fit < SMALLEST) element.tabIndex = 0;
}
