// Confirms and sends a new order or an amendment, and says what came of it.

import { command } from "../core/api.js";
import { amount, capitalised, sumOf } from "../core/format.js";
import { isParticipant } from "../core/state.js";
import {
  confirm,
  currentInstrument,
  dealFacts,
  deskFacts,
  farPrice,
  fullName,
  isUnreasonable,
  refuseIfRolled,
  sweepOf,
} from "./confirmation.js";

function reachedRungs({ bids, offers }, { side, price }) {
  const reaches = (rung) =>
    price == null || (side === "buy" ? rung.price - price <= 0 : rung.price - price >= 0);
  return (side === "buy" ? offers : bids).filter(reaches);
}

/** An illiquid instrument shows no ladder to tell by. */
const mayTradeAtOnce = (instrument, order) =>
  order.triggered !== false && (!instrument.terms.liquid || reachedRungs(instrument, order).length > 0);

/** Says so if the order reaches prices that its owner's bars and caps rule out (B12). */
function creditNote(instrument, order) {
  const { participant } = order;
  const rungs = reachedRungs(instrument, order).filter((rung) => rung.ruled_out > 0);
  return (
    rungs.length > 0 &&
    `${isParticipant() ? "Your" : `${participant}'s`} own bars and caps rule out ` +
      `${amount(sumOf(rungs.map((rung) => rung.ruled_out)))} of what this order reaches, ` +
      `from ${rungs[0].price}. It passes over those orders, and may stay unfilled.`
  );
}

function farSweep(instrument, order) {
  const worst = sweepOf(instrument, order)?.worst;
  const far = farPrice(instrument, worst);
  return far && `This order would trade as far as ${worst}. ${far}`;
}

/**
 * `order` is the whole order as it will stand, `body` what is sent, and `details` more facts to confirm.
 * With `onlyIfOdd`, nothing is asked unless the order may trade at once, or there is something to remark on.
 */
export async function sendOrder(target, body, { title, order, details = [], onlyIfOdd = false }) {
  const instrument = await currentInstrument(order.symbol, order.participant);
  const price = order.price ?? order.stop_price;
  const question = {
    title,
    pairs: [
      [order.side === "buy" ? "Buyer" : "Seller", fullName(order.participant)],
      ...dealFacts(instrument, order),
      ...details,
      ...deskFacts(body),
    ],
    submit: `Confirm the ${order.side}`,
    tone: `${order.side}-button`,
  };
  const agree = async (remarks) => {
    await confirm({ ...question, ...remarks });
    await refuseIfRolled(instrument);
  };
  const warnings = [
    farPrice(instrument, order.price) ||
      farPrice(instrument, order.stop_price) ||
      farSweep(instrument, order),
  ];
  const notes = [!order.stop_price && creditNote(instrument, order)];
  if (!onlyIfOdd || warnings[0] || mayTradeAtOnce(instrument, order)) await agree({ warnings, notes });
  try {
    return await command(target, body);
  } catch (error) {
    if (error.kind !== "warning") throw error;
    // V4. The range may be one that the page is not shown, or may have moved meanwhile.
    if (!isUnreasonable(instrument, price)) await agree({ warnings: [error.message] });
    return command(target, { ...body, confirmed: true });
  }
}

export const priceOf = (order) => order.price ?? "market";

function whereItWaits(order) {
  if (order.triggered === false) return `waiting for a trade at ${order.stop_price}`;
  const isForAuction = order.price == null || ["opening", "closing"].includes(order.validity);
  return isForAuction ? "waiting for the auction" : `in the book at ${order.price}`;
}

export function outcomeOf(order) {
  const traded = order.filled > 0 && `${amount(order.filled)} traded at ${order.average_price}`;
  const rests = order.leaves > 0 && `${amount(order.leaves)} ${whereItWaits(order)}`;
  const ended =
    !["live", "filled"].includes(order.status) && [order.status, order.text].filter(Boolean).join(": ");
  const parts = [traded, rests, ended].filter(Boolean).join("; ");
  return `${capitalised(order.side)} order ${order.order_id} in ${order.symbol}: ${parts}.`;
}
