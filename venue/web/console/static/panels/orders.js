// Orders, with amend and cancel.

import { command, path, request, url } from "../core/api.js";
import { amount, when, words } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant, mayTrade, speaksForSubject, subject } from "../core/state.js";
import { ask, commandButton } from "../ui/dialog.js";
import { create, h } from "../ui/dom.js";
import { number, price, reason } from "../ui/fields.js";
import { button } from "../ui/form.js";
import { badge, panel, participant, side } from "../ui/parts.js";
import { actions, column, figure, table } from "../ui/table.js";
import { actingParticipant, instruction } from "./acting.js";
import { finder } from "./finder.js";
import { outcomeOf, priceOf, sendOrder } from "./order-entry.js";

export const describeOrder = (order) =>
  `${order.side} ${amount(order.leaves)} ${order.symbol} at ${priceOf(order)}` +
  (order.triggered === false ? `, stop ${order.stop_price}` : "");

function amend(order) {
  const record = instruction();
  const { order_id: id, symbol } = order;
  const send = async (values) => {
    // Only what was changed is sent, so that a change made elsewhere meanwhile is not undone.
    const changes = Object.fromEntries(
      Object.entries(values).filter(([name, value]) => value !== String(order[name])),
    );
    const [target, body] = [path`/api/orders/${id}/amend`, { ...changes, ...record }];
    const now = await request(path`/api/orders/${id}`);
    const isLarger = Number(changes.quantity) > Number(now.quantity);
    const isRepriced = "price" in changes || "stop_price" in changes;
    if (now.status !== "live" || !(isLarger || isRepriced)) return outcomeOf(await command(target, body));
    const terms = (each) => [each.quantity, each.price, each.stop_price].join();
    const isStale = terms(now) !== terms(order);
    const amended = await sendOrder(target, body, {
      title: `Amend order ${id}?`,
      order: { ...now, ...changes },
      details: [
        ["Traded so far", now.filled > 0 && amount(now.filled)],
        ["Changed meanwhile to", isStale && describeOrder(now)],
      ],
      onlyIfOdd: !isLarger && !isStale,
    });
    return outcomeOf(amended);
  };
  return ask({
    title: `Amend order ${order.order_id}`,
    text: `Now: ${describeOrder(order)}. A new price or a larger quantity loses priority (B9).`,
    fields: [
      number("quantity", "Quantity, with what has traded", { value: order.quantity, required: true }),
      order.price != null && price("price", "Price", { symbol, value: order.price, required: true }),
      order.triggered === false &&
        price("stop_price", "Stop price", { symbol, value: order.stop_price, required: true }),
      order.peak && number("peak", "Iceberg peak", { value: order.peak, required: true }),
    ],
    submit: "Amend",
    send,
  });
}

async function cancel(order) {
  await command(path`/api/orders/${order.order_id}/cancel`, instruction());
  return `Order ${order.order_id} is cancelled.`;
}

const cancelAll = () =>
  commandButton("Cancel all", {
    title: "Cancel all orders",
    text: "Every live order, RFQ and quote of this participant is cancelled, however it was entered.",
    target: "/api/kill-switch",
    fields: () => reason({ value: "Cancelled from the console" }),
    body: () => ({ participant: actingParticipant() }),
    done: ({ cancelled }) => `Orders cancelled: ${amount(cancelled)}.`,
    tone: "danger",
  });

function conditions(order) {
  const validity = order.expire_date ?? order.validity;
  return [
    h("span.dim", validity),
    order.all_or_none && badge("AON"),
    order.peak && badge("iceberg", `peak ${amount(order.peak)}`),
    ["post_only", "short_sale"].map((name) => order[name] && badge(name, words(name))),
    order.leaves > 0 && !order.shown && badge("hidden"),
  ];
}

function columnsFor({ brief = false, ended, lead = null, moreActions = null }) {
  const buttons = (order) =>
    order.system === "book" && [
      button("Amend", () => amend(order)),
      button("Cancel", () => cancel(order)),
      moreActions?.(order),
    ];
  const isMixed = !subject(); // everybody's orders need a column for their owners, and less room is left
  const size = (title, cell) => column(title, cell, brief || isMixed ? "figure minor" : "figure");
  return [
    lead,
    !brief && column("Order", (order) => h("span.dim", order.order_id)),
    column("Time", (order) => when(order.time)),
    (isMixed || (!brief && !isParticipant())) &&
      column("Participant", (order) => participant(order.participant)),
    column("Instrument", (order) => order.symbol),
    column("Side", (order) => side(order.side)),
    figure("Price", (order) => [
      priceOf(order),
      order.triggered === false && [" ", badge("stop", `stop ${order.stop_price}`)],
      brief && ["opening", "closing"].includes(order.validity) && [" ", badge(order.validity)],
    ]),
    ended
      ? figure("Quantity", (order) => amount(order.quantity))
      : figure("Left", (order) => amount(order.leaves)),
    !ended && !brief && size("Quantity", (order) => amount(order.quantity)),
    !(brief && isMixed) && size("Filled", (order) => amount(order.filled || "")),
    !brief && column("Validity", conditions),
    !brief && !lead && column("Reference", (order) => h("span.clipped", order.client_order_id), "minor"),
    ended
      ? column("Status", (order) => badge(order.status))
      : mayTrade() && !(brief && isMixed) && actions(buttons),
  ];
}

/**
 * `lead` is a first column, `moreActions` gives a row more buttons, and `brief` leaves out the details.
 * @param {{ tools?: any, brief?: boolean, lead?: any, moreActions?: (order: any) => any }} [options]
 */
export function ordersPanel({ tools, ...layout } = {}) {
  const choices = [h("option", { value: "" }, "Live"), h("option", { value: "true" }, "Ended today")];
  const ended = create("select", { "aria-label": "Which orders" }, choices);
  const search = finder({
    one: (id) => `/api/orders/${id}`,
    many: (symbol) => url("/api/console/orders", { participant: subject(), symbol, ended: ended.value }),
    asList: (order) => ({ orders: [order] }),
  });
  const buttons = tools ?? (speaksForSubject() && cancelAll());
  const element = panel("Orders", { tools: [!layout.brief && search.tools, ended, buttons] });
  const show = ({ orders, note }) => {
    const none = ended.value ? "No order has ended today." : "No live orders.";
    const orderColumns = columnsFor({ ...layout, ended: orders[0]?.status !== "live" });
    element.showNote(note);
    element.show(table(orderColumns, orders, { key: (order) => order.order_id, none }));
  };
  poll(element, search.target, show, { load: search.load });
  return element;
}
