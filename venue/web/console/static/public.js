// The public page: the delayed market (T2) and the weekly position report (S8). It needs no sign-in.

import { request, url } from "./core/api.js";
import { amount, span, sumOf, toTick, when } from "./core/format.js";
import { listenToKeys } from "./core/keys.js";
import { period } from "./core/periods.js";
import { poll } from "./core/poll.js";
import { follow, state, update } from "./core/state.js";
import { NO_INSTRUMENTS } from "./panels/board.js";
import { PriceChart } from "./panels/chart.js";
import { ladderPanel } from "./panels/ladder.js";
import { tapePanel } from "./panels/tape.js";
import { weeklyTab } from "./panels/weekly.js";
import { h } from "./ui/dom.js";
import { loadSignIn, onceConnected, showConnection, showFrame } from "./ui/frame.js";
import { badge, csvLink, panel } from "./ui/parts.js";
import { columns, router } from "./ui/router.js";
import { column, table } from "./ui/table.js";

const EVERY_MS = 5000;
const SLOW_MS = 60_000;
const PAGE_ROWS = 1000;
const DEPTH = 10;

const INSTRUMENTS = [
  column("Instrument", (each) => [h("span", each.symbol), !each.liquid && badge("illiquid")]),
  column("Product", (each) =>
    h("span.dim", { title: each.legs.replace(" ", " less ") }, each.legs ? "Spread" : each.product),
  ),
  column(
    "Delivery",
    (each) =>
      each.product &&
      h("span.dim", { title: span(each.delivery_start, each.delivery_end) }, period(each.delivery).label),
  ),
];

/** The public book comes order by order. */
function rungs(orders, side, tick) {
  const total = (queue) => sumOf(queue.map((order) => order.quantity ?? 0));
  const levels = Map.groupBy(
    orders.filter((order) => order.side === side),
    (order) => toTick(order.price, tick),
  );
  return [...levels].map(([price, queue]) => ({
    price,
    quantity: total(queue),
    orders: queue.length,
    all_or_none: total(queue.filter((order) => order.all_or_none)),
  }));
}

function marketTab() {
  const list = panel("Instruments", { tools: csvLink("/public/instruments") });
  const chart = new PriceChart({ withRanges: false });
  const chartPanel = panel("Chart", { content: chart.element, tools: chart.barChoice(), kind: "plot" });
  const ladder = ladderPanel(null);
  let instruments = [];
  let scrolledTo = null;
  const chosen = () => instruments.find((each) => each.symbol === state.symbol);

  follow(["symbol", "directory"], () => {
    const choose = ({ symbol }) => update({ symbol });
    list.show(
      table(INSTRUMENTS, instruments, {
        key: (it) => it.symbol,
        choose,
        chosen: state.symbol,
        none: NO_INSTRUMENTS,
      }),
    );
    const marked = list.querySelector("[aria-current]");
    if (marked !== scrolledTo) marked?.scrollIntoView({ block: "nearest" });
    scrolledTo = marked;
    chartPanel.showNote(state.symbol);
    if (chosen()) chart.setTick(chosen().tick);
  });
  follow(["symbol"], () => chart.turnTo(state.symbol));
  poll(
    list,
    () => url("/public/instruments", { limit: PAGE_ROWS }),
    (answer) => {
      instruments = answer;
      update({ directory: { ...state.directory, symbols: answer.map((each) => each.symbol) } });
      if (!chosen()) update({ symbol: answer[0]?.symbol ?? "" });
    },
    { everyMs: SLOW_MS },
  );
  const book = () =>
    chosen() && url("/public/books", { symbol: state.symbol, depth: DEPTH, limit: PAGE_ROWS });
  poll(
    ladder,
    book,
    (orders) => {
      ladder.showBook({
        symbol: state.symbol,
        terms: chosen(),
        bids: rungs(orders, "buy", chosen().tick),
        offers: rungs(orders, "sell", chosen().tick),
      });
      if (orders.length === PAGE_ROWS) ladder.showNote(`only the first ${amount(PAGE_ROWS)} orders`);
      else if (orders.length) ladder.showNote(`${state.symbol} at ${when(orders[0].time)}`);
    },
    { everyMs: EVERY_MS },
  );
  const tape = tapePanel("/public/trades", (trades) => chart.show({ trades }), {
    everyMs: EVERY_MS,
    version: () => chosen()?.tick,
    terms: () => ({ tick: chosen()?.tick, isSpread: Boolean(chosen()?.legs) }),
  });
  return columns("delayed", list, [chartPanel, tape], ladder);
}

await onceConnected(loadSignIn);
// The page opens on an instrument that has prices to show. Any instrument will do if that cannot be had.
const [latest] = await request(url("/public/trades", { limit: 1 })).catch(() => []);
update({ symbol: latest?.symbol ?? "" });
update({ user: null }); // the page is the same for everybody
const { pageLinks, main } = router([
  {
    name: "market",
    title: "Delayed market",
    tabs: [{ name: "market", title: "Delayed market", build: marketTab }],
  },
  {
    name: "positions",
    title: "Weekly positions",
    tabs: [{ name: "positions", title: "Weekly positions", build: weeklyTab }],
  },
]);
const delay = h("span.clock", badge("awaited", `Delayed by ${state.venue.delay} minutes`));
showFrame([pageLinks, delay, h("a", { href: "/" }, "Sign in")], main);
const load = (target) => request(target, { timeoutMs: EVERY_MS });
poll(
  main,
  () => "/healthz",
  () => {},
  { everyMs: EVERY_MS, load, failed: showConnection },
);
listenToKeys();
