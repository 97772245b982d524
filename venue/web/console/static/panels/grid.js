// The trading screen: products across and delivery periods down, then spreads and plain instruments.

import { amount } from "../core/format.js";
import { period } from "../core/periods.js";
import { follow, state, update } from "../core/state.js";
import { create, h } from "../ui/dom.js";
import { badge, empty, panel } from "../ui/parts.js";
import {
  board,
  isStopped,
  NO_INSTRUMENTS,
  orderAgainst,
  rungKinds,
  rungTitle,
  size,
  statusBadge,
} from "./board.js";

const LABEL_PX = 104;
const PRODUCT_PX = 200;
const FEWEST_ACROSS = 3; // or a lone product would be stretched over the whole screen
const LISTS_ACROSS = 2; // with no products; plain instruments have longer prices
const SHORTEST_CURVE = 3; // in contracts
const TITLES = ["Qty", "Bid", "Offer", "Qty", "Last"];
const SIMULATED = "simulated traders take part in this market";

const productOf = (line) => `${line.product} ${line.settlement}`;

/** Gives a line its `column` and its row. A spread between two periods of one product goes under that product. */
function placed(line, bySymbol) {
  const legs = line.legs.map((leg) => bySymbol.get(leg.symbol));
  const contracts = legs.length ? legs : [line];
  const [first] = contracts;
  if (!contracts.every((each) => each?.product && productOf(each) === productOf(first))) {
    const title = legs.length ? "Spreads" : "Plain instruments";
    return { ...line, column: title, title, isList: true, label: line.symbol, place: line.symbol };
  }
  const periods = contracts.map((each) => period(each.delivery));
  return {
    ...line,
    column: productOf(first),
    title: [first.product, h("span.dim", ` ${first.settlement}`)],
    label: periods.map((each) => each.label).join("/"),
    place: [periods.length, ...periods.map((each) => each.place)].join(" "),
  };
}

function matches(line, filter) {
  const text = `${line.symbol} ${line.column} ${line.label} ${line.underlying ?? ""} ${line.legs.length ? "spread" : ""}`;
  const hasAll = (wanted) => wanted.split(/\s+/).every((word) => text.toLowerCase().includes(word));
  const alternatives = filter
    .toLowerCase()
    .split(",")
    .filter((each) => each.trim());
  return !alternatives.length || alternatives.some(hasAll);
}

function lastCell(line) {
  if (isStopped(line)) return statusBadge(line);
  if (line.call)
    return h(
      "span.indicative",
      { title: "In a call: the indicative price" },
      line.call.indicative_price ?? "call",
    );
  return line.statistics.last ?? (!line.liquid && badge("illiquid"));
}

function cells(line, ticket) {
  if (!line) return h("td.unlisted.group", { colspan: TITLES.length });
  const cell = (kind, content, rung, side) => {
    const onclick = () => {
      update({ symbol: line.symbol });
      if (rung) ticket?.fill(orderAgainst(rung, side));
    };
    const properties = {
      class: [kind, rung && rungKinds(rung)].filter(Boolean).join(" "),
      title: rung ? `${line.symbol}: ${rungTitle(rung)}` : line.symbol,
      "data-symbol": line.symbol,
      "aria-current": line.symbol === state.symbol && "true",
      onclick,
    };
    return h("td.figure", properties, content);
  };
  return [
    cell("dim group", size(line.bid)),
    cell("price buy", line.bid?.price, line.bid, "buy"),
    cell("price sell", line.offer?.price, line.offer, "sell"),
    cell("dim", size(line.offer)),
    cell("last", lastCell(line)),
  ];
}

/** One table. `columns` are lists of lines; a contract that is listed twice gets a second row. */
function band(columns, across, ticket) {
  const rows = new Map();
  columns.forEach((lines, index) => {
    for (const line of lines) {
      const key = rows.get(line.place)?.lines[index] ? `${line.place} ${line.symbol}` : line.place;
      if (!rows.has(key)) rows.set(key, { label: line.label, lines: columns.map(() => null) });
      rows.get(key).lines[index] = line;
    }
  });
  const row = (key) => {
    const { label, lines } = rows.get(key);
    return h(
      "tr",
      { key },
      h("th", { scope: "row", title: label }, label),
      lines.map((line) => cells(line, ticket)),
    );
  };
  const heading = ([{ title }]) =>
    h("th.product.group", { colspan: TITLES.length, scope: "colgroup" }, title);
  const titles = TITLES.map((title, index) =>
    h("th.figure", { class: !index && "group", scope: "col" }, title),
  );
  const [[first]] = columns;
  // Every product is as wide as the next, so that the columns of one band stand under those of another.
  const width = `calc(${LABEL_PX}px + (100% - ${LABEL_PX}px) * ${columns.length / across})`;
  return h(
    "table.band",
    { key: first.column, style: { width } },
    h(
      "thead",
      h("tr", h("th"), columns.map(heading)),
      h(
        "tr",
        h("th"),
        columns.map(() => titles),
      ),
    ),
    h("tbody", [...rows.keys()].sort().map(row)),
  );
}

/** As many products side by side as fit, and the rest below them. Those with no curve to show come last. */
function grid(lines, widthPx, ticket) {
  const columns = [...Map.groupBy(lines, (line) => line.column).values()];
  const lacksCurve = (column) => Number(column.length < SHORTEST_CURVE);
  const products = columns
    .filter(([line]) => !line.isList)
    .sort((one, other) => lacksCurve(one) - lacksCurve(other));
  const across = Math.max(1, Math.floor((widthPx - LABEL_PX) / PRODUCT_PX));
  const bands = [...Map.groupBy(products, (_, index) => Math.floor(index / across)).values()];
  const lists = columns.filter(([line]) => line.isList).map((column) => [column]);
  const widest = Math.max(
    bands[0]?.length ?? 0,
    Math.min(across, products.length ? FEWEST_ACROSS : LISTS_ACROSS),
  );
  return h(
    "div.bands",
    [...bands, ...lists].map((each) => band(each, widest, ticket)),
  );
}

/** The panel also has `showBoard(lines)`. A click on a price fills `ticket`, if there is one. */
export function gridPanel(ticket) {
  const filter = create("input", {
    type: "search",
    "aria-label": "Filter",
    placeholder: "Filter: spanish cal, ttf",
    oninput: draw,
  });
  const view = create(
    "select",
    { "aria-label": "View", onchange: draw },
    h("option", "Grid"),
    h("option", "List"),
  );
  const element = panel("Instruments", { tools: [filter, view], kind: "board" });
  let lines = null;
  let scrolledTo = "";

  function draw() {
    if (!lines) return;
    const shown = lines.filter((line) => matches(line, filter.value));
    if (!shown.length)
      element.show(empty(lines.length ? "No instrument matches the filter." : NO_INSTRUMENTS));
    else element.show(view.value === "List" ? board(shown) : grid(shown, element.clientWidth, ticket));
    const hasSimulated = state.directory.participants.some((each) => each.simulated);
    element.showNote(
      shown.length < lines.length
        ? `${amount(shown.length)} of ${amount(lines.length)}`
        : hasSimulated && SIMULATED,
    );
    if (scrolledTo !== state.symbol)
      element.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    scrolledTo = state.symbol;
  }
  follow(["symbol"], draw);
  addEventListener("resize", draw);
  const showBoard = (latest) => {
    const bySymbol = new Map(latest.map((line) => [line.symbol, line]));
    lines = latest.map((line) => placed(line, bySymbol));
    draw();
  };
  return Object.assign(element, { showBoard });
}
