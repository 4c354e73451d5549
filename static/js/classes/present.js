// The button "Send to the class", on every page of a window in which a teacher has opened a class.
import { UPDATED, all, one } from "../dom.js";
import { keepingLanguage } from "../language.js";
import { fetchPage } from "../live/fetch.js";

/** @typedef {Record<string, string>} Audience the data attributes of #class-head. Its CSRF token opens nothing without the teacher's cookie. */

/** @param {DOMStringMap} audience */
export function present(audience) {
  try {
    sessionStorage.setItem("audience", JSON.stringify(audience));
  } catch {
    // The lecture's page still takes a pasted address.
  }
}

/** @param {Audience} audience */
export function offerToSend(audience) {
  const { base = "" } = one("#share", HTMLElement).dataset;
  if (!audience.send || /^\/(c\/|classes|teach|join)/.test(location.pathname.slice(base.length))) return;
  const button = Object.assign(document.createElement("button"), { id: "send-to-class", type: "button", title: audience.name });
  const back = Object.assign(document.createElement("a"), { href: `${base}${audience.lecturePath}?${keepingLanguage(new URLSearchParams())}`.replace(/\?$/, ""), textContent: audience.lecture });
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
