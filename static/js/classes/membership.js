// Pages outside a class are the same for everyone, so it is the browser that reminds a student of theirs.
import { all, on, one, stored } from "../dom.js";

const KEY = "class";

/** @param {{name: string, home: string}} joined */
export function rememberClass(joined) {
  stored((storage) => storage.setItem(KEY, JSON.stringify(joined)));
}

export function forgetClassOnLeaving() {
  on("click", "[data-leave]", forgetClass);
}

function forgetClass() {
  stored((storage) => storage.removeItem(KEY));
}

export function remindOfClass() {
  const joined = stored((storage) => JSON.parse(storage.getItem(KEY) ?? "null"));
  for (const reminder of joined ? all("#in-class", HTMLElement) : []) {
    Object.assign(one("a", HTMLAnchorElement, reminder), { textContent: joined.name, href: joined.home });
    reminder.hidden = false;
    one("button", HTMLElement, reminder).addEventListener("click", () => {
      forgetClass();
      reminder.hidden = true;
    });
  }
}
