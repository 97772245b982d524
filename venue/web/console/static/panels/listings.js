// What a halt or a roll means for whoever is at the screen.

import { period } from "../core/periods.js";
import { follow, state } from "../core/state.js";
import { clearFigures } from "../ui/fields.js";
import { notify } from "./notices.js";

const STOPS = { suspension: "is suspended", halt: "is halted", breaker: "is stopped by a circuit breaker" };

/** V10. A breaker cancels orders, so its notice must reach whoever is looking elsewhere. */
function tellOfStops(before, { stops, deliveries }) {
  for (const symbol of Object.keys({ ...before.stops, ...stops })) {
    if (before.deliveries[symbol] !== deliveries[symbol] && !stops[symbol]) continue; // it has not resumed, but gone
    if (!stops[symbol]) notify(`${symbol} has resumed`, "", "good", "market");
    for (const [kind, reason] of Object.entries(stops[symbol] ?? {})) {
      if (kind in (before.stops[symbol] ?? {})) continue;
      const text = kind === "breaker" ? `Every order in it is cancelled. ${reason}` : reason;
      notify(`${symbol} ${STOPS[kind]}`, text, "warn", "market");
    }
  }
}

function mentions(dialog, symbol) {
  const texts = [...dialog.querySelectorAll("h2, .lead")].map((each) => each.textContent);
  const choices = [...dialog.querySelectorAll("select")].map((each) => each.value);
  return choices.includes(symbol) || texts.some((text) => text.split(/[\s,:?]+|\.(?:\s|$)/).includes(symbol));
}

/** I6. What was typed or asked under a name was meant for the contract that had it. */
function forgetRolled(before, { deliveries }) {
  for (const [symbol, delivery] of Object.entries(before.deliveries)) {
    const now = deliveries[symbol];
    if (now === delivery) continue;
    const dialogs = [...document.querySelectorAll("dialog")].filter((each) => mentions(each, symbol));
    for (const dialog of dialogs) dialog.close();
    clearFigures(symbol);
    if (now && (symbol === state.symbol || dialogs.length)) {
      const contract = now.includes(":") ? now.replace(":", " less ") : period(now).label;
      notify(`${symbol} has rolled`, `It now stands for ${contract}.`, "warn", "market");
    }
  }
}

export function watchListings() {
  let before = state.directory;
  follow(["directory"], () => {
    forgetRolled(before, state.directory);
    tellOfStops(before, state.directory);
    before = state.directory;
  });
}
