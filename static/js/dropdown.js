// The small menus of the top bar. They are <details>, which the browser opens but does not close by itself.
import { all, one } from "./dom.js";

export function watchDropdowns() {
  /** @param {Event} event */
  const close = (event) => {
    for (const menu of all(".dropdown[open]", HTMLDetailsElement)) {
      const inside = event.target instanceof Element && menu.contains(event.target);
      const escaped = event instanceof KeyboardEvent && event.key === "Escape";
      const chosen = event.type === "click" && event.target instanceof Element && event.target.matches(".dropdown > div > *");
      if (!escaped && !chosen && (inside || event.type === "keydown")) continue;
      menu.open = false;
      if (inside && !(event.target instanceof HTMLAnchorElement && chosen)) one("summary", HTMLElement, menu).focus();
    }
  };
  for (const type of ["click", "focusin", "keydown"]) document.addEventListener(type, close);
}
