// Participant: one participant's own business. An operator chooses whose.

import { isParticipant, mayTrade, speaksForSubject, state, subject } from "../core/state.js";
import { indicationsTab } from "../panels/indications.js";
import { liveLadder } from "../panels/ladder.js";
import { ordersPanel } from "../panels/orders.js";
import { positionReportsPanel, positionsPanel, uploadPanel } from "../panels/positions.js";
import { reportsTab } from "../panels/reports.js";
import { reviewPanels } from "../panels/reviews.js";
import { rfqTab } from "../panels/rfqs.js";
import { sessionsTab } from "../panels/sessions.js";
import { ticketPanel } from "../panels/ticket.js";
import { tradesPanel } from "../panels/trades.js";
import { columns } from "../ui/router.js";

function ordersTab() {
  const ticket = mayTrade() ? ticketPanel() : null;
  return columns("ticket-right", [ordersPanel(), tradesPanel()], [liveLadder(ticket), ticket]);
}

function positionsTab() {
  return columns("form-right", positionsPanel(subject), [
    speaksForSubject() && uploadPanel(),
    positionReportsPanel(subject),
  ]);
}

// Operators have these under Desk and Supervision.
const OWN_TABS = [
  { name: "indications", build: indicationsTab },
  { name: "reviews", build: () => columns("", reviewPanels()), waiting: () => state.status.reviews },
  { name: "sessions", title: "FIX sessions", build: sessionsTab },
  { name: "reports", build: reportsTab },
];

export const participantPage = () => ({
  name: "participant",
  acts: true,
  tabs: [
    { name: "orders", title: "Orders and trades", build: ordersTab },
    { name: "rfqs", title: "RFQs", build: rfqTab, waiting: () => state.status.rfqs },
    { name: "positions", build: positionsTab },
    ...(isParticipant() ? OWN_TABS : []),
  ],
});
