// The last look before anything that can trade: who, what, for how much, and whatever is odd about it.

import { Refusal, request, url } from "../core/api.js";
import { amount, capitalised, decimalsOf, difference, span } from "../core/format.js";
import { productOf } from "../core/numbers.js";
import { period } from "../core/periods.js";
import { state } from "../core/state.js";
import { ask } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { check } from "../ui/fields.js";
import { facts } from "../ui/parts.js";

const FAR_PERCENT = 10;
const SMALLEST_QUANTITY = 1e-8;

/** The instrument as it stands now, with its ladder. A spread also gets its legs, as `legInstruments`. */
export async function currentInstrument(symbol, participant = "") {
  const { chosen } = await request(url("/api/console/market", { symbol, board: false, participant }));
  if (!chosen) throw new Refusal(`${symbol} is not listed.`);
  return {
    ...chosen,
    legInstruments: await Promise.all(chosen.legs.map((leg) => currentInstrument(leg.symbol))),
  };
}

/** A confirmation can stand open over a roll (I6), and a page that is cut off does not hear of that. */
export async function refuseIfRolled({ symbol, fixed_symbol: confirmed }) {
  const { fixed_symbol: now } = await currentInstrument(symbol);
  if (now !== confirmed) throw new Refusal(`Not sent: ${symbol} has rolled from ${confirmed} to ${now}.`);
}

export function fullName(id) {
  const name = state.directory.participants.find((each) => each.id === id)?.name;
  return name && name !== id ? `${name} (${id})` : id;
}

export const contractName = ({ product, delivery }) => product && `${product} ${period(delivery).label}`;
export const priceUnit = ({ currency, priced_per: unit }) => (unit ? `${currency}/${unit}` : currency);

export const notional = ({ multiplier, currency }, quantity, price) =>
  `${amount(productOf([quantity, price, multiplier], 2))} ${currency}`;

/** The price at which an order on `side` would trade now, or else the best guess at the market. */
export function marketPrice({ bids, offers, call, statistics, ...instrument }, side = "") {
  const touch = call ? call.indicative_price : { buy: offers, sell: bids }[side]?.[0]?.price;
  return touch ?? statistics.last ?? instrument.reference_price ?? instrument.previous_close;
}

/**
 * The `average` and the `worst` price of a market order in the ladder as it stands. What the ladder lacks is
 * valued at the worst. Null for any other order, in a call, and with nothing to take.
 */
export function sweepOf({ bids, offers, call, terms }, { order_type: type, side, quantity }) {
  if (type !== "market" || call) return null;
  let [left, cost, worst] = [Number(quantity), 0, null];
  for (const rung of side === "buy" ? offers : bids) {
    const taken = Math.min(left, rung.quantity - (rung.ruled_out ?? 0));
    if (taken < SMALLEST_QUANTITY / 2) continue;
    [left, cost, worst] = [left - taken, cost + taken * rung.price, rung.price];
  }
  return worst && { worst, average: ((cost + left * worst) / quantity).toFixed(decimalsOf(terms.tick)) };
}

/** Without a price, as for a market order, the notional is an estimate. A spread's is that of its legs. */
function notionalOf(instrument, order) {
  const { quantity, price, side } = order;
  const estimate = (each, side) =>
    marketPrice(each, side) && `about ${notional(each, quantity, marketPrice(each, side))}`;
  if (instrument.legInstruments.length) {
    return instrument.legInstruments.map((leg, index) => {
      const legSide = (side === "sell") === (index === 0) ? "sell" : "buy";
      return h(
        "p",
        `${capitalised(legSide)} ${leg.symbol}, ${estimate(leg, legSide) ?? "at no known price"}`,
      );
    });
  }
  if (price != null) return notional(instrument, quantity, price);
  const likely = order.stop_price ?? sweepOf(instrument, order)?.average ?? marketPrice(instrument, side);
  return likely == null ? "not known" : `about ${notional(instrument, quantity, likely)}`;
}

export function dealFacts(instrument, order) {
  const { quantity, price } = order;
  const contracts = (instrument.legs.length ? instrument.legInstruments : [instrument]).map(contractName);
  const { symbol, energy_unit: unit, multiplier } = instrument;
  const energy = unit && ` (${amount(productOf([quantity, multiplier]))} ${unit})`;
  return [
    ["Instrument", [symbol, contracts.every(Boolean) && h("span.dim", ` ${contracts.join(" less ")}`)]],
    ["Quantity", [`${amount(quantity)} ${instrument.quantity_unit ?? ""}`, h("span.dim", energy)]],
    ["Price", price != null && `${price} ${priceUnit(instrument)}`],
    ["Stop price", order.stop_price && `${order.stop_price} ${priceUnit(instrument)}`],
    ["Notional", h("strong", notionalOf(instrument, order))],
  ];
}

export function isUnreasonable({ limits }, price) {
  if (price == null || limits?.reasonable_low == null) return false;
  return Number(price) < Number(limits.reasonable_low) || Number(price) > Number(limits.reasonable_high);
}

/** Why a price looks like a slip, on whichever side it is, or false. */
export function farPrice(instrument, price) {
  if (price == null) return false;
  if (isUnreasonable(instrument, price)) {
    const { reasonable_low: low, reasonable_high: high } = instrument.limits;
    return `${price} is outside the reasonable range of ${span(low, high)}.`;
  }
  // The last trade comes first, since a lone bid or offer may itself be the slip.
  const quoted = marketPrice(instrument, "buy") ?? marketPrice(instrument, "sell");
  const [first, second] = instrument.legInstruments.map((each) => marketPrice(each));
  const market = marketPrice(instrument) ?? quoted ?? (difference(first, second) || null);
  // A spread can stand at zero, so its distance is measured against the price of a leg.
  return distanceFromMarket(price, market, Math.abs(instrument.legs.length ? first : market));
}

/** False unless the distance is a large share of `scale`. */
export function distanceFromMarket(price, market, scale) {
  if (market == null || !scale) return false;
  const percent = (100 * Math.abs(price - market)) / scale;
  const distance = scale === Math.abs(market) ? `${Math.round(percent)}%` : "far";
  const direction = price - market > 0 ? "above" : "below";
  return percent > FAR_PERCENT && `${price} is ${distance} ${direction} the market, which is at ${market}.`;
}

export const deskFacts = (/** @type {any} */ { channel, recording }) => [
  ["Instruction", channel && `By ${channel}, ${recording ? `recording ${recording}` : "with no recording"}`],
];

/**
 * Throws unless the user confirms. Confirming becomes a habit, so `warnings` need a tick as well.
 * @param {{ title: string, pairs: any[], submit: string, tone?: string, warnings?: any[], notes?: any[] }} question
 */
export async function confirm({ title, pairs, submit, tone, warnings = [], notes = [] }) {
  const remarks = (texts, kind) => texts.filter(Boolean).map((text) => h("p.outcome", { class: kind }, text));
  const text = [facts(pairs, "facts deal"), remarks(notes, "warn"), remarks(warnings, "refused")];
  const fields = warnings.some(Boolean) ? check("meant", "I mean this price") : null;
  fields?.querySelector("input").setAttribute("required", "");
  if (!(await ask({ title, text, fields, submit, tone }))) throw new Refusal("Not sent.");
}
