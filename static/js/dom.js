// Finding elements, and bringing them into line with trees of data.

/** @import { Child, Tree } from "./replies.js" */

/** @type {Record<string, string>} */
const NAMESPACES = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };

export const root = document.documentElement;

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
export const all = (selector, within = document) =>
  /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/**
 * Calls back for clicks on anything that matches, now or later.
 * @param {string} selector
 * @param {(element: HTMLElement) => void} callback
 */
export function onClick(selector, callback) {
  document.addEventListener("click", ({ target }) => {
    const element = target instanceof Element && target.closest(selector);
    if (element instanceof HTMLElement && element.getAttribute("aria-disabled") !== "true") callback(element);
  });
}

/**
 * Unlike `disabled`, this leaves the keyboard's focus where it is.
 * @param {string} id
 * @param {boolean} isEnabled
 */
export const enable = (id, isEnabled) => setAttribute(byId(id), "aria-disabled", !isEnabled && "true");

/**
 * Leaves an attribute that is already right alone, which spares the browser a pass over the styles.
 * @param {Element} element
 * @param {string} name
 * @param {Tree[1][string]} value False and undefined remove it.
 */
export function setAttribute(element, name, value) {
  const text = value === true ? "" : String(value);
  if (value === false || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

/**
 * Reuses the nodes that are there, so that focus stays put and an unchanged alert is not read out again.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function render(parent, children) {
  let node = parent.firstChild;
  for (const child of children) {
    if (!child) continue;
    const [tag] = typeof child === "string" ? ["#text"] : child;
    if (node?.nodeName.toLowerCase() !== tag) {
      const namespace = NAMESPACES[tag] ?? parent.namespaceURI;
      const created = tag === "#text" ? new Text() : document.createElementNS(namespace, tag);
      if (node) node.replaceWith(created);
      else parent.append(created);
      node = created;
    }
    if (typeof child !== "string") update(/** @type {Element} */ (node), child);
    else if (node.nodeValue !== child) node.nodeValue = child;
    node = node.nextSibling;
  }
  while (node?.nextSibling) node.nextSibling.remove();
  node?.remove();
}

/**
 * @param {Element} element
 * @param {Tree} tree
 */
function update(element, [, attributes, ...children]) {
  for (const name of element.getAttributeNames()) if (!(name in attributes)) element.removeAttribute(name);
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  if (element instanceof HTMLInputElement) element.checked = Boolean(attributes.checked);
  render(element, children);
}
