// Every instrument on one line each.

import { amount, countdown, difference } from "../core/format.js";
import { state, update } from "../core/state.js";
import { h } from "../ui/dom.js";
import { badge, signed } from "../ui/parts.js";
import { column, figure, table } from "../ui/table.js";

export const NO_INSTRUMENTS = "No instrument is listed.";

export const size = (rung) => rung && `${amount(rung.quantity)}${rung.more ? "+" : ""}`;
export const change = (line) => signed(difference(line.statistics.last, line.previous_close));

export function statusBadge({ status, breaker_end: end }) {
  return status === "breaker" ? badge(status, `breaker ${countdown(end)}`) : badge(status);
}

function name(line) {
  const isStopped = !["open", "closed"].includes(line.status);
  const mark = isStopped ? statusBadge(line) : !line.liquid && badge("illiquid");
  return [h("span", { title: line.product }, line.symbol), mark];
}

const COLUMNS = [
  column("Instrument", name),
  figure("Size", (line) => h("span.dim", size(line.bid))),
  figure("Bid", (line) => h("span.buy", line.bid?.price)),
  figure("Offer", (line) => h("span.sell", line.offer?.price)),
  figure("Size", (line) => h("span.dim", size(line.offer))),
  figure("Last", (line) => line.statistics.last),
  figure("Chg", change),
  figure("Vol", (line) => amount(line.statistics.volume || "")),
];

export function board(lines) {
  const startsProduct = (line) => lines[lines.indexOf(line) - 1]?.product !== line.product;
  return table(COLUMNS, lines, {
    key: (line) => line.symbol,
    none: NO_INSTRUMENTS,
    choose: ({ symbol }) => update({ symbol }),
    chosen: state.symbol,
    kind: (line) => startsProduct(line) && "first",
  });
}
