// The desk's discretion (O4): matching, grouping and withdrawing orders.

import { command, path, Refusal, request } from "../core/api.js";
import { amount, sumOf } from "../core/format.js";
import { state } from "../core/state.js";
import { ask, commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import {
  input,
  number,
  participantSelect,
  price,
  reason,
  repeated,
  row,
  select,
  symbolSelect,
} from "../ui/fields.js";
import { button } from "../ui/form.js";
import { column } from "../ui/table.js";
import { channel } from "./acting.js";
import {
  confirm,
  currentInstrument,
  dealFacts,
  deskFacts,
  farPrice,
  fullName,
  refuseIfRolled,
} from "./confirmation.js";
import { describeOrder, ordersPanel } from "./orders.js";

export const tradeDone = (trade) =>
  `Trade ${trade.trade_id}: ${amount(trade.quantity)} ${trade.symbol} at ${trade.price}.`;

/** `parties` are the facts that name the sides, and `deal` has the terms and the desk's record. */
export async function confirmTrade(title, parties, deal) {
  const instrument = await currentInstrument(deal.symbol);
  const { quantity, price } = deal;
  await confirm({
    title,
    pairs: [...parties, ...dealFacts(instrument, { quantity, price }), ...deskFacts(deal)],
    warnings: [farPrice(instrument, price)],
    submit: "Confirm the trade",
  });
  await refuseIfRolled(instrument);
}

const orderById = (id) => request(path`/api/orders/${id}`);
const ownerOf = (order) => [
  fullName(order.participant),
  h("p.dim", `Order ${order.order_id}: ${describeOrder(order)}`),
];

/** What is left out is worked out here and sent, so that the trade is exactly the one that was confirmed. */
async function sendMatch(values) {
  const [buy, sell] = await Promise.all([values.buy_order_id, values.sell_order_id].map(orderById));
  const older = Date.parse(buy.time) - Date.parse(sell.time);
  if (!values.price && !older && buy.price !== sell.price) {
    throw new Refusal(`The orders have the same time, so give a price from ${sell.price} to ${buy.price}.`);
  }
  const body = {
    price: (older < 0 ? buy : sell).price,
    quantity: (buy.leaves - sell.leaves < 0 ? buy : sell).leaves,
    ...values,
    ...channel(),
  };
  const parties = [
    ["Buyer", ownerOf(buy)],
    ["Seller", ownerOf(sell)],
  ];
  await confirmTrade("Match these orders?", parties, { ...body, symbol: buy.symbol });
  return tradeDone(await command("/api/voice-trades/match", body));
}

async function sendGroup(values) {
  const { legs = [], counterparty = {}, side } = values;
  const withOrder = async (party) => ({
    ...party,
    order: party.order_id && (await orderById(party.order_id)),
  });
  const [other, ...parties] = await Promise.all([counterparty, ...legs].map(withOrder));
  const quantityOf = (leg) => leg.quantity ?? leg.order?.leaves;
  const nameOf = (party) => fullName(party.order?.participant ?? party.participant);
  if (!parties.length || ![other, ...parties].every(nameOf) || !parties.every(quantityOf)) {
    throw new Refusal(
      "Each leg needs a live order, or a participant and a quantity. The counterparty needs an order or a participant.",
    );
  }
  const [role, otherRole] = side === "buy" ? ["Buyer", "Seller"] : ["Seller", "Buyer"];
  const named = [
    ...parties.map((leg) => [role, `${nameOf(leg)}: ${amount(quantityOf(leg))}`]),
    [otherRole, nameOf(other)],
  ];
  // The quantities are sent, so that an order that grows meanwhile trades no more than was confirmed.
  const fixedLegs = legs.map((leg, place) => ({ ...leg, quantity: quantityOf(parties[place]) }));
  const body = { ...values, legs: fixedLegs, ...channel() };
  await confirmTrade("Trade this group?", named, { ...body, quantity: sumOf(parties.map(quantityOf)) });
  const { trades } = await command("/api/voice-trades/group", body);
  return trades.map(tradeDone).join(" ");
}

const withdraw = (order) =>
  commandButton("Withdraw", {
    title: `Withdraw order ${order.order_id}`,
    text: `${order.participant}: ${describeOrder(order)}. It leaves the book, and its owner is told the reason.`,
    target: path`/api/orders/${order.order_id}/withdraw`,
    body: channel,
    done: `Order ${order.order_id} is withdrawn.`,
  });

function match(orders) {
  const idOf = (side) => orders.find((order) => order.side === side)?.order_id;
  if (orders.length > 2) throw new Refusal("Tick one buy and one sell to match them, or group more.");
  return ask({
    title: "Match two orders",
    text: [
      h(
        "p",
        "They trade with each other, outside the book's priority. That needs an illiquid instrument or a size above pre-trade LIS (O3).",
      ),
      orders.map((order) => h("p.ticked", `${fullName(order.participant)}: ${describeOrder(order)}`)),
    ],
    fields: [
      input("buy_order_id", "Buy order", { value: idOf("buy"), required: true }),
      input("sell_order_id", "Sell order", { value: idOf("sell"), required: true }),
      price("price", "Price", { symbol: orders[0]?.symbol, placeholder: "the older order's" }),
      number("quantity", "Quantity", { placeholder: "all that can trade" }),
      reason(),
    ],
    submit: "Match",
    send: sendMatch,
  });
}

/** The ticked orders of the more numerous side are the legs, and one on the other side is the counterparty. */
function group(orders) {
  const [legs, others] = ["buy", "sell"]
    .map((side) => orders.filter((order) => order.side === side))
    .sort((one, other) => other.length - one.length);
  if (others.length > 1)
    throw new Refusal("A group has one counterparty; tick at most one order on its side.");
  const party = (prefix, label, order) => [
    input(`${prefix}.order_id`, `${label}: order`, { value: order?.order_id }),
    participantSelect(`${prefix}.participant`, "or by voice"),
  ];
  const waiting = [...legs];
  const leg = (prefix) => [party(prefix, "Leg", waiting.shift()), number(`${prefix}.quantity`, "Quantity")];
  const fields = [
    row(
      symbolSelect("symbol", "Instrument", { value: legs[0]?.symbol ?? state.symbol, required: true }),
      select("side", "The legs", ["buy", "sell"], { value: legs[0]?.side }),
      price("price", "Price", { required: true }),
    ),
    repeated("legs", "leg", Math.max(legs.length, 2), leg),
    row(party("counterparty", "Counterparty", others[0])),
    reason(),
  ];
  return ask({
    title: "Group orders",
    text: "Every leg trades against one counterparty, or none does.",
    fields,
    submit: "Group",
    send: sendGroup,
  });
}

/** Orders, with a tick box each. Ticks survive a change of participant, so that both sides can be found. */
export function discretionPanel() {
  const ticked = new Map();
  const tickBox = (order) =>
    h("input", {
      type: "checkbox",
      "aria-label": `Choose order ${order.order_id}`,
      checked: ticked.has(order.order_id),
      onchange: ({ target }) =>
        target.checked ? ticked.set(order.order_id, order) : ticked.delete(order.order_id),
    });
  const withTicked = (action) => async () => {
    try {
      await action([...ticked.values()]);
    } finally {
      ticked.clear();
      for (const box of element.querySelectorAll("input")) box.checked = false;
    }
  };
  const tools = [button("Match", withTicked(match)), button("Group", withTicked(group))];
  const element = ordersPanel({ tools, lead: column("", tickBox), moreActions: withdraw });
  return element;
}
