// Tells the user at once of what concerns them, whichever page is on screen.

import { apiEvents, request } from "../core/api.js";
import { amount, when, withLocalTimes, words } from "../core/format.js";
import { follow, isParticipant, state, update } from "../core/state.js";
import { hear } from "../core/stream.js";
import { create, h, patch } from "../ui/dom.js";
import { panel } from "../ui/parts.js";
import { column, prose, table } from "../ui/table.js";

const SHOWN_MS = 12_000;
const SHOWN_AT_ONCE = 3;
const KEPT = 200;
const DRAW_MS = 50; // so that a burst of fills is drawn once

const notices = []; // newest first
const stack = create("div.notices", { role: "log", "aria-label": "Notices" });
let count = 0;
let isDue = false;

export function notify(title, text, tone, place) {
  notices.unshift({ number: ++count, time: state.status.now, title, text, tone, place, isShown: true });
  notices.splice(KEPT);
  drawSoon();
}

function dismiss(notice) {
  notice.isShown = false;
  drawSoon();
}

function drawSoon() {
  if (!isDue) setTimeout(draw, DRAW_MS);
  isDue = true;
}

function draw() {
  isDue = false;
  const shown = notices.filter((each) => each.isShown);
  // Their time runs only once they can be seen.
  if (!document.hidden) for (const each of shown) each.timer ??= setTimeout(dismiss, SHOWN_MS, each);
  const more = shown.length - SHOWN_AT_ONCE;
  patch(
    stack,
    more > 0 && h("a.notice", { href: "#/news", key: "more" }, `${more} more under News`),
    shown.slice(0, SHOWN_AT_ONCE).toReversed().map(card),
  );
  update({ notices });
}

function card(notice) {
  const close = { type: "button", "aria-label": "Dismiss", onclick: () => dismiss(notice) };
  return h(
    "div.notice",
    { key: notice.number, class: notice.tone },
    h("a", { href: `#/${notice.place}` }, notice.title),
    h("button.quiet", close, "×"),
    h("p", notice.text),
  );
}

function tellOfTrade(trade) {
  const terms = `${amount(trade.quantity)} ${trade.symbol} at ${trade.price}`;
  const [buyer, seller] = [trade.buyer.participant, trade.seller.participant];
  const texts = {
    buy: `You bought ${terms}${seller ? ` from ${seller}` : ""}.`,
    sell: `You sold ${terms}${buyer ? ` to ${buyer}` : ""}.`,
  };
  const { spread } = trade;
  const leg = spread ? ` It is a leg of ${spread.symbol} at ${spread.price}.` : "";
  const text = (texts[trade.side] ?? `${buyer} bought ${terms} from ${seller}.`) + leg;
  if (trade.change === "made") notify("Filled", text, "good", "participant/orders");
  else notify(`Trade ${trade.trade_id} is ${trade.change}`, text, "bad", "participant/orders");
}

function tellOfIndication({ status, participant, broker, side, quantity, symbol, price, text }) {
  if (status !== "live" || (isParticipant() ? participant : broker) === state.user.name) return;
  const size = /^\d/.test(quantity) ? amount(quantity) : `a ${quantity} amount of`;
  const interest = `${participant ?? "The desk"}: ${side} ${size} ${symbol}${price ? ` at ${price}` : ""}.`;
  const place = isParticipant() ? "participant/indications" : "desk/indications";
  notify("Indication of interest", `${interest} ${text ?? ""}`, "", place);
}

function tellOfNews({ headline, text, participants }) {
  if (isParticipant() || !participants.length) notify(`News: ${headline}`, withLocalTimes(text), "", "news");
}

function tellOfAlert({ status, kind, symbol, participant, text }) {
  const title = [`Alert: ${words(kind)}`, symbol, participant].filter(Boolean).join(" · ");
  if (status === "open") notify(title, withLocalTimes(text), "warn", "supervision/alerts");
}

/** A recipient has only minutes to quote, so it also hears of requests that came before the tab was opened. */
function tellOfRequests() {
  const told = new Set();
  const look = async () => {
    const open = await request("/api/rfqs?phase=open").catch(() => null);
    if (!open) return;
    for (const { number, role, applicant, quantity, description, quotes } of open) {
      if (role !== "recipient" || told.has(number) || quotes.length) continue;
      told.add(number);
      const text = `${applicant ?? "A participant"} asks for ${amount(quantity)} ${description}.`;
      notify("Request for quote", text, "", "participant/rfqs");
    }
  };
  hear("ready", look);
  hear("changed", ({ subjects }) => subjects.includes("rfqs") && look());
}

/** The user may have meant a second order on the same terms, perhaps hours later. */
function tellOfRepeat() {
  const text = "It was the same as an earlier one that got no answer. If you meant a second, send it again.";
  notify("That command was done once in all", text, "warn", "participant/orders");
}

/** Nothing is sent again after a break, so a participant is told that there is something to look for. */
function tellOfMissedTrades() {
  let known = null;
  hear("broken", () => (known ??= state.status.trades_version));
  hear("ready", async () => {
    const status = known !== null && (await request("/api/console/status").catch(() => null));
    if (!status) return;
    const text = "That happened while this tab was not hearing from the venue.";
    if (status.trades_version !== known)
      notify("Your trades have changed", text, "warn", "participant/orders");
    known = null;
  });
}

/** Returns the element in which notices appear. */
export function showNotices() {
  hear("own-trade", tellOfTrade);
  hear("indication", tellOfIndication);
  hear("news", tellOfNews);
  hear("alert", tellOfAlert);
  apiEvents.addEventListener("repeated", tellOfRepeat);
  if (isParticipant()) {
    tellOfMissedTrades();
    tellOfRequests();
  }
  document.addEventListener("visibilitychange", draw);
  return stack;
}

const COLUMNS = [
  column("Time", (notice) => when(notice.time)),
  prose("Notice", (notice) => [h("a", { href: `#/${notice.place}` }, notice.title), " ", notice.text]),
];

export function noticesPanel() {
  const element = panel("Notices in this tab");
  const options = { key: (notice) => notice.number, none: "Nothing has happened since this tab was opened." };
  follow(["notices"], () => element.show(table(COLUMNS, notices, options)));
  return element;
}
