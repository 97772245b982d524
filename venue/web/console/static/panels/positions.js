// Net positions against their limits (S9), and the daily position reports (S7).

import { command, url } from "../core/api.js";
import { amount, when, words } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isParticipant, isSupervisor } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { input, number, reason, select } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { badge, panel, participant, signed } from "../ui/parts.js";
import { actions, column, figure, table } from "../ui/table.js";
import { actingParticipant, clearOnSwitch } from "./acting.js";

const EVERY_MS = 3000;
const REPORTS_MS = 10_000;
const LEVELS = ["breach", "approach", "within"];

const concern = ({ limit, level }) => (limit == null ? LEVELS.length : LEVELS.indexOf(level));

function usage({ counted, limit, level }) {
  if (limit == null) return h("span.dim", "no limit");
  const share = Math.abs(counted) / Math.max(limit, 1);
  return h("span.meter", { class: level, share }, `${Math.floor(100 * share)}%`);
}

function controls(position) {
  const { participant: id, product, term } = position;
  const limit = commandButton("Set limit", {
    title: `Limit for ${product}, ${words(term)}`,
    text: "It holds for every participant. Leave it empty for no limit.",
    target: "/api/positions/limits",
    fields: () => [number("limit", "Limit, in MWh or tonnes", { value: position.limit }), reason()],
    body: () => ({ product, term, limit: null }),
    done: "The limit is set.",
  });
  const hedge = commandButton("Approve hedge", {
    title: `Hedge of ${id} in ${product}, ${words(term)}`,
    target: "/api/positions/hedges",
    fields: () => [
      number("amount", "Amount, in MWh or tonnes", { value: position.hedge, required: true }),
      reason(),
    ],
    body: () => ({ participant: id, product, term }),
    done: "The hedge is approved.",
  });
  const restriction = commandButton(position.restricted ? "Lift" : "Restrict", {
    title: `${position.restricted ? "Lift the restriction of" : "Restrict"} ${id} in ${product}`,
    text: "A restricted participant may only reduce its position. Its other orders are cancelled.",
    target: `/api/positions/restrictions${position.restricted ? "/lift" : ""}`,
    body: () => ({ participant: id, product }),
    done: ({ restricted }) => `${id} is ${restricted ? "" : "no longer "}restricted.`,
  });
  return [limit, hedge, restriction];
}

export function positionsPanel(whose, { supervises = false } = {}) {
  const element = panel("Net positions");
  element.showNote("in MWh or tonnes");
  const positionColumns = [
    !isParticipant() && column("Participant", (each) => participant(each.participant)),
    column("Product", (each) => each.product),
    column("Term", (each) => h("span.dim", words(each.term))),
    figure("Net", (each) => signed(each.net)),
    figure("Hedge", (each) => amount(each.hedge || "")),
    figure("Limit", (each) => amount(each.limit)),
    column("Used", usage),
    column("", (each) => [
      each.level !== "within" && badge(each.level),
      each.restricted && badge("restricted"),
    ]),
    supervises && isSupervisor() && actions(controls),
  ];
  const show = (positions) => {
    const worstFirst = positions.toSorted((one, other) => concern(one) - concern(other));
    const key = (each) => `${each.participant} ${each.product} ${each.term}`;
    element.show(table(positionColumns, worstFirst, { key, none: "No open positions." }));
  };
  poll(element, () => url("/api/positions", { participant: whose() }), show, { everyMs: EVERY_MS });
  return element;
}

export function positionReportsPanel(whose) {
  const element = panel("Daily position reports");
  const reportColumns = [
    column("Date", (each) => each.date),
    !isParticipant() && column("Participant", (each) => participant(each.participant)),
    column("Status", (each) => badge(each.status)),
    figure("Rows", (each) => amount(each.rows)),
    column("Received or due", (each) => when(each.received_at ?? each.due)),
  ];
  const key = (each) => `${each.date} ${each.participant}`;
  const show = (reports) =>
    element.show(table(reportColumns, reports, { key, none: "None is received or owed." }));
  poll(element, () => url("/api/positions/reports", { participant: whose() }), show, { everyMs: REPORTS_MS });
  return element;
}

export function uploadPanel() {
  const send = async ({ file, ...query }) => {
    const report = await command(
      url("/api/positions/reports", { ...query, participant: actingParticipant() }),
      file,
    );
    const ignored = report.ignored_columns.length
      ? ` Columns ignored: ${report.ignored_columns.join(", ")}.`
      : "";
    return `Received for ${report.date}, as version ${report.version}. Rows: ${amount(report.rows)}.${ignored}`;
  };
  const fields = [
    input("file", "CSV or xlsx file", { type: "file", required: true, wide: true }),
    input("date", "Date, if the file has none", { type: "date" }),
    select("decimal_mark", "Decimal mark", [["", "Detect"], "point", "comma"]),
  ];
  const template = h("a", { href: "/api/positions/template", download: "" }, "Template");
  return panel("Upload positions", {
    content: clearOnSwitch(form({ fields, submit: "Upload", send, clears: true })),
    tools: template,
    kind: "fixed",
  });
}
