// Fetches the page for an address. One request is in flight at a time, and only the latest address waits behind it.
import { announce } from "../announcer.js";
import { all, one } from "../dom.js";
import { fetchPage } from "./fetch.js";
import { show } from "./page.js";

const SLOW_MS = 400;
const REST_MS = 150;
const LONGEST_WAIT_MS = 4000;

/** @type {{address: string, part: import("./page.js").Part} | null} */
let wanted = null;
let running = false;
let latest = "";
let gesturing = false;
let interruptions = 0;
let shown = 0;
/** @type {() => void} */
let wake = () => {};

addEventListener("online", () => wake());

/**
 * @param {string} address
 * @param {boolean} [restore] whether the fields take the page's values, as on Back
 */
export function request(address, restore = false) {
  if (address === latest && !restore) return;
  gesturing = false;
  latest = address;
  wanted = { address, part: restore ? "all" : "now" };
  wake();
  if (!running) void run();
}

/** Drops any page that is on its way, because a gesture has moved on. The next `request` ends the gesture. */
export function interrupt() {
  if (!gesturing) {
    document.documentElement.dataset.updating = "";
    for (const section of all("[data-later]", HTMLElement)) section.classList.add("behind");
  }
  gesturing = true;
  interruptions++;
  wanted = null;
  latest = "";
}

export function moving() {
  return gesturing;
}

export function pagesShown() {
  return shown;
}

/** @returns {boolean} whether a newer address than the one being shown is waiting */
export function outrun() {
  return gesturing || (wanted !== null && wanted.part !== "later");
}

async function run() {
  running = true;
  document.documentElement.dataset.updating = "";
  for (let failures = 0; wanted; ) {
    const [asked, before] = [wanted, interruptions];
    const slow = setTimeout(() => failures || asked.part === "later" || report("slow"), SLOW_MS);
    const page = await answerTo(asked.part === "now" ? `${asked.address}&part=now` : asked.address);
    clearTimeout(slow);
    if (page) {
      failures = 0;
      if (before === interruptions) await take(page, asked);
    } else {
      report("lost");
      await pause(Math.min(LONGEST_WAIT_MS, 250 * 2 ** failures++));
    }
  }
  running = false;
  if (gesturing) return;
  announce();
  delete document.documentElement.dataset.updating;
}

/**
 * Shows an answer. One that has been overtaken is still shown if it is the part under the pointer, so that held keys flow.
 * @param {Document} page
 * @param {NonNullable<typeof wanted>} asked
 */
async function take(page, asked) {
  const current = wanted === asked;
  if (current) {
    wanted = null;
    report("");
  }
  if (!page.querySelector("form[data-live]")) {
    if (current) location.replace(asked.address);
  } else if (current || asked.part === "now") {
    shown++;
    show(page, asked.part);
    if (current && document.querySelector(".behind")) {
      wanted = { address: asked.address, part: "later" };
      await pause(REST_MS);
    }
  }
}

/** @param {string} address */
async function answerTo(address) {
  try {
    const { response, page } = await fetchPage(address);
    return response.status > 500 ? null : page;
  } catch {
    return null;
  }
}

/** @param {number} ms */
function pause(ms) {
  return new Promise((resolve) => {
    wake = () => resolve(undefined);
    setTimeout(resolve, ms);
  });
}

/** @param {"slow" | "lost" | ""} trouble */
function report(trouble) {
  const notice = one("#connection", HTMLElement);
  const words = notice.dataset[trouble] ?? "";
  if (notice.textContent !== words) notice.textContent = words;
  document.body.classList.toggle("stale", trouble !== "");
}
