// Indications of interest (O2).

import { command, path } from "../core/api.js";
import { amount, when } from "../core/format.js";
import { poll } from "../core/poll.js";
import { isDesk, isParticipant, mayTrade, state } from "../core/state.js";
import { commandButton } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { currentSymbol, input, numberOrWords, participantChecks, price, select } from "../ui/fields.js";
import { button, form } from "../ui/form.js";
import { panel, participant, participants, side } from "../ui/parts.js";
import { columns } from "../ui/router.js";
import { actions, column, figure, prose, table } from "../ui/table.js";

const termFields = (known = {}) => [
  numberOrWords("quantity", "Quantity", {
    required: true,
    value: known.quantity,
    placeholder: "or small, medium, large",
  }),
  price("price", "Price", { symbol: known.symbol, value: known.price, placeholder: "optional" }),
  input("text", "Text", { wide: true, value: known.text }),
];

function buttons(indication) {
  const id = indication.indication_id;
  const cancel = async () => {
    await command(path`/api/indications/${id}/cancel`);
    return "The indication is cancelled.";
  };
  const replace = commandButton("Replace", {
    title: `Replace indication ${id}`,
    target: path`/api/indications/${id}/replace`,
    fields: () => termFields(indication),
    body: () => ({ price: null, text: "" }), // for a field that the user has emptied
    done: "The indication is replaced.",
  });
  const isOwn = isDesk() ? !indication.participant : indication.participant === state.user.name;
  return [isOwn && replace, (isOwn || isDesk()) && button("Cancel", cancel)];
}

function listPanel() {
  const element = panel("Indications of interest");
  const recipients = (each) =>
    each.participant ? "the desk" : each.recipients.length ? participants(each.recipients) : "everybody";
  const listColumns = [
    column("Time", (each) => when(each.time), !isParticipant() && "minor"),
    column("From", (each) => participant(each.participant) || (each.broker ?? "the desk")),
    !isParticipant() &&
      column("To", (each) => h("span.clipped", { title: each.recipients?.join(", ") }, recipients(each))),
    column("Instrument", (each) => each.symbol),
    column("Side", (each) => side(each.side)),
    figure("Quantity", (each) => amount(each.quantity)),
    figure("Price", (each) => each.price),
    prose("Text", (each) => each.text),
    column("Expires", (each) => when(each.expires)),
    mayTrade() && actions(buttons),
  ];
  const none = "No live indications. They are anonymous, and cannot be executed.";
  poll(
    element,
    () => "/api/indications",
    (live) => {
      element.show(table(listColumns, live, { key: (each) => each.indication_id, none }));
    },
  );
  return element;
}

function sendPanel() {
  const send = async (values) => {
    await command("/api/indications", values);
    return "The indication is sent.";
  };
  const fields = [
    currentSymbol({}),
    select("side", "Side", ["buy", "sell"]),
    termFields(),
    isDesk() && participantChecks("recipients", "Recipients; everybody if none is ticked"),
  ];
  const title = isDesk() ? "New indication" : "Tell the desk";
  return panel(title, { content: form({ fields, submit: "Send the indication", send, clears: true }) });
}

export const indicationsTab = () => columns("form-right", listPanel(), mayTrade() && sendPanel());
