// Makes part of the page match a newer copy, keeping the nodes that stay: focus, scroll and canvases survive.

/** Attributes that belong to the visitor or to a script, and not to the server. */
const KEPT = new Set(["open", "data-shown", "data-undecided"]);
const TYPED = new Set(["value", "checked", "selected"]);

/**
 * @typedef {object} Morphing
 * @property {boolean} restore whether fields take the newer copy's values too, as on Back
 * @property {(old: Element) => boolean} skip whether an element will be seen to later
 */

/**
 * @param {Element} old
 * @param {Element} fresh
 * @param {Morphing} how
 */
export function morph(old, fresh, how) {
  copyAttributes(old, fresh, how.restore || old.matches("[type=hidden], [type=range]"));
  let cursor = old.firstChild;
  for (const child of [...fresh.childNodes]) {
    const match = findMatch(cursor, child);
    if (!match) {
      old.insertBefore(child, cursor);
      continue;
    }
    cursor = removeUpTo(cursor, match)?.nextSibling ?? null;
    if (!(match instanceof Element && child instanceof Element)) {
      if (match.nodeValue !== child.nodeValue) match.nodeValue = child.nodeValue;
    } else if (match.hasAttribute("data-tex")) {
      if (match.getAttribute("data-tex") !== child.getAttribute("data-tex")) match.replaceWith(child);
    } else if (!match.matches("[data-own]") && !how.skip(match) && !match.isEqualNode(child)) {
      morph(match, child, how);
    }
  }
  removeUpTo(cursor, null);
}

/**
 * A node with an id matches the sibling with that id, however far on; any other node, only the next one.
 * @param {ChildNode | null} cursor
 * @param {ChildNode} wanted
 */
function findMatch(cursor, wanted) {
  const id = idOf(wanted);
  let node = cursor;
  while (id && node && idOf(node) !== id) node = node.nextSibling;
  const alike = node?.nodeName === wanted.nodeName && idOf(node) === id && isTex(node) === isTex(wanted);
  return alike ? node : null;
}

/** @param {Node} node */
function idOf(node) {
  return (node instanceof Element && node.getAttribute("id")) || "";
}

/** @param {Node} node */
function isTex(node) {
  return node instanceof Element && node.hasAttribute("data-tex");
}

/**
 * @param {ChildNode | null} from
 * @param {ChildNode | null} stop
 */
function removeUpTo(from, stop) {
  for (let node = from; node && node !== stop; ) {
    const next = node.nextSibling;
    node.remove();
    node = next;
  }
  return stop;
}

/**
 * @param {Element} old
 * @param {Element} fresh
 * @param {boolean} values
 */
function copyAttributes(old, fresh, values) {
  /** @param {string} name */
  const ours = (name) => !KEPT.has(name) && (values || !TYPED.has(name)) && !(name === "aria-valuetext" && old === document.activeElement);
  for (const name of old.getAttributeNames()) {
    if (ours(name) && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (ours(name) && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}
