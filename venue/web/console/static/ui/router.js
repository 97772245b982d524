// Pages and their tabs, at addresses such as #/supervision/sessions.

import { capitalised, words } from "../core/format.js";
import { refresh } from "../core/poll.js";
import { follow, state } from "../core/state.js";
import { create, h, patch } from "./dom.js";

/**
 * A page is `{ name, tabs }`, and a tab `{ name, title, build, waiting }`; `waiting()` counts what needs a look.
 * A tab is built once and then kept, so that what was typed into it survives a visit elsewhere.
 */
export function router(pages, onShow = (_page) => {}) {
  const pageLinks = create("nav.pages", { "aria-label": "Pages" });
  const tabLinks = create("nav.tabs", { "aria-label": "Tabs" });
  const main = create("main");
  const lastTabs = new Map();
  let page, tab;

  function showLinks() {
    const waitingIn = (each) => each.tabs.reduce((sum, { waiting }) => sum + (waiting?.() ?? 0), 0);
    patch(
      pageLinks,
      pages.map((each) => link(each, `#/${each.name}`, each === page, waitingIn(each))),
    );
    patch(
      tabLinks,
      page.tabs.map((each) => link(each, `#/${page.name}/${each.name}`, each === tab, each.waiting?.())),
    );
  }

  function show() {
    const [, pageName, tabName] = location.hash.split("/");
    page = pages.find((each) => each.name === pageName) ?? pages[0];
    tab = page.tabs.find((each) => each.name === tabName) ?? lastTabs.get(page) ?? page.tabs[0];
    lastTabs.set(page, tab);
    tab.element ??= tab.build();
    if (!tab.element.isConnected) main.replaceChildren(tab.element);
    document.title = `${titleOf(tab)} · ${state.venue.name}`;
    showLinks();
    onShow(page);
    queueMicrotask(refresh); // at the start, `main` has yet to be put in the page
  }

  addEventListener("hashchange", show);
  show();
  follow(["status"], showLinks);
  return { pageLinks, tabLinks, main };
}

const titleOf = ({ name, title }) => title ?? capitalised(words(name));

function link(place, href, isCurrent, waiting) {
  const count = waiting > 0 && h("span.count", waiting);
  return h("a", { href, key: href, "aria-current": isCurrent && "page" }, titleOf(place), count);
}

/** A tab's layout: columns of panels. `widths` names a class in layout.css. */
export function columns(widths, ...stacks) {
  const filled = stacks.map((stack) => [stack].flat().filter(Boolean)).filter((stack) => stack.length);
  return create(
    "div.columns",
    { class: widths },
    filled.map((stack) => create("div.stack", stack)),
  );
}
