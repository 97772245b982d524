// What a price in an RFQ comes to: the trades that it would make, and whether it is far from the market.

import { amount, capitalised, decimalsOf } from "../core/format.js";
import { productOf } from "../core/numbers.js";
import { h } from "../ui/dom.js";
import {
  contractName,
  currentInstrument,
  distanceFromMarket,
  farPrice,
  marketPrice,
  notional,
} from "./confirmation.js";

/** The RFQ's legs and any delta hedge, each with its instrument as it stands now. */
export async function contentsOf({ legs, hedge }) {
  const listed = async (part) => ({ ...part, instrument: await currentInstrument(part.symbol) });
  return { legs: await Promise.all(legs.map(listed)), hedge: hedge && !hedge.cash && (await listed(hedge)) };
}

const isOutright = (legs) => legs.length === 1 && Number(legs[0].weight) === 1;

const sizeOf = (instrument, quantity) =>
  [amount(quantity), instrument.quantity_unit, instrument.symbol].filter(Boolean).join(" ");

function line(text, instrument, value) {
  return h("p", text, h("br"), h("strong", value), h("span.dim", ` ${contractName(instrument) ?? ""}`));
}

/** R7: the strategy's buyer sells the quantity times the delta, to the nearest lot. */
function hedgeLeg({ instrument, price, delta }, quantity) {
  const { lot } = instrument.terms;
  const size = (Math.round((quantity * Math.abs(delta)) / lot) * lot).toFixed(decimalsOf(lot));
  return { instrument, price, size, side: delta > 0 ? "sell" : "buy" };
}

/**
 * One line for each trade. With a `side`, they are those of whoever takes that side of the strategy.
 * A quote that is not yet entered has no `leg_prices`, so its legs are valued at the market.
 */
export function tradeFacts({ legs, hedge }, { side = "", quantity, leg_prices: prices = [] }) {
  const described = ({ instrument, side: buyersSide, size, price }) => {
    const verb = side && `${capitalised(side === buyersSide ? "buy" : "sell")} `;
    const likely = price ?? marketPrice(instrument);
    const value = likely && `${price ? "" : "about "}${notional(instrument, size, likely)}`;
    return line(`${verb}${sizeOf(instrument, size)}${price ? ` at ${price}` : ""}`, instrument, value);
  };
  const sized = (leg, place) => ({ ...leg, size: productOf([quantity, leg.ratio]), price: prices[place] });
  return [
    ["Legs", !isOutright(legs) && legs.map(sized).map(described)],
    ["Delta hedge", hedge && described(hedgeLeg(hedge, quantity))],
  ];
}

/** A strategy is judged by its own price (R10). It can stand at zero, so a leg's price may be the measure. */
export function farPrices({ legs, hedge }, price) {
  const hedged = hedge && farPrice(hedge.instrument, hedge.price);
  const ofHedge = hedged && `The hedge: ${hedged}`;
  if (isOutright(legs)) return [farPrice(legs[0].instrument, price), ofHedge];
  if (legs.some((leg) => marketPrice(leg.instrument) == null)) return [ofHedge];
  const parts = legs.map((leg) => leg.weight * marketPrice(leg.instrument));
  const market = parts.reduce((sum, part) => sum + part).toFixed(decimalsOf(legs[0].instrument.terms.tick));
  const scale = Math.max(...[market, parts[0]].map(Math.abs));
  return [distanceFromMarket(price, market, scale), ofHedge];
}
