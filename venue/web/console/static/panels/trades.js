// Today's trades as their sides and the operators see them: with names, and at once.

import { path, url } from "../core/api.js";
import { amount, capitalised, today, when } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant, isSupervisor, state, subject } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { participantSelect, reason, select } from "../ui/fields.js";
import { badge, panel, participant, side } from "../ui/parts.js";
import { actions, column, figure, table } from "../ui/table.js";
import { finder } from "./finder.js";

const SHOWN_TRADES = 50;
const QUIET_MS = 15_000;

const nameOf = (party) => party.participant ?? "the other side";
const describe = (trade) =>
  `${amount(trade.quantity)} ${trade.symbol} at ${trade.price}, ` +
  `bought by ${nameOf(trade.buyer)} from ${nameOf(trade.seller)}.`;
const counterparty = (trade) => (trade.side === "buy" ? trade.seller : trade.buyer);

function review(trade) {
  const sides = [trade.buyer, trade.seller].map(({ participant: id }) => [id, id]);
  return commandButton("Review", {
    title: `Ask for a review of trade ${trade.trade_id}`,
    text: `${describe(trade)} Use this for an evident price error (S3). The other side is told.`,
    target: path`/api/trades/${trade.trade_id}/review`,
    fields: () => [
      isSupervisor() && select("requested_by", "Asked for by", sides),
      reason({ required: false }),
    ],
    done: `Trade ${trade.trade_id} is under review.`,
  });
}

const reassign = (trade) =>
  commandButton("Reassign", {
    title: `Reassign a side of trade ${trade.trade_id}`,
    text: `${describe(trade)} Use this when a broker named the wrong participant (S2).`,
    target: path`/api/trades/${trade.trade_id}/reassign`,
    fields: () => [
      select("side", "Side", ["buy", "sell"]),
      participantSelect("participant", "The right participant", { required: true }),
      reason(),
    ],
    done: `Trade ${trade.trade_id} is reassigned.`,
  });

const cancel = (trade) =>
  commandButton("Cancel trade", {
    title: `Cancel trade ${trade.trade_id}`,
    text: `${describe(trade)} Use this when it cannot settle (S4). It cannot be undone.`,
    target: path`/api/trades/${trade.trade_id}/cancel`,
    done: `Trade ${trade.trade_id} is cancelled.`,
    tone: "danger",
  });

const briefColumns = () => [
  column("Time", (trade) => when(trade.time), !isParticipant() && "minor"),
  column("Instrument", (trade) => trade.symbol),
  isParticipant() && column("Side", (trade) => side(trade.side)),
  figure("Price", (trade) => trade.price),
  figure("Qty", (trade) => amount(trade.quantity)),
  ...(isParticipant()
    ? [column("With", (trade) => participant(counterparty(trade).participant))]
    : ["buyer", "seller"].map((role) =>
        column(capitalised(role), (trade) => participant(trade[role].participant)),
      )),
];

function columnsFor(supervises) {
  const buttons = (trade) =>
    trade.status === "standing" && [review(trade), supervises && [reassign(trade), cancel(trade)]];
  const names = isParticipant()
    ? [
        column("Side", (trade) => side(trade.side)),
        column("Counterparty", (trade) => participant(counterparty(trade).participant)),
        column("Settlement", (trade) => {
          const text = counterparty(trade).settlement_instructions;
          return h("span.clipped", { title: text }, text);
        }),
      ]
    : [
        column("Buyer", (trade) => participant(trade.buyer.participant)),
        column("Seller", (trade) => participant(trade.seller.participant)),
      ];
  return [
    column("Trade", (trade) => h("span.dim", trade.trade_id)),
    column("Time", (trade) => when(trade.time)),
    column("Instrument", (trade) => trade.symbol),
    figure("Price", (trade) => trade.price),
    figure("Quantity", (trade) => amount(trade.quantity)),
    ...names,
    column("Via", (trade) => [h("span.dim", trade.system), trade.deferral.map((flag) => badge(flag))]),
    (isParticipant() || supervises) && actions(buttons),
  ];
}

/** `whose()` gives the participant, if any. `brief` leaves out the details and the buttons. */
export function tradesPanel({ whose = subject, supervises = false, tools = null, brief = false } = {}) {
  const search = finder({
    one: (id) => `/api/trades/${id}`,
    // With a date the records answer, off the venue's loop.
    many: (symbol) =>
      url("/api/trades", { participant: whose(), symbol, from: today(), limit: SHOWN_TRADES }),
    asList: (trade) => [trade],
  });
  const element = panel(isParticipant() ? "Your trades today" : "Trades today", {
    tools: [!brief && search.tools, tools],
  });
  const show = (trades) => {
    element.showNote(trades.length === SHOWN_TRADES && `the latest ${SHOWN_TRADES}`);
    const none = whose() && !isParticipant() ? `${whose()} has no trades today.` : "No trades today.";
    const kind = (trade) => trade.status === "cancelled" && "struck";
    element.show(
      table(brief ? briefColumns() : columnsFor(supervises), trades, {
        key: (it) => it.trade_id,
        kind,
        none,
      }),
    );
  };
  poll(element, search.target, show, {
    everyMs: QUIET_MS,
    load: search.load,
    version: () => state.status.trades_version,
  });
  return element;
}
