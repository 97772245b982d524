// Figures and times as text. Times are the venue's own, wherever the browser is.

import { state } from "./state.js";

const PARTS = {
  time: { hour: "2-digit", minute: "2-digit", second: "2-digit" },
  minute: { hour: "2-digit", minute: "2-digit" },
  day: { day: "2-digit", month: "short" },
  date: { year: "numeric", month: "2-digit", day: "2-digit" },
  zone: { timeZoneName: "short" },
};
const formats = {};

function formatOf(kind) {
  const locale = kind === "date" ? "sv-SE" : "en-GB"; // Swedish dates are ISO dates
  formats[kind] ??= new Intl.DateTimeFormat(locale, { timeZone: state.venue.timezone, ...PARTS[kind] });
  return formats[kind];
}

const inZone = (kind) => (moment) => (moment ? formatOf(kind).format(new Date(moment)) : "");

export const time = inZone("time");
export const minute = inZone("minute");
export const day = inZone("day");
export const date = inZone("date");
export const zone = (moment) => formatOf("zone").formatToParts(new Date(moment)).at(-1).value;

const now = () => state.status?.now ?? Date.now();
export const today = () => date(now());

/** The time alone for today, and with its day otherwise. */
export function when(moment) {
  return !moment || date(moment) === today() ? time(moment) : `${day(moment)} ${minute(moment)}`;
}

/** For the venue's own sentences, which name moments in full. */
export const withLocalTimes = (text) =>
  text.replace(/\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)/g, (moment) =>
    Date.parse(moment) ? when(moment) : moment,
  );

/** By the market's clock, which may be a simulated one. */
export function countdown(deadline) {
  if (!deadline) return "";
  const seconds = Math.max(0, Math.ceil((Date.parse(deadline) - new Date(now()).getTime()) / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** Groups thousands in the text itself, so that no digit is lost to floating point. */
export function amount(value) {
  return String(value ?? "").replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

const QUANTITY_DECIMALS = 8;

/** Adds quantities exactly. As in the API, the sum is a number when it is whole, and otherwise a string. */
export function sumOf(quantities) {
  const unit = 10n ** BigInt(QUANTITY_DECIMALS);
  const scaled = (quantity) => {
    const [whole, decimals = ""] = String(quantity).split(".");
    return BigInt(whole + decimals.padEnd(QUANTITY_DECIMALS, "0"));
  };
  const sum = quantities.reduce((total, quantity) => total + scaled(quantity), 0n);
  const decimals = String(sum % unit)
    .padStart(QUANTITY_DECIMALS, "0")
    .replace(/0+$/, "");
  return decimals ? `${sum / unit}.${decimals}` : Number(sum / unit);
}

export const decimalsOf = (price) => (String(price).split(".")[1] ?? "").length;

/** Adds the zeros that a price lacks beside others of the same tick. */
export function toTick(price, tick) {
  const [whole, decimals = ""] = price.split(".");
  const padded = decimals.padEnd(decimalsOf(tick), "0");
  return padded ? `${whole}.${padded}` : whole;
}

export function difference(price, from) {
  if (price == null || from == null) return "";
  return (price - from).toFixed(Math.max(decimalsOf(price), decimalsOf(from)));
}

export const words = (name) => (name ?? "").replaceAll(/[-_]/g, " ");
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const span = (low, high) => (low == null ? "" : `${low} – ${high}`);
