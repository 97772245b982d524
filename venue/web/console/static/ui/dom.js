// Builds and updates elements. Strings only ever become text nodes and attribute values, never markup.

const HANDLERS = ["onclick", "onchange"];

/** `h("td.number", { title: "…" }, child, …)`. The properties are optional; null and false are left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  const properties = children[0]?.constructor === Object ? children.shift() : {};
  const { class: more, share, ...attributes } = properties;
  const names = [...classes, more].filter(Boolean).join(" ");
  if (names) element.className = names;
  if (share !== undefined) element.style.setProperty("--share", `${Math.round(100 * Math.min(share, 1))}%`);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(children));
  return element;
}

function nodes(children) {
  const shown = children.flat(Infinity).filter((child) => child != null && child !== false && child !== "");
  return shown.map((child) => (child instanceof Node ? child : document.createTextNode(child)));
}

/**
 * Makes `parent` hold `children`, changing only what differs, so that focus, scrolling and selection stay.
 * An element with a `data-key` is only ever reused for the same key: a focused button keeps its meaning.
 */
export function patch(parent, ...children) {
  const reusable = Map.groupBy(parent.childNodes, identity);
  const wanted = nodes(children).map((node) => {
    const old = reusable.get(identity(node))?.shift();
    return old ? morph(old, node) : node;
  });
  for (const unused of [...reusable.values()].flat()) unused.remove();
  const focused = document.activeElement;
  wanted.forEach((node, index) => {
    if (parent.childNodes[index] !== node) parent.insertBefore(node, parent.childNodes[index] ?? null);
  });
  if (document.activeElement !== focused && focused?.isConnected) focused.focus({ preventScroll: true });
}

const identity = (node) => `${node.nodeName} ${node.dataset?.key ?? ""}`;

function morph(old, fresh) {
  if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return old;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) === value) continue;
    if (name === "style")
      old.style.cssText = value; // the policy forbids the attribute
    else old.setAttribute(name, value);
  }
  for (const name of HANDLERS) old[name] = fresh[name];
  patch(old, [...fresh.childNodes]);
  return old;
}
