// Asks the server for a page, and gives up if no answer comes.

const GIVE_UP_MS = 15000;

/**
 * @param {string} address
 * @param {FormData} [body] a form to post
 * @returns {Promise<{response: Response, page: Document}>} rejected if the server is out of reach or too slow
 */
export async function fetchPage(address, body) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), GIVE_UP_MS);
  try {
    const response = await fetch(address, { signal: patience.signal, method: body ? "POST" : "GET", body });
    return { response, page: new DOMParser().parseFromString(await response.text(), "text/html") };
  } finally {
    clearTimeout(timer);
  }
}
