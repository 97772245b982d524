// The order ticket.

import { command } from "../core/api.js";
import { amount, capitalised, decimalsOf } from "../core/format.js";
import { follow, isParticipant, state } from "../core/state.js";
import { ask } from "../ui/dialog.js";
import { create, h } from "../ui/dom.js";
import { check, currentSymbol, input, more, number, select } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { panel, participant } from "../ui/parts.js";
import { onBehalf } from "./acting.js";

const VALIDITIES = [
  ["day", "Day"],
  ["gtd", "Good till date"],
  ["ioc", "Immediate or cancel"],
  ["fok", "Fill or kill"],
];

/** V4: a price outside the reasonable range goes through only once the user has said so. */
export async function sendWithWarning(target, body, summary) {
  try {
    return await command(target, body);
  } catch (error) {
    if (error.kind !== "warning") throw error;
    const text = [h("p.strong", summary), h("p", error.message)];
    if (await ask({ title: "Are you sure?", text, submit: "Confirm the price", tone: "danger" })) {
      return command(target, { ...body, confirmed: true });
    }
    error.message = "Not sent: the price was not confirmed.";
    throw error;
  }
}

export function outcomeOf(order) {
  const traded = order.filled > 0 && `${amount(order.filled)} traded at ${order.average_price}`;
  const rests = order.leaves > 0 && `${amount(order.leaves)} in the book at ${order.price}`;
  const cancelled = order.status === "cancelled" && `cancelled${order.text ? `: ${order.text}` : ""}`;
  return `Order ${order.order_id}: ${[traded, rests, cancelled].filter(Boolean).join("; ")}.`;
}

async function send(values) {
  const summary = `${capitalised(values.side)} ${values.quantity} ${values.symbol} at ${values.price}`;
  return outcomeOf(await sendWithWarning("/api/orders", { ...values, ...onBehalf() }, summary));
}

function fields() {
  const sideChoice = (value, checked) =>
    create(
      "label",
      { class: value },
      create("input", { type: "radio", name: "side", value, checked }),
      capitalised(value),
    );
  return [
    currentSymbol({}),
    create(
      "div.sides",
      { role: "radiogroup", "aria-label": "Side" },
      sideChoice("buy", true),
      sideChoice("sell"),
    ),
    number("quantity", "Quantity", { required: true }),
    number("price", "Price", { required: true }),
    select("validity", "Validity", VALIDITIES),
    input("expire_date", "Until", { type: "date", required: true }),
    more(
      "Conditions and parties",
      number("min_quantity", "Minimum quantity"),
      input("client_order_id", "Your reference"),
      input("client", "Client"),
      input("decision_maker", "Decision maker"),
      input("executor", "Executor"),
      input("algorithm", "Algorithm"),
      check("all_or_none", "All or none"),
      check("own_account", "Own account"),
      check("risk_reducing", "Risk-reducing"),
    ),
  ];
}

/** The panel also has `fill({ side, price })` and `showInstrument(instrument)`. */
export function ticketPanel() {
  const content = form({ fields: fields(), submit: "Buy", send });
  const element = panel("Ticket", { content, kind: "ticket fixed" });
  const { side, price, quantity, validity, expire_date: until } = /** @type {any} */ (content.elements);
  const sender = content.querySelector("[type=submit]");
  let tick = null;

  const showChoices = () => {
    until.disabled = validity.value !== "gtd";
    sender.className = `${side.value}-button`;
    sender.textContent = `${capitalised(side.value)} ${state.symbol}`;
  };
  content.addEventListener("change", showChoices);
  follow(["symbol"], () => {
    price.value = ""; // it was meant for another instrument
    showChoices();
  });
  follow(["actingFor"], () =>
    element.showNote(!isParticipant() && state.actingFor && ["for ", participant(state.actingFor)]),
  );

  price.onkeydown = (event) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step || !tick || !price.value || Number.isNaN(Number(price.value))) return;
    event.preventDefault();
    price.value = ((Math.round(price.value / tick) + step) * tick).toFixed(Math.max(2, decimalsOf(tick)));
  };
  const showInstrument = (instrument) => {
    tick = instrument?.terms.tick;
    quantity.placeholder = instrument?.quantity_unit ?? "";
    price.placeholder = [instrument?.currency, instrument?.energy_unit].filter(Boolean).join("/");
  };
  const fill = (order) => {
    side.value = order.side;
    price.value = order.price ?? price.value;
    showChoices();
    quantity.focus();
    quantity.select();
  };
  return Object.assign(element, { showInstrument, fill });
}
