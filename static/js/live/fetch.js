// Asks the server for something, and gives up if no answer comes.

const GIVE_UP_MS = 15000;

/**
 * @param {string} address
 * @param {FormData} [body] a form to post
 * @param {number} [patienceMs]
 * @returns {Promise<{response: Response, text: string}>} rejected if the server is out of reach or too slow
 */
async function fetchText(address, body, patienceMs = GIVE_UP_MS) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), patienceMs);
  try {
    const response = await fetch(address, { signal: patience.signal, method: body ? "POST" : "GET", body });
    return { response, text: await response.text() };
  } finally {
    clearTimeout(timer);
  }
}

/**
 * @param {string} address
 * @param {FormData} [body] a form to post
 */
export async function fetchPage(address, body) {
  const { response, text } = await fetchText(address, body);
  const page = new DOMParser().parseFromString(text, "text/html");
  // The parser makes real elements of what is in these, and their pictures would load once they were in the page.
  for (const fallback of page.querySelectorAll("noscript")) fallback.remove();
  return { response, page };
}

/**
 * For what will soon be asked for again, so it waits half as long.
 * @param {string} address
 * @returns {Promise<any>} rejected if the server refuses, too
 */
export async function fetchJson(address) {
  const { response, text } = await fetchText(address, undefined, GIVE_UP_MS / 2);
  if (!response.ok) throw new Error(`The server answered with status ${response.status}`);
  return JSON.parse(text);
}
