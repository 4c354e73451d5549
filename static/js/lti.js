// The pages inside a platform's frame. Each also works without this script.
import { all, on } from "./dom.js";

// A browser that did not say whether it is in a frame may already have a window of its own.
for (const link of all("#open-window", HTMLAnchorElement)) {
  if (window.top === window) location.replace(link.href);
}

all("[data-send-at-once]", HTMLFormElement).forEach((form) => form.submit());

/** Tells the platform that the registration is complete. */
function closeRegistration() {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

on("click", "#close-registration", closeRegistration);
