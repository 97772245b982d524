// Requests for quote (R1-R9): the day's list, and one of them with the steps that its viewer may take.

import { command, path, request, url } from "../core/api.js";
import { amount, countdown, time } from "../core/format.js";
import { poll } from "../core/poll.js";
import { mayTrade, subject } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { reason } from "../ui/fields.js";
import { button } from "../ui/form.js";
import { badge, empty, facts, panel, participant, participants, side } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { actions, column, figure, prose, table } from "../ui/table.js";
import { onBehalf } from "./acting.js";
import { hit, newRfqPanel, quote } from "./rfq-forms.js";

const LISTED_RFQS = 30;

const LIST = [
  column("RFQ", (rfq) => h("span.dim", rfq.number)),
  prose("Subject", (rfq) => rfq.description),
  figure("Quantity", (rfq) => amount(rfq.quantity)),
  column("Applicant", (rfq) => participant(rfq.applicant)),
  column("Your role", (rfq) => rfq.role),
  figure("Quotes", (rfq) => rfq.quotes.length || ""),
  column("Phase", (rfq) => badge(rfq.phase)),
  figure("Time left", (rfq) => countdown(rfq.deadline)),
];

function step(rfq, label, name, done, tone) {
  return button(
    label,
    async () => {
      await command(`${path`/api/rfqs/${rfq.number}`}/${name}`, onBehalf());
      return `RFQ ${rfq.number}: ${done}.`;
    },
    tone,
  );
}

function steps(rfq) {
  if (!mayTrade() || rfq.phase === "ended") return null;
  if (rfq.role === "recipient") {
    const withdraw =
      rfq.quotes.length > 0 && step(rfq, "Cancel the quote", "quote/cancel", "your quote is cancelled");
    return [button("Quote", () => quote(rfq), "primary"), withdraw];
  }
  return (
    rfq.role === "applicant" && [
      rfq.phase === "private" && step(rfq, "Publish", "publish", "published", "primary"),
      step(rfq, "Close the RFQ", "close", "closed"),
    ]
  );
}

function quotes(rfq) {
  const mayHit = mayTrade() && rfq.role === "applicant" && rfq.phase === "published";
  const buttons = (each) => [
    each.bid && button("Sell", () => hit(rfq, each, "sell", each.bid), "sell-button"),
    each.offer && button("Buy", () => hit(rfq, each, "buy", each.offer), "buy-button"),
  ];
  return table(
    [
      column("From", (each) => participant(each.participant)),
      column("Time", (each) => time(each.time)),
      figure("Size", (each) => amount(each.bid?.quantity)),
      figure("Bid", (each) => h("span.buy", each.bid?.price)),
      figure("Offer", (each) => h("span.sell", each.offer?.price)),
      figure("Size", (each) => amount(each.offer?.quantity)),
      mayHit && actions(buttons),
    ],
    rfq.quotes,
    { key: (each) => `${each.participant} ${each.tier}`, none: "No quotes yet." },
  );
}

function publishedBook({ bids, offers }) {
  const sided = (name) => (order, place) => ({ ...order, side: name, key: `${name} ${place}` });
  return table(
    [
      column("Side", (order) => side(order.side)),
      figure("Price", (order) => order.price),
      figure("Quantity", (order) => (order.average ? "an average (R4)" : amount(order.quantity))),
    ],
    [...offers.map(sided("sell")).reverse(), ...bids.map(sided("buy"))],
    { key: (it) => it.key, none: "No order is shown." },
  );
}

const hits = (rfq) =>
  table(
    [
      column("Time", (each) => time(each.time)),
      column("Buyer", (each) => participant(each.buyer)),
      column("Seller", (each) => participant(each.seller)),
      figure("Price", (each) => each.price),
      figure("Quantity", (each) => amount(each.quantity)),
      column("Trades", (each) => each.trade_ids.join(", ")),
    ],
    rfq.hits,
    { key: (each) => each.trade_ids.join() },
  );

function details(rfq) {
  const isPrivate = rfq.phase === "private";
  return h(
    "div",
    { key: rfq.number },
    h("div.headline", h("strong", rfq.description), badge(rfq.phase), h("span.push.tools", steps(rfq))),
    facts(
      [
        ["Quantity", amount(rfq.quantity)],
        ["Side", side(rfq.side)],
        ["Applicant", participant(rfq.applicant)],
        ["Recipients", participants(rfq.recipients)],
        [isPrivate ? "To be published within" : "Closes in", countdown(rfq.deadline)],
        ["Ended", rfq.ended && `${time(rfq.ended)} ${rfq.end_reason ?? ""}`],
      ],
      "figures",
    ),
    rfq.role !== "market" &&
      !rfq.ended &&
      h("div", h("h3", isPrivate ? "Quotes, which can trade once published" : "Quotes"), quotes(rfq)),
    rfq.hits.length > 0 && h("div", h("h3", "Traded"), hits(rfq)),
    rfq.book && h("div.compact", h("h3", "As the market sees it"), publishedBook(rfq.book)),
  );
}

function cashHedgesPanel() {
  const element = panel("Cash hedges", { kind: "fixed" });
  const answer = (hedge, label, name) =>
    commandButton(label, {
      title: `${label} cash hedge ${hedge.hedge_id}`,
      target: path`/api/cash-hedges/${hedge.hedge_id}/${name}`,
      fields: () => reason({ required: false }),
      body: onBehalf,
      done: ({ status }) => `The cash hedge is ${status}.`,
    });
  const mayAnswer = (hedge) => mayTrade() && hedge.status === "pending" && hedge.cash.member === subject();
  const hedgeColumns = [
    column("For", (hedge) => participant(hedge.participant)),
    column("Cash member", (hedge) => participant(hedge.cash.member)),
    column("Instrument", (hedge) => hedge.symbol),
    column("Side", (hedge) => side(hedge.side)),
    figure("Price", (hedge) => hedge.price),
    figure("Quantity", (hedge) => amount(hedge.quantity)),
    column("Status", (hedge) => badge(hedge.status)),
    actions(
      (hedge) =>
        mayAnswer(hedge) && [answer(hedge, "Confirm", "confirm"), answer(hedge, "Decline", "decline")],
    ),
  ];
  const show = (hedges) => {
    element.hidden = !hedges.length;
    element.show(table(hedgeColumns, hedges, { key: (hedge) => hedge.hedge_id }));
  };
  element.hidden = true;
  poll(element, () => url("/api/cash-hedges", { participant: subject() }), show, { everyMs: 3000 });
  return element;
}

/** On a busy day an RFQ can be open, and yet too old for the first page. */
async function latestAndOpen(target) {
  const page = (query) => request(`${target}${target.includes("?") ? "&" : "?"}${query}`);
  const latest = await page(`limit=${LISTED_RFQS}`);
  if (latest.length < LISTED_RFQS) return latest;
  const open = await page("phase=open");
  return [...latest, ...open.filter(({ number }) => !latest.some((rfq) => rfq.number === number))];
}

export function rfqTab() {
  const list = panel("Requests for quote today");
  const chosenPanel = panel("Chosen request", { kind: "tall" });
  let rfqs = [];
  let chosen = null;
  const choose = (rfq) => {
    chosen = rfq.number;
    draw();
  };
  function draw() {
    const rfq = rfqs.find((each) => each.number === chosen) ?? rfqs[0];
    chosen ??= rfq?.number; // and it stays, so that a new RFQ never slides under the pointer
    list.show(
      table(LIST, rfqs, { key: (each) => each.number, choose, chosen: rfq?.number, none: "No RFQ today." }),
    );
    chosenPanel.showNote(rfq?.number);
    chosenPanel.show(
      rfq ? details(rfq) : empty("An RFQ that you send or receive appears here, with its quotes."),
    );
  }
  const show = (answer) => {
    rfqs = answer;
    draw();
  };
  poll(list, () => url("/api/rfqs", { participant: subject() }), show, { load: latestAndOpen });
  return columns("form-right", [list, chosenPanel, cashHedgesPanel()], mayTrade() && newRfqPanel(choose));
}
