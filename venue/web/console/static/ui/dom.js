// Builds and updates elements. Strings only ever become text nodes and attribute values, never markup.
//
// `h` describes what is drawn again and again, and Preact keeps the page in step with it.
// `create` makes an element that lasts, such as a form, so that what was typed into it stays.

import { createElement, render } from "../vendor/preact.mjs";

const isShown = (value) => value != null && value !== false;
const flattened = (children) => children.flat(Infinity).filter((child) => isShown(child) && child !== "");

function parse(selector, children) {
  const [tag, ...classes] = selector.split(".");
  const { class: more, share, ...given } = children[0]?.constructor === Object ? children.shift() : {};
  const properties = Object.fromEntries(Object.entries(given).filter(([, value]) => isShown(value)));
  const names = [...classes, more].filter(Boolean).join(" ");
  if (names) properties.class = names;
  if (share !== undefined) properties.style = { "--share": `${Math.round(100 * Math.min(share, 1))}%` };
  return { tag, properties, content: flattened(children) };
}

/**
 * `h("td.number", { title: "…" }, child, …)`. The properties are optional; null and false are left out.
 * An element with a `key` is only ever reused for the same key: a focused button keeps its meaning.
 * @param {string} selector
 * @param {...any} children
 */
export function h(selector, ...children) {
  const { tag, properties, content } = parse(selector, children);
  if (content.some((child) => child instanceof Node)) throw new TypeError(`Make ${selector} with create()`);
  return createElement(tag, properties, content);
}

/**
 * Written like `h`. Its children may be descriptions, which are drawn once, or other lasting elements.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag | `${Tag}.${string}`} selector
 * @param {...any} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function create(selector, ...children) {
  const { tag, properties, content } = parse(selector, children);
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...content.map(asNode));
  return element;
}

function asNode(child) {
  if (child instanceof Node) return child;
  const fragment = document.createDocumentFragment();
  render(child, fragment);
  return fragment;
}

const drawnInto = new WeakSet();

/**
 * Makes `parent` show `children`, changing only what differs, so that focus, scrolling and selection stay.
 * @param {Element} parent
 * @param {...any} children
 */
export function patch(parent, ...children) {
  if (!drawnInto.has(parent)) parent.replaceChildren(); // Preact would adopt what is there, handlers and all
  drawnInto.add(parent);
  render(flattened(children), parent);
}
