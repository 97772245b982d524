// One instrument's depth: offers above bids, with the spread kept in the middle.

import { url } from "../core/api.js";
import { amount, difference } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant, state } from "../core/state.js";
import { h } from "../ui/dom.js";
import { empty, panel } from "../ui/parts.js";
import { NO_INSTRUMENTS, orderAgainst, rungKinds, rungTitle, size, statusBadge } from "./board.js";

const MARKS = [
  ["own", "own", "Your own orders"],
  ["ruled_out", "no credit", "Ruled out by your own bars and caps (B12)"],
  ["implied", "imp", "Implied by a spread and its legs (X3)"],
  ["all_or_none", "AON", "All or none"],
  ["hidden", "hid", "Not shown to participants (T3)"],
];

/** A click on a price fills `ticket`, if there is one, with the order that would trade there. */
export function ladderPanel(ticket) {
  const element = panel("Depth", { kind: "ladder" });
  const showBook = (book) => {
    element.showNote(
      book && [book.symbol, book.status && (book.status !== "open" || book.call) && statusBadge(book)],
    );
    element.show(book ? [book.call && callLine(book.call), ladder(book, ticket)] : empty(NO_INSTRUMENTS));
    ticket?.showInstrument(book);
  };
  return Object.assign(element, { showBook });
}

/** A ladder that asks for itself, for pages without the board. */
export function liveLadder(ticket) {
  const element = ladderPanel(ticket);
  const target = () =>
    url("/api/console/market", { symbol: state.symbol, board: false, participant: state.actingFor });
  poll(element, target, ({ chosen }) => element.showBook(chosen));
  return element;
}

/** A2: how the call would end now. */
function callLine({ indicative_price: price, indicative_volume: volume, surplus, surplus_side: side }) {
  if (price == null) return h("p.call", "No indicative price yet.");
  return h(
    "p.call",
    "Indicative ",
    h("strong", price),
    ` for ${amount(volume)}`,
    side && `, ${amount(surplus)} more to ${side}`,
  );
}

function ladder({ symbol, bids, offers, terms }, ticket) {
  if (!bids.length && !offers.length) {
    const isHidden = !terms.liquid && (isParticipant() || !state.user);
    return empty(isHidden ? "Orders in an illiquid instrument are not shown (T3)." : "The book is empty.");
  }
  // For a moment after another instrument is chosen, these are still the last one's prices.
  const fill = ticket && ((order) => symbol === state.symbol && ticket.fill(order));
  const largest = Math.max(...[...bids, ...offers].map((rung) => rung.quantity));
  const style = { "--digits": Math.max(...[...bids, ...offers].map((rung) => rung.price.length)) };
  const half = (rungs, side) => {
    const rows = rungs.map((rung, depth) => line(rung, side, depth, largest, fill));
    return h(
      "div.half",
      { class: `${side}-side`, style },
      h("table", h("tbody", side === "sell" ? rows.reverse() : rows)),
    );
  };
  const spread = difference(offers[0]?.price, bids[0]?.price);
  const middle = h(
    "div.spread",
    h("span", "Bid size"),
    h("span", spread && (Number(spread) < 0 ? "Crossed" : `Spread ${spread}`)),
    h("span", "Offer size"),
  );
  return [half(offers, "sell"), middle, half(bids, "buy")];
}

function line(rung, side, depth, largest, fill) {
  const bar = h("td.size", { share: rung.quantity / largest }, size(rung));
  const mark = ([key, label, meaning]) =>
    rung[key] > 0 && h("span.mark", { class: key, title: meaning }, `${label} ${amount(rung[key])}`);
  const marks = h("td.marks", MARKS.map(mark), rung.owners && h("span.mark", rung.owners.join(" ")));
  const price = h("td.price", { class: `${side} ${rungKinds(rung)}` }, rung.price);
  const choice = fill && {
    tabindex: depth ? -1 : 0,
    onclick: () => fill(orderAgainst(rung, side)),
  };
  return h(
    "tr",
    { key: rung.price, title: rungTitle(rung), ...choice },
    side === "buy" ? [bar, price, marks] : [marks, price, bar],
  );
}
