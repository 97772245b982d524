// Desk: what the venue's brokers do for participants (O1-O4).

import { command } from "../core/api.js";
import { isDesk } from "../core/state.js";
import { channel } from "../panels/acting.js";
import { fullName } from "../panels/confirmation.js";
import { confirmTrade, discretionPanel, tradeDone } from "../panels/discretion.js";
import { indicationsTab } from "../panels/indications.js";
import { liveLadder } from "../panels/ladder.js";
import { ordersPanel } from "../panels/orders.js";
import { ticketPanel } from "../panels/ticket.js";
import { tradesPanel } from "../panels/trades.js";
import { h } from "../ui/dom.js";
import { check, currentSymbol, number, participantSelect, price, reason } from "../ui/fields.js";
import { form } from "../ui/form.js";
import { panel } from "../ui/parts.js";
import { columns } from "../ui/router.js";

function ordersTab() {
  const ticket = isDesk() ? ticketPanel() : null;
  return columns("ticket-right", ticket ? discretionPanel() : ordersPanel(), [liveLadder(ticket), ticket]);
}

function applicationPanel() {
  const send = async (values) => {
    const body = { ...values, ...channel() };
    const name = (role) => [fullName(values[role]), values[`${role}_own_account`] && ", on own account"];
    await confirmTrade(
      "Register this trade?",
      [
        ["Buyer", name("buyer")],
        ["Seller", name("seller")],
      ],
      body,
    );
    return tradeDone(await command("/api/voice-trades", body));
  };
  const party = (role, label) => {
    const onchange = ({ target }) => (target.form.elements[`${role}_own_account`].checked = false);
    return participantSelect(role, label, { required: true, onchange });
  };
  const fields = [
    h(
      "p.lead.wide",
      "A trade agreed by voice, in an illiquid instrument or above pre-trade LIS (O3). " +
        "The channel and the recording at the top right go on its record.",
    ),
    currentSymbol(),
    number("quantity", "Quantity", { required: true }),
    price("price", "Price", { required: true }),
    party("buyer", "Buyer"),
    party("seller", "Seller"),
    check("buyer_own_account", "Buys on own account"),
    check("seller_own_account", "Sells on own account"),
    reason({ required: false }),
  ];
  return panel("New application", {
    content: form({ fields, submit: "Register the trade", send, clears: true }),
  });
}

export const deskPage = () => ({
  name: "desk",
  acts: true,
  tabs: [
    { name: "orders", title: "Orders and discretion", build: ordersTab },
    {
      name: "applications",
      // Everybody's, so that a trade just registered is listed whomever the broker acts for.
      build: () => columns("form-right", tradesPanel({ whose: () => "" }), isDesk() && applicationPanel()),
    },
    { name: "indications", build: indicationsTab },
  ],
});
