// The small pieces that panels are made of.

import { amount, words } from "../core/format.js";
import { state } from "../core/state.js";
import { create, h, patch } from "./dom.js";

const AIMING_MS = 1000;
const TONES = {
  good: ["open", "live", "published", "received", "confirmed", "active", "logged on"],
  warn: [
    "breaker",
    "private",
    "under-review",
    "approach",
    "awaited",
    "pending",
    "halt-proposed",
    "price-move",
  ],
  bad: [
    "halted",
    "suspended",
    "breach",
    "missing",
    "declined",
    "refused",
    "late",
    "restricted",
    "position-breach",
  ],
};

/**
 * A titled box. `show` redraws its body, `showNote` the words by its title, `showProblem` why it is stale.
 * @param {string} title
 * @param {{ tools?: any, content?: any, kind?: string }} [options]
 */
export function panel(title, { tools, content, kind } = {}) {
  const note = create("span.note");
  const problem = create("p.problem", { role: "status" });
  const body = create("div.body", content);
  const header = create("header", h("h2", title), note, create("div.tools", tools));
  return Object.assign(create("section.panel", { "aria-label": title, class: kind }, header, problem, body), {
    show: steadyUnderPointer(body),
    showNote: (...children) => patch(note, children),
    showProblem: (text) => patch(problem, text),
  });
}

/** Rows wait while the pointer is being aimed at one of their buttons, so that a click cannot land on another. */
function steadyUnderPointer(body) {
  let aimed = -Infinity;
  let timer;
  body.addEventListener(
    "pointermove",
    ({ target }) => (aimed = target.closest(".actions") ? performance.now() : -Infinity),
  );
  for (const name of ["click", "pointerleave"]) body.addEventListener(name, () => (aimed = -Infinity));
  return function show(...children) {
    clearTimeout(timer);
    if (performance.now() - aimed < AIMING_MS) timer = setTimeout(show, 100, ...children);
    else patch(body, children);
  };
}

export const csvLink = (path) => h("a", { href: `${path}?format=csv`, download: "" }, "CSV");

export const empty = (text) => h("p.empty", text);

export function badge(name, text = words(name)) {
  return h("span.badge", { class: Object.keys(TONES).find((tone) => TONES[tone].includes(name)) }, text);
}

export const side = (name) => name && h("span.side", { class: name }, name);

export function signed(value) {
  const sign = Math.sign(value);
  return h("span", { class: { 1: "buy", "-1": "sell" }[sign] }, sign > 0 && "+", amount(value));
}

export function participant(id) {
  const known = state.directory.participants.find((each) => each.id === id);
  const label = known?.simulated && h("abbr.simulated", { title: "A simulated participant" }, "sim");
  return id && h("span", { title: known?.name }, h("bdi", id), label);
}

export const participants = (ids) => ids?.map((id, index) => [index > 0 && ", ", participant(id)]);

/** Pairs of a name and a value. Those without a value are left out. */
export function facts(pairs, kind = "facts") {
  const given = pairs.filter(([, value]) => value || value === 0);
  return h(
    "dl",
    { class: kind },
    given.map(([name, value]) => h("div", h("dt", name), h("dd", value))),
  );
}
