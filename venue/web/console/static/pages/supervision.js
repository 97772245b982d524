// Supervision: the operators' view of the whole venue. Only a supervisor gets its buttons.

import { path } from "../core/api.js";
import { amount, words } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isSupervisor, state } from "../core/state.js";
import { alertsPanel, controlsPanel } from "../panels/controls.js";
import { positionReportsPanel, positionsPanel } from "../panels/positions.js";
import { reportsTab } from "../panels/reports.js";
import { reviewPanels } from "../panels/reviews.js";
import { sessionsTab } from "../panels/sessions.js";
import { tradesPanel } from "../panels/trades.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { participantSelect } from "../ui/fields.js";
import { badge, panel, participant } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { actions, column, figure, prose, table } from "../ui/table.js";

const everybody = () => "";

function reviewsTab() {
  const whose = participantSelect("participant", "Participant", { blank: "All" });
  const trades = tradesPanel({ whose: () => whose.control.value, supervises: isSupervisor(), tools: whose });
  return columns("", [columns("narrow-wide", ...reviewPanels()), trades]);
}

function positionsTab() {
  return columns(
    "form-right stacked-when-narrow",
    positionsPanel(everybody, { supervises: true }),
    positionReportsPanel(everybody),
  );
}

function participantControls({ id, status }) {
  const isActive = status === "active";
  const label = isActive ? "Suspend" : "Reinstate";
  const killSwitch = commandButton("Kill switch", {
    title: `Cancel everything of ${id}`,
    text: "Its live orders, RFQs and quotes are cancelled. It may enter new ones.",
    target: "/api/kill-switch",
    body: () => ({ participant: id }),
    done: ({ cancelled }) => `Orders cancelled: ${amount(cancelled)}.`,
    tone: "danger",
  });
  const suspension = commandButton(label, {
    title: `${label} ${id}`,
    text: "A suspended participant's orders are cancelled, and new ones are refused.",
    target: path`/api/participants/${id}/${label.toLowerCase()}`,
    done: (member) => `${id} is ${member.status}.`,
  });
  return [suspension, killSwitch];
}

function participantsTab() {
  const element = panel("Participants");
  const memberColumns = [
    column("Participant", (member) => participant(member.id)),
    column("Name", (member) => h("bdi", member.name)),
    column("Category", (member) => h("span.dim", words(member.category))),
    column("LEI", (member) => member.lei),
    figure("Live orders", (member) => amount(member.live_orders)),
    column("Status", (member) => badge(member.status)),
    prose("Reason", (member) => member.suspension_reason),
    isSupervisor() && actions(participantControls),
  ];
  const show = (members) =>
    element.show(table(memberColumns, members, { key: (it) => it.id, none: "Nobody is admitted." }));
  poll(element, () => "/api/participants", show, { everyMs: 2000 });
  return columns("", element);
}

export const supervisionPage = () => ({
  name: "supervision",
  tabs: [
    {
      name: "alerts",
      title: "Alerts and halts",
      build: () => columns("", [controlsPanel(), alertsPanel()]),
      waiting: () => state.status.alerts,
    },
    { name: "reviews", title: "Trades and reviews", build: reviewsTab, waiting: () => state.status.reviews },
    { name: "positions", build: positionsTab },
    { name: "participants", build: participantsTab },
    { name: "sessions", title: "FIX sessions", build: sessionsTab },
    { name: "reports", build: reportsTab },
  ],
});
