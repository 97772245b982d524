// One instrument's published trades. The chart is drawn from them, so it can show nothing that is hidden (T6).

import { request, url } from "../core/api.js";
import { amount, toTick, when } from "../core/format.js";
import { poll } from "../core/poll.js";
import { state } from "../core/state.js";
import { h } from "../ui/dom.js";
import { panel } from "../ui/parts.js";
import { column, figure, table } from "../ui/table.js";

const FULL_PAGE = 1000;
const SMALL_PAGE = 100;
const KEPT_ROWS = 5000;
const SHOWN_ROWS = 60;
const QUIET_MS = 10_000;
const FLAGS = {
  LRGS: "Large in scale",
  ILQD: "Illiquid instrument",
  SIZE: "Above the size specific to the instrument",
  VOLO: "The volume follows later",
  FULV: "Full details of an earlier publication",
  TPAC: "A leg of a strategy",
  CANC: "Cancelled",
  AMND: "Amended",
};

const keyOf = (row) => `${row.trade_id} ${row.publication_time} ${row.flags}`;

/**
 * `onTrades` gets the standing trades, oldest first. `version()` changes when there may be new ones.
 * `terms()` gives the instrument's `tick` and `isSpread`, once they are known.
 */
export function tapePanel(source, onTrades, { terms, ...options }) {
  const element = panel("Trades");
  const load = publicationsLoader(source);
  const show = (rows) => {
    element.showNote(state.symbol);
    element.show(tape(rows.slice(0, SHOWN_ROWS), terms()));
    onTrades(standing(rows));
  };
  poll(element, () => state.symbol, show, {
    everyMs: QUIET_MS,
    subjects: ["published-trades"],
    load,
    ...options,
  });
  return element;
}

/** Asks for a small page and joins it to what is known. A gap is mended by a full page, but not often. */
function publicationsLoader(source) {
  let known = { symbol: null };
  return async (symbol) => {
    const isFull = known.symbol !== symbol || (known.hasGap && performance.now() - known.loaded > QUIET_MS);
    const rows = await request(url(source, { symbol, limit: isFull ? FULL_PAGE : SMALL_PAGE }));
    if (isFull) {
      known = { symbol, rows, loaded: performance.now(), hasGap: false };
    } else {
      const fetched = new Set(rows.map(keyOf));
      const older = known.rows.filter((row) => !fetched.has(keyOf(row)));
      known.hasGap ||= rows.length === SMALL_PAGE && older.length === known.rows.length;
      known.rows = [...rows, ...older].slice(0, KEPT_ROWS);
    }
    return known.rows;
  };
}

function standing(publications) {
  const trades = new Map();
  for (const row of publications.toReversed()) {
    if (row.flags.includes("CANC")) trades.delete(row.trade_id);
    else if (!row.flags.includes("TPAC")) trades.set(row.trade_id, row);
  }
  const point = (row) => ({
    time: Date.parse(row.trade_time),
    price: Number(row.price),
    quantity: row.quantity,
  });
  return [...trades.values()].map(point).sort((one, other) => one.time - other.time);
}

function tape(rows, { tick, isSpread }) {
  const direction = (row) => {
    const move = Math.sign(row.price - (rows[rows.indexOf(row) + 1] ?? row).price);
    return { 1: "buy", "-1": "sell" }[move];
  };
  const columns = [
    column("Time", (row) => when(row.trade_time)),
    figure("Price", (row) => h("span", { class: direction(row) }, toTick(row.price, tick))),
    figure("Quantity", (row) => amount(row.quantity ?? "deferred")),
    column("Energy", (row) => row.energy && `${amount(row.energy)} ${row.energy_unit}`, "figure minor"),
    column("Via", (row) => h("span.dim", row.system)),
    column("Flags", (row) => row.flags.map((flag) => h("abbr.badge", { title: FLAGS[flag] }, flag))),
  ];
  const kind = (row) => row.flags.includes("CANC") && "struck";
  const none = isSpread
    ? "A spread's matches are published as trades in its legs."
    : "No trade has been published in this instrument.";
  return table(columns, rows, { key: keyOf, kind, none });
}
