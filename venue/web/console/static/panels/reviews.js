// Reviews of evident price errors (S3), for supervision, for the sides, and for those asked to quote.

import { path } from "../core/api.js";
import { amount, countdown, difference, span, when } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant, isSupervisor, state } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { more, participantChecks, participantSelect, price, reason } from "../ui/fields.js";
import { badge, empty, facts, panel, participant, participants } from "../ui/parts.js";
import { column, figure, table } from "../ui/table.js";
import { confirm, fullName } from "./confirmation.js";

const isOpen = (review) => review.status === "under-review";
const due = (review) => (review.late ? badge("late") : isOpen(review) && countdown(review.due));
const outcome = (review) =>
  `Trade ${review.trade_id} ${review.status === "cancelled" ? "is cancelled" : "stands"}.`;

const LIST = [
  column("Trade", (review) => h("span.dim", review.trade_id)),
  column("Time", (review) => when(review.trade_time), "minor"),
  column("Instrument", (review) => review.symbol),
  figure("Price", (review) => review.price),
  column("Asked by", (review) => participant(review.requested_by), "minor"),
  column("Status", (review) => badge(review.status)),
  figure("Due in", due),
];

const QUOTES = [
  column("Quote from", (quote) => participant(quote.participant)),
  figure("Bid", (quote) => quote.bid),
  figure("Offer", (quote) => quote.ask),
];

/** Theoretical prices are filled in beforehand, and no interval is on screen yet to say what they will do. */
async function confirmTheoretical(review, { bid = null, ask = null } = {}) {
  if (bid === null || ask === null || ask - bid < 0) return; // the quotes decide, or the venue says what is wrong
  const margin = ((ask - bid) * state.directory.review_margin_percent) / 100;
  const [low, high] = [bid - margin, Number(ask) + margin].map((end) => Number(end.toFixed(9)));
  const stands = low <= Number(review.price) && Number(review.price) <= high;
  // The venue decides whether prices for a strategy's trade are the strategy's or a leg's.
  const verdict = review.strategy ? "Decide on" : stands ? "Uphold" : "Cancel";
  await confirm({
    title: `${verdict} trade ${review.trade_id}?`,
    pairs: [
      ["Buyer", fullName(review.buyer)],
      ["Seller", fullName(review.seller)],
      ["Trade", `${amount(review.quantity)} ${review.symbol} at ${review.price}`],
      ["Strategy's price", review.strategy_price],
      ["Interval", span(low, high)],
    ],
    notes: ["This rests on theoretical prices, and cannot be undone."],
    submit: `${verdict} the trade`,
    tone: verdict === "Uphold" ? "primary" : "danger",
  });
}

function steps(review) {
  const base = path`/api/trades/${review.trade_id}/review`;
  const sides = [review.buyer, review.seller];
  const otherSide = sides.find((id) => id !== review.requested_by) ?? review.requested_by;
  const offered = review.quotes.length < review.quotes_needed && review.default_quote;
  const prices = (prefix, required, given) => [
    price(`${prefix}bid`, "Bid", { symbol: review.symbol, required, value: given ? given.bid : "" }),
    price(`${prefix}ask`, "Offer", { symbol: review.symbol, required, value: given ? given.ask : "" }),
  ];
  const quote = commandButton("Add a quote", {
    title: `Quote for trade ${review.trade_id}`,
    text: `A bid and an offer for ${review.strategy ?? review.symbol} as of ${when(review.trade_time)}, from outside the trade.`,
    target: `${base}/quotes`,
    fields: () => [
      isSupervisor() && participantSelect("participant", "From", { required: true, wide: true }),
      prices("", true),
    ],
    done: "The quote is on record.",
  });
  const agree = commandButton("Agree to cancel", {
    title: `Agree to cancel trade ${review.trade_id}`,
    text: `${otherSide} agrees that the price was an error. The trade is cancelled at once.`,
    target: `${base}/agreement`,
    fields: () => null,
    body: () => ({ participant: otherSide }),
    done: outcome,
    tone: "danger",
  });
  if (isParticipant())
    return sides.includes(state.user.name) ? otherSide === state.user.name && agree : quote;
  const invite = commandButton("Invite quotes", {
    title: `Invite quotes for trade ${review.trade_id}`,
    target: `${base}/invitations`,
    fields: () => participantChecks("participants", "Participants outside the trade", () => sides),
    done: "The invitations are sent.",
  });
  const decide = commandButton("Decide", {
    title: `Decide the review of trade ${review.trade_id}`,
    text: `Quotes so far: ${review.quotes.length} of ${review.quotes_needed}. A price outside the interval is cancelled.${
      offered ? ` The theoretical prices below are ${offered.bid} and ${offered.ask}.` : ""
    }`,
    target: `${base}/decision`,
    fields: () => [
      reason({ required: false }),
      more("Theoretical prices, for too few quotes", prices("theoretical.", false, offered)),
    ],
    agree: (values) => confirmTheoretical(review, values.theoretical),
    done: outcome,
    tone: "primary",
  });
  return isSupervisor() && [invite, quote, agree, decide];
}

function working({ interval, price: tradePrice, strategy_price: strategyPrice, status }) {
  const price = strategyPrice ?? tradePrice;
  const { mean_bid: bid, mean_ask: ask, low, high, holds_price: holds } = interval;
  const margin = `${state.directory.review_margin_percent}% of ${difference(ask, bid)}`;
  const verdict = holds ? badge("open", `${price} is inside`) : badge("breach", `${price} is outside`);
  return h(
    "div",
    h("h3", status === "under-review" ? "The interval so far" : "The interval"),
    facts([
      ["Mean bid", bid],
      ["Mean offer", ask],
      ["Lower end", `${bid} − ${margin} = ${low}`],
      ["Upper end", `${ask} + ${margin} = ${high}`],
      ["Interval", [h("strong", span(low, high)), verdict]],
    ]),
  );
}

function details(review) {
  const terms = review.price
    ? `${amount(review.quantity)} ${review.symbol} at ${review.price}`
    : review.symbol;
  return h(
    "div",
    { key: review.trade_id },
    h(
      "div.headline",
      h("strong", terms),
      badge(review.status),
      h("span.push.tools", isOpen(review) && steps(review)),
    ),
    facts(
      [
        ["Strategy to quote", review.strategy],
        ["Strategy's price", review.strategy_price],
        ["Traded", when(review.trade_time)],
        ["Buyer", participant(review.buyer)],
        ["Seller", participant(review.seller)],
        ["Asked by", participant(review.requested_by)],
        ["Reason", review.reason],
        ["Invited", review.invited?.length > 0 && participants(review.invited)],
        ["Decided", review.decided_at && `${when(review.decided_at)}, by ${review.basis}`],
      ],
      "figures",
    ),
    h(
      "div.pair",
      review.quotes.length > 0 &&
        h("div", table(QUOTES, review.quotes, { key: (quote) => quote.participant })),
      review.interval && working(review),
    ),
  );
}

/** The list, and the chosen review. */
export function reviewPanels() {
  const list = panel("Reviews");
  const chosenPanel = panel("Chosen review");
  let reviews = [];
  let chosen = null;
  const choose = (review) => {
    chosen = review.trade_id;
    draw();
  };
  function draw() {
    const review = reviews.find((each) => each.trade_id === chosen) ?? reviews[0];
    chosen = review?.trade_id;
    list.show(
      table(LIST, reviews, {
        key: (each) => each.trade_id,
        choose,
        chosen,
        none: "No trade has been reviewed lately.",
      }),
    );
    chosenPanel.showNote(review && `trade ${chosen}`);
    chosenPanel.show(review ? details(review) : empty("A review starts from a trade's Review button."));
  }
  poll(
    list,
    () => "/api/reviews",
    (answer) => {
      reviews = answer;
      draw();
    },
    { everyMs: 2000 },
  );
  return [list, chosenPanel];
}
