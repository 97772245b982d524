// Delivery periods, as traders say them.

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

/**
 * What follows the year in a delivery code, shortest period first, and its label.
 * @type {[RegExp, (year: string, ...parts: string[]) => string][]}
 */
const KINDS = [
  [/^-(\d\d)-(\d\d)$/, (year, month, day) => `${weekday(year, month, day)} ${day} ${MONTHS[+month - 1]}`],
  [/^-WE(\d\d)$/, (year, week) => `WkEnd${week}-${year.slice(2)}`],
  [/^-W(\d\d)$/, (year, week) => `Wk${week}-${year.slice(2)}`],
  [/^-(\d\d)-(\d\d)-BOM$/, (_year, month, day) => `BOM ${day} ${MONTHS[+month - 1]}`],
  [/^-(\d\d)$/, (year, month) => `${MONTHS[+month - 1]}-${year.slice(2)}`],
  [/^-(Q\d)$/, (year, quarter) => `${quarter}-${year.slice(2)}`],
  [/^-(SUM|WIN)$/, (year, season) => `${season === "SUM" ? "Sum" : "Win"}-${year.slice(2)}`],
  [/^$/, (year) => `Cal-${year.slice(2)}`],
];

const weekday = (year, month, day) => DAYS[new Date(`${year}-${month}-${day}`).getUTCDay()];

/** `2027-Q2` is labelled `Q2-27`. Sorting by `place` gives days first and years last, each by date. */
export function period(code) {
  const [year, rest] = [code.slice(0, 4), code.slice(4)];
  const kind = KINDS.findIndex(([pattern]) => pattern.test(rest));
  if (kind < 0) return { label: code, place: code };
  const [pattern, label] = KINDS[kind];
  return { label: label(year, ...rest.match(pattern).slice(1)), place: `${kind} ${code}` };
}
