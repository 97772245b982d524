// Opening an RFQ and quoting in one.

import { command, path } from "../core/api.js";
import { state, subject } from "../core/state.js";
import { ask } from "../ui/dialog.js";
import {
  check,
  currentSymbol,
  input,
  more,
  number,
  participantChecks,
  participantSelect,
  repeated,
  row,
  select,
  symbolSelect,
} from "../ui/fields.js";
import { form } from "../ui/form.js";
import { panel } from "../ui/parts.js";
import { onBehalf } from "./acting.js";

const ROLES = { client: "Client", decision_maker: "Decision maker", executor: "Executor" };
const lastRoles = new Map(); // by participant, so that a second quote needs only its prices

/** R8's names. */
function roleFields(prefix = "", known = {}) {
  const field = ([name, label]) => input(prefix + name, label, { required: !prefix, value: known[name] });
  return row(Object.entries(ROLES).map(field));
}

const cashFields = () => [
  participantSelect("cash.member", "Cash member", { wide: true }),
  roleFields("cash."),
];

function strategyFields() {
  const leg = (prefix) => [
    symbolSelect(`${prefix}.symbol`, "Leg"),
    select(`${prefix}.side`, "Leg side", ["", "buy", "sell"]),
    number(`${prefix}.ratio`, "Ratio"),
  ];
  return more(
    "Strategy, in place of the instrument",
    select("shape", "Shape", [["", "Any legs"], ...state.directory.shapes], { wide: true }),
    repeated("legs", "leg", 2, leg),
  );
}

export function newRfqPanel(onOpened) {
  const send = async ({ symbol, ...values }) => {
    const subjectOfRfq = values.legs ? {} : { symbol };
    const rfq = await command("/api/rfqs", { recipients: [], ...subjectOfRfq, ...values, ...onBehalf() });
    onOpened(rfq);
    return `RFQ ${rfq.number} is open. Publish it to trade.`;
  };
  const hedge = row(
    symbolSelect("hedge.symbol", "Underlying"),
    number("hedge.price", "Hedge price"),
    number("hedge.delta", "Delta"),
  );
  const fields = [
    currentSymbol(),
    number("quantity", "Quantity", { required: true }),
    select("side", "Side", [["", "Not disclosed"], "buy", "sell"]),
    participantChecks("recipients", "Recipients", () => [subject()]),
    roleFields(),
    check("own_account", "Own account"),
    strategyFields(),
    more("Delta hedge", hedge, cashFields()),
  ];
  return panel("New request for quote", { content: form({ fields, submit: "Send the request", send }) });
}

export function quote(rfq) {
  const acting = onBehalf();
  const last = rfq.quotes.find((each) => each.tier === 1);
  const sideFields = (name, label) => [
    number(`${name}.price`, `${label} price`, { value: last?.[name]?.price }),
    number(`${name}.quantity`, `${label} quantity`, {
      value: last?.[name]?.quantity,
      placeholder: rfq.quantity,
    }),
  ];
  const send = async (values) => {
    const priced = Object.entries(values).filter(
      ([name, value]) => !["bid", "offer"].includes(name) || value.price,
    );
    await command(path`/api/rfqs/${rfq.number}/quote`, { ...Object.fromEntries(priced), ...acting });
    lastRoles.set(acting.participant, values);
    return `Your quote in RFQ ${rfq.number} is firm.`;
  };
  return ask({
    title: `Quote in RFQ ${rfq.number}`,
    text: `${rfq.quantity} of ${rfq.description}. Give a bid, an offer or both. They replace your last quote.`,
    fields: [
      sideFields("bid", "Bid"),
      sideFields("offer", "Offer"),
      roleFields("", last?.details ?? lastRoles.get(acting.participant)),
      check("own_account", "Own account", last?.details.own_account),
      rfq.hedge?.cash && cashFields(),
    ],
    submit: "Send the quote",
    send,
  });
}
