// Asks the server again and again, but only while the page is in sight. A device that wakes up asks at once.

/**
 * @param {number} pauseMs between the end of one round and the start of the next
 * @param {() => Promise<void>} round if it fails, the next one is tried as usual
 */
export function repeat(pauseMs, round) {
  let timer = 0;
  let busy = false;
  async function run() {
    clearTimeout(timer);
    if (busy || document.hidden) return;
    busy = true;
    try {
      await round();
      delete document.documentElement.dataset.outOfTouch;
    } catch {
      document.documentElement.dataset.outOfTouch = "";
    } finally {
      busy = false;
      timer = setTimeout(run, pauseMs);
    }
  }
  document.addEventListener("visibilitychange", run);
  addEventListener("online", run);
  addEventListener("pageshow", (event) => event.persisted && run());
  timer = setTimeout(run, pauseMs);
}
