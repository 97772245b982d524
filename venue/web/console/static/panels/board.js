// Every instrument on one line each.

import { amount, countdown, difference, sumOf, words } from "../core/format.js";
import { state, update } from "../core/state.js";
import { h } from "../ui/dom.js";
import { badge, signed } from "../ui/parts.js";
import { column, figure, table } from "../ui/table.js";

export const NO_INSTRUMENTS = "No instrument is listed.";

export const size = (rung) => rung && `${amount(rung.quantity)}${rung.more ? "+" : ""}`;
export const change = (line) => signed(difference(line.statistics.last, line.previous_close));

export const isStopped = ({ status }) => !["open", "closed"].includes(status);

/** How a price is marked: as implied by other books (X5), or as out of the viewer's reach (B12). */
export const rungKinds = (rung) =>
  [rung.implied > 0 && "implied", Number(rung.ruled_out) === Number(rung.quantity) && "ruled-out"]
    .filter(Boolean)
    .join(" ");

export function rungTitle(rung) {
  const parts = [
    rung.orders > 0 && `${rung.more ? "more than " : ""}${rung.orders} order${rung.orders === 1 ? "" : "s"}`,
    rung.implied > 0 && `${amount(rung.implied)} implied`,
    rung.ruled_out > 0 && `${amount(rung.ruled_out)} ruled out by your own bars and caps`,
    rung.owners?.join(", "),
  ];
  return parts.filter(Boolean).join("; ");
}

/** The order that would trade with a bid or an offer. */
export const orderAgainst = (rung, side) => ({
  side: side === "buy" ? "sell" : "buy",
  price: rung.price,
  quantity: sumOf([rung.quantity, ...[rung.own, rung.ruled_out].map((part) => `-${part ?? 0}`)]) || "",
});

export function statusBadge({ status, breaker_end: end, call, phase }) {
  if (call && status === "open") return badge("pending", `${words(phase)} ${countdown(call.ends)}`);
  return status === "breaker" ? badge(status, `breaker ${countdown(end)}`) : badge(status);
}

function name(line) {
  const mark = isStopped(line) || line.call ? statusBadge(line) : !line.liquid && badge("illiquid");
  return [h("span", { title: line.product }, line.symbol), mark];
}

const COLUMNS = [
  column("Instrument", name),
  figure("Size", (line) => h("span.dim", size(line.bid))),
  figure("Bid", (line) => line.bid && h("span.buy", { class: rungKinds(line.bid) }, line.bid.price)),
  figure("Offer", (line) => line.offer && h("span.sell", { class: rungKinds(line.offer) }, line.offer.price)),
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
