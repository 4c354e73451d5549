// The pages inside a platform's frame, which work without this script too. It imports nothing, since dom.js is served with all of main.js.

// A browser that did not say whether it is in a frame may already have a window of its own.
const link = document.querySelector("#open-window");
if (link instanceof HTMLAnchorElement && window.top === window) location.replace(link.href);

const form = document.querySelector("[data-send-at-once]");
if (form instanceof HTMLFormElement) form.submit();

document.querySelector("#close-registration")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
