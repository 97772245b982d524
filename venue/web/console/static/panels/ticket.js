// The order ticket. It offers only what the chosen instrument allows.

import { request } from "../core/api.js";
import { amount, capitalised, decimalsOf, words } from "../core/format.js";
import { productOf } from "../core/numbers.js";
import { poll } from "../core/poll.js";
import { follow, isParticipant, state } from "../core/state.js";
import { create, patch } from "../ui/dom.js";
import { check, currentSymbol, filledIn, input, more, number, offer, price, select } from "../ui/fields.js";
import { clearFigureIn, setFigure } from "../ui/figures.js";
import { form } from "../ui/form.js";
import { facts, panel, participant } from "../ui/parts.js";
import { clearOnSwitch, onBehalf } from "./acting.js";
import { notional, priceUnit } from "./confirmation.js";
import { outcomeOf, sendOrder } from "./order-entry.js";

const OPTIONAL_TYPES = ["market", "market-to-limit", "stop", "stop-limit"];
// The fields that need an order type to be switched on.
const NEEDS = { peak: "iceberg", post_only: "post-only", short_sale: "short-sale" };
const VALIDITIES = {
  day: "Day",
  gtd: "Good till date",
  gtc: "Good till cancel",
  ioc: "Immediate or cancel",
  fok: "Fill or kill",
  opening: "At the opening",
  closing: "At the close",
};

function validitiesOf(instrument) {
  const isOffered = {
    gtc: instrument?.offered_types.includes("good-till-cancel"),
    opening: instrument?.terms.opening_auction_minutes > 0,
    closing: instrument?.terms.closing_auction_minutes > 0,
  };
  return Object.entries(VALIDITIES).filter(([name]) => !(name in isOffered) || isOffered[name]);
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
    price("price", "Price", { required: true }),
    price("stop_price", "Stop price", { required: true }),
    select("order_type", "Type", ["limit"]),
    select("validity", "Validity", validitiesOf(null)),
    input("expire_date", "Until", { type: "date", required: true }),
    more(
      "Conditions and parties",
      number("min_quantity", "Minimum quantity"),
      number("peak", "Iceberg peak"),
      input("client_order_id", "Your reference"),
      input("client", "Client"),
      input("decision_maker", "Decision maker"),
      input("executor", "Executor"),
      input("algorithm", "Algorithm"),
      check("all_or_none", "All or none"),
      check("post_only", "Post only"),
      check("short_sale", "Short sale"),
      check("own_account", "Own account"),
      check("risk_reducing", "Risk-reducing"),
    ),
  ];
}

/** A threshold is a number of lots, or an amount with its currency. */
function largeInScale({ terms, quantity_unit: unit }) {
  const threshold = terms.pre_trade_lis;
  if (!terms.liquid) return ["Illiquid", "orders are not shown"];
  const size =
    typeof threshold === "number" ? `${productOf([threshold, terms.lot])} ${unit ?? ""}` : threshold;
  return ["Large in scale", size && `hidden above ${amount(size)}`];
}

function sizeFacts(instrument, { side, quantity, price: limit, stop_price: stop }) {
  const factors = [clearFigureIn(quantity), clearFigureIn(limit) ?? clearFigureIn(stop)];
  const legs = instrument.legs.map((leg) => leg.symbol);
  const [bought, sold] = side.value === "buy" ? legs : legs.toReversed();
  const value =
    bought || factors.includes(null)
      ? `– ${instrument.currency}`
      : notional(instrument, factors[0], factors[1]);
  return facts([["Buys", bought], ["Sells", sold], ["Notional", !bought && value], largeInScale(instrument)]);
}

/** A field that does not apply is neither shown nor sent. */
function allow(control, isAllowed) {
  control.disabled = !isAllowed;
  control.closest("label").hidden = !isAllowed;
}

function offerChoices(controls, instrument) {
  const offered = instrument?.offered_types ?? [];
  const types = ["limit", ...OPTIONAL_TYPES.filter((name) => offered.includes(name))];
  offer(controls.order_type, types);
  offer(controls.validity, validitiesOf(instrument));
  allow(controls.order_type, types.length > 1);
  const type = controls.order_type.value;
  allow(controls.price, ["limit", "stop-limit"].includes(type));
  allow(controls.stop_price, type.startsWith("stop"));
  allow(controls.expire_date, controls.validity.value === "gtd");
  for (const [name, needed] of Object.entries(NEEDS)) {
    allow(
      controls[name],
      offered.includes(needed) && (name !== "short_sale" || controls.side.value === "sell"),
    );
  }
  controls.quantity.placeholder = instrument?.quantity_unit ?? "";
  for (const each of [controls.price, controls.stop_price])
    each.placeholder = instrument ? priceUnit(instrument) : "";
}

function stepByTick(event, tick) {
  const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  const now = step && tick && clearFigureIn(event.target);
  if (!now) return;
  event.preventDefault();
  setFigure(event.target, ((Math.round(now / tick) + step) * tick).toFixed(decimalsOf(tick)));
  event.target.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The venue forgets an order at the end of the day on which it ends. */
const orderUnlessGone = (target) =>
  request(target).catch((error) => {
    if (error.kind === "unknown-order") return null;
    throw error;
  });

/** The panel also has `fill({ side, price, quantity })` and `showInstrument(instrument)`. */
export function ticketPanel() {
  let instrument = null;
  let followed = null; // the order that the outcome tells of, while it lives

  async function send(values) {
    const body = { ...values, ...onBehalf() };
    const details = [
      ["Type", values.order_type && capitalised(words(values.order_type))],
      ["Validity", [VALIDITIES[values.validity], values.expire_date && ` ${values.expire_date}`]],
      ...filledIn(content.querySelector("details")).map(([label, value]) => [label, value || "yes"]),
    ];
    const title = `${capitalised(values.side)} ${amount(values.quantity)} ${values.symbol}?`;
    const order = await sendOrder("/api/orders", body, { title, order: body, details });
    followed = order.status === "live" ? order.order_id : null;
    return outcomeOf(order);
  }

  const sizes = create("div.wide.sizes");
  const content = form({ fields: [fields(), sizes], submit: "Buy", send, clears: true });
  const element = panel("Ticket", { content, kind: "ticket fixed" });
  const controls = /** @type {any} */ (content.elements);
  const sender = content.querySelector("[type=submit]");

  function draw() {
    offerChoices(controls, instrument);
    patch(sizes, instrument && sizeFacts(instrument, controls));
    sender.className = `${controls.side.value}-button`;
    patch(sender, `${capitalised(controls.side.value)} ${state.symbol}`);
  }
  // It goes first, so that the folded section's summary sees which fields apply.
  content.addEventListener("input", draw, { capture: true });
  const redraw = () => content.dispatchEvent(new Event("input"));
  follow(["symbol"], () => {
    if (instrument?.symbol !== state.symbol) instrument = null;
    redraw();
  });
  follow(["actingFor"], () => {
    followed = null;
    element.showNote(!isParticipant() && state.actingFor && ["for ", participant(state.actingFor)]);
  });
  clearOnSwitch(content);
  for (const each of [controls.price, controls.stop_price]) {
    each.onkeydown = (event) => stepByTick(event, instrument?.terms.tick);
  }

  content.addEventListener("submit", () => (followed = null));
  const showProgress = (order) => {
    content.showDone(order ? outcomeOf(order) : `Order ${followed} has ended.`);
    if (order?.status !== "live") followed = null;
  };
  poll(element, () => followed && `/api/orders/${followed}`, showProgress, {
    load: orderUnlessGone,
    failed: () => {},
  });

  const showInstrument = (latest) => {
    const terms = (each) => JSON.stringify([each?.symbol, each?.terms, each?.multiplier]);
    const hasChanged = terms(latest) !== terms(instrument);
    instrument = latest;
    if (hasChanged) redraw();
  };
  const fill = (order) => {
    controls.side.value = order.side;
    if (order.price != null) {
      controls.order_type.value = "limit";
      setFigure(controls.price, order.price);
    }
    if (order.quantity != null) setFigure(controls.quantity, order.quantity);
    redraw();
    controls.quantity.focus();
    controls.quantity.select();
  };
  return Object.assign(element, { showInstrument, fill });
}
