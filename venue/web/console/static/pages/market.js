// Market: every instrument, and for the chosen one its chart, depth and trades.

import { path, url } from "../core/api.js";
import { amount, span } from "../core/format.js";
import { poll } from "../core/poll.js";
import { follow, mayTrade, state } from "../core/state.js";
import { change, statusBadge } from "../panels/board.js";
import { PriceChart } from "../panels/chart.js";
import { contractName } from "../panels/confirmation.js";
import { gridPanel } from "../panels/grid.js";
import { ladderPanel } from "../panels/ladder.js";
import { ordersPanel } from "../panels/orders.js";
import { tapePanel } from "../panels/tape.js";
import { ticketPanel } from "../panels/ticket.js";
import { tradesPanel } from "../panels/trades.js";
import { create, h, patch } from "../ui/dom.js";
import { facts, panel } from "../ui/parts.js";
import { columns } from "../ui/router.js";

export const marketPage = () => ({
  name: "market",
  acts: true,
  tabs: [{ name: "live", title: "Live market", build }],
});

function summary(instrument) {
  const { statistics: today, limits, band, terms } = instrument;
  const delivery = instrument.product
    ? contractName(instrument)
    : instrument.legs.map((leg) => leg.symbol).join(" less ") || `In ${instrument.currency}`;
  const outer = terms.volatility === "boundaries" ? "Boundaries" : "Trading range";
  const noRange = instrument.legs.length ? "its legs' together" : terms.liquid ? "none" : "not shown";
  const range = (kind, low, high) => low && h("span.range", { class: kind }, span(low, high));
  return [
    h(
      "div.headline",
      h("strong", instrument.symbol),
      h("strong", today.last),
      change(instrument),
      statusBadge(instrument),
      h("span.dim.push", { title: span(instrument.delivery_start, instrument.delivery_end) }, delivery),
    ),
    [...Object.values(instrument.stops), instrument.held_by_leg]
      .filter(Boolean)
      .map((text) => h("p.stop", text)),
    facts(
      [
        ["Prev. close", instrument.previous_close],
        ["High", today.high],
        ["Low", today.low],
        ["Volume", `${amount(today.volume)} ${instrument.quantity_unit ?? ""}`],
        ["Reference", instrument.reference_price],
        ["Reasonable range", range("reasonable", limits?.reasonable_low, limits?.reasonable_high)],
        band
          ? ["Auction band", span(band.low, band.high)]
          : [outer, range("trading", limits?.low, limits?.high) || noRange],
      ],
      "figures",
    ),
  ];
}

function build() {
  const chart = new PriceChart({ withRanges: true });
  const heading = create("div.summary");
  const chartPanel = panel("Chart", {
    content: [heading, chart.element],
    tools: chart.barChoice(),
    kind: "plot",
  });
  const ticket = mayTrade() ? ticketPanel() : null;
  const instruments = gridPanel(ticket);
  const ladder = ladderPanel(ticket);
  let chosen = null;

  follow(["symbol"], () => chart.turnTo(state.symbol));
  poll(
    instruments,
    () => url("/api/console/market", { symbol: state.symbol, participant: state.actingFor }),
    (market) => {
      if (market.chosen && market.chosen.terms.tick !== chosen?.terms.tick)
        chart.setTick(market.chosen.terms.tick);
      chosen = market.chosen;
      instruments.showBoard(market.board);
      ladder.showBook(chosen);
      patch(heading, chosen && summary(chosen));
    },
  );
  const references = () =>
    chosen?.symbol === state.symbol && url(path`/api/instruments/${state.symbol}/references`, { limit: 200 });
  poll(chartPanel, references, (rows) => chart.show({ references: rows }), {
    everyMs: Infinity,
    version: () => JSON.stringify([chosen?.limits, chart.turns]),
  });
  const tape = tapePanel("/api/published-trades", (trades) => chart.show({ trades }), {
    version: () => JSON.stringify([chosen?.symbol, chosen?.statistics]),
    terms: () => ({ tick: chosen?.terms.tick, isSpread: chosen?.legs.length > 0 }),
  });
  const own = ticket ? [ordersPanel({ brief: true }), tradesPanel({ brief: true })] : [];
  return columns(
    "ticket-right",
    [instruments, columns("dealing", chartPanel, [...own, tape])],
    [ladder, ticket],
  );
}
