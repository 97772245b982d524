// Market: every instrument, and for the chosen one its chart, depth and trades.

import { path, url } from "../core/api.js";
import { amount, span } from "../core/format.js";
import { poll } from "../core/poll.js";
import { follow, mayTrade, state } from "../core/state.js";
import { board, change, statusBadge } from "../panels/board.js";
import { PriceChart } from "../panels/chart.js";
import { ladderPanel } from "../panels/ladder.js";
import { ordersPanel } from "../panels/orders.js";
import { tapePanel } from "../panels/tape.js";
import { ticketPanel } from "../panels/ticket.js";
import { create, h, patch } from "../ui/dom.js";
import { facts, panel } from "../ui/parts.js";
import { columns } from "../ui/router.js";

export const marketPage = () => ({
  name: "market",
  acts: true,
  tabs: [{ name: "live", title: "Live market", build }],
});

const SIMULATED = "simulated traders take part in this market";

function summary(instrument) {
  const { statistics: today, limits, terms } = instrument;
  const delivery = instrument.product
    ? `${instrument.product}, ${span(instrument.delivery_start, instrument.delivery_end)}`
    : `In ${instrument.currency}`;
  const outer = terms.volatility === "boundaries" ? "Boundaries" : "Trading range";
  const range = (kind, low, high) => low && h("span.range", { class: kind }, span(low, high));
  return [
    h(
      "div.headline",
      h("strong", instrument.symbol),
      h("strong", today.last),
      change(instrument),
      statusBadge(instrument),
      h("span.dim.push", delivery),
    ),
    Object.values(instrument.stops).map((text) => h("p.stop", text)),
    facts(
      [
        ["Prev. close", instrument.previous_close],
        ["High", today.high],
        ["Low", today.low],
        ["Volume", `${amount(today.volume)} ${instrument.quantity_unit ?? ""}`],
        ["Reference", instrument.reference_price],
        ["Reasonable range", range("reasonable", limits?.reasonable_low, limits?.reasonable_high)],
        [outer, range("trading", limits?.low, limits?.high) || (terms.liquid ? "none" : "not shown")],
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
    kind: "plot tall",
  });
  const instruments = panel("Instruments", { kind: "board" });
  const ticket = mayTrade() ? ticketPanel() : null;
  const ladder = ladderPanel(ticket);
  let chosen = null;

  follow(["symbol"], () => chart.clear());
  poll(
    instruments,
    () => url("/api/console/market", { symbol: state.symbol }),
    (market) => {
      const isAnother = market.chosen?.symbol !== chosen?.symbol;
      if (market.chosen && market.chosen.terms.tick !== chosen?.terms.tick)
        chart.setTick(market.chosen.terms.tick);
      chosen = market.chosen;
      instruments.show(board(market.board));
      instruments.showNote(state.directory.participants.some((each) => each.simulated) && SIMULATED);
      if (isAnother) instruments.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
      ladder.showBook(chosen);
      patch(heading, chosen && summary(chosen));
    },
  );
  const references = () =>
    chosen?.symbol === state.symbol && url(path`/api/instruments/${state.symbol}/references`, { limit: 200 });
  poll(chartPanel, references, (rows) => chart.show({ references: rows }), {
    everyMs: Infinity,
    version: () => JSON.stringify(chosen?.limits),
  });
  const tape = tapePanel("/api/published-trades", (trades) => chart.show({ trades }), {
    version: () => JSON.stringify(chosen?.statistics),
  });
  return columns(
    "market",
    [instruments, tape],
    [chartPanel, ticket && ordersPanel({ brief: true })],
    [ladder, ticket],
  );
}
