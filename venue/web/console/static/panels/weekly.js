// The weekly position report (S8), with one line for each product and category of holder.

import { amount } from "../core/format.js";
import { poll } from "../core/poll.js";
import { h } from "../ui/dom.js";
import { csvLink, panel, signed } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { column, table } from "../ui/table.js";

const SOURCE = "/public/positions";
const EVERY_MS = 60_000;
const CATEGORIES = {
  "investment-firm": "Investment firms or credit institutions",
  "investment-fund": "Investment funds",
  "other-financial": "Other financial institutions",
  commercial: "Commercial undertakings",
  "ets-operator": "ETS compliance operators",
};

const dim = (text) => h("span.dim", text);
const detail = (title, cell) => column(title, cell, "figure detail");

const sideColumns = (side, title) => [
  column(title, ({ total }) => amount(total[side]), "figure group"),
  detail("Risk-reducing", (line) => dim(amount(line["risk-reducing"][side]))),
  detail("Other", ({ other }) => dim(amount(other[side]))),
  detail("On the week", ({ total }) => signed(total[`${side}_change`])),
  detail("Share", ({ total }) => total[`${side}_percent`] && `${total[`${side}_percent`]}%`),
];

const COLUMNS = [
  column("Product", ({ total, isFirst }) => isFirst && [total.product, dim(` in ${total.unit}`)]),
  column("Category of holder", ({ total }) => CATEGORIES[total.category]),
  ...sideColumns("long", "Long"),
  ...sideColumns("short", "Short"),
  column("Holders", ({ total }) => total.holders ?? dim("withheld"), "figure group detail"),
];

function lines(rows) {
  const groups = [...Map.groupBy(rows, (row) => `${row.product} ${row.category}`)];
  return groups.map(([key, group], index) => ({
    ...Object.fromEntries(group.map((row) => [row.kind, row])),
    key,
    isFirst: groups[index - 1]?.[1][0].product !== group[0].product,
  }));
}

export function weeklyTab() {
  const element = panel("Weekly position report", { tools: csvLink(SOURCE), kind: "weekly" });
  const none = "No weekly report has been published yet. Each is as of a Friday's close.";
  const show = (rows) => {
    element.showNote(rows.length > 0 && `as of the close on ${rows[0].date}`);
    element.show(
      table(COLUMNS, lines(rows), { key: (line) => line.key, kind: (line) => line.isFirst && "first", none }),
    );
  };
  poll(element, () => SOURCE, show, { everyMs: EVERY_MS });
  return columns("", element);
}
