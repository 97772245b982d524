// The keyboard.

import { ask } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { state, update } from "./state.js";

const HELP = [
  ["1 … 6", "Go to a page"],
  ["[ ]", "Previous or next tab"],
  ["k j", "Previous or next instrument"],
  ["b s", "Start a buy or a sell in the ticket"],
  ["↑ ↓", "Move through a table, or step the ticket's price by a tick"],
  ["Enter", "Choose the row, or send the form"],
  ["Esc", "Leave a field, or close a dialog"],
  ["?", "This list"],
];

/** @type {(selector: string) => any} */
const find = (selector) => document.querySelector(selector);

const SHORTCUTS = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [n, () => find(`.pages a:nth-child(${n})`)?.click()])),
  "[": () => find(".tabs [aria-current]")?.previousElementSibling?.click(),
  "]": () => find(".tabs [aria-current]")?.nextElementSibling?.click(),
  k: () => stepSymbol(-1),
  j: () => stepSymbol(1),
  b: () => find(".ticket")?.fill({ side: "buy" }),
  s: () => find(".ticket")?.fill({ side: "sell" }),
  "?": showHelp,
};

export function showHelp() {
  const rows = HELP.flatMap(([keys, effect]) => [
    h(
      "dt",
      keys.split(" ").map((key) => (key === "…" ? " to " : h("kbd", key))),
    ),
    h("dd", effect),
  ]);
  ask({ title: "Keyboard", text: h("dl.facts", rows) });
}

export function listenToKeys() {
  document.addEventListener("keydown", (event) => {
    const { key } = event;
    const target = /** @type {HTMLElement} */ (event.target);
    // A key that is held down must not send an order a second time.
    if (key === "Enter" && event.repeat) return event.preventDefault();
    const isChord = event.metaKey || (event.ctrlKey && !event.altKey); // AltGr types [ and ] on many keyboards
    if (isChord || document.querySelector("dialog[open]")) return;
    if (target.matches("select, textarea, input:not([type=checkbox], [type=radio])")) {
      if (key === "Escape") target.blur();
    } else if (moveInTable(target, key)) {
      event.preventDefault();
    } else if (Object.hasOwn(SHORTCUTS, key)) {
      event.preventDefault();
      SHORTCUTS[key]();
    }
  });
}

function stepSymbol(step) {
  const { symbols } = state.directory;
  const symbol = symbols[symbols.indexOf(state.symbol) + step];
  if (symbol) update({ symbol });
}

function moveInTable(row, key) {
  if (!row.matches("tr[tabindex]")) return false;
  const rows = [...row.parentElement.querySelectorAll("tr[tabindex]")];
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (step) rows[rows.indexOf(row) + step]?.focus();
  else if (key === "Enter") row.click();
  else return false;
  return true;
}
