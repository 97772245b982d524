// Opening an RFQ and quoting in one.

import { command, path, Refusal } from "../core/api.js";
import { amount, capitalised, words } from "../core/format.js";
import { state, subject } from "../core/state.js";
import { ask } from "../ui/dialog.js";
import {
  check,
  currentSymbol,
  input,
  more,
  number,
  participantChecks,
  participantSelect,
  price,
  repeated,
  row,
  select,
  symbolSelect,
} from "../ui/fields.js";
import { form } from "../ui/form.js";
import { panel } from "../ui/parts.js";
import { clearOnSwitch, onBehalf } from "./acting.js";
import { confirm, dealFacts, deskFacts, fullName, notional } from "./confirmation.js";
import { contentsOf, farPrices, tradeFacts } from "./rfq-terms.js";

const ROLES = { client: "Client", decision_maker: "Decision maker", executor: "Executor" };
// By participant. Its own people are offered again in its next quote, but never a client.
const lastPeople = new Map();

/** R8's names. */
function roleFields(prefix = "", known = {}) {
  const field = ([name, label]) => input(prefix + name, label, { required: !prefix, value: known[name] });
  return row(Object.entries(ROLES).map(field));
}

const cashFields = () => [
  participantSelect("cash.member", "Cash member", { wide: true }),
  roleFields("cash."),
];

function strategyFields() {
  const leg = (prefix) => [
    symbolSelect(`${prefix}.symbol`, "Leg"),
    select(`${prefix}.side`, "Leg side", ["", "buy", "sell"]),
    number(`${prefix}.ratio`, "Ratio"),
  ];
  return more(
    "Strategy, in place of the instrument",
    select("shape", "Shape", [["", "Any legs"], ...state.directory.shapes], { wide: true }),
    repeated("legs", "leg", 2, leg),
  );
}

export function newRfqPanel(onOpened) {
  const send = async ({ symbol, ...values }) => {
    const subjectOfRfq = values.legs ? {} : { symbol };
    const rfq = await command("/api/rfqs", { recipients: [], ...subjectOfRfq, ...values, ...onBehalf() });
    onOpened(rfq);
    return `RFQ ${rfq.number} is open. Publish it to trade.`;
  };
  const hedge = row(
    symbolSelect("hedge.symbol", "Underlying"),
    number("hedge.price", "Hedge price"),
    number("hedge.delta", "Delta"),
  );
  const fields = [
    currentSymbol(),
    number("quantity", "Quantity", { required: true }),
    select("side", "Side", [["", "Not disclosed"], "buy", "sell"]),
    participantChecks("recipients", "Recipients", () => [subject()]),
    roleFields(),
    check("own_account", "Own account"),
    strategyFields(),
    more("Delta hedge", hedge, cashFields()),
  ];
  return panel("New request for quote", {
    content: clearOnSwitch(form({ fields, submit: "Send the request", send, clears: true })),
  });
}

async function confirmQuote(rfq, body) {
  const sides = ["bid", "offer"].filter((name) => body[name]);
  if (!sides.length) throw new Refusal("Give a bid price, an offer price or both.");
  const contents = await contentsOf(rfq);
  const instrument = rfq.symbol && contents.legs[0].instrument;
  const quantityOf = (name) => body[name].quantity ?? rfq.quantity;
  const [largest] = sides.map(quantityOf).sort((one, other) => other - one);
  const terms = (name) => {
    const [{ price }, quantity] = [body[name], quantityOf(name)];
    const value = instrument ? `, a notional of ${notional(instrument, quantity, price)}` : "";
    return [capitalised(name), `${amount(quantity)} at ${price}${value}`];
  };
  await confirm({
    title: `Quote firm in RFQ ${rfq.number}?`,
    pairs: [
      ["From", fullName(body.participant)],
      ["To", fullName(rfq.applicant)],
      ["Subject", rfq.description],
      ...sides.map(terms),
      ...tradeFacts(contents, { quantity: largest }),
      ["Client", body.client],
      ...deskFacts(body),
    ],
    warnings: [...new Set(sides.flatMap((name) => farPrices(contents, body[name].price)))],
    submit: "Confirm the quote",
  });
}

/** The terms on screen are sent along, so that a quote that has changed since is refused (R5). */
export async function hit(rfq, { quote_id: id, participant: quoter }, side, order) {
  const { price, quantity } = order;
  const body = { ...onBehalf(), quote_id: id, side, price, quantity };
  const contents = await contentsOf(rfq);
  const names = [fullName(body.participant), fullName(quoter)];
  const [buyer, seller] = side === "buy" ? names : names.toReversed();
  const what = rfq.symbol ?? `of the ${words(rfq.shape ?? "strategy")}`;
  const terms = `${side} ${amount(quantity)} ${what} at ${price}`;
  const cash = rfq.hedge?.cash && rfq.hedge;
  await confirm({
    title: `${capitalised(terms)}?`,
    pairs: [
      ["Buyer", buyer],
      ["Seller", seller],
      ...(rfq.symbol ? dealFacts(contents.legs[0].instrument, body) : []),
      ...tradeFacts(contents, { ...order, side }),
      ["Cash hedge", cash && `${cash.symbol} at ${cash.price}, delta ${cash.delta}`],
      ...deskFacts(body),
    ],
    warnings: farPrices(contents, price),
    submit: "Trade",
  });
  await command(path`/api/rfqs/${rfq.number}/hit`, body);
  return `Traded: ${terms}.`;
}

export function quote(rfq) {
  const acting = onBehalf();
  const last = rfq.quotes.find((each) => each.tier === 1 && each.participant === acting.participant);
  const sideFields = (name, label) => [
    price(`${name}.price`, `${label} price`, {
      symbol: rfq.symbol ?? rfq.legs[0]?.symbol,
      value: last?.[name]?.price,
    }),
    number(`${name}.quantity`, `${label} quantity`, {
      value: last?.[name]?.quantity,
      placeholder: rfq.quantity,
    }),
  ];
  const send = async (values) => {
    const priced = Object.entries(values).filter(
      ([name, value]) => !["bid", "offer"].includes(name) || value.price,
    );
    const body = { ...Object.fromEntries(priced), ...acting };
    await confirmQuote(rfq, body);
    await command(path`/api/rfqs/${rfq.number}/quote`, body);
    lastPeople.set(acting.participant, { decision_maker: values.decision_maker, executor: values.executor });
    return `Your quote in RFQ ${rfq.number} is firm.`;
  };
  return ask({
    title: `Quote in RFQ ${rfq.number}`,
    text: `${rfq.quantity} of ${rfq.description}. Give a bid, an offer or both. They replace your last quote.`,
    fields: [
      sideFields("bid", "Bid"),
      sideFields("offer", "Offer"),
      roleFields("", last?.details ?? lastPeople.get(acting.participant)),
      check("own_account", "Own account", last?.details.own_account),
      rfq.hedge?.cash && cashFields(),
    ],
    submit: "Send the quote",
    send,
  });
}
