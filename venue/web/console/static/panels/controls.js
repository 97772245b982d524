// Alerts, and the halts and circuit breakers that answer them (V8, V9).

import { path, url } from "../core/api.js";
import { date, span, today, when, withLocalTimes, words } from "../core/format.js";
import { poll } from "../core/poll.js";
import { follow, isSupervisor, state } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { create, h, patch } from "../ui/dom.js";
import { number, numberOrWords, price, reason } from "../ui/fields.js";
import { badge, panel, participant } from "../ui/parts.js";
import { actions, column, figure, prose, table } from "../ui/table.js";
import { change, NO_INSTRUMENTS, statusBadge } from "./board.js";

const LISTED_ALERTS = 100;

function instrumentCommand(symbol, label, name, text, options) {
  const target = path`/api/instruments/${symbol}/${name}`;
  return commandButton(label, {
    title: `${label}: ${symbol}`,
    text,
    target,
    done: ({ status }) => `${symbol} is ${status === "breaker" ? "stopped by a breaker" : status}.`,
    ...options,
  });
}

const halt = (symbol) =>
  instrumentCommand(symbol, "Halt", "halt", "Entry and trading stop until you resume. The orders stay.");

function breaker(line) {
  const seconds = state.directory.max_breaker_seconds;
  const fields = () => [
    price("reference_price", "New reference price", {
      symbol: line.symbol,
      value: line.statistics.last ?? line.reference_price,
    }),
    number("seconds", `Seconds, at most ${seconds}`, { value: seconds }),
    numberOrWords("reasonable_range", "New reasonable range", {
      placeholder: "an amount and its currency, or 10%",
    }),
    numberOrWords("trading_range", "New trading range", {
      placeholder: "an amount and its currency, or 15%",
    }),
    reason(),
  ];
  const text = "Every live order in it is cancelled. Trading resumes by itself when the time is up.";
  return instrumentCommand(line.symbol, "Breaker", "circuit-breaker", text, { fields, tone: "danger" });
}

function controls(line) {
  const { symbol, stops } = line;
  return [
    Object.keys(stops).length > 0 &&
      instrumentCommand(symbol, "Resume", "resume", "Its halt, suspension and breaker are lifted.", {
        tone: "primary",
      }),
    !stops.halt && halt(symbol),
    !stops.suspension &&
      instrumentCommand(symbol, "Suspend", "suspend", "It is suspended until you resume. The orders stay."),
    breaker(line),
  ];
}

/** From the previous close, which is what the alerts measure (V8). */
function move({ statistics: { last }, previous_close: close }) {
  if (last == null || !Number(close)) return "";
  const percent = Number(((100 * (last - close)) / Math.abs(close)).toFixed(1));
  const tone = { 1: "buy", "-1": "sell" }[Math.sign(percent)];
  return h("span", { class: tone }, `${percent > 0 ? "+" : ""}${percent.toFixed(1)}%`);
}

function venueControl() {
  const holder = create("span");
  follow(["status"], () => {
    const isHalted = state.status.status === "halted";
    const label = isHalted ? "Resume the venue" : "Halt the venue";
    patch(
      holder,
      commandButton(label, {
        title: label,
        text: isHalted
          ? "Instruments with a stop of their own keep it."
          : "Entry and trading stop in every instrument. The orders stay.",
        target: `/api/venue/${isHalted ? "resume" : "halt"}`,
        done: ({ status }) => `The venue is ${status}.`,
        tone: isHalted ? "primary" : "danger",
      }),
    );
  });
  return holder;
}

export function controlsPanel() {
  const element = panel("Instruments", { tools: isSupervisor() && venueControl(), kind: "fixed" });
  const lineColumns = [
    column("Instrument", (line) => line.symbol),
    column("Status", statusBadge),
    figure("Prev. close", (line) => line.previous_close),
    column("Theoretical", (line) => line.theoretical_price, "figure theoretical"),
    figure("Last", (line) => line.statistics.last),
    column("Chg", change, "figure minor"),
    figure("Move", move),
    column("Reference", (line) => line.reference_price, "figure minor"),
    figure("Reasonable range", ({ limits }) => span(limits?.reasonable_low, limits?.reasonable_high)),
    figure("Price limits", ({ limits }) => span(limits?.low, limits?.high)),
    prose("Reason for the stop", (line) => Object.values(line.stops).join("; ")),
    isSupervisor() && actions(controls),
  ];
  poll(
    element,
    () => "/api/console/market",
    ({ board }) => {
      element.show(table(lineColumns, board, { key: (line) => line.symbol, none: NO_INSTRUMENTS }));
    },
  );
  return element;
}

function answers(alert) {
  const acknowledge = commandButton("Acknowledge", {
    title: `Acknowledge: ${words(alert.kind)}`,
    text: withLocalTimes(alert.text),
    fields: () => reason({ required: false, maxlength: 1000, placeholder: "what you found, or did" }),
    target: path`/api/alerts/${alert.alert_id}/acknowledge`,
    done: "The alert is acknowledged.",
  });
  // After the close, the alert's symbol may stand for another contract (I6).
  const isCurrent = date(alert.time) === today() && state.status.status !== "closed";
  return [alert.kind === "halt-proposed" && isCurrent && halt(alert.symbol), acknowledge];
}

export function alertsPanel() {
  const choices = [
    h("option", { value: "open" }, "Open"),
    h("option", { value: "acknowledged" }, "Acknowledged"),
  ];
  const status = create("select", { "aria-label": "Which alerts" }, choices);
  const element = panel("Alerts", { tools: status });
  const alertColumns = [
    column("Time", (alert) => when(alert.time)),
    column("Kind", (alert) => badge(alert.kind)),
    column("About", (alert) => [alert.symbol, " ", participant(alert.participant)]),
    prose("What happened", (alert) => [
      withLocalTimes(alert.text),
      alert.reason && h("p.accent", `Reason: ${alert.reason}`),
    ]),
    actions((alert) =>
      alert.acknowledged_by
        ? h("span.dim", `${alert.acknowledged_by}, ${when(alert.acknowledged_at)}`)
        : isSupervisor() && answers(alert),
    ),
  ];
  poll(
    element,
    () => url("/api/alerts", { status: status.value, limit: LISTED_ALERTS }),
    (alerts) => {
      element.showNote(alerts.length === LISTED_ALERTS && `the latest ${LISTED_ALERTS}`);
      element.show(
        table(alertColumns, alerts, { key: (alert) => alert.alert_id, none: `No ${status.value} alerts.` }),
      );
    },
  );
  return element;
}
