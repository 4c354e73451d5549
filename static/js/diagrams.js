// Fetches the figures of the steps when one of them comes near the screen, or the page is printed.
import { all } from "./dom.js";
import { fetchPage } from "./live/fetch.js";

const RETRY_MS = 3000;

/** The address whose figures are on their way. */
let asked = "";

const near = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && void load(), { rootMargin: "400px" });

/** @returns {string} the address of the figures that the page lacks, or "" */
function lacking() {
  const steps = document.getElementById("walkthrough");
  const address = steps?.dataset.diagrams ?? "";
  return steps?.classList.contains("behind") || address === steps?.dataset.shown ? "" : address;
}

/** To be called whenever the page has changed. */
export function watchDiagrams() {
  if (!lacking()) return;
  document.getElementById("walkthrough")?.removeAttribute("data-shown");
  near.disconnect();
  for (const figure of all(".diagram", HTMLElement)) figure.classList.add("awaited");
  for (const step of all(".step", HTMLElement)) near.observe(step);
}

async function load() {
  const address = lacking();
  if (!address || address === asked) return;
  asked = address;
  try {
    const { response, page } = await fetchPage(address);
    if (!response.ok) throw new Error("The server is busy");
    if (address === lacking()) fill(page, address);
  } catch {
    setTimeout(watchDiagrams, RETRY_MS);
  } finally {
    if (asked === address) asked = "";
  }
}

/**
 * @param {Document} page
 * @param {string} address
 */
function fill(page, address) {
  for (const figure of all(".diagram", HTMLElement)) {
    figure.replaceChildren(...(page.getElementById(figure.id)?.childNodes ?? []));
    figure.classList.remove("awaited");
  }
  document.getElementById("walkthrough")?.setAttribute("data-shown", address);
}

// The browser does not await this handler before it prints, so the request is synchronous.
addEventListener("beforeprint", () => {
  const address = lacking();
  if (!address) return;
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.send();
  fill(new DOMParser().parseFromString(request.responseText, "text/html"), address);
});
