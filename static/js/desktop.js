// Keeps the start page's address, and its news of the first phone, up to date.
import { repeat } from "./classes/repeat.js";
import { one } from "./dom.js";
import { fetchPage } from "./live/fetch.js";
import { morph } from "./live/morph.js";

const PAUSE_MS = 2000;
const network = one("#network", HTMLElement);

repeat(PAUSE_MS, async () => {
  const { page } = await fetchPage(network.dataset.from ?? "");
  morph(network, one("#network", HTMLElement, page), { restore: true, skip: () => false });
});
