// The button "Send to the class", on every page of a window in which a teacher has opened a class.
import { UPDATED, all, one } from "../dom.js";
import { keepingLanguage } from "../language.js";
import { fetchPage } from "../live/fetch.js";

/** @typedef {Record<string, string>} Audience the data attributes of #class-head. Its CSRF token opens nothing without the teacher's cookie. */

/** @param {DOMStringMap} audience */
export function present(audience) {
  try {
    sessionStorage.setItem("audience", JSON.stringify({ ...audience, language: document.documentElement.lang }));
  } catch {
    // The lecture's page still takes a pasted address.
  }
}

/**
 * The audience with its words in this page's language. After a change of language they come from the lecture's page.
 * @param {Audience} audience
 * @param {string} lecture that page's address
 * @returns {Promise<Audience>}
 */
async function inThisLanguage(audience, lecture) {
  if (audience.language === document.documentElement.lang) return audience;
  const head = await fetchPage(lecture).then(({ page }) => page.getElementById("class-head"), () => null);
  if (head) present({ ...head.dataset });
  return Object.assign(audience, head?.dataset);
}

/** @param {Audience} remembered */
export async function offerToSend(remembered) {
  const { base = "" } = one("#share", HTMLElement).dataset;
  if (!remembered.send || /^\/(c\/|classes|teach|join)/.test(location.pathname.slice(base.length))) return;
  const lecture = `${base}${remembered.lecturePath}?${keepingLanguage(new URLSearchParams())}`.replace(/\?$/, "");
  const audience = await inThisLanguage(remembered, lecture);
  const button = Object.assign(document.createElement("button"), { id: "send-to-class", type: "button", title: audience.name });
  const back = Object.assign(document.createElement("a"), { href: lecture, textContent: audience.lecture });
  const place = () => {
    button.textContent = audience.send;
    all("#masthead .tools", HTMLElement)[0]?.prepend(button, back);
  };
  button.addEventListener("click", async () => {
    const fields = new FormData();
    Object.entries({ proof: audience.proof, action: "show", address: location.href }).forEach(([name, value]) => fields.set(name, value));
    const sent = await fetchPage(base + audience.lecturePath, fields).then(({ response }) => response.ok, () => false);
    button.textContent = sent ? audience.sent : audience.notSent;
  });
  document.addEventListener(UPDATED, place);
  place();
}
