// The Share dialog: the link to this view, a frame to embed it, and its QR code.
import { all, on, one } from "./dom.js";
import { keepingLanguage } from "./language.js";

export function watchShare() {
  const dialog = one("#share", HTMLElement);
  const enlarge = one("[data-enlarge]", HTMLButtonElement, dialog);
  /** @param {boolean} large */
  const setLarge = (large) => {
    dialog.classList.toggle("enlarged", large);
    enlarge.setAttribute("aria-pressed", String(large));
  };
  on("click", "[data-share]", () => {
    fill(dialog);
    setLarge(false);
    setOpen(dialog, true);
  });
  on("click", "[data-enlarge]", () => setLarge(!dialog.classList.contains("enlarged")));
  on("click", "#share [data-close]", () => setOpen(dialog, false));
  on("click", "[data-copy]", copy);
}

/**
 * Safari has had a dialog element only since 15.4. Before that it is a plain box, which its "open" attribute shows.
 * @param {HTMLElement & {showModal?: () => void, close?: () => void}} dialog
 * @param {boolean} open
 */
function setOpen(dialog, open) {
  const own = open ? dialog.showModal : dialog.close;
  if (own) return own.call(dialog);
  dialog.classList.add("plain");
  dialog.toggleAttribute("open", open);
  one(open ? "#share-link" : "[data-share]", HTMLElement).focus();
}

/** @param {HTMLElement} dialog */
function fill(dialog) {
  const { root = "", base = "" } = dialog.dataset;
  const query = new URLSearchParams(location.search);
  // The teacher's screen may be in the projector view; the class's phones should not be.
  query.delete("view");
  const path = location.pathname.slice(base.length);
  const address = String(query) ? `${path}?${query}` : path;
  one("#share-link", HTMLInputElement).value = root + address;

  for (const link of all("#make-question", HTMLAnchorElement)) link.search = String(keepingLanguage(new URLSearchParams({ for: address })));

  query.set("view", "embed");
  const frame = document.createElement("iframe");
  Object.assign(frame, { title: document.title, width: "100%", height: "760", loading: "lazy" });
  frame.setAttribute("src", `${root}${path}?${query}`);
  one("#share-frame", HTMLTextAreaElement).value = frame.outerHTML;

  const code = one(".code", HTMLElement, dialog);
  const image = new Image();
  image.alt = code.dataset.alt ?? "";
  image.onerror = () => code.replaceChildren(code.dataset.failed ?? "");
  image.src = `${base}/qr.svg?${new URLSearchParams({ for: address })}`;
  code.replaceChildren(image);
  for (const button of all("[data-copy][data-idle]", HTMLElement)) button.textContent = button.dataset.idle ?? "";
}

/** @param {HTMLElement} button */
async function copy(button) {
  const source = /** @type {HTMLInputElement} */ (document.getElementById(button.dataset.copy ?? ""));
  source.select();
  try {
    await navigator.clipboard.writeText(source.value);
  } catch {
    // A classroom server on plain HTTP has no clipboard API.
    if (!document.execCommand("copy")) return;
  }
  button.dataset.idle ??= button.textContent ?? "";
  button.textContent = button.dataset.done ?? "";
}
