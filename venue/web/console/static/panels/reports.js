// Reports to download.

import { download, path, url } from "../core/api.js";
import { today, words } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant } from "../core/state.js";
import { ask } from "../ui/dialog.js";
import { input, participantSelect, select, symbolSelect } from "../ui/fields.js";
import { button } from "../ui/form.js";
import { panel } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { actions, column, prose, table } from "../ui/table.js";

const FILTERS = {
  dates: (required) =>
    ["from", "to"].map((name) =>
      input(name, name === "to" ? "To" : "From", { type: "date", value: today(), required }),
    ),
  symbol: (required) => symbolSelect("symbol", "Instrument", { blank: required ? "" : "All", required }),
  participant: (required) =>
    !isParticipant() && participantSelect("participant", "Participant", { blank: "All", required }),
  order: (required) => input("order", "Order number", { required }),
  session: (required) => input("session", "Session's CompID", { required }),
  at: (required) => input("at", "Moment, in the venue's time", { type: "datetime-local", step: 1, required }),
};

function askForFilters({ name, summary, filters, required }) {
  const send = async (query) => {
    const file = `${name}.${query.format}`;
    await download(url(path`/api/reports/${name}`, query), file);
    return `${file} is downloaded.`;
  };
  const fields = [
    filters.map((filter) => FILTERS[filter](required.includes(filter))),
    select("format", "Format", [
      ["csv", "CSV"],
      ["json", "JSON"],
    ]),
  ];
  return ask({ title: `Report: ${words(name)}`, text: summary, fields, submit: "Download", send });
}

const COLUMNS = [
  column("Report", (report) => report.name),
  prose("What it holds", (report) => report.summary),
  actions((report) => button("Download", () => askForFilters(report))),
];

export function reportsTab() {
  const element = panel("Reports");
  const show = (reports) => element.show(table(COLUMNS, reports, { key: (report) => report.name }));
  poll(element, () => "/api/reports", show, { everyMs: Infinity });
  return columns("", element);
}
