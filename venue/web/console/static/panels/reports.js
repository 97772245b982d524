// Reports, to read and to download.

import { download, path, request, url } from "../core/api.js";
import { today, words } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant } from "../core/state.js";
import { textOf } from "../core/stream.js";
import { ask } from "../ui/dialog.js";
import { create, h, patch } from "../ui/dom.js";
import { input, participantSelect, select, symbolSelect } from "../ui/fields.js";
import { button } from "../ui/form.js";
import { empty, panel } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { actions, column, prose, table } from "../ui/table.js";

const READ_ROWS = 200;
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

/** The venue writes one row on each line, so the rest of a long report need never be fetched. */
async function firstRows(response) {
  let text = "";
  const lines = () => text.split("\n").slice(1, -1); // after the bracket, and before what is unfinished
  for await (const piece of textOf(response)) {
    text += piece;
    if (lines().length > READ_ROWS) break;
  }
  const rows = lines().filter((line) => line.startsWith("{"));
  return rows.slice(0, READ_ROWS + 1).map((line) => JSON.parse(line.replace(/,$/, "")));
}

const addressOf = (report, query, format) => url(path`/api/reports/${report.name}`, { ...query, format });

async function save(report, query, format) {
  const file = `${report.name}.${format}`;
  await download(addressOf(report, query, format), file);
  return `${file} is downloaded.`;
}

function cell(value) {
  const text = [value ?? ""].flat().join(" ");
  return h("span.clipped", { title: text }, text);
}

function readingPanel() {
  const downloads = create("span.tools");
  const element = panel("Report", {
    kind: "report",
    tools: downloads,
    content: empty("Choose Read to see a report here."),
  });
  async function read(report, query) {
    const rows = await request(addressOf(report, query, "json"), { timeoutMs: 0, read: firstRows });
    const shown = rows.slice(0, READ_ROWS).map((values, place) => ({ values, place }));
    const count = rows.length > READ_ROWS ? `the first ${READ_ROWS} rows` : `rows: ${rows.length}`;
    const filters = Object.entries(query).map((pair) => pair.join(" "));
    element.showNote([report.name, ...filters, count, "times in UTC"].join(" · "));
    const rowColumns = report.columns.map((name) => column(words(name), (row) => cell(row.values[name])));
    element.show(table(rowColumns, shown, { key: (row) => row.place, none: "Nothing fits these filters." }));
    patch(
      downloads,
      ["csv", "json"].map((format) =>
        button(`Download ${format.toUpperCase()}`, () => save(report, query, format)),
      ),
    );
  }
  return Object.assign(element, { read });
}

function askForFilters({ name, summary, filters, required }, submit, send, more = []) {
  const fields = [filters.map((filter) => FILTERS[filter](required.includes(filter))), more];
  return ask({ title: `Report: ${words(name)}`, text: summary, fields, submit, send });
}

function askToDownload(report) {
  const formats = ["csv", "json"].map((format) => [format, format.toUpperCase()]);
  const send = ({ format, ...query }) => save(report, query, format);
  return askForFilters(report, "Download", send, [select("format", "Format", formats)]);
}

export function reportsTab() {
  const [list, reading] = [panel("Reports"), readingPanel()];
  const listColumns = [
    column("Report", (report) => report.name),
    prose("What it holds", (report) => report.summary),
    actions((report) => [
      button("Read", () => askForFilters(report, "Read", (query) => reading.read(report, query))),
      button("Download", () => askToDownload(report)),
    ]),
  ];
  const show = (reports) => list.show(table(listColumns, reports, { key: (report) => report.name }));
  poll(list, () => "/api/reports", show, { everyMs: Infinity });
  return columns("", [list, reading]);
}
